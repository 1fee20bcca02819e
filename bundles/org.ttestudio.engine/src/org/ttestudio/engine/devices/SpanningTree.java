package org.ttestudio.engine.devices;

import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.ttestudio.engine.problem.Link;
import org.ttestudio.engine.problem.Part;
import org.ttestudio.engine.problem.Problem;

/**
 * The cables that other traffic may use: all but those that would close a loop among the switches.
 */
public final class SpanningTree {
  private final Set<Part> blocked = new HashSet<>();

  /**
   * It follows from the links alone, so flows may come and go. Cables that work both ways, and fast
   * ones, go first.
   */
  public SpanningTree(Problem problem) {
    Map<Part, List<Link>> cables =
        problem.links().stream()
            .filter(link -> isTrunk(problem, link))
            .collect(Collectors.groupingBy(Part::ofCable, LinkedHashMap::new, Collectors.toList()));
    Forest forest = new Forest();
    cables.values().stream()
        .sorted(
            Comparator.<List<Link>>comparingInt(links -> -links.size())
                .thenComparingLong(links -> -links.get(0).bitsPerSecond()))
        .map(links -> links.get(0))
        .forEachOrdered(
            link -> {
              if (!forest.join(link.from(), link.to())) {
                blocked.add(Part.ofCable(link));
              }
            });
  }

  /** Whether the link joins two switches. An end system passes nothing on, so it is in no loop. */
  static boolean isTrunk(Problem problem, Link link) {
    return problem.nodes().get(link.from()).forwards() && problem.nodes().get(link.to()).forwards();
  }

  public boolean has(Link link) {
    return !blocked.contains(Part.ofCable(link));
  }

  /** Whether the switches form no loop at all. */
  public boolean hasAllCables() {
    return blocked.isEmpty();
  }
}
