package org.ttestudio.ui.scheduling;

import java.nio.file.Path;
import java.util.Optional;
import java.util.Set;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IFolder;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IWorkspace;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.ttestudio.core.Answer;
import org.ttestudio.core.Failures;
import org.ttestudio.core.Pipeline;
import org.ttestudio.core.Request;
import org.ttestudio.core.ScheduledSpec;
import org.ttestudio.core.Spec;
import org.ttestudio.diagram.HtmlReport;
import org.ttestudio.engine.Monitor;
import org.ttestudio.io.files.AtomicFiles;
import org.ttestudio.io.files.FileProblem;
import org.ttestudio.io.schedule.ScheduleWriter;
import org.ttestudio.ui.Studio;

/** Checks and schedules one saved spec, then marks it and writes its outputs. */
final class ScheduleJob extends Job {
  private final IFile file;
  private final Set<Extra> extras;

  ScheduleJob(IFile file, Set<Extra> extras) {
    super("Scheduling " + file.getName());
    this.file = file;
    this.extras = extras;
  }

  @Override
  public boolean belongsTo(Object family) {
    return Schedules.JOBS.equals(family);
  }

  @Override
  protected IStatus run(IProgressMonitor progress) {
    try {
      try {
        return checkAndSchedule(progress);
      } catch (FileProblem e) {
        fail(e.problem());
      } catch (OutOfMemoryError e) {
        fail(
            "this spec needs more memory than Eclipse may use; raise -Xmx, or shorten the hypercycle");
      }
      return Status.OK_STATUS;
    } catch (CoreException e) {
      // A file that was deleted meanwhile needs no markers.
      return file.isAccessible() ? e.getStatus() : Status.CANCEL_STATUS;
    }
  }

  private IStatus checkAndSchedule(IProgressMonitor progress) throws FileProblem, CoreException {
    IPath location = file.getLocation();
    if (location == null) {
      throw new FileProblem(
          file.getName(), "it is not on a local disk; copy it into a local project");
    }
    Spec spec = Spec.read(location.toFile().toPath());
    if (spec.problem().isEmpty()) {
      stopShort(spec, "The spec has errors, so it was not scheduled.");
      return Status.OK_STATUS;
    }
    publish(unused -> Markers.replace(file, spec));
    ProjectSettings settings = ProjectSettings.of(file.getProject());
    Monitor monitor = new JobMonitor(progress, getName());
    Outputs outputs =
        new Outputs(file, settings, () -> Schedules.isLatest(file, this) && !monitor.isCancelled());
    boolean generate = settings.generateOnSave() || extras.contains(Extra.CONFIGURATION);
    Request request =
        Request.of(spec, settings.forEngine())
            .keeping(outputs.earlier())
            .moving(settings.mostMoves())
            .generating(generate ? settings.formats() : Set.of());
    Answer answer = answer(request, monitor);
    ScheduledSpec scheduled = answer.scheduled();
    if (progress.isCanceled()) {
      stopShort(spec, "Scheduling was cancelled; save the spec to run it again.");
      return Status.CANCEL_STATUS;
    }
    publish(
        unused -> {
          Markers.replace(file, scheduled);
          if (!answer.changes().isEmpty()) {
            Markers.addNote(file, IMarker.SEVERITY_INFO, String.join(". ", answer.changes()));
          }
          if (generate && answer.configuration().isEmpty()) {
            Markers.addNote(
                file,
                IMarker.SEVERITY_INFO,
                "A limit is not met, so the device configuration was left as it was.");
          }
          Schedules.set(file, new Schedules.State(Optional.of(scheduled), ""));
        });
    writeOutputs(request, answer, outputs, monitor);
    return progress.isCanceled() ? Status.CANCEL_STATUS : Status.OK_STATUS;
  }

  private static Answer answer(Request request, Monitor monitor) throws FileProblem {
    try {
      return Pipeline.run(request, monitor);
    } catch (FileProblem e) {
      // The earlier schedule is the only file that the request names.
      Path earlier = request.earlier().orElseThrow().path();
      throw new FileProblem(
          earlier, "the project is set to keep the flows of " + earlier + ", but " + e.problem());
    }
  }

  private void writeOutputs(Request request, Answer answer, Outputs outputs, Monitor monitor)
      throws CoreException {
    ScheduledSpec scheduled = answer.scheduled();
    ProjectSettings settings = outputs.settings();
    try {
      outputs.write(
          folder ->
              AtomicFiles.write(
                  folder.resolve(ScheduleWriter.FILE_NAME),
                  out -> ScheduleWriter.write(scheduled.problem(), scheduled.schedule(), out)));
      if (extras.contains(Extra.REPORT)) {
        Optional<Failures> failures = Failures.ifQuick(request, answer, monitor);
        outputs.write(
            folder -> HtmlReport.write(scheduled, failures, folder.resolve("report.html")));
        Studio.onUiThread(() -> Browser.open(settings.outputsOf(file).getFile("report.html")));
      }
      if (answer.configuration().isPresent()) {
        outputs.write(
            folder -> answer.configuration().get().write(folder.resolve(Outputs.CONFIGURATION)));
      }
      Optional<Failures> assessed =
          extras.contains(Extra.FAILURES)
              ? Failures.of(request, answer, monitor)
              : Optional.empty();
      if (assessed.isPresent()) {
        publish(
            unused -> {
              Schedules.set(file, new Schedules.State(Optional.of(scheduled), "", assessed));
              Studio.onUiThread(ScheduleJob::showFailures);
            });
        outputs.write(folder -> assessed.get().write(folder.resolve("failures")));
      }
    } catch (FileProblem e) {
      publish(
          unused -> Markers.addNote(file, IMarker.SEVERITY_ERROR, String.valueOf(e.getMessage())));
    }
  }

  private static void showFailures() {
    IWorkbenchWindow[] all = PlatformUI.getWorkbench().getWorkbenchWindows();
    IWorkbenchWindow active = PlatformUI.getWorkbench().getActiveWorkbenchWindow();
    try {
      if (all.length > 0) {
        (active == null ? all[0] : active)
            .getActivePage()
            .showView(Schedules.FAILURES_VIEW, null, IWorkbenchPage.VIEW_VISIBLE);
      }
    } catch (PartInitException e) {
      Studio.log("The Failures view could not be opened.", e);
    }
  }

  private void stopShort(Spec spec, String why) throws CoreException {
    publish(
        unused -> {
          Markers.replace(file, spec);
          announce(why);
        });
  }

  private void fail(String problem) throws CoreException {
    publish(
        unused -> {
          Markers.clear(file);
          Markers.addNote(file, IMarker.SEVERITY_ERROR, problem);
          announce("The spec was not scheduled.");
        });
  }

  private void announce(String why) throws CoreException {
    IFolder outputs = ProjectSettings.of(file.getProject()).outputsOf(file);
    String notice =
        why
            + (outputs.exists()
                ? " The outputs in "
                    + outputs.getProjectRelativePath()
                    + " are from the last good run."
                : "");
    Markers.addNote(file, IMarker.SEVERITY_INFO, notice);
    Schedules.notice(file, notice);
  }

  /**
   * A run that a newer one has replaced shows nothing. The file's rule keeps two from doing so at
   * once.
   */
  private void publish(ICoreRunnable change) throws CoreException {
    file.getWorkspace()
        .run(
            monitor -> {
              if (Schedules.isLatest(file, this) && file.isAccessible()) {
                change.run(monitor);
              }
            },
            file,
            IWorkspace.AVOID_UPDATE,
            null);
  }
}
