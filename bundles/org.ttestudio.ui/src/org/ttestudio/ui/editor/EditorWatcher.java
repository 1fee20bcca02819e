package org.ttestudio.ui.editor;

import java.util.Arrays;
import java.util.Collections;
import java.util.Optional;
import java.util.Set;
import java.util.WeakHashMap;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.source.SourceViewer;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.viewers.StructuredViewer;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IWindowListener;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPart;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.contexts.IContextService;
import org.ttestudio.ui.Studio;
import org.ttestudio.ui.documents.Chosen;
import org.ttestudio.ui.documents.SpecEditor;
import org.ttestudio.ui.scheduling.Schedules;

/**
 * Gives each .tte editor its key bindings, completion, hover and fixes, and has its file scheduled.
 */
public final class EditorWatcher implements IPartListener2, IWindowListener {
  private static final String CONTEXT = Studio.ID + ".editing";
  private static final EditorWatcher INSTANCE = new EditorWatcher();

  private final Set<IWorkbenchPart> prepared = Collections.newSetFromMap(new WeakHashMap<>());

  private EditorWatcher() {}

  public static void watchWorkbench() {
    PlatformUI.getWorkbench().addWindowListener(INSTANCE);
    Arrays.stream(PlatformUI.getWorkbench().getWorkbenchWindows()).forEach(INSTANCE::windowOpened);
  }

  @Override
  public void windowOpened(IWorkbenchWindow window) {
    window.getPartService().addPartListener(this);
    for (IWorkbenchPage page : window.getPages()) {
      Arrays.stream(page.getEditorReferences()).forEach(this::partActivated);
    }
  }

  @Override
  public void partActivated(IWorkbenchPartReference reference) {
    IWorkbenchPart part = reference.getPart(false);
    if (part != null
        && reference.getId().equals(IPageLayout.ID_PROBLEM_VIEW)
        && part.getSite().getSelectionProvider() instanceof StructuredViewer problems
        && prepared.add(part)) {
      problems.addOpenListener(event -> explain(reference.getPage(), event.getSelection()));
    }
    SpecEditor.of(reference.getPart(false))
        .ifPresent(
            editor -> {
              if (prepared.add(editor.part())) {
                prepare(editor);
              }
              editor.file().ifPresent(Schedules::ensure);
            });
  }

  /** The Problems view cuts a message off, so opening one shows the whole where it leads. */
  private static void explain(IWorkbenchPage page, ISelection opened) {
    if (opened instanceof IStructuredSelection rows
        && Adapters.adapt(rows.getFirstElement(), IMarker.class) != null) {
      IMarker marker = Adapters.adapt(rows.getFirstElement(), IMarker.class);
      Studio.onUiThread(
          () ->
              SpecEditor.of(page.getActiveEditor())
                  .filter(editor -> editor.file().equals(Optional.of(marker.getResource())))
                  .ifPresent(HoverAtCaret::openIn));
    }
  }

  private static void prepare(SpecEditor editor) {
    editor.part().getSite().getService(IContextService.class).activateContext(CONTEXT);
    if (editor.part().getAdapter(ITextViewer.class) instanceof SourceViewer viewer) {
      CompletionList.installIn(editor, viewer);
      LiveFixes.installIn(editor, viewer);
      HoverAtCaret.installIn(editor, viewer);

      viewer.addPostSelectionChangedListener(
          event -> SpecEditor.of(editor.part()).ifPresent(Chosen::followCaret));
    }
  }

  @Override
  public void windowActivated(IWorkbenchWindow window) {}

  @Override
  public void windowDeactivated(IWorkbenchWindow window) {}

  @Override
  public void windowClosed(IWorkbenchWindow window) {}
}
