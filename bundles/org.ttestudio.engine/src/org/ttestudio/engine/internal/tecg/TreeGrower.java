package org.ttestudio.engine.internal.tecg;

import java.util.LinkedHashMap;
import java.util.Map;

/**
 * Grows a multicast frame's tree: each destination in turn joins it by its cheapest path from any
 * node that is in it already. That may not give the cheapest tree, but it finds one if there is any
 * and no switch cuts through.
 */
final class TreeGrower {
  private final Topology topology;
  private final PathFinder finder;
  private final Map<Integer, PathFinder.Entry> arrivals = new LinkedHashMap<>();
  private final SchedulePath tree = new SchedulePath();

  TreeGrower(Topology topology, PathFinder finder) {
    this.topology = topology;
    this.finder = finder;
  }

  SchedulePath tree() {
    return tree;
  }

  /** Returns the tree's cost, or 0 for a tree that had to be chosen by time alone. */
  long grow(Corridor corridor, EdgeCosts costs, long limit) {
    long cost = join(corridor, costs, limit);
    // A cheap branch may reach a node too late for the next. The tree of earliest arrivals never
    // does.
    return cost != PathFinder.NO_PATH || tree.hops() == 0
        ? cost
        : join(corridor, new AnyStart(costs, limit), PathFinder.NO_PATH);
  }

  private long join(Corridor corridor, EdgeCosts costs, long limit) {
    arrivals.clear();
    arrivals.put(corridor.flow().source(), PathFinder.Entry.AT_SOURCE);
    tree.resize(0);
    long total = 0;
    for (Corridor branch : corridor.branches()) {
      if (arrivals.containsKey(branch.destination())) {
        continue;
      }
      long cost = finder.findFrom(arrivals, branch, costs, limit);
      if (cost == PathFinder.NO_PATH) {
        return cost;
      }
      total += cost;
      SchedulePath path = finder.path();
      for (int hop = 0; hop < path.hops(); hop++) {
        tree.resize(tree.hops() + 1);
        tree.set(tree.hops() - 1, path.link(hop), path.start(hop));
        arrivals.put(
            topology.head(path.link(hop)),
            new PathFinder.Entry(
                path.link(hop),
                path.start(hop),
                path.start(hop) + corridor.timing().transit(path.link(hop))));
      }
    }
    return total;
  }

  /** Every edge below the limit is free of cost. */
  private record AnyStart(EdgeCosts costs, long limit) implements EdgeCosts {
    @Override
    public void focus(Corridor corridor, int release, int cycle) {
      costs.focus(corridor, release, cycle);
    }

    @Override
    public int firstStartBelow(int link, int earliest, int latest, long ceiling) {
      return costs.firstStartBelow(link, earliest, latest, limit);
    }

    @Override
    public long cost() {
      return 0;
    }

    @Override
    public long floor() {
      return 0;
    }
  }
}
