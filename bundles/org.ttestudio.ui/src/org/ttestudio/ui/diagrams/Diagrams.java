package org.ttestudio.ui.diagrams;

import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BooleanSupplier;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPart;
import org.eclipse.ui.PlatformUI;
import org.ttestudio.core.pipeline.ScheduledSpec;
import org.ttestudio.diagram.Focus;
import org.ttestudio.diagram.SiriusFiles;
import org.ttestudio.io.files.FileProblem;
import org.ttestudio.ui.Studio;
import org.ttestudio.ui.scheduling.Outputs;
import org.ttestudio.ui.scheduling.ProjectSettings;
import org.ttestudio.ui.scheduling.Schedules;

/** Writes and opens a spec's diagrams, and draws them anew when it is scheduled again. */
public final class Diagrams {
  private static final String TITLE = "Show Schedule-Paths";

  /** For each spec, what its diagrams are about and which schedule they show. */
  private static final Map<IFile, Shown> SHOWN = new ConcurrentHashMap<>();

  private record Shown(Focus focus, ScheduledSpec scheduled, IFile aird) {}

  static {
    Schedules.addListener(spec -> Studio.onUiThread(() -> follow(spec)));
  }

  private Diagrams() {}

  /** Returns whether Sirius is there, and has something to draw. Call it on the UI thread. */
  static boolean show(IFile spec, Focus focus) {
    Optional<ScheduledSpec> scheduled =
        Schedules.of(spec)
            .lastGood()
            .filter(last -> Sirius.isInstalled() && focus.objection(last).isEmpty());
    scheduled.ifPresent(last -> draw(spec, focus, last, true));
    return scheduled.isPresent();
  }

  private static void follow(IFile spec) {
    Shown shown = SHOWN.get(spec);
    Optional<ScheduledSpec> latest = Schedules.of(spec).lastGood();
    if (shown == null || latest.equals(Optional.of(shown.scheduled()))) {
      return;
    }
    try {
      if (Sirius.isShown(shown.aird())
          && latest.isPresent()
          && shown.focus().objection(latest.get()).isEmpty()) {
        draw(spec, shown.focus(), latest.get(), false);
      } else {
        // A diagram of a schedule that no longer holds must not stay up.
        SHOWN.remove(spec);
        Sirius.close(shown.aird());
      }
    } catch (ReflectiveOperationException e) {
      Studio.log("Sirius could not follow the new schedule", e);
    }
  }

  static IFile airdOf(IFile spec, ProjectSettings settings) {
    return settings.outputsOf(spec).getFolder(Outputs.DIAGRAMS).getFile(SiriusFiles.AIRD);
  }

  /** Unless they are to be activated, the part that is active stays so. */
  static void draw(IFile spec, Focus focus, ScheduledSpec scheduled, boolean activate) {
    ProjectSettings settings = ProjectSettings.of(spec.getProject());
    Shown shown = new Shown(focus, scheduled, airdOf(spec, settings));
    SHOWN.put(spec, shown);
    BooleanSupplier wanted = () -> shown.equals(SHOWN.get(spec));
    try {
      Sirius.close(shown.aird());
    } catch (ReflectiveOperationException e) {
      Studio.log("Sirius could not close the old diagrams", e);
    }
    Job.create(
            "Drawing " + focus.name(),
            monitor -> {
              try {
                new Outputs(spec, settings, wanted)
                    .write(
                        folder ->
                            SiriusFiles.write(
                                scheduled,
                                focus,
                                spec.getName(),
                                folder.resolve(Outputs.DIAGRAMS)));
              } catch (FileProblem e) {
                throw new CoreException(Status.error(e.getMessage()));
              }
              Studio.onUiThread(
                  () -> {
                    if (wanted.getAsBoolean()) {
                      open(shown.aird(), activate);
                    }
                  });
            })
        .schedule();
  }

  private static void open(IFile aird, boolean activate) {
    IWorkbenchPage page = PlatformUI.getWorkbench().getWorkbenchWindows()[0].getActivePage();
    IWorkbenchPart before = page.getActivePart();
    try {
      Optional<IEditorPart> paths =
          Sirius.open(aird).stream()
              .filter(editor -> SiriusFiles.showsPaths(editor.getTitle()))
              .findFirst();
      page.activate(activate ? paths.orElse(null) : before);
    } catch (ReflectiveOperationException e) {
      Studio.log("Sirius could not open the diagrams", e);
      MessageDialog.openError(
          null,
          TITLE,
          "Sirius could not open the diagrams; the Error Log has the cause. TTE Studio is made for Sirius 7.5.");
    }
  }
}
