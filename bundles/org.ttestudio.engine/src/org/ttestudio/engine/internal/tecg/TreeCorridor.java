package org.ttestudio.engine.internal.tecg;

import java.util.Comparator;
import java.util.List;
import org.ttestudio.engine.problem.Flow;

/** Every tree to the destinations of a multicast flow that keeps within their branches. */
final class TreeCorridor extends Corridor {
  private final Topology topology;
  private final List<Corridor> branches;

  TreeCorridor(Flow flow, Timing timing, Topology topology, List<Corridor> branches) {
    super(flow, timing);
    this.topology = topology;
    // The farthest destination has the least choice, so the tree starts with it.
    this.branches =
        branches.stream()
            .sorted(Comparator.comparingInt(branch -> -branch.leastTransit()))
            .toList();
  }

  @Override
  public List<Corridor> branches() {
    return branches;
  }

  @Override
  public int[] exits(int node, int hops) {
    return topology.outgoing(node);
  }

  @Override
  public int transitAfter(int link, int hops) {
    return branches.stream()
        .mapToInt(branch -> branch.transitAfter(link, hops))
        .min()
        .orElseThrow();
  }

  @Override
  public int hopsAfter(int link, int hops) {
    return branches.stream().mapToInt(branch -> branch.hopsAfter(link, hops)).min().orElseThrow();
  }

  @Override
  public int leastTransit() {
    return branches.get(0).leastTransit();
  }

  @Override
  public int fewestHops() {
    return branches.stream().mapToInt(Corridor::fewestHops).max().orElseThrow();
  }
}
