package org.ttestudio.engine.internal.tecg;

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

  // For each node, valid if visitedIn holds the current search.
  private final long[] visitedIn;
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
    closedArrival = new int[topology.nodes()];
    cheapestLabel = new int[topology.nodes()];
  }

  /** The path that the last successful search found. */
  public SchedulePath path() {
    return path;
  }

  /** The links looked at so far: a measure of effort that is the same on every machine. */
  public long steps() {
    return steps;
  }

  /** Returns the cost of the best path, or {@link #NO_PATH} if none costs less than the limit. */
  public long find(Corridor corridor, EdgeCosts costs, long limit) {
    search++;
    ceiling = limit;
    lastToll = leastLastCost(corridor, costs) - costs.floor();
    if (lastToll + costs.floor() >= limit) {
      return NO_PATH;
    }
    labels.clear();
    int first = labels.open(0, 0);
    describe(first, corridor.flow().source(), 0, 0);
    labels.hops[first] = 0;
    while (labels.hasOpen()) {
      int label = labels.closeBest();
      int node = labels.node[label];
      if (node == corridor.flow().destination()) {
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
    if (latest < earliest) {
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
