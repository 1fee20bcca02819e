package org.ttestudio.cli;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.ttestudio.core.Spec;
import org.ttestudio.core.pipeline.Answer;
import org.ttestudio.core.pipeline.Pipeline;
import org.ttestudio.core.pipeline.Request;
import org.ttestudio.core.pipeline.ScheduledSpec;
import org.ttestudio.devices.Format;
import org.ttestudio.dsl.diagnostics.Diagnostic;
import org.ttestudio.dsl.diagnostics.Span;
import org.ttestudio.engine.Scheduler;
import org.ttestudio.engine.Settings;
import org.ttestudio.engine.Solver;
import org.ttestudio.engine.problem.Problem;
import org.ttestudio.engine.schedule.Schedule;
import org.ttestudio.engine.schedule.Scheme;
import org.ttestudio.io.files.FileProblem;
import org.ttestudio.io.folder.Manifest;
import org.ttestudio.io.schedule.ScheduleWriter;
import org.ttestudio.replay.Replay;
import org.ttestudio.replay.Report;

/**
 * Where one seed of the soak works, and the steps that its parts share.
 *
 * @param folder has every input before it is used, so that a failure can be looked into
 */
record Bench(Path folder, Dice dice, Tally tally) {
  Path write(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  Path write(String name, Problem problem, Schedule schedule) throws IOException {
    StringWriter text = new StringWriter();
    ScheduleWriter.write(problem, schedule, text);
    return write(name, text.toString());
  }

  /** Takes a text that must be free of errors. */
  Spec spec(String name, String text) throws IOException, FileProblem {
    Spec spec = Spec.read(write(name, text));
    assertEquals(
        name,
        List.of(),
        spec.diagnostics().stream().filter(Diagnostic::isError).map(Diagnostic::message).toList());
    return spec;
  }

  Settings settings(Scheme scheme, Solver solver) {
    return Settings.builder().scheme(scheme).solver(solver).seed(dice.below(10)).threads(1).build();
  }

  Answer run(Request request) throws FileProblem {
    Patience patience = patience(request.settings().solver());
    Answer answer = Pipeline.run(request, patience);
    check(answer.scheduled().problem(), answer.schedule(), patience);
    return answer;
  }

  Schedule solve(Problem problem, Settings settings, Patience patience) {
    Schedule schedule = Scheduler.schedule(problem, settings, patience);
    check(problem, schedule, patience);
    return schedule;
  }

  /** Mostly enough for a small spec; now and then next to none, or much more. */
  Patience patience(Solver solver) {
    int usual = solver == Solver.EXACT ? 400 : 3000;
    return new Patience(dice.oneIn(10) ? dice.below(100) : dice.oneIn(50) ? 20L * usual : usual);
  }

  private void check(Problem problem, Schedule schedule, Patience patience) {
    assertEquals(List.of(), Scheduler.verify(problem, schedule));
    tally.add(Tally.Item.SCHEDULES, 1);
    tally.add(Tally.Item.SEARCHES_CUT_SHORT, patience.hasRunOut() ? 1 : 0);
    tally.add(Tally.Item.REJECTED_FLOWS, schedule.size() - schedule.admitted());
  }

  /** Writes the configuration into a folder of that name, where it must replay without fault. */
  Path replay(String name, Answer answer) throws FileProblem {
    assertTrue(name + ": " + answer.scheduled().onDevices(), answer.configuration().isPresent());
    Path out = folder.resolve(name);
    answer.configuration().get().write(out);
    ScheduledSpec scheduled = answer.scheduled();
    List<Report> reports =
        Replay.of(scheduled.problem(), scheduled.spec().installation(), out, Manifest.read(out));
    for (Report report : reports) {
      assertTrue(
          name
              + ", "
              + report.format()
              + ": "
              + report.faults()
              + report.otherFaults()
              + "\n"
              + scheduled.onDevices(),
          report.isFaultless());
      assertEquals(
          name, answer.schedule().admitted(), report.flows().size() + report.delays().size());
      tally.add(Tally.Item.REPLAYS, 1);
    }
    return out;
  }

  /** The same, unless an error tells why there is no configuration. */
  void replayOrRefuse(String name, Answer answer) throws FileProblem {
    if (answer.scheduled().onDevices().stream().noneMatch(Diagnostic::isError)) {
      replay(name, answer);
    }
  }

  Set<Format> anyFormat() {
    return Set.of(dice.pick(List.of(Format.values())));
  }

  /** Each has words, and a place in the text. */
  static void assertPlaced(List<Diagnostic> diagnostics, String text) {
    for (Diagnostic diagnostic : diagnostics) {
      Span span = diagnostic.span();
      assertTrue(diagnostic.message(), span.offset() >= 0 && span.end() <= text.length());
      assertFalse(diagnostic.message().isBlank());
    }
  }
}
