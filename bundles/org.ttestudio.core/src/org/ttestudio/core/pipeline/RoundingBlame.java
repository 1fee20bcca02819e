package org.ttestudio.core.pipeline;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ttestudio.core.Spec;
import org.ttestudio.core.slots.Rounding;
import org.ttestudio.engine.problem.Problem;
import org.ttestudio.engine.progress.Watch;
import org.ttestudio.engine.schedule.Outcome;
import org.ttestudio.engine.schedule.Rejection;
import org.ttestudio.engine.schedule.Remedy;
import org.ttestudio.engine.schedule.Schedule;

/**
 * Tells in a schedule's rejections where the rounding to slots is at fault. The engine cannot,
 * since it sees only rounded times.
 */
final class RoundingBlame {
  private static final int MOST_FLOWS = 200;

  private RoundingBlame() {}

  /** The same schedule with other words. Finer slots are tried only for the given flows. */
  static Schedule addTo(Spec spec, Schedule schedule, IntPredicate tried, Watch watch) {
    if (schedule.admitsAll() || spec.countsInSlots() || watch.isCancelled()) {
      return schedule;
    }
    Map<Integer, Remedy.Slot> remedies = FinerSlots.remedies(spec, schedule, tried, watch);
    Set<Integer> blamed = new TreeSet<>(remedies.keySet());
    blamed.addAll(madeLate(spec, schedule, flow -> !remedies.containsKey(flow)));
    List<Outcome> outcomes = new ArrayList<>(schedule.outcomes());
    for (int flow : blamed) {
      outcomes.set(
          flow,
          blame(
              (Rejection) outcomes.get(flow),
              spec.problem().orElseThrow(),
              Optional.ofNullable(remedies.get(flow))));
    }
    return new Schedule(
        schedule.scheme(), schedule.solver(), schedule.weight(), schedule.bound(), outcomes);
  }

  /**
   * The flows that would be in time without rounding. This takes no trial, so it is said of large
   * specs too.
   */
  private static List<Integer> madeLate(Spec spec, Schedule schedule, IntPredicate concerned) {
    Problem problem = spec.problem().orElseThrow();
    Set<Integer> alone =
        IntStream.range(0, problem.flows().size())
            .filter(
                flow ->
                    concerned.test(flow)
                        && problem.flows().get(flow).size() > 0
                        && schedule.outcomes().get(flow) instanceof Rejection rejection
                        && rejection.cause() == Rejection.Cause.IMPOSSIBLE_ALONE)
            .limit(MOST_FLOWS)
            .boxed()
            .collect(Collectors.toSet());
    if (alone.isEmpty()) {
      return List.of();
    }
    Rounding rounding = new Rounding(spec.parsed().network().orElseThrow(), alone::contains);
    return alone.stream()
        .filter(flow -> rounding.isPossible(flow) && !rounding.isInTime(flow, problem.slotNanos()))
        .toList();
  }

  private static Rejection blame(
      Rejection rejection, Problem problem, Optional<Remedy.Slot> remedy) {
    String others = words(rejection.remedies());
    String reason = rejection.reason();
    String obstacle =
        reason.endsWith(others) ? reason.substring(0, reason.length() - others.length()) : reason;
    List<Remedy> remedies =
        Stream.<Remedy>concat(remedy.stream(), rejection.remedies().stream()).toList();
    return new Rejection(
        rejection.cause(),
        "the rounding to slots of "
            + problem.time(1)
            + " keeps it out; "
            + obstacle
            + words(remedies),
        rejection.bottleneck(),
        rejection.flows(),
        remedies);
  }

  private static String words(List<Remedy> remedies) {
    return remedies.stream().map(remedy -> "; " + remedy.text()).collect(Collectors.joining());
  }
}
