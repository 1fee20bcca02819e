package org.ttestudio.engine.internal.prices;

import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.ttestudio.engine.internal.Run;
import org.ttestudio.engine.internal.tecg.Routes;
import org.ttestudio.engine.internal.tecg.Tecg;
import org.ttestudio.engine.problem.Periods;

/**
 * A bound from the gcd theorem (Wang et al., corollary 1): cyclic flows with co-prime periods never
 * share a link. Of the cyclic flows that cannot avoid a link, only one class of periods is
 * admitted.
 */
final class PeriodClasses {
  private PeriodClasses() {}

  static long bound(Run run, int[] candidates) {
    Tecg tecg = run.tecg();
    Map<Integer, Integer> classes =
        classes(Arrays.stream(candidates).map(run::cycle).distinct().toArray());
    if (new HashSet<>(classes.values()).size() < 2) {
      return Long.MAX_VALUE;
    }
    Routes routes = new Routes(tecg);
    Map<Integer, Map<Integer, Long>> weights = new HashMap<>();
    long bound = 0;
    for (int flow : candidates) {
      int[] unavoidable = routes.unavoidable(flow);
      long weight = tecg.flow(flow).weight();
      if (unavoidable.length == 0) {
        bound += weight;
      } else {
        weights
            .computeIfAbsent(unavoidable[0], unused -> new HashMap<>())
            .merge(classes.get(run.cycle(flow)), weight, Long::sum);
      }
    }
    run.spend(routes.steps());
    return bound
        + weights.values().stream().mapToLong(byClass -> Collections.max(byClass.values())).sum();
  }

  /** Gives each cycle a class such that cycles of different classes are co-prime. */
  private static Map<Integer, Integer> classes(int[] cycles) {
    Map<Integer, Integer> classes = new HashMap<>();
    for (int cycle : cycles) {
      Set<Integer> joined =
          classes.entrySet().stream()
              .filter(entry -> Periods.gcd(entry.getKey(), cycle) > 1)
              .map(Map.Entry::getValue)
              .collect(Collectors.toSet());
      classes.replaceAll((other, itsClass) -> joined.contains(itsClass) ? cycle : itsClass);
      classes.put(cycle, cycle);
    }
    return classes;
  }
}
