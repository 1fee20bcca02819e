package org.ttestudio.engine.internal.tecg;

import java.util.Map;

/**
 * Finds the cheapest timely schedule-path of a frame, and among the cheapest the first to arrive.
 *
 * <p>It is an A* search over labels (node, arrival, cost). Waiting is free, so a label is dropped
 * where another is at its node no later and for no more. That also rules out loops. Edge costs must
 * not be negative. One finder serves one thread.
 */
public final class PathFinder {
  /** The cost of a path that does not exist, and the ceiling that excludes none. */
  public static final long NO_PATH = Long.MAX_VALUE / 2;

  private final Topology topology;
  private final Labels labels = new Labels();
  private final SchedulePath path = new SchedulePath();
  private SchedulePath found = path;

  // For each node, valid if visitedIn holds the current search.
  private final long[] visitedIn;
  private final long[] rootIn;
  private final int[] closedArrival;
  private final int[] cheapestLabel;

  private long search;
  private long ceiling;

  /** What the last link costs at least, above the floor. */
  private long lastToll;

  private long steps;

  public PathFinder(Topology topology) {
    this.topology = topology;
    visitedIn = new long[topology.nodes()];
    rootIn = new long[topology.nodes()];
    closedArrival = new int[topology.nodes()];
    cheapestLabel = new int[topology.nodes()];
  }

  /** The path that the last successful search found. */
  public SchedulePath path() {
    return found;
  }

  /** The links looked at so far: a measure of effort that is the same on every machine. */
  public long steps() {
    return steps;
  }

  /**
   * Returns the cost of the best path, or {@link #NO_PATH} if none costs less than the limit. For a
   * multicast flow it finds a tree, which need not be the cheapest and may pass the limit.
   */
  public long find(Corridor corridor, EdgeCosts costs, long limit) {
    if (corridor.flow().isMulticast()) {
      TreeGrower grower = new TreeGrower(topology, this);
      long cost = grower.grow(corridor, costs, limit);
      found = grower.tree();
      return cost;
    }
    if (!begin(corridor, costs, limit)) {
      return NO_PATH;
    }
    seed(corridor.flow().source(), 0);
    return search(corridor, costs);
  }

  /** The best path to the destination that costs most to reach. No tree costs less. */
  public long findDearestBranch(Corridor corridor, EdgeCosts costs, long limit) {
    Corridor dearest = corridor;
    if (corridor.flow().isMulticast()) {
      long most = -1;
      for (Corridor branch : corridor.branches()) {
        long cost = find(branch, costs, limit);
        if (cost > most) {
          most = cost;
          dearest = branch;
        }
      }
    }
    return find(dearest, costs, limit);
  }

  /**
   * The best path from any node of a tree, given with its arrival, that does not enter the tree
   * again.
   */
  long findFrom(Map<Integer, Integer> tree, Corridor branch, EdgeCosts costs, long limit) {
    if (!begin(branch, costs, limit)) {
      return NO_PATH;
    }
    tree.forEach(
        (node, arrival) -> {
          if (node == branch.flow().source() || topology.forwards(node)) {
            seed(node, arrival);
          }
        });
    return search(branch, costs);
  }

  private boolean begin(Corridor corridor, EdgeCosts costs, long limit) {
    search++;
    found = path;
    ceiling = limit;
    lastToll = leastLastCost(corridor, costs) - costs.floor();
    labels.clear();
    return lastToll + costs.floor() < limit;
  }

  private void seed(int node, int arrival) {
    int label = labels.open(0, arrival);
    describe(label, node, arrival, 0);
    labels.hops[label] = 0;
    rootIn[node] = search;
  }

  private long search(Corridor corridor, EdgeCosts costs) {
    int destination = corridor.destination();
    while (labels.hasOpen()) {
      int label = labels.closeBest();
      int node = labels.node[label];
      if (node == destination) {
        trace(label);
        return labels.cost[label];
      }
      if (labels.arrival[label] < closedArrival[node]) {
        closedArrival[node] = labels.arrival[label];
        int[] exits = corridor.exits(node, labels.hops[label]);
        steps += exits.length;
        for (int link : exits) {
          extend(label, link, corridor, costs);
        }
      }
    }
    return NO_PATH;
  }

  /**
   * Without this, a full or dear cable to an end system would have the search try the whole
   * network.
   */
  private long leastLastCost(Corridor corridor, EdgeCosts costs) {
    int link = corridor.lastLink();
    if (link < 0) {
      return costs.floor();
    }
    int latest = corridor.flow().deadline() - corridor.timing().transit(link);
    int start = corridor.leastTransit() - corridor.timing().transit(link);
    long least = ceiling;
    while (least > costs.floor() && start <= latest) {
      start = costs.firstStartBelow(link, start, latest, least);
      if (start == EdgeCosts.NONE) {
        break;
      }
      least = costs.cost();
      start++;
    }
    return least;
  }

  /** Opens a label for each start on the link that is cheaper than all earlier ones. */
  private void extend(int label, int link, Corridor corridor, EdgeCosts costs) {
    int hops = labels.hops[label];
    int earliest = labels.arrival[label];
    int transitAfter = corridor.transitAfter(link, hops);
    int transit = corridor.timing().transit(link);
    int head = topology.head(link);
    long latest = (long) corridor.flow().deadline() - transitAfter - transit;
    boolean visited = visitedIn[head] == search;
    if (visited) {
      latest = Math.min(latest, closedArrival[head] - transit - 1L);
    }
    if (latest < earliest || (visited && rootIn[head] == search)) {
      return;
    }
    long spent = labels.cost[label];
    long ahead =
        costs.floor() * corridor.hopsAfter(link, hops) + (transitAfter == 0 ? 0 : lastToll);
    long worthwhile = ceiling - spent - ahead;
    if (visited && labels.arrival[cheapestLabel[head]] <= earliest + transit) {
      worthwhile = Math.min(worthwhile, labels.cost[cheapestLabel[head]] - spent);
    }
    while (worthwhile > costs.floor() && earliest <= latest) {
      int start = costs.firstStartBelow(link, earliest, (int) latest, worthwhile);
      if (start == EdgeCosts.NONE) {
        return;
      }
      worthwhile = costs.cost();
      int next = labels.open(spent + worthwhile + ahead, start + transit + transitAfter);
      describe(next, head, start + transit, spent + worthwhile);
      labels.hops[next] = hops + 1;
      labels.parent[next] = label;
      labels.link[next] = link;
      labels.start[next] = start;
      if (transitAfter == 0) {
        // A path of the same cost may still arrive earlier.
        ceiling = Math.min(ceiling, spent + worthwhile + 1);
      }
      earliest = start + 1;
    }
  }

  private void describe(int label, int node, int arrival, long cost) {
    labels.node[label] = node;
    labels.arrival[label] = arrival;
    labels.cost[label] = cost;
    if (visitedIn[node] != search) {
      visitedIn[node] = search;
      closedArrival[node] = Integer.MAX_VALUE;
      cheapestLabel[node] = label;
    } else if (cost < labels.cost[cheapestLabel[node]]) {
      cheapestLabel[node] = label;
    }
  }

  private void trace(int last) {
    path.resize(labels.hops[last]);
    for (int label = last; labels.hops[label] > 0; label = labels.parent[label]) {
      path.set(labels.hops[label] - 1, labels.link[label], labels.start[label]);
    }
  }
}
