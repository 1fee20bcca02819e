package org.ttestudio.engine.internal.tecg;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** The least distance from every switch to one destination, over switches only. */
final class Distances {
  private final int[] toAnchor;
  private final long scale;
  private final int lastLeg;

  private Distances(int[] toAnchor, long scale, int lastLeg) {
    this.toAnchor = toAnchor;
    this.scale = scale;
    this.lastLeg = lastLeg;
  }

  /** At least {@link Timing#FOREVER} where the destination is out of reach. */
  int from(int relay) {
    return (int) Math.min(Timing.FOREVER, toAnchor[relay] * scale) + lastLeg;
  }

  /** The distances by one measure of length, each table computed once. */
  static final class Cache {
    private final Topology topology;
    private final IntUnaryOperator length;
    private final Map<Integer, int[]> tables = new HashMap<>();

    /** Where all links between switches are equally long: the hop counts, and that length. */
    private final Cache proportional;

    private final int scale;

    /** Counts hops. */
    Cache(Topology topology) {
      this.topology = topology;
      length = link -> 1;
      proportional = this;
      scale = 1;
    }

    Cache(Cache hops, IntUnaryOperator length) {
      topology = hops.topology;
      this.length = length;
      var backbone =
          IntStream.range(0, topology.links())
              .filter(
                  link ->
                      topology.forwards(topology.tail(link))
                          && topology.forwards(topology.head(link)))
              .map(length)
              .summaryStatistics();
      boolean even = backbone.getMin() == backbone.getMax();
      proportional = even ? hops : this;
      scale = even ? backbone.getMin() : 1;
    }

    int tables() {
      return tables.size();
    }

    void clear() {
      tables.clear();
    }

    Distances to(int destination) {
      int last = topology.onlyLinkTo(destination);
      // End systems with one cable share the table of their switch.
      boolean leaf = last >= 0;
      int anchor = leaf ? topology.tail(last) : destination;
      int lastLeg = leaf ? length.applyAsInt(last) : 0;
      return topology.forwards(anchor)
          ? new Distances(proportional.table(anchor), scale, lastLeg)
          : new Distances(table(anchor), 1, lastLeg);
    }

    private int[] table(int anchor) {
      return tables.computeIfAbsent(anchor, this::search);
    }

    /** Dijkstra's algorithm, backwards from the anchor. */
    private int[] search(int anchor) {
      int[] table = new int[topology.relays()];
      Arrays.fill(table, Timing.FOREVER);
      if (topology.forwards(anchor)) {
        table[topology.relayIndex(anchor)] = 0;
      }
      LongHeap open = new LongHeap();
      open.add(Keyed.of(0, anchor));
      while (!open.isEmpty()) {
        long entry = open.removeLeast();
        int node = Keyed.item(entry);
        int distance = Keyed.key(entry);
        if (node != anchor && distance > table[topology.relayIndex(node)]) {
          continue;
        }
        for (int link : topology.incoming(node)) {
          int relay = topology.relayIndex(topology.tail(link));
          if (relay != Topology.NO_RELAY) {
            int through = distance + length.applyAsInt(link);
            if (through < table[relay]) {
              table[relay] = through;
              open.add(Keyed.of(through, topology.tail(link)));
            }
          }
        }
      }
      return table;
    }
  }
}
