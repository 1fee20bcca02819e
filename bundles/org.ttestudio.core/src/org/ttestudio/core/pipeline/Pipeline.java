package org.ttestudio.core.pipeline;

import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntPredicate;
import org.ttestudio.core.Spec;
import org.ttestudio.engine.Incremental;
import org.ttestudio.engine.Monitor;
import org.ttestudio.engine.Scheduler;
import org.ttestudio.engine.Settings;
import org.ttestudio.engine.Solver;
import org.ttestudio.engine.devices.Kept;
import org.ttestudio.engine.dispatch.Claims;
import org.ttestudio.engine.dispatch.MoveChecks;
import org.ttestudio.engine.problem.DeviceLimits;
import org.ttestudio.engine.problem.Problem;
import org.ttestudio.engine.progress.TimeShare;
import org.ttestudio.engine.progress.Watch;
import org.ttestudio.engine.schedule.FlowPlan;
import org.ttestudio.engine.schedule.Rejection;
import org.ttestudio.engine.schedule.Schedule;
import org.ttestudio.engine.schedule.Scheme;
import org.ttestudio.io.files.FileProblem;
import org.ttestudio.io.schedule.CheckedSchedule;
import org.ttestudio.io.schedule.EarlierSchedule;
import org.ttestudio.io.schedule.ScheduleFile;

/** The one way from a spec to its schedule, dispatch and diagnostics. Every front end takes it. */
public final class Pipeline {

  /** A second run gets what is left of a time limit, and at least this part of it. */
  private static final int LIMIT_PER_SECOND_RUN = 10;

  private final Request request;
  private final Spec spec;
  private final Problem problem;
  private final Monitor monitor;
  private final Watch watch;
  private final TimeShare time;
  private final EarlierVlans earlierVlans;

  /** A schedule before it meets the devices. */
  private record Solved(Schedule schedule, Kept kept, Function<Schedule, List<String>> changes) {}

  private Pipeline(Request request, Monitor monitor) throws FileProblem {
    this.request = request;
    this.monitor = monitor;
    spec = request.spec();
    Problem intact = spec.problem().orElseThrow();
    problem =
        request.stored().isEmpty()
            ? intact
            : request.stored().get().content().posedOn(intact).orElse(intact);
    watch = new Watch(monitor::isCancelled, monitor::progress);
    time = TimeShare.startingNow(request.settings().timeLimit());
    earlierVlans = EarlierVlans.of(request);
  }

  /** Fails if a file of the request cannot be read, or does not suit the spec. */
  public static Answer run(Request request, Monitor monitor) throws FileProblem {
    Optional<ScheduleFile> file = request.stored().or(request::earlier);
    Spec spec =
        file.isEmpty() || !request.spec().picksSlot()
            ? request.spec()
            : FileSlot.applyTo(request.spec(), file.get().path(), file.get().content());
    Pipeline pipeline = new Pipeline(request.with(spec, request.settings()), monitor);
    if (pipeline.choosesSlot()) {
      return pipeline.solveWithBestSlot();
    }
    return request.stored().isPresent()
        ? pipeline.finish(pipeline.adopt(request.stored().get()))
        : pipeline.solveWithMovesThatPay();
  }

  private Answer solveWithMovesThatPay() throws FileProblem {
    Answer answer = finish(solve());
    if (request.mostMoves() == 0 || !meetsDevices()) {
      return answer;
    }
    Map<Integer, FlowPlan> kept =
        earlier(request.settings().scheme()).map(EarlierSchedule::kept).orElse(Map.of());
    if (!MoveChecks.needsSecondLook(answer.schedule(), kept)) {
      return answer;
    }
    Answer still = run(request.moving(0), monitor);
    return MoveChecks.paysOff(answer.schedule(), still.schedule(), kept) ? answer : still;
  }

  private boolean choosesSlot() {
    return spec.picksSlot() && request.stored().isEmpty() && request.earlier().isEmpty();
  }

