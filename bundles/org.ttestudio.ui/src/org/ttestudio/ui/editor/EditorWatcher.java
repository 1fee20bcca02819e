package org.ttestudio.ui.editor;

import java.util.Arrays;
import java.util.Collections;
import java.util.Set;
import java.util.WeakHashMap;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.source.SourceViewer;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IWindowListener;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPart;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.contexts.IContextService;
import org.ttestudio.ui.Studio;
import org.ttestudio.ui.documents.SpecEditor;
import org.ttestudio.ui.scheduling.Schedules;

/** Gives each .tte editor its key bindings and its completion, and has its file scheduled. */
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
    SpecEditor.of(reference.getPart(false))
        .ifPresent(
            editor -> {
              if (prepared.add(editor.part())) {
                prepare(editor);
              }
              editor.file().ifPresent(Schedules::ensure);
            });
  }

  private static void prepare(SpecEditor editor) {
    editor.part().getSite().getService(IContextService.class).activateContext(CONTEXT);
    if (editor.part().getAdapter(ITextViewer.class) instanceof SourceViewer viewer) {
      CompletionList.installIn(editor, viewer);
      FixListCloser.installIn(viewer);
    }
  }

  @Override
  public void windowActivated(IWorkbenchWindow window) {}

  @Override
  public void windowDeactivated(IWorkbenchWindow window) {}

  @Override
  public void windowClosed(IWorkbenchWindow window) {}
}
