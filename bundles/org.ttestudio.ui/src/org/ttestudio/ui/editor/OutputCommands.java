package org.ttestudio.ui.editor;

import java.util.Set;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.ui.handlers.HandlerUtil;
import org.jspecify.annotations.Nullable;
import org.ttestudio.ui.documents.SpecEditor;
import org.ttestudio.ui.scheduling.Extra;
import org.ttestudio.ui.scheduling.Schedules;

/** The commands that save the spec and have further outputs written for it. */
public final class OutputCommands extends AbstractHandler {
  @Override
  public @Nullable Object execute(ExecutionEvent event) {
    SpecEditor.of(HandlerUtil.getActiveEditor(event))
        .ifPresent(
            editor ->
                editor
                    .file()
                    .ifPresentOrElse(
                        file -> {
                          editor.part().getSite().getPage().saveEditor(editor.part(), false);
                          Schedules.request(file, Set.of(extra(event.getCommand().getId())));
                        },
                        () ->
                            MessageDialog.openInformation(
                                HandlerUtil.getActiveShell(event),
                                "TTE Studio",
                                "Copy this file into a project first: its outputs go there.")));
    return null;
  }

  private static Extra extra(String command) {
    if (command.endsWith(".assessFailures")) {
      return Extra.FAILURES;
    }
    return command.endsWith(".report") ? Extra.REPORT : Extra.CONFIGURATION;
  }
}