  /** The picked slot rests on an estimate, so a rejection earns a finer one a second run. */
  private Answer solveWithBestSlot() throws FileProblem {
    long started = System.nanoTime();
    Solved first = solve();
    Settings settings = request.settings();
    Optional<Spec> finer =
        watch.isCancelled()
            ? Optional.empty()
            : FinerSlots.promising(spec, first.schedule(), settings.solver() == Solver.AUTO, watch);
    if (finer.isEmpty() || watch.isCancelled()) {
      return finish(first);
    }
    Duration spent = Duration.ofNanos(System.nanoTime() - started);
    Settings rest =
        settings
            .timeLimit()
            .map(
                limit ->
                    settings.withTimeLimit(
                        Collections.max(
                            List.of(limit.minus(spent), limit.dividedBy(LIMIT_PER_SECOND_RUN)))))
            .orElse(settings);
    Pipeline again = new Pipeline(request.with(finer.get(), rest), monitor);
    Solved second = again.solve();
    return second.schedule().weight() > first.schedule().weight()
        ? again.finish(second)
        : finish(first);
  }

  /**
   * Fitting a schedule to limits may explain its rejections anew, so there the slot's remedy comes
   * after it.
   */
  private Answer finish(Solved solved) {
    IntPredicate rejected = flow -> solved.schedule().outcomes().get(flow) instanceof Rejection;
    boolean limited = problem.hasDeviceLimits();
    DeviceFitting.Result fitted =
        new DeviceFitting(spec, problem, request.formats(), earlierVlans, solved.kept())
            .of(
                limited ? solved.schedule() : blameRounding(solved.schedule(), rejected),
                time.forFitting(watch));
    Schedule schedule = limited ? blameRounding(fitted.schedule(), rejected) : fitted.schedule();
    return new Answer(
        new ScheduledSpec(spec, problem, schedule, fitted.remarks(), fitted.vlans()),
        solved.changes().apply(fitted.schedule()),
        fitted.dispatch(),
        fitted.configuration());
  }

  /**
   * A slot of the tool's own choice has had its trials, and is nothing that the user could mend.
   */
  private Schedule blameRounding(Schedule schedule, IntPredicate rejected) {
    // The trials of other slots know the intact network only.
    return problem.failed().isPresent()
        ? schedule
        : RoundingBlame.addTo(spec, schedule, choosesSlot() ? flow -> false : rejected, watch);
  }

  private Solved solve() throws FileProblem {
    Optional<EarlierSchedule> earlier = earlier(request.settings().scheme());
    Settings settings = request.settings();
    Incremental result =
        Scheduler.scheduleAround(
            withoutLimits(),
            earlier.map(EarlierSchedule::kept).orElse(Map.of()),
            request.mostMoves(),
            time.forSolving()
                .filter(share -> meetsDevices())
                .map(settings::withTimeLimit)
                .orElse(settings),
            monitor);
    long lost = Math.max(0, result.replannedWeight() - result.schedule().weight());
    return new Solved(
        result.schedule(),
        keptIn(result.schedule(), earlier),
        fitted ->
            earlier.map(old -> Changes.of(problem, old, fitted, lost).lines()).orElse(List.of()));
  }

  /** Given the limits, the scheduler would fit the schedule too, and drop the dispatch. */
  private Problem withoutLimits() {
    return !problem.hasDeviceLimits()
        ? problem
        : problem.toBuilder()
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

  private boolean meetsDevices() {
    return DeviceFitting.isNeeded(problem, request.formats());
  }

  private Solved adopt(ScheduleFile file) throws FileProblem {
    CheckedSchedule checked = CheckedSchedule.of(spec.problem().orElseThrow(), file.content());
    if (checked.schedule().isEmpty()) {
      throw new FileProblem(
          file.path(),
          "it is no valid schedule for this spec: "
              + checked.violations().get(0).message()
              + "; run 'tte schedule' again");
    }
    Schedule stored = checked.schedule().get();
    Kept kept = keptIn(stored, earlier(stored.scheme()));
    return new Solved(Claims.renew(problem, stored, watch), kept, fitted -> List.of());
  }

  private Optional<EarlierSchedule> earlier(Scheme scheme) throws FileProblem {
    return request.earlier().isEmpty()
        ? Optional.empty()
        : Optional.of(EarlierSchedule.of(request.earlier().get(), problem, scheme));
  }

  private static Kept keptIn(Schedule schedule, Optional<EarlierSchedule> earlier) {
    return earlier.map(old -> old.keptIn(schedule)).orElse(Kept.NOTHING);
  }
}
