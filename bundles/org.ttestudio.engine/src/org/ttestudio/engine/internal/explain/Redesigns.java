package org.ttestudio.engine.internal.explain;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.ttestudio.engine.internal.Run;
import org.ttestudio.engine.internal.tecg.PathFinder;
import org.ttestudio.engine.internal.tecg.Routes;
import org.ttestudio.engine.internal.tecg.Snapshot;
import org.ttestudio.engine.internal.tecg.Tecg;
import org.ttestudio.engine.internal.tecg.TimelessCosts;
import org.ttestudio.engine.internal.tecg.Timing;
import org.ttestudio.engine.problem.Flow;
import org.ttestudio.engine.problem.Limits;
import org.ttestudio.engine.problem.Periods;
import org.ttestudio.engine.problem.Problem;
import org.ttestudio.engine.reasons.Reason;
import org.ttestudio.engine.schedule.Rejection;
import org.ttestudio.engine.schedule.Remedy;
import org.ttestudio.engine.schedule.Scheme;

/**
 * Finds remedies that change more than a deadline: a free release, a longer period, a faster cable.
 * Each is tried with the admitted flows in their slots.
 */
final class Redesigns {
  private static final int PERIODS_TRIED = 4;

  private static final int TRIALS_KEPT = 8;

  /** A trial with a longer hypercycle may have this many slots on all links. */
  private static final long MOST_LINK_SLOTS = 100_000_000;

  private final Run run;
  private final Problem problem;
  private final Snapshot schedule;
  private final Trials present;
  private final Routes routes;
  private final int[] periods;
  private final Map<Object, Optional<Trials>> trials = new HashMap<>();
  private long steps;

  Redesigns(Run run, Snapshot schedule, Trials present) {
    this.run = run;
    this.schedule = schedule;
    this.present = present;
    problem = run.tecg().problem();
    routes = new Routes(run.tecg());
    periods =
        problem.flows().stream()
            .filter(flow -> flow.packetsPerPeriod() == 1)
            .mapToInt(Flow::period)
            .distinct()
            .toArray();
  }

  long steps() {
    return steps + routes.steps();
  }

  List<Remedy> find(int flow, Reason obstacle) {
    Flow spec = problem.flows().get(flow);
    if (Tecg.isBarred(spec, run.scheme())
        || run.tecg().corridor(flow).fewestHops() >= Timing.FOREVER) {
      return List.of();
    }
    return Stream.of(
            anyOffset(flow, spec),
            period(flow, spec, obstacle.cause() == Rejection.Cause.IMPOSSIBLE_ALONE),
            rate(flow, spec, obstacle.links()))
        .flatMap(Optional::stream)
        .toList();
  }

  private Optional<Remedy> anyOffset(int flow, Flow spec) {
    int latest = (spec.period() - 1) / spec.packetsPerPeriod();
    // Without its offset, an uneven period may round less kindly.
    int deadline =
        spec.deadline() - (spec.packetsPerPeriod() > 1 && spec.releaseDelayNanos() > 0 ? 1 : 0);
    boolean fits =
        Tecg.releaseRange(spec) < latest
            && fits(
                present,
                flow,
                spec.toBuilder()
                    .release(0)
                    .latestRelease(latest)
                    .releaseLead(0)
                    .deadline(deadline)
                    .build());
    return fits ? Optional.of(new Remedy.AnyOffset()) : Optional.empty();
  }

