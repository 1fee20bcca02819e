package org.ttestudio.cli;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.ttestudio.core.Spec;
import org.ttestudio.core.failures.Failure;
import org.ttestudio.core.failures.Failures;
import org.ttestudio.core.pipeline.Answer;
import org.ttestudio.core.pipeline.Request;
import org.ttestudio.core.pipeline.ScheduledSpec;
import org.ttestudio.devices.Format;
import org.ttestudio.dsl.diagnostics.Diagnostic;
import org.ttestudio.dsl.diagnostics.Fix;
import org.ttestudio.engine.Monitor;
import org.ttestudio.engine.Scheduler;
import org.ttestudio.engine.Settings;
import org.ttestudio.engine.Solver;
import org.ttestudio.engine.devices.Running;
import org.ttestudio.engine.problem.DeviceLimits;
import org.ttestudio.engine.problem.Flow;
import org.ttestudio.engine.problem.Problem;
import org.ttestudio.engine.schedule.FlowPlan;
import org.ttestudio.engine.schedule.Rejection;
import org.ttestudio.engine.schedule.Schedule;
import org.ttestudio.engine.schedule.Scheme;
import org.ttestudio.io.files.FileProblem;
import org.ttestudio.io.folder.Manifest;
import org.ttestudio.io.schedule.CheckedSchedule;
import org.ttestudio.io.schedule.ScheduleFile;
import org.ttestudio.io.schedule.ScheduleReader;
import org.ttestudio.replay.Replay;
import org.ttestudio.replay.Report;
import org.ttestudio.support.Invocation;

/** The soak's way for a spec that is free of errors. */
final class SoundSpec {
  private static final int SPECS_PER_USE_OF_THE_COMMAND = 300;

  private final Bench bench;
  private final Dice dice;
  private final String text;
  private final Spec spec;
  private final Scheme scheme;
  private final Set<Format> formats;
  private final List<Schedule> onLinks = new ArrayList<>();

  /** What these claim holds only for what the devices can run. */
  private final List<Schedule> onDevices = new ArrayList<>();

  SoundSpec(Bench bench, String text) throws IOException, FileProblem {
    this.bench = bench;
    this.text = text;
    dice = bench.dice();
    spec = bench.spec("a.tte", text);
    scheme = dice.oneIn(4) ? Scheme.FCS : Scheme.HFS;
    formats = bench.anyFormat();
    bench.tally().add(Tally.Item.SPECS, 1);
    bench.tally().add(Tally.Item.FLOWS, spec.problem().orElseThrow().flows().size());
  }

  /** Runs every solver, and returns the answer of the one whose configuration is replayed. */
  Answer serve() throws IOException, FileProblem {
    // The solvers that users deploy are drawn more often than the baselines.
    Solver deployed =
        dice.pick(dice.oneIn(2) ? List.of(Solver.values()) : List.of(Solver.AUTO, Solver.LLF));
    Request request = request(spec, deployed).generating(formats);
    Answer answer = note(deployed.id(), bench.run(request));
    Path out = bench.replay("out", answer);
    runOtherSolvers(deployed, withoutLimits(answer.scheduled().problem()));
    Bench.assertPlaced(answer.scheduled().diagnostics(), text);
    switch (dice.below(12)) {
      case 0 -> adopt();
      case 1 -> addFlows();
      case 2 -> fail(request, answer, out);
      case 3, 4, 5, 6 -> applyRemedy(answer.scheduled());
      default -> {}
    }
    CrossChecks.assertConsistent(onLinks, onLinks);
    CrossChecks.assertConsistent(onLinks, onDevices);
    CrossChecks.assertConsistent(onDevices, onDevices);
    if (dice.oneIn(SPECS_PER_USE_OF_THE_COMMAND)) {
      useTheCommand();
    }
    return answer;
  }

  private void runOtherSolvers(Solver deployed, Problem problem) throws IOException, FileProblem {
    long promised = Long.MAX_VALUE;
    for (Solver solver : EnumSet.complementOf(EnumSet.of(deployed))) {
      Settings settings = settings(solver);
      Patience patience = bench.patience(solver);
      Schedule schedule = bench.solve(problem, settings, patience);
      check(solver.id(), problem, schedule);
      onLinks.add(schedule);
      if (solver == Solver.AUTO && !patience.hasRunOut()) {
        promised = schedule.weight();
        if (dice.oneIn(10)) {
          assertEquals(
              "on more threads",
              schedule,
              Scheduler.schedule(problem, settings.withThreads(3), Monitor.SILENT));
        }
      }
      assertTrue("llf beats auto", solver != Solver.LLF || schedule.weight() <= promised);
    }
  }

  /** Fitting to the devices is the same after any solver, and takes longer than all of them. */
  private static Problem withoutLimits(Problem problem) {
    return problem.toBuilder()
        .nodes(
            problem.nodes().stream()
                .map(node -> node.toBuilder().limits(DeviceLimits.DEFAULT).build())
                .toList())
        .flows(
            problem.flows().stream()
                .map(flow -> flow.toBuilder().priority(0).oneRoute(false).build())
                .toList())
        .build();
  }

  private Settings settings(Solver solver) {
    return bench.settings(solver.supports(scheme) ? scheme : Scheme.FCS, solver);
  }

