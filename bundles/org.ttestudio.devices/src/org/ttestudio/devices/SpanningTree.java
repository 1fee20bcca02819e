package org.ttestudio.devices;

import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.ttestudio.engine.problem.Link;
import org.ttestudio.engine.problem.Problem;

/**
 * The cables that other traffic may use: all but those that would close a loop among the switches.
 */
final class SpanningTree {
  private final Set<List<Integer>> blocked = new HashSet<>();

  /**
   * It follows from the links alone, so flows may come and go. Cables that work both ways, and fast
   * ones, go first.
   */
  SpanningTree(Problem problem) {
    Map<List<Integer>, List<Link>> cables =
        problem.links().stream()
            .filter(
                link ->
                    problem.nodes().get(link.from()).forwards()
                        && problem.nodes().get(link.to()).forwards())
            .collect(
                Collectors.groupingBy(
                    link -> cable(link.from(), link.to()),
                    LinkedHashMap::new,
                    Collectors.toList()));
    Forest forest = new Forest();
    cables.values().stream()
        .sorted(
            Comparator.<List<Link>>comparingInt(links -> -links.size())
                .thenComparingLong(links -> -links.get(0).bitsPerSecond()))
        .map(links -> links.get(0))
        .forEachOrdered(
            link -> {
              if (!forest.join(link.from(), link.to())) {
                blocked.add(cable(link.from(), link.to()));
              }
            });
  }

  boolean has(int node, int neighbour) {
    return !blocked.contains(cable(node, neighbour));
  }

  static List<Integer> cable(int one, int other) {
    return List.of(Math.min(one, other), Math.max(one, other));
  }
}
