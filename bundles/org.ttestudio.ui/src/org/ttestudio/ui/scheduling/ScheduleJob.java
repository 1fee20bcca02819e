package org.ttestudio.ui.scheduling;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IFolder;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IWorkspace;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.IJobChangeListener;
import org.eclipse.core.runtime.jobs.ISchedulingRule;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.ui.IMarkerResolution;
import org.ttestudio.core.Spec;
import org.ttestudio.core.pipeline.Answer;
import org.ttestudio.core.pipeline.Pipeline;
import org.ttestudio.core.pipeline.Request;
import org.ttestudio.dsl.diagnostics.Diagnostic;
import org.ttestudio.engine.Monitor;
import org.ttestudio.io.files.FileProblem;

/** Checks and schedules one saved spec, then marks it and writes its outputs. */
final class ScheduleJob extends Job {
  private final IFile file;
  private final Set<Extra> extras;
  private final long stamp;
  private final ProjectSettings settings;
  private final Feedback feedback = new Feedback();

  /** The outputs that runs depend on, as this one left them. Empty until it ends. */
  private volatile List<Long> left = List.of();

  private volatile boolean handedOver;

  ScheduleJob(IFile file, Set<Extra> extras) {
    super("Scheduling " + file.getName());
    this.file = file;
    this.extras = extras;
    stamp = file.getModificationStamp();
    settings = ProjectSettings.of(file.getProject());
    addJobChangeListener(IJobChangeListener.onDone(event -> ended(event.getResult())));
  }

  /** Whether the spec and the settings are still those of this run. */
  boolean isOfSavedSpec() {
    return stamp == file.getModificationStamp()
        && settings.equals(ProjectSettings.of(file.getProject()));
  }

  /** Whether someone else has changed the schedule or the configuration since this run ended. */
  boolean hasLostOutputs() {
    return !left.isEmpty() && !left.equals(outputVersions());
  }

  boolean wasCancelled() {
    return getResult() != null && getResult().matches(IStatus.CANCEL);
  }

  /**
   * What this run was asked for and has not done yet, for one of the same text that replaces it.
   */
  Set<Extra> handOver() {
    handedOver = getState() != NONE && isOfSavedSpec();
    return handedOver ? extras : Set.of();
  }

  private List<Long> outputVersions() {
    IFolder outputs = settings.outputsOf(file);
    if (outputs.getLocation() == null) {
      return List.of();
    }
    Path folder = Outputs.path(outputs);
    return List.of(
        Output.SCHEDULE.versionIn(folder),
        Output.CONFIGURATION.versionIn(folder),
        Output.SCHEDULE.versionIn(Output.CONFIGURATION.in(folder)));
  }

  private void ended(IStatus result) {
    if (extras.isEmpty() || handedOver) {
      return;
    }
    if (result.matches(IStatus.CANCEL)) {
      feedback.warn(
          "The command did not finish: it was cancelled, or "
              + file.getName()
              + " changed meanwhile. Run it again.");
    }
    feedback.show(
        extras.stream().sorted().map(Extra::title).collect(Collectors.joining(", "))
            + ": "
            + file.getName());
  }

  @Override
  public boolean belongsTo(Object family) {
    return Schedules.JOBS.equals(family);
  }

  @Override
  protected IStatus run(IProgressMonitor progress) {
    try {
      try {
        checkAndSchedule(progress);
      } catch (FileProblem e) {
        fail(e.problem(), List.of());
      } catch (OutOfMemoryError e) {
        fail(
            "this spec needs more memory than Eclipse may use; raise -Xmx, or shorten the hypercycle",
            List.of());
      }
      return progress.isCanceled() ? Status.CANCEL_STATUS : Status.OK_STATUS;
    } catch (CoreException e) {
      // A file that was deleted meanwhile needs no markers.
      return file.isAccessible() ? e.getStatus() : Status.CANCEL_STATUS;
    } finally {
      left = outputVersions();
    }
  }