  private Request request(Spec of, Solver solver) {
    return Request.of(of, settings(solver));
  }

  private Answer note(String name, Answer answer) throws IOException, FileProblem {
    check(name, answer.scheduled().problem(), answer.schedule());
    (answer.dispatch().isPresent() ? onDevices : onLinks).add(answer.schedule());
    return answer;
  }

  /** Its file must give the same plans back. */
  private void check(String name, Problem problem, Schedule schedule)
      throws IOException, FileProblem {
    Path file = bench.write(name + ".json", problem, schedule);
    CheckedSchedule read = CheckedSchedule.of(problem, ScheduleReader.read(file));
    assertEquals(name, List.of(), read.violations());
    assertEquals(name, Running.of(schedule), Running.of(read.schedule().orElseThrow()));
  }

  private static Optional<ScheduleFile> file(Path path) {
    return Optional.of(new ScheduleFile(path));
  }

  /** As {@code generate --schedule}, which proves the file's claims anew. */
  private void adopt() throws IOException, FileProblem {
    Path stored = bench.folder().resolve(dice.pick(List.of(Solver.values())).id() + ".json");
    Request request = request(spec, Solver.AUTO).using(file(stored)).generating(formats);
    bench.replay("adopted", note("adopted", bench.run(request)));
  }

  /** As {@code generate --keep}, on a network that runs without the last flows. */
  private void addFlows() throws IOException, FileProblem {
    if (spec.picksSlot()) {
      // The slot that is picked for fewer flows need not suit the others.
      return;
    }
    Spec earlier =
        bench.spec(
            "fewer.tte", text.substring(0, text.indexOf("flow f" + dice.between(1, 2) + " ")));
    Answer before = bench.run(request(earlier, Solver.LLF).generating(formats));
    Path running = bench.replay("running", before);
    int mostMoves = dice.below(3);
    Request request = request(spec, dice.pick(List.of(Solver.AUTO, Solver.LLF, Solver.EXACT)));
    Answer after =
        note(
            "kept",
            bench.run(request.keeping(file(running)).moving(mostMoves).generating(formats)));
    bench.replayOrRefuse("changed", after);
    Map<Integer, FlowPlan> now = Running.of(after.schedule()).plans();
    Map<Integer, FlowPlan> kept = Running.of(before.schedule()).plans();
    assertTrue("a kept flow is dropped", now.keySet().containsAll(kept.keySet()));
    kept.entrySet().removeAll(now.entrySet());
    assertTrue("kept flows moved: " + kept.keySet(), kept.size() <= mostMoves);
  }

  /** Checks every fallback, and for one failure the copies that outlive it and its devices. */
  private void fail(Request request, Answer answer, Path out) throws IOException, FileProblem {
    Failures failures =
        Failures.of(request.moving(dice.below(2)), answer, Monitor.SILENT).orElseThrow();
    for (Failure each : failures.worstFirst()) {
      assertEquals(
          each.name(),
          List.of(),
          Scheduler.verify(failures.scheduled(each).problem(), each.schedule()));
    }
    Failure failure = dice.pick(failures.worstFirst());
    ScheduledSpec intact = answer.scheduled();
    for (Report report :
        Replay.without(
            List.of(failure.part()),
            intact.problem(),
            intact.spec().installation(),
            out,
            Manifest.read(out))) {
      for (Report.FlowResult flow : report.flows()) {
        assertTrue(
            failure.name() + ": " + report.faults(),
            flow.lost() == 0 || !failure.riding().contains(flow.flow()));
      }
    }
    Path fallback =
        bench.write("fallback.json", failures.scheduled(failure).problem(), failure.schedule());
    bench.replayOrRefuse("degraded", bench.run(request.using(file(fallback)).keeping(file(out))));
  }

  /** The command's summaries and pictures, which the pipeline does not make. */
  private void useTheCommand() {
    Path file = bench.folder().resolve("a.tte");
    Invocation.of("simulate", file, bench.folder().resolve("out")).exits(0);
    for (Invocation run :
        List.of(
            Invocation.of("schedule", file, "--solver", "llf"),
            Invocation.of(
                "report", file, "--solver", "llf", "-o", bench.folder().resolve("a.html")))) {
      assertTrue(run.toString(), run.status() <= 1);
    }
  }

  /** A flow's quick fix leaves a spec that is free of errors, in which the flow is possible. */
  private void applyRemedy(ScheduledSpec scheduled) throws IOException, FileProblem {
    int flow = dice.below(scheduled.problem().flows().size());
    List<Fix> fixes = scheduled.rejection(flow).map(Diagnostic::fixes).orElse(List.of());
    if (fixes.isEmpty()) {
      return;
    }
    Problem fixed = bench.spec("fixed.tte", dice.pick(fixes).applyTo(text)).problem().orElseThrow();
    String name = scheduled.problem().flows().get(flow).name();
    int index = fixed.flows().stream().map(Flow::name).toList().indexOf(name);
    Settings settings = bench.settings(scheduled.schedule().scheme(), Solver.LLF);
    if (Scheduler.schedule(withoutLimits(fixed), settings, Monitor.SILENT).outcomes().get(index)
        instanceof Rejection rejection) {
      assertTrue(
          name + ": " + rejection.reason(), rejection.cause() != Rejection.Cause.IMPOSSIBLE_ALONE);
    }
  }
}
