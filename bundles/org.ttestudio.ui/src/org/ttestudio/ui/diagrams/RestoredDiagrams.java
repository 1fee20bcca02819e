package org.ttestudio.ui.diagrams;

import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.ttestudio.diagram.Focus;
import org.ttestudio.diagram.SiriusFiles;
import org.ttestudio.ui.Studio;
import org.ttestudio.ui.scheduling.Outputs;
import org.ttestudio.ui.scheduling.ProjectSettings;
import org.ttestudio.ui.scheduling.Schedules;

/**
 * Has diagrams follow their spec that {@link Diagrams} does not know: those that Eclipse has
 * restored at start-up, or that were opened from their file.
 */
public final class RestoredDiagrams {

  private RestoredDiagrams() {}

  public static void watch() {
    if (Sirius.isInstalled()) {
      Schedules.addListener(spec -> Studio.onUiThread(() -> follow(spec)));
    }
  }

  private static void follow(IFile spec) {
    ProjectSettings settings = ProjectSettings.of(spec.getProject());
    IFile aird = Diagrams.airdOf(spec, settings);
    Schedules.State state = Schedules.of(spec);
    try {
      if (Sirius.wasOpenedByUs(aird) || !Sirius.isShown(aird)) {
        return;
      }
      if (!spec.isAccessible()) {
        Sirius.close(aird);
      } else if (state.notice().isEmpty()
          && state.lastGood().isPresent()
          && !new Outputs(spec, settings, () -> true).hasDiagramsOf(state.lastGood().get())) {
        Optional<Focus> focus =
            SiriusFiles.focusOf(Outputs.path(aird.getParent()))
                .filter(found -> found.objection(state.lastGood().get()).isEmpty());
        Sirius.close(aird);
        focus.ifPresent(found -> Diagrams.draw(spec, found, state.lastGood().get(), false));
      }
    } catch (ReflectiveOperationException e) {
      Studio.log("Sirius could not follow the new schedule", e);
    }
  }
}
