package org.ttestudio.engine.internal.devices;

import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ttestudio.engine.devices.Hop;
import org.ttestudio.engine.devices.Needs;
import org.ttestudio.engine.problem.DeviceLimits;
import org.ttestudio.engine.problem.Limits;
import org.ttestudio.engine.problem.Node;
import org.ttestudio.engine.problem.Periods;
import org.ttestudio.engine.problem.Problem;
import org.ttestudio.engine.problem.Reservation;

/**
 * The port that a link leaves by, with its limits in slots. Its gate list follows from its hops
 * alone, so it stays the same for as long as they do.
 */
record Port(
    Problem problem,
    int link,
    List<Reservation> reservations,
    DeviceLimits limits,
    int mostEntries,
    int shortestInterval,
    int longestCycle,
    int guardBand,
    boolean commonBase) {
  private static final int PREAMBLE_AND_GAP = 20;

  static Port of(Problem problem, int link, List<Reservation> reservations, Needs needs) {
    Node node = problem.nodes().get(problem.links().get(link).from());
    return new Port(
        problem,
        link,
        reservations,
        node.limits(),
        Math.min(node.limits().gateEntries(), needs.gateEntries()),
        slots(problem, link, needs.shortestIntervalBytes()),
        (int)
            Math.max(
                1, Math.min(Integer.MAX_VALUE, needs.longestCycleNanos() / problem.slotNanos())),
        node.guardBandBytes() == 0
            ? 0
            : slots(problem, link, node.guardBandBytes() + PREAMBLE_AND_GAP),
        needs.commonBase());
  }

  private static int slots(Problem problem, int link, int bytes) {
    long nanos = -Math.floorDiv(-8_000_000_000L * bytes, problem.links().get(link).bitsPerSecond());
    return (int) Math.min(Limits.HYPERCYCLE, -Math.floorDiv(-nanos, problem.slotNanos()));
  }

  /** Whether some list could break its limits. */
  boolean isLimited() {
    return mostEntries < Integer.MAX_VALUE
        || shortestInterval > 1
        || longestCycle < problem.hypercycle()
        || commonBase;
  }

  /**
   * Unfolded, unless a limit forbids that; then the one that leaves other traffic the most time.
   */
  Gating best(List<Hop> hops) {
    Gating whole = Gating.of(this, hops, Hop.commonCycle(hops)).orElseThrow();
    return whole.excess() == 0 && !whole.closesGaps()
        ? whole
        : gatings(hops)
            .min(
                Comparator.comparingInt(Gating::excess)
                    .thenComparingDouble(gating -> -gating.openShare()))
            .orElseThrow();
  }

  /**
   * By how much the best list passes the limits. Short cycles go first, since they are quick to
   * try.
   */
  int excess(List<Hop> hops) {
    int least = Integer.MAX_VALUE;
    for (Iterator<Integer> cycles =
            cycles(hops.stream().map(Hop::flow), Hop.commonCycle(hops)).iterator();
        least > 0 && cycles.hasNext(); ) {
      least =
          Math.min(least, Gating.of(this, hops, cycles.next()).map(Gating::excess).orElse(least));
    }
    return least;
  }

  private Stream<Gating> gatings(List<Hop> hops) {
    return cycles(hops.stream().map(Hop::flow), Hop.commonCycle(hops)).stream()
        .flatMap(cycle -> Gating.of(this, hops, cycle).stream());
  }

  /**
   * The cycles that are worth trying, in rising order: they divide the span, and suit the flows'
   * periods.
   */
  List<Integer> cycles(Stream<Integer> flows, int span) {
    int[] periods =
        flows.mapToInt(flow -> problem.flows().get(flow).period()).distinct().sorted().toArray();
    Set<Integer> cycles = new TreeSet<>(Set.of(span));
    long common = span;
    long multiple = 1;
    for (int period : periods) {
      common = Periods.gcd(common, period);
      multiple = Periods.lcm(multiple, period);
      cycles.addAll(List.of(period, (int) multiple));
    }
    cycles.add((int) common);
    if (span > longestCycle) {
      IntStream.iterate(span / longestCycle, parts -> parts + 1)
          .filter(parts -> span % parts == 0 && span / parts <= longestCycle)
          .limit(1)
          .forEach(parts -> cycles.add(span / parts));
    }
    return List.copyOf(cycles);
  }
}
