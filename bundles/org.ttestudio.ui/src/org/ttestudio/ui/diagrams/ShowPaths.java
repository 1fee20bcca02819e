package org.ttestudio.ui.diagrams;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.ui.handlers.HandlerUtil;
import org.jspecify.annotations.Nullable;
import org.ttestudio.diagram.Focus;
import org.ttestudio.ui.documents.DocumentSpecs;
import org.ttestudio.ui.documents.SpecEditor;

/** Shows the schedule-paths of the flow, or of the link, at the caret. */
public final class ShowPaths extends AbstractHandler {
  private static final Pattern LINK =
      Pattern.compile("^\\s*link\\s+([^\\s-]+)\\s*-[->]\\s*([^\\s/]+)");

  @Override
  public @Nullable Object execute(ExecutionEvent event) {
    SpecEditor.of(HandlerUtil.getActiveEditor(event))
        .ifPresent(
            editor -> {
              Optional<Focus> focus = focus(editor);
              if (focus.isEmpty() || editor.file().isEmpty()) {
                MessageDialog.openInformation(
                    HandlerUtil.getActiveShell(event),
                    "Show Schedule-Paths",
                    "Put the caret on a flow or a link, in a spec that is in a project.");
              } else {
                Diagrams.show(editor.file().get(), focus.get());
              }
            });
    return null;
  }

  private static Optional<Focus> focus(SpecEditor editor) {
    int caret = editor.selection().offset();
    String text = editor.document().get();
    Matcher link = LINK.matcher(text).region(text.lastIndexOf('\n', caret - 1) + 1, text.length());
    return DocumentSpecs.last(editor.document())
        .flatMap(spec -> spec.flowNameAt(caret))
        .map(Focus::flow)
        .or(
            () ->
                link.lookingAt()
                    ? Optional.of(Focus.link(link.group(1) + "->" + link.group(2)))
                    : Optional.empty());
  }
}
