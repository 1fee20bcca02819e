package org.ttestudio.engine.internal.prices;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.ttestudio.engine.internal.Run;
import org.ttestudio.engine.internal.tecg.Routes;
import org.ttestudio.engine.problem.Periods;

/**
 * Sorts flows into classes that never share a link. By the gcd theorem (Wang et al., corollary 1),
 * two frames that repeat always collide if they hold more slots together than the gcd of their
 * cycles.
 */
final class PeriodClasses {
  private final Run run;
  private final int[] candidates;
  private final int[] classOf;
  private final List<Integer> cycles = new ArrayList<>();

  PeriodClasses(Run run, int[] candidates) {
    this.run = run;
    this.candidates = candidates;
    Map<Integer, Integer> leastHolds = new TreeMap<>();
    for (int flow : candidates) {
      leastHolds.merge(run.cycle(flow), run.tecg().corridor(flow).timing().leastHold(), Math::min);
    }
    Map<Integer, Integer> byCycle = new HashMap<>();
    for (List<Integer> members : group(leastHolds)) {
      members.forEach(cycle -> byCycle.put(cycle, cycles.size()));
      cycles.add((int) members.stream().mapToLong(Integer::longValue).reduce(1, Periods::lcm));
    }
    classOf = new int[run.tecg().flows()];
    for (int flow : candidates) {
      classOf[flow] = Objects.requireNonNull(byCycle.get(run.cycle(flow)));
    }
  }

  /** Takes for each cycle the least hold of its frames. */
  private static List<List<Integer>> group(Map<Integer, Integer> leastHolds) {
    List<List<Integer>> groups = new ArrayList<>();
    leastHolds.forEach(
        (cycle, hold) -> {
          List<List<Integer>> sharing =
              groups.stream()
                  .filter(
                      group ->
                          group.stream()
                              .anyMatch(
                                  other ->
                                      Periods.gcd(cycle, other)
                                          >= hold + leastHolds.getOrDefault(other, 0)))
                  .toList();
          groups.removeAll(sharing);
          groups.add(
              Stream.concat(sharing.stream().flatMap(List::stream), Stream.of(cycle)).toList());
        });
    return groups;
  }

  int count() {
    return cycles.size();
  }

  int of(int flow) {
    return classOf[flow];
  }

  /** The slots after which all frames of the class repeat. */
  int cycle(int index) {
    return cycles.get(index);
  }

  /** Of the flows that cannot avoid a link, only one class is admitted. */
  long bound(Routes routes) {
    if (count() < 2) {
      return Long.MAX_VALUE;
    }
    Map<Integer, long[]> weights = new HashMap<>();
    long bound = 0;
    for (int flow : candidates) {
      int[] unavoidable = routes.unavoidable(flow);
      long weight = run.tecg().flow(flow).weight();
      if (unavoidable.length == 0) {
        bound += weight;
      } else {
        weights.computeIfAbsent(unavoidable[0], unused -> new long[count()])[of(flow)] += weight;
      }
    }
    return bound
        + weights.values().stream()
            .mapToLong(byClass -> Arrays.stream(byClass).max().orElse(0))
            .sum();
  }
}
