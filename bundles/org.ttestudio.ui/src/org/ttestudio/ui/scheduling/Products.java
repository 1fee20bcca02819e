package org.ttestudio.ui.scheduling;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IViewPart;
import org.eclipse.ui.IWorkbenchPage;
import org.ttestudio.core.explain.Phrases;
import org.ttestudio.core.failures.Failures;
import org.ttestudio.core.pipeline.Answer;
import org.ttestudio.core.pipeline.ReplayVerdict;
import org.ttestudio.core.pipeline.Request;
import org.ttestudio.core.pipeline.ScheduledSpec;
import org.ttestudio.diagram.HtmlReport;
import org.ttestudio.dsl.diagnostics.Diagnostic;
import org.ttestudio.engine.Monitor;
import org.ttestudio.engine.problem.Problem;
import org.ttestudio.io.files.AtomicFiles;
import org.ttestudio.io.files.FileProblem;
import org.ttestudio.ui.Studio;

/**
 * Writes the files of a run that has ended in a schedule, and says what came of those that were
 * asked for.
 */
record Products(ScheduleJob job, Request request, Answer answer, Outputs outputs, Monitor monitor) {
  void write(Set<Extra> extras, Feedback feedback) throws FileProblem, CoreException {
    ScheduledSpec scheduled = answer.scheduled();
    outputs.write(folder -> AtomicFiles.write(Output.SCHEDULE.in(folder), scheduled::write));
    boolean configured =
        (extras.contains(Extra.CONFIGURATION) || outputs.settings().generateOnSave())
            && answer.configuration().isPresent()
            && outputs.write(
                folder -> answer.configuration().get().write(Output.CONFIGURATION.in(folder)));
    job.publish(
        unused -> {
          if (Output.SCHEDULE.isIn(outputs.folder())) {
            new Baseline(outputs.spec(), outputs.settings()).settle();
          }
          OutOfDate.markThoseNotOf(new Origin(scheduled, outputs.settings()), outputs.folder());
        });
    if (extras.contains(Extra.REPORT) || Output.REPORT.isIn(outputs.folder())) {
      report(extras.contains(Extra.REPORT) ? Optional.of(feedback) : Optional.empty());
    }
    if (extras.contains(Extra.CONFIGURATION) && configured) {
      describeConfiguration(feedback);
    } else if (extras.contains(Extra.CONFIGURATION) && answer.configuration().isEmpty()) {
      feedback.fail(
          "No configuration was written, since a limit is not met:\n"
              + Feedback.some(onDevices(true), "\n"));
      if (request.earlier().isPresent() && !Output.CONFIGURATION.isIn(outputs.folder())) {
        feedback.say(
            "The flows are kept to a schedule that was never fitted to the devices. If no network runs on it, untick Keep in the project's properties for the first generation.");
      }
    }
    if (extras.contains(Extra.FAILURES)) {
      assessFailures();
    }
  }

  private void report(Optional<Feedback> asked) throws FileProblem, CoreException {
    Optional<Failures> failures = Failures.ifQuick(request, answer, monitor);
    if (!outputs.write(
            folder ->
                HtmlReport.write(
                    answer, failures, outputs.spec().getName(), Output.REPORT.in(folder)))
        || asked.isEmpty()) {
      return;
    }
    IFile report = outputs.folder().getFile(Output.REPORT.fileName);
    Feedback feedback = asked.get();
    feedback.wrote(report, "the report");
    describeSchedule(feedback);
    if (failures.isEmpty()) {
      feedback.say(
          "It leaves out the failures, which take long to assess here. Assess Failures lists them.");
    }
    if (!Browser.open(report)) {
      feedback.say(
          "No web browser could be started. The file is " + report.getLocation().toOSString());
    }
  }

  private void describeConfiguration(Feedback feedback) throws CoreException {
    IResource folder = Output.CONFIGURATION.in(outputs.folder());

    feedback.wrote(folder, Phrases.configuration(request.formats(), answer.scheduled().problem()));
    describeSchedule(feedback);
    if (answer.movedForDevices() > 0) {
      feedback.say(
          "Moved " + Phrases.count(answer.movedForDevices(), "flow") + " to fit the devices.");
    }
    if (!onDevices(false).isEmpty()) {
      feedback.warn(
          "The Problems view has "
              + Phrases.count(onDevices(false).size(), "warning")
              + " on the devices.");
    }
    monitor.progress("replaying", 0);
    try {
      ReplayVerdict replay = ReplayVerdict.of(answer.scheduled(), Outputs.path(folder));
      String headlines = "Replay of the written files:\n" + String.join("\n", replay.headlines());
      if (replay.faults().isEmpty()) {
        feedback.say(headlines);
      } else {
        String faults = Feedback.some(replay.faults(), "\n");
        feedback.fail(headlines + "\n" + faults);
        job.publish(
            unused ->
                Markers.addNote(
                    outputs.spec(),
                    IMarker.SEVERITY_ERROR,
                    "The replay of the configuration found faults: " + faults));
      }
    } catch (FileProblem e) {
      feedback.warn("The files were not replayed: " + e.problem() + ".");
    }
  }

  private void describeSchedule(Feedback feedback) {
    Problem problem = answer.scheduled().problem();
    List<String> lines = new ArrayList<>(answer.scheduled().headlines());
    lines.addAll(answer.changes());
    feedback.say(String.join(".\n", lines) + ".");
    List<String> rejected =
        answer
            .scheduled()
            .rejectedFlows()
            .mapToObj(flow -> problem.allFlows().get(flow).name())
            .toList();
    if (!rejected.isEmpty()) {
      feedback.warn(
          "Left out, as rejected: "
              + Feedback.some(rejected, ", ")
              + ". The Schedule view says why.");
    }
  }

  private List<String> onDevices(boolean errors) {
    return answer.scheduled().onDevices().stream()
        .filter(each -> each.isError() == errors)
        .map(Diagnostic::message)
        .toList();
  }

  /** Its feedback is the Failures view, and the status line. */
  private void assessFailures() throws FileProblem, CoreException {
    Optional<Failures> assessed = Failures.of(request, answer, monitor);
    if (assessed.isEmpty()) {
      return;
    }
    job.publish(
        unused ->
            Schedules.set(
                outputs.spec(),
                new Schedules.State(Optional.of(answer.scheduled()), "", assessed)));
    if (outputs.write(folder -> assessed.get().write(Output.FAILURES.in(folder)))) {
      Housekeeping.review(outputs.spec());
      String wrote =
          "Wrote "
              + Phrases.count(assessed.get().worstFirst().size(), "fallback")
              + " to "
              + Output.FAILURES.in(outputs.folder()).getFullPath().makeRelative();
      Studio.onUiThread(() -> Studio.page().ifPresent(page -> showFailures(page, wrote)));
    }
  }

  private static void showFailures(IWorkbenchPage page, String status) {
    Studio.showView(page, Schedules.FAILURES_VIEW, IWorkbenchPage.VIEW_VISIBLE);
    if (page.getActivePart() instanceof IEditorPart editor) {
      editor.getEditorSite().getActionBars().getStatusLineManager().setMessage(status);
    } else if (page.getActivePart() instanceof IViewPart view) {
      view.getViewSite().getActionBars().getStatusLineManager().setMessage(status);
    }
  }
}
