package org.ttestudio.ui.scheduling;

import java.util.Optional;
import java.util.Set;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.ui.handlers.HandlerUtil;
import org.eclipse.ui.ide.IDE;
import org.jspecify.annotations.Nullable;
import org.ttestudio.ui.documents.SpecEditor;

/** The commands that save a spec and have further outputs written for it. */
public final class ExtraCommands extends AbstractHandler {
  @Override
  public @Nullable Object execute(ExecutionEvent event) {
    Extra extra = extra(event.getCommand().getId());
    Optional<SpecEditor> editor = SpecEditor.of(HandlerUtil.getActiveEditor(event));
    Optional<IFile> spec = selected(event).or(() -> editor.flatMap(SpecEditor::file));
    if (spec.isEmpty()) {
      MessageDialog.openInformation(
          HandlerUtil.getActiveShell(event),
          extra.title(),
          editor.isPresent()
              ? "Copy this file into a project first: its outputs go there."
              : "Open a .tte file first, or select one in the Project Explorer.");
    } else if (IDE.saveAllEditors(new IResource[] {spec.get()}, false)) {
      Schedules.request(spec.get(), Set.of(extra));
    }
    return null;
  }

  private static Optional<IFile> selected(ExecutionEvent event) {
    return Optional.ofNullable(
            Adapters.adapt(
                HandlerUtil.getCurrentStructuredSelection(event).getFirstElement(),
                IResource.class))
        .filter(IFile.class::isInstance)
        .map(IFile.class::cast)
        .filter(Schedules::isSpec);
  }

  private static Extra extra(String command) {
    if (command.endsWith(".assessFailures")) {
      return Extra.FAILURES;
    }
    return command.endsWith(".report") ? Extra.REPORT : Extra.CONFIGURATION;
  }
}