  /**
   * Periods that leave the hypercycle as it is; for a flow that is in its own way, multiples of it
   * too.
   */
  private Optional<Remedy> period(int flow, Flow spec, boolean alone) {
    int hypercycle = problem.hypercycle();
    int rounding = spec.releaseDelayNanos() > 0 ? 1 : 0;
    boolean dueAtNextRelease = spec.deadline() + rounding == spec.period();
    long[] longer =
        Stream.of(
                Arrays.stream(periods).asLongStream(),
                LongStream.of(2, 4, 5, 10).map(times -> times * spec.period()))
            .flatMapToLong(each -> each)
            .filter(
                period ->
                    spec.packetsPerPeriod() == 1
                        && period > spec.period()
                        && (hypercycle % period == 0
                            || (alone && isAffordable(Periods.lcm(hypercycle, period)))))
            .distinct()
            .sorted()
            .limit(PERIODS_TRIED)
            .toArray();
    for (long slots : longer) {
      int period = (int) slots;
      Flow slower = spec.toBuilder().period(period).build();
      Optional<Trials> trial =
          hypercycle % period == 0
              ? Optional.of(present)
              : trial(
                  period,
                  () ->
                      problem.withFlows(
                          Stream.concat(problem.flows().stream(), Stream.of(slower)).toList()));
      if (trial.isEmpty()) {
        continue;
      }
      boolean keepsDeadline = fits(trial.get(), flow, slower);
      if (keepsDeadline
          || (dueAtNextRelease
              && fits(trial.get(), flow, slower.withDeadline(period - rounding)))) {
        return Optional.of(new Remedy.Period(period, problem.time(period), !keepsDeadline));
      }
    }
    return Optional.empty();
  }

  private boolean isAffordable(long hypercycle) {
    return hypercycle <= Limits.HYPERCYCLE
        && hypercycle * problem.links().size() <= MOST_LINK_SLOTS
        && hypercycle
                / problem.hypercycle()
                * problem.flows().stream().mapToLong(problem::frames).sum()
            <= Limits.FRAMES;
  }

  /**
   * Tries the bottleneck, or without one the slowest link on the way, at the next powers of ten.
   */
  private Optional<Remedy> rate(int flow, Flow spec, List<Integer> bottleneck) {
    Timing timing = run.tecg().timing(spec);
    Optional<Integer> slowest =
        (bottleneck.isEmpty() ? fastestWay(flow, spec) : bottleneck)
            .stream()
                .min(Comparator.comparingLong(link -> problem.links().get(link).bitsPerSecond()));
    // Frames that take one slot anyway gain nothing.
    if (slowest.isEmpty()
        || (timing.transit(slowest.get()) == 1
            && Arrays.stream(schedule.flows())
                .allMatch(other -> schedule.paths(other).timing().hold(slowest.get()) == 1))) {
      return Optional.empty();
    }
    return FasterCables.at(problem, slowest.get())
        .filter(
            faster ->
                trial(faster, () -> FasterCables.with(problem, faster))
                    .filter(trial -> fits(trial, flow, spec))
                    .isPresent())
        .map(Remedy.class::cast)
        .findFirst();
  }

  /** A flow that cannot be in time has no timely route, so its deadline is set aside. */
  private List<Integer> fastestWay(int flow, Flow spec) {
    int[] timely = routes.shortest(flow);
    if (timely.length > 0) {
      return Arrays.stream(timely).boxed().toList();
    }
    PathFinder finder = new PathFinder(run.tecg().topology());
    boolean found =
        finder.find(
                run.tecg().corridor(spec.withDeadline(Remedies.MOST_DEADLINE - 1)),
                new TimelessCosts(link -> 0, 0),
                PathFinder.NO_PATH)
            != PathFinder.NO_PATH;
    steps += finder.steps();
    return found ? finder.path().route() : List.of();
  }

  private Optional<Trials> trial(Object change, Supplier<Problem> changed) {
    if (trials.size() >= TRIALS_KEPT && !trials.containsKey(change)) {
      trials.clear();
    }
    long before = present.steps();
    Optional<Trials> trial = trials.computeIfAbsent(change, unused -> present.on(changed.get()));
    steps += present.steps() - before;
    return trial;
  }

  private boolean fits(Trials trial, int flow, Flow changed) {
    int cycle =
        run.scheme() == Scheme.FCS || changed.cyclic()
            ? changed.period()
            : trial.tecg().problem().hypercycle();
    long before = trial.steps();
    boolean fits = trial.place(flow, changed, cycle, List.of()).isPresent();
    steps += trial.steps() - before;
    return fits;
  }
}
