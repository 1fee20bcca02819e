package org.ttestudio.engine.internal.tecg;

import java.util.Map;

/**
 * Finds the cheapest timely schedule-path of a frame, and among the cheapest the first to arrive.
 *
 * <p>It is an A* search over labels (node, arrival, cost). Waiting is free, so a label is dropped
 * where another is at its node no later and for no more. That also rules out loops. Where a switch
 * cuts through, the link that a frame came by decides when it may go on, so only labels of the same
 * link are compared, and loops are looked for. Edge costs must not be negative. One finder serves
 * one thread.
 */
public final class PathFinder {
  /** The cost of a path that does not exist, and the ceiling that excludes none. */
  public static final long NO_PATH = Long.MAX_VALUE / 2;

  /** A search that has extended this many labels pays to learn what lies ahead. */
  private static final int LABELS_UNGUIDED = 16;

  /** That takes a look at the switches, so a large network allows a label for every so many. */
  private static final int SWITCHES_PER_LABEL = 16;

  /** How a frame came to a node. */
  record Entry(int link, int start, int arrival) {
    static final Entry AT_SOURCE = new Entry(-1, 0, 0);
  }

  private final Topology topology;
  private final Labels labels = new Labels();
  private final SchedulePath path = new SchedulePath();
  private SchedulePath found = path;
  private final CostsToGo toGo;
  private boolean guided;

  // For each place, which is a node or a link that is cut through; valid if visitedIn holds the
  // current search.
  private final long[] visitedIn;
  private final long[] rootIn;
  private final int[] closedArrival;
  private final int[] cheapestLabel;

  private long search;
  private long ceiling;
  private int destination;

  /** What the last link costs at least, above the floor. */
  private long lastToll;

  private long steps;

  public PathFinder(Topology topology) {
    this.topology = topology;
    toGo = new CostsToGo(topology);
    int places = topology.nodes() + (topology.mayCutThrough() ? topology.links() : 0);
    visitedIn = new long[places];
    rootIn = new long[topology.nodes()];
    closedArrival = new int[places];
    cheapestLabel = new int[places];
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
    seed(corridor.flow().source(), Entry.AT_SOURCE);
    return search(corridor, costs);
  }

  /**
   * Whether it is certain that no path or tree costs less than {@link #NO_PATH}. Where switches cut
   * through, {@link #find} may miss a tree, since no one link into a node need be best for all.
   */
  public boolean isHopeless(Corridor corridor, EdgeCosts costs) {
    return (corridor.timing().cutsThrough()
            ? findDearestBranch(corridor, costs, NO_PATH)
            : find(corridor, costs, NO_PATH))
        == NO_PATH;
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
   * The best path from any node of a tree, given with its entry, that does not enter the tree
   * again.
   */
  long findFrom(Map<Integer, Entry> tree, Corridor branch, EdgeCosts costs, long limit) {
    if (!begin(branch, costs, limit)) {
      return NO_PATH;
    }
    tree.forEach(
        (node, entry) -> {
          if (node == branch.flow().source() || topology.forwards(node)) {
            seed(node, entry);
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

  private void seed(int node, Entry entry) {
    int label = labels.open(0, entry.arrival());
    describe(label, node, entry.arrival(), 0);
    labels.link[label] = entry.link();
    labels.start[label] = entry.start();
    labels.hops[label] = 0;
    rootIn[node] = search;
  }

  private long search(Corridor corridor, EdgeCosts costs) {
    destination = corridor.destination();
    guided = false;
    int unguided = Math.max(LABELS_UNGUIDED, topology.relays() / SWITCHES_PER_LABEL);
    while (labels.hasOpen()) {
      int label = labels.closeBest();
      int place = labels.place[label];
      int node = nodeOf(place);
      if (node == destination) {
        trace(label);
        return labels.cost[label];
      }
      if (labels.arrival[label] < closedArrival[place]) {
        closedArrival[place] = labels.arrival[label];
        int[] exits = corridor.exits(node, labels.hops[label]);
        steps += exits.length;
        for (int link : exits) {
          extend(label, link, corridor, costs);
        }
        if (--unguided == 0 && costs instanceof FreeSlotCosts free) {
          guide(corridor.flow().source(), free);
        }
      }
    }
    return NO_PATH;
  }

  private void guide(int source, FreeSlotCosts costs) {
    steps += toGo.compute(source, destination, node -> rootIn[node] == search, costs);
    guided = true;
    labels.raise(label -> labels.cost[label] + toGo.from(nodeOf(labels.place[label])));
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
    Timing timing = corridor.timing();
    int earliest =
        timing.cutsThrough() && labels.link[label] >= 0
            ? labels.start[label] + timing.turn(labels.link[label], link)
            : labels.arrival[label];
    int transitAfter = corridor.transitAfter(link, hops);
    int transit = timing.transit(link);
    int head = topology.head(link);
    int place = timing.soonestTurn(link) < transit ? topology.nodes() + link : head;
    long latest = (long) corridor.flow().deadline() - transitAfter - transit;
    boolean visited = visitedIn[place] == search;
    if (visited) {
      latest = Math.min(latest, closedArrival[place] - transit - 1L);
    }
    if (latest < earliest
        || rootIn[head] == search
        || (timing.cutsThrough() && hasPassed(label, head))) {
      return;
    }
    boolean isLast = head == destination;
    long spent = labels.cost[label];
    long ahead = costs.floor() * corridor.hopsAfter(link, hops) + (isLast ? 0 : lastToll);
    if (guided) {
      ahead = Math.max(ahead, toGo.from(head));
    }
    long worthwhile = ceiling - spent - ahead;
    if (visited && labels.arrival[cheapestLabel[place]] <= earliest + transit) {
      worthwhile = Math.min(worthwhile, labels.cost[cheapestLabel[place]] - spent);
    }
    while (worthwhile > costs.floor() && earliest <= latest) {
      int start = costs.firstStartBelow(link, earliest, (int) latest, worthwhile);
      if (start == EdgeCosts.NONE) {
        return;
      }
      worthwhile = costs.cost();
      int next = labels.open(spent + worthwhile + ahead, start + transit + transitAfter);
      describe(next, place, start + transit, spent + worthwhile);
      labels.hops[next] = hops + 1;
      labels.parent[next] = label;
      labels.link[next] = link;
      labels.start[next] = start;
      if (isLast) {
        // A path of the same cost may still arrive earlier.
        ceiling = Math.min(ceiling, spent + worthwhile + 1);
      }
      earliest = start + 1;
    }
  }

  private int nodeOf(int place) {
    return place < topology.nodes() ? place : topology.head(place - topology.nodes());
  }

  private boolean hasPassed(int last, int node) {
    for (int label = last; labels.hops[label] > 0; label = labels.parent[label]) {
      if (topology.head(labels.link[label]) == node) {
        return true;
      }
    }
    return false;
  }

  private void describe(int label, int place, int arrival, long cost) {
    labels.place[label] = place;
    labels.arrival[label] = arrival;
    labels.cost[label] = cost;
    if (visitedIn[place] != search) {
      visitedIn[place] = search;
      closedArrival[place] = Integer.MAX_VALUE;
      cheapestLabel[place] = label;
    } else if (cost < labels.cost[cheapestLabel[place]]) {
      cheapestLabel[place] = label;
    }
  }

  private void trace(int last) {
    path.resize(labels.hops[last]);
    for (int label = last; labels.hops[label] > 0; label = labels.parent[label]) {
      path.set(labels.hops[label] - 1, labels.link[label], labels.start[label]);
    }
  }
}
