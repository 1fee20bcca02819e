package org.ttestudio.engine.internal.traffic;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import org.ttestudio.engine.internal.bounds.Analysis;
import org.ttestudio.engine.internal.bounds.ClassLine;
import org.ttestudio.engine.internal.bounds.Outlet;
import org.ttestudio.engine.internal.bounds.Visit;
import org.ttestudio.engine.problem.DeviceLimits;
import org.ttestudio.engine.problem.UnscheduledFlow;

/**
 * Says which flows should go so that the late ones are in time: those that cost them most for their
 * own weight.
 */
final class Shedding {
  /** What a running flow counts for. */
  private static final double PINNED = 1e15;

  private static final int LATE_PER_VICTIM = 12;
  private static final int LATE_PER_VICTIM_IN_CROWD = 3;
  private static final int CROWD = 100;
  private static final int BLOCKERS = 3;

  private final Roster roster;
  private final Analysis analysis;

  /**
   * By link and priority, what the late flows there gain if a flow of that priority takes a
   * picosecond away.
   */
  private final Map<Integer, double[]> perWork = new HashMap<>();

  /** By link, the same for a share of the port's time. */
  private final Map<Integer, Double> perLoad = new HashMap<>();

  private final Map<Integer, Double> gains = new TreeMap<>();

  private Shedding(Roster roster) {
    this.roster = roster;
    analysis = roster.analysis();
  }

  /** The best first; none only if all that could help must stay. */
  static int[] victims(Roster roster, int[] late, IntPredicate stays) {
    int[] hopeless =
        Arrays.stream(late)
            .filter(
                flow ->
                    !stays.test(flow)
                        && (isHopeless(roster, flow) || hasLostItsQueue(roster.analysis(), flow)))
            .toArray();
    if (hopeless.length > 0) {
      return hopeless;
    }
    Shedding shedding = new Shedding(roster);
    Arrays.stream(late)
        .forEach(
            flow -> shedding.suffer(flow, stays.test(flow) ? PINNED : roster.spec(flow).weight()));
    shedding.blame();
    // In a crowd, many go at once, and a flow that is in time had better stay unless it is lighter.
    double heaviest =
        Arrays.stream(late)
            .mapToDouble(flow -> stays.test(flow) ? PINNED : roster.spec(flow).weight())
            .max()
            .orElse(0);
    IntPredicate spared =
        flow ->
            isCrowd(late)
                && roster.analysis().strain(flow) <= 1
                && roster.spec(flow).weight() >= heaviest;
    int[] ranked =
        shedding.gains.entrySet().stream()
            .filter(flow -> !stays.or(spared).test(flow.getKey()) && flow.getValue() > 0)
            .sorted(
                Comparator.comparingDouble(
                    flow -> -flow.getValue() / roster.spec(flow.getKey()).weight()))
            .mapToInt(Map.Entry::getKey)
            .toArray();
    return Arrays.copyOf(
        ranked,
        Math.min(
            ranked.length,
            1 + late.length / (isCrowd(late) ? LATE_PER_VICTIM_IN_CROWD : LATE_PER_VICTIM)));
  }

  /** With so many, each round takes long, and has to achieve much. */
  static boolean isCrowd(int[] late) {
    return late.length > CROWD;
  }

  /** Whether the flow is late on its route whoever else goes. */
  static boolean isHopeless(Roster roster, int flow) {
    UnscheduledFlow spec = roster.spec(flow);
    return spec.trafficClass().isBounded()
        && roster.analysis().ends(flow).stream()
            .anyMatch(end -> end.unavoidable() > spec.deadlinePicos());
  }

  private static boolean hasLostItsQueue(Analysis analysis, int flow) {
    return analysis.visits(flow).stream()
        .anyMatch(visit -> analysis.outlet(visit.link()).isScheduled(visit.priority()));
  }

  private void suffer(int flow, double weight) {
    gains.merge(flow, weight, Double::sum);
    UnscheduledFlow spec = roster.spec(flow);
    double strain = analysis.strain(flow);
    if (!spec.trafficClass().isBounded() || strain == Double.POSITIVE_INFINITY) {
      for (Visit visit : analysis.visits(flow)) {
        Outlet outlet = analysis.outlet(visit.link());
        if (spec.trafficClass().isBounded()
            ? visit.waitPicos() == Double.POSITIVE_INFINITY
            : roster.load(visit.link()) > outlet.capacity()) {
          perLoad.merge(
              visit.link(),
              weight / Math.max(visit.load(), roster.load(visit.link()) - outlet.capacity()),
              Double::sum);
        }
      }
      return;
    }
    Visit slowest = Collections.max(analysis.ends(flow), Comparator.comparingDouble(Visit::latest));
    for (Visit visit : analysis.visits(flow)) {
      if (analysis.overfills(visit.link()) || slowest.way().contains(visit)) {
        double excess = Math.min(strain - 1, 10) * spec.deadlinePicos() + visit.frame();
        perWork
                .computeIfAbsent(visit.link(), unused -> new double[DeviceLimits.PRIORITIES])[
                visit.priority()] +=
            weight / excess;
      }
    }
  }

  private void blame() {
    perLoad.forEach(
        (link, gain) ->
            analysis
                .outlet(link)
                .lines()
                .forEach(
                    line ->
                        line.visits()
                            .forEach(
                                visit ->
                                    gains.merge(visit.flow(), gain * visit.load(), Double::sum))));
    perWork.forEach(
        (link, byPriority) -> {
          double below = 0;
          double above = Arrays.stream(byPriority).sum();
          for (ClassLine line : analysis.outlet(link).lines()) {
            below += byPriority[line.priority()];
            above -= byPriority[line.priority()];
            analysis.spend(6L * line.visits().size());
            for (Visit visit : line.visits()) {
              // Only one lower frame blocks, and another may stand in for it.
              double blocks = visit.frame() / (BLOCKERS + line.visits().size());
              double brings =
                  line.isBounded()
                      ? visit.burst()
                          + visit.load()
                              * Math.min(visit.waitPicos(), (double) visit.spec().deadlinePicos())
                      : 0;
              gains.merge(visit.flow(), below * brings + Math.max(0, above) * blocks, Double::sum);
            }
          }
        });
  }
}
