package org.ttestudio.ui.diagrams;

import java.util.Optional;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.resources.IFile;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.handlers.HandlerUtil;
import org.jspecify.annotations.Nullable;
import org.ttestudio.diagram.Focus;
import org.ttestudio.ui.Studio;
import org.ttestudio.ui.documents.Chosen;
import org.ttestudio.ui.documents.SpecEditor;

/**
 * Shows the schedule-paths of the flow or the link that is at the caret, or selected in a view: in
 * Sirius if that is installed and there are some, and else in the Diagram view.
 */
public final class ShowPaths extends AbstractHandler {
  @Override
  public @Nullable Object execute(ExecutionEvent event) {
    Optional<SpecEditor> editor;
    Optional<Focus> focus;
    boolean intact = true;
    if (HandlerUtil.getActivePart(event) instanceof FocusView view) {
      editor = view.editor();
      focus = view.selected();
      intact = !view.showsFallback();
    } else {
      editor = SpecEditor.of(HandlerUtil.getActiveEditor(event));
      focus = editor.flatMap(Chosen::atCaret);
    }
    editor.ifPresent(active -> focus.ifPresent(chosen -> Chosen.set(active, chosen)));
    Optional<IFile> file = editor.flatMap(SpecEditor::file);
    if (!intact || file.isEmpty() || focus.isEmpty() || !Diagrams.show(file.get(), focus.get())) {
      showInView(HandlerUtil.getActiveWorkbenchWindow(event).getActivePage());
    }
    return null;
  }

  /** The focus stays where it is, so that the arrow keys go on to the next flow. */
  private static void showInView(IWorkbenchPage page) {
    Studio.showView(page, PathsView.ID, IWorkbenchPage.VIEW_VISIBLE)
        .ifPresent(view -> ((PathsView) view).showPaths());
  }
}
