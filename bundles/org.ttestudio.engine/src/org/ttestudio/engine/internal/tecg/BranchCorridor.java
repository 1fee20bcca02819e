package org.ttestudio.engine.internal.tecg;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.ttestudio.engine.problem.Flow;

/** The way to one destination within a given tree. A search may join it at any of its nodes. */
final class BranchCorridor extends Corridor {
  private static final int[] NOWHERE = {};

  private final Map<Integer, Integer> hopFrom = new HashMap<>();
  private final Topology topology;
  private final Corridor way;

  private BranchCorridor(Flow flow, Timing timing, Topology topology, List<Integer> tree) {
    super(flow, timing);
    this.topology = topology;
    Deque<Integer> links = new ArrayDeque<>();
    int at = destination();
    for (int hop = tree.size() - 1; hop >= 0; hop--) {
      if (topology.head(tree.get(hop)) == at) {
        links.addFirst(tree.get(hop));
        at = topology.tail(tree.get(hop));
      }
    }
    links.forEach(link -> hopFrom.put(topology.tail(link), hopFrom.size()));
    way = new PinnedCorridor(flow, timing, List.copyOf(links));
  }

  /** The corridor of exactly this route or tree; of none if it is empty. */
  static Corridor of(Flow flow, Timing timing, Topology topology, List<Integer> tree) {
    return flow.isMulticast()
        ? new TreeCorridor(
            flow,
            timing,
            topology,
            flow.destinations().stream()
                .map(node -> of(flow.withDestinations(List.of(node)), timing, topology, tree))
                .toList())
        : new BranchCorridor(flow, timing, topology, tree);
  }

  @Override
  public int[] exits(int node, int hops) {
    return hopFrom.containsKey(node) ? way.exits(node, hop(node)) : NOWHERE;
  }

  @Override
  public int transitAfter(int link, int hops) {
    return way.transitAfter(link, hop(topology.tail(link)));
  }

  @Override
  public int hopsAfter(int link, int hops) {
    return way.hopsAfter(link, hop(topology.tail(link)));
  }

  private int hop(int node) {
    return Objects.requireNonNull(hopFrom.get(node));
  }
}
