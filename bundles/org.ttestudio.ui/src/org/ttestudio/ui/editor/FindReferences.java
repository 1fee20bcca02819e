package org.ttestudio.ui.editor;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.handlers.HandlerUtil;
import org.jspecify.annotations.Nullable;
import org.ttestudio.dsl.ide.editing.References;
import org.ttestudio.ui.Studio;
import org.ttestudio.ui.documents.DocumentSpecs;
import org.ttestudio.ui.documents.SpecEditor;
import org.ttestudio.ui.view.ReferencesView;

/** Lists where the node, the link or the flow at the caret is named. */
public final class FindReferences extends AbstractHandler {
  @Override
  public @Nullable Object execute(ExecutionEvent event) {
    SpecEditor.of(HandlerUtil.getActiveEditor(event))
        .ifPresent(
            editor ->
                References.at(DocumentSpecs.current(editor.document()), editor.selection().offset())
                    .ifPresentOrElse(
                        found -> list(editor, found.subject()),
                        () -> SourceCommands.complain(editor, References.NOTHING_TO_FIND)));
    return null;
  }

  private static void list(SpecEditor editor, References.Subject subject) {
    Studio.showView(
            editor.part().getSite().getPage(), ReferencesView.ID, IWorkbenchPage.VIEW_ACTIVATE)
        .ifPresent(view -> ((ReferencesView) view).show(editor, subject));
  }
}
