package org.ttestudio.ui.diagrams;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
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
  /** Each set of diagrams has one timetable, whose title names the flow or the link. */
  private static final Pattern FOCUS =
      Pattern.compile("title=\"Link timetable of ([^\\s\"]+)(?: -(?:-|>|&gt;) ([^\\s\"]+))?");

  private RestoredDiagrams() {}

  public static void watch() {
    if (Sirius.isInstalled()) {
      Schedules.addListener(spec -> Studio.onUiThread(() -> follow(spec)));
    }
  }

  private static void follow(IFile spec) {
    ProjectSettings settings = ProjectSettings.of(spec.getProject());
    IFile aird = settings.outputsOf(spec).getFile("diagrams/" + SiriusFiles.AIRD);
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
            focusOf(aird.getParent())
                .filter(found -> found.objection(state.lastGood().get()).isEmpty());
        Sirius.close(aird);
        if (focus.isPresent()) {
          Sirius.openNextInBackground(aird);
          Diagrams.show(spec, focus.get());
        }
      }
    } catch (ReflectiveOperationException e) {
      Studio.log("Sirius could not follow the new schedule", e);
    }
  }

  /** What the diagrams in a folder are about. */
  public static Optional<Focus> focusOf(IContainer diagrams) {
    try (InputStream model =
        diagrams.getFile(IPath.fromPortableString("schedule.xmi")).getContents(true)) {
      Matcher title = FOCUS.matcher(new String(model.readAllBytes(), UTF_8));
      if (!title.find()) {
        return Optional.empty();
      }
      return Optional.of(
          title.group(2) == null
              ? Focus.flow(title.group(1))
              : Focus.link(title.group(1) + "->" + title.group(2)));
    } catch (CoreException | IOException gone) {
      return Optional.empty();
    }
  }
}