  private void checkAndSchedule(IProgressMonitor progress) throws FileProblem, CoreException {
    if (file.getLocation() == null || file.getProject().getLocation() == null) {
      throw new FileProblem(
          file.getName(), "it is not on a local disk; copy it into a local project");
    }
    SpecNature.giveOnce(file.getProject());
    if (!OutputFolders.isAtHome(file)) {
      Housekeeping.awaitEditors();
      publish(file.getWorkspace().getRoot(), unused -> OutputFolders.follow(file));
    }
    Spec spec = Spec.read(Outputs.path(file));
    if (spec.problem().isEmpty()) {
      feedback.fail(
          "Nothing was written, since the spec has errors:\n" + Feedback.some(errors(spec), "\n"));
      stopShort(spec, "The spec has errors, so it was not scheduled.");
      return;
    }
    Baseline baseline = new Baseline(file, settings);
    Optional<Baseline.Missing> missing = baseline.missing();
    if (missing.isPresent()) {
      fail(missing.get().message(), missing.get().fixes());
      return;
    }
    publish(unused -> Markers.replace(file, spec));
    Monitor monitor = new JobMonitor(progress, getName());
    Outputs outputs =
        new Outputs(file, settings, () -> Schedules.isLatest(file, this) && !monitor.isCancelled());
    boolean generate = settings.generateOnSave() || extras.contains(Extra.CONFIGURATION);
    // Fitting may move flows, and the schedule should be that of a configuration that is up to
    // date.
    boolean fit = generate || Origin.isGenerated(spec, outputs);
    Request request =
        Request.of(spec, settings.forEngine())
            .keeping(baseline.file())
            .moving(settings.mostMoves())
            .generating(fit ? settings.formats() : Set.of());
    Answer answer =
        answer(extras.contains(Extra.FAILURES) ? request.forDevices() : request, monitor);
    // The views show the ports' room, and should not have to wait for it.
    answer.scheduled().dispatch();
    if (progress.isCanceled()) {
      stopShort(spec, "Scheduling was cancelled; save the spec to run it again.");
      return;
    }
    publish(unused -> show(request, answer, generate));
    try {
      new Products(this, request, answer, outputs, monitor).write(extras, feedback);
      if (progress.isCanceled()) {
        markOutputs("the last run of " + file.getName() + " was cancelled. Build the project.");
      }
    } catch (FileProblem e) {
      feedback.fail(String.valueOf(e.getMessage()));
      publish(
          unused -> Markers.addNote(file, IMarker.SEVERITY_ERROR, String.valueOf(e.getMessage())));
      markOutputs("not all could be written. The marker on " + file.getName() + " says why.");
    }
  }

  private static List<String> errors(Spec spec) {
    return spec.diagnostics().stream()
        .filter(Diagnostic::isError)
        .map(error -> "Line " + spec.lineOf(error.span().offset()) + ": " + error.message())
        .toList();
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

  private void show(Request request, Answer answer, boolean generate) throws CoreException {
    Markers.replace(file, answer.scheduled());
    if (!answer.changes().isEmpty()) {
      Markers.addNote(file, IMarker.SEVERITY_INFO, String.join(". ", answer.changes()));
    }
    if (settings.keep() && request.earlier().isEmpty()) {
      String fresh =
          "There was no baseline to keep, so all flows were planned afresh. Later runs keep to this plan.";
      Markers.addNote(file, IMarker.SEVERITY_WARNING, fresh);
      if (extras.contains(Extra.CONFIGURATION)) {
        feedback.warn(fresh);
      }
    }
    if (generate && answer.configuration().isEmpty()) {
      Markers.addNote(
          file,
          IMarker.SEVERITY_INFO,
          "A limit is not met, so the device configuration was left as it was.");
    }
    Schedules.set(file, new Schedules.State(Optional.of(answer.scheduled()), ""));
  }

  private void stopShort(Spec spec, String why) throws CoreException {
    publish(
        unused -> {
          Markers.replace(file, spec);
          announce(why);
        });
  }

  private void fail(String problem, List<IMarkerResolution> fixes) throws CoreException {
    feedback.fail("Nothing was written.\n" + problem);
    publish(
        unused -> {
          Markers.replace(file, problem, fixes);
          announce("The spec was not scheduled.");
        });
  }

  private void announce(String why) throws CoreException {
    IFolder outputs = settings.outputsOf(file);
    String notice =
        why
            + (outputs.exists()
                ? " The outputs in "
                    + outputs.getProjectRelativePath()
                    + " are from the last good run."
                : "");
    Markers.addNote(file, IMarker.SEVERITY_INFO, notice);
    markOutputs(file.getName() + " was not scheduled. Its markers say why.");
    Schedules.notice(file, notice);
  }

  private void markOutputs(String why) throws CoreException {
    publish(unused -> OutOfDate.markAll(settings.outputsOf(file), why));
  }

  /**
   * A run that a newer one has replaced shows nothing. The project's rule keeps two from doing so
   * at once.
   */
  void publish(ICoreRunnable change) throws CoreException {
    publish(file.getProject(), change);
  }

  private void publish(ISchedulingRule rule, ICoreRunnable change) throws CoreException {
    file.getWorkspace()
        .run(
            monitor -> {
              if (Schedules.isLatest(file, this) && file.isAccessible()) {
                change.run(monitor);
              }
            },
            rule,
            IWorkspace.AVOID_UPDATE,
            null);
  }
}
