package org.ttestudio.engine.internal.tecg;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import org.ttestudio.engine.problem.Problem;

/**
 * The least transit times to destinations where switches cut through. What is left after a link
 * then depends on that link, and not only on the node that it ends at.
 */
final class CutThroughTransits {
  /** End systems with one cable share a table if they have the switch and the rate in common. */
  private record Goal(int anchor, long lastRate) {}

  private final Problem problem;
  private final Topology topology;
  private final Timing timing;
  private final Map<Goal, int[]> tables = new HashMap<>();

  CutThroughTransits(Problem problem, Topology topology, Timing timing) {
    this.problem = problem;
    this.topology = topology;
    this.timing = timing;
  }

  /** The size of all tables so far. */
  long entries() {
    return (long) tables.size() * topology.trunks();
  }

  /**
   * For each link that ends at a switch, the least slots from a frame's arrival there to its
   * arrival at the destination.
   */
  IntUnaryOperator to(int destination) {
    int last = topology.onlyLinkTo(destination);
    boolean leaf = last >= 0;
    int anchor = leaf ? topology.tail(last) : destination;
    Table table =
        new Table(
            anchor,
            last,
            tables.computeIfAbsent(
                new Goal(anchor, leaf ? problem.links().get(last).bitsPerSecond() : 0),
                unused -> search(anchor, last)));
    return link -> {
      long left = table.fromStart(link);
      return left >= Timing.FOREVER
          ? Timing.FOREVER
          : (int)
              Math.min(
                  Timing.FOREVER, left + (leaf ? timing.transit(last) : 0) - timing.transit(link));
    };
  }

  /** Dijkstra's algorithm, backwards over the links between switches. */
  private int[] search(int anchor, int last) {
    Table table = new Table(anchor, last, new int[topology.trunks()]);
    Arrays.fill(table.trunks, Timing.FOREVER);
    LongHeap open = new LongHeap();
    for (int link : topology.incoming(anchor)) {
      table.offer(link, table.ending(link), open);
    }
    while (!open.isEmpty()) {
      long entry = open.removeLeast();
      int next = Keyed.item(entry);
      for (int link :
          topology.tail(next) == anchor ? new int[0] : topology.incoming(topology.tail(next))) {
        table.offer(link, timing.turn(link, next) + Keyed.key(entry), open);
      }
    }
    return table.trunks;
  }

  /**
   * The slots from a frame's start on a link to its start on the last link, or without one to its
   * arrival at the anchor.
   */
  private final class Table {
    private final int anchor;
    private final int last;
    private final int[] trunks;

    Table(int anchor, int last, int[] trunks) {
      this.anchor = anchor;
      this.last = last;
      this.trunks = trunks;
    }

    int ending(int link) {
      return last < 0 ? timing.transit(link) : timing.turn(link, last);
    }

    void offer(int link, int slots, LongHeap open) {
      int trunk = topology.trunkIndex(link);
      if (trunk == Topology.NO_TRUNK) {
        // A link into a destination that does not forward has no entry, but leads on backwards.
        if (topology.head(link) == anchor && topology.forwards(topology.tail(link))) {
          open.add(Keyed.of(slots, link));
        }
      } else if (slots < trunks[trunk]) {
        trunks[trunk] = slots;
        open.add(Keyed.of(slots, link));
      }
    }

    long fromStart(int link) {
      int head = topology.head(link);
      if (head == anchor) {
        return ending(link);
      }
      if (topology.trunkIndex(link) != Topology.NO_TRUNK) {
        return trunks[topology.trunkIndex(link)];
      }
      long least = Timing.FOREVER;
      for (int next : topology.outgoing(head)) {
        if (topology.head(next) == anchor || topology.trunkIndex(next) != Topology.NO_TRUNK) {
          least = Math.min(least, timing.turn(link, next) + fromStart(next));
        }
      }
      return least;
    }
  }
}
