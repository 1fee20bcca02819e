package org.ttestudio.engine.internal.tecg;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.IntUnaryOperator;

/** The least distance from every switch to one destination, over switches only. */
final class Distances {
  private final int[] toAnchor;
  private final int lastLeg;

  private Distances(int[] toAnchor, int lastLeg) {
    this.toAnchor = toAnchor;
    this.lastLeg = lastLeg;
  }

  /** At least {@link Timing#FOREVER} where the destination is out of reach. */
  int from(int relay) {
    return toAnchor[relay] + lastLeg;
  }

  /** The distances by one measure of length, each table computed once. */
  static final class Cache {
    private final Topology topology;
    private final IntUnaryOperator length;
    private final Map<Integer, int[]> tables = new HashMap<>();

    Cache(Topology topology, IntUnaryOperator length) {
      this.topology = topology;
      this.length = length;
    }

    int tables() {
      return tables.size();
    }

    void clear() {
      tables.clear();
    }

    Distances to(int destination) {
      int[] incoming = topology.incoming(destination);
      // End systems with one cable share the table of their switch.
      boolean leaf =
          !topology.forwards(destination)
              && incoming.length == 1
              && topology.forwards(topology.tail(incoming[0]));
      int anchor = leaf ? topology.tail(incoming[0]) : destination;
      return new Distances(
          tables.computeIfAbsent(anchor, this::search), leaf ? length.applyAsInt(incoming[0]) : 0);
    }

    /** Dijkstra's algorithm, backwards from the anchor. */
    private int[] search(int anchor) {
      int[] table = new int[topology.relays()];
      Arrays.fill(table, Timing.FOREVER);
      if (topology.forwards(anchor)) {
        table[topology.relayIndex(anchor)] = 0;
      }
      LongHeap open = new LongHeap();
      open.add(anchor);
      while (!open.isEmpty()) {
        long entry = open.removeLeast();
        int node = (int) entry;
        int distance = (int) (entry >> 32);
        if (node != anchor && distance > table[topology.relayIndex(node)]) {
          continue;
        }
        for (int link : topology.incoming(node)) {
          int relay = topology.relayIndex(topology.tail(link));
          if (relay != Topology.NO_RELAY) {
            int through = distance + length.applyAsInt(link);
            if (through < table[relay]) {
              table[relay] = through;
              open.add((long) through << 32 | topology.tail(link));
            }
          }
        }
      }
      return table;
    }
  }
}
