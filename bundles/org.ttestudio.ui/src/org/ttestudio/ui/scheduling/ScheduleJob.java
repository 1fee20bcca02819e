package org.ttestudio.ui.scheduling;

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
import org.ttestudio.core.Generation;
import org.ttestudio.core.ScheduledSpec;
import org.ttestudio.core.Solved;
import org.ttestudio.core.Spec;
import org.ttestudio.diagram.HtmlReport;
import org.ttestudio.dsl.diagnostics.Diagnostic;
import org.ttestudio.engine.Monitor;
import org.ttestudio.engine.devices.Dispatch;
import org.ttestudio.engine.problem.Problem;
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
    Problem problem = spec.problem().get();
    Solved solved = Solved.of(problem, outputs.earlier(problem), settings.forEngine(), monitor);
    ScheduledSpec scheduled = new ScheduledSpec(spec, solved.schedule());
    if (progress.isCanceled()) {
      stopShort(spec, "Scheduling was cancelled; save the spec to run it again.");
      return Status.CANCEL_STATUS;
    }
    publish(
        unused -> {
          Markers.replace(file, scheduled);
          if (!solved.changes().isEmpty()) {
            Markers.addNote(file, IMarker.SEVERITY_INFO, String.join(". ", solved.changes()));
          }
          Schedules.set(file, new Schedules.State(Optional.of(scheduled), ""));
        });
    writeOutputs(scheduled, solved.kept(), outputs, monitor);
    return Status.OK_STATUS;
  }

  private void writeOutputs(
      ScheduledSpec scheduled, Dispatch.Kept kept, Outputs outputs, Monitor monitor)
      throws CoreException {
    ProjectSettings settings = outputs.settings();
    try {
      outputs.write(
          folder ->
              AtomicFiles.write(
                  folder.resolve(ScheduleWriter.FILE_NAME),
                  out -> ScheduleWriter.write(scheduled.problem(), scheduled.schedule(), out)));
      if (extras.contains(Extra.REPORT)) {
        outputs.write(folder -> HtmlReport.write(scheduled, folder.resolve("report.html")));
        Studio.onUiThread(() -> Browser.open(settings.outputsOf(file).getFile("report.html")));
      }
      if (settings.generateOnSave() || extras.contains(Extra.CONFIGURATION)) {
        generate(
            Generation.of(
                scheduled.spec(), scheduled.schedule(), kept, settings.formats(), monitor),
            scheduled.spec(),
            outputs);
      }
    } catch (FileProblem e) {
      publish(
          unused -> Markers.addNote(file, IMarker.SEVERITY_ERROR, String.valueOf(e.getMessage())));
    }
  }

  private void generate(Generation generation, Spec spec, Outputs outputs)
      throws FileProblem, CoreException {
    if (generation.configuration().isPresent()) {
      outputs.write(
          folder -> generation.configuration().get().write(folder.resolve(Outputs.CONFIGURATION)));
      return;
    }
    publish(
        unused -> {
          for (Diagnostic error : generation.errors()) {
            Markers.add(file, spec, error);
          }
          Markers.addNote(
              file,
              IMarker.SEVERITY_INFO,
              "A limit is not met, so the device configuration was left as it was.");
        });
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
