package org.ttestudio.ui.editor;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.jface.window.Window;
import org.eclipse.ui.handlers.HandlerUtil;
import org.jspecify.annotations.Nullable;
import org.ttestudio.core.explain.Phrases;
import org.ttestudio.dsl.ParsedSpec;
import org.ttestudio.dsl.ide.editing.Comments;
import org.ttestudio.dsl.ide.editing.Symbol;
import org.ttestudio.ui.Studio;
import org.ttestudio.ui.documents.DocumentSpecs;
import org.ttestudio.ui.documents.SpecEditor;

/** Format, Toggle Comment and Rename. */
public final class SourceCommands extends AbstractHandler {
  @Override
  public @Nullable Object execute(ExecutionEvent event) {
    SpecEditor.of(HandlerUtil.getActiveEditor(event))
        .ifPresent(
            editor -> {
              switch (event.getCommand().getId()) {
                case Studio.ID + ".format" -> format(editor);
                case Studio.ID + ".toggleComment" ->
                    editor.apply(Comments.toggle(editor.document().get(), editor.selection()));
                default -> rename(editor);
              }
            });
    return null;
  }

  private static void format(SpecEditor editor) {
    ParsedSpec spec = DocumentSpecs.current(editor.document()).parsed();
    if (!spec.wellFormed()) {
      complain(editor, "Mend the syntax errors first, then format.");
    }
    editor.apply(spec.formatting());
  }

  private static void rename(SpecEditor editor) {
    Symbol.at(DocumentSpecs.current(editor.document()).parsed(), editor.selection().offset())
        .ifPresentOrElse(
            symbol -> {
              InputDialog dialog =
                  new InputDialog(
                      editor.part().getSite().getShell(),
                      "Rename",
                      "New name, for " + Phrases.count(symbol.occurrences().size(), "place") + ":",
                      symbol.name(),
                      name -> symbol.objectionTo(name).orElse(null));
              if (dialog.open() == Window.OK) {
                editor.apply(symbol.rename(dialog.getValue()));
              }
            },
            () -> complain(editor, Symbol.NOTHING_TO_RENAME));
  }

  static void complain(SpecEditor editor, String message) {
    editor.part().getEditorSite().getActionBars().getStatusLineManager().setErrorMessage(message);
  }
}
