package org.ttestudio.engine.internal.tecg;

import org.ttestudio.engine.problem.Flow;

/** Every route over switches. */
final class OpenCorridor extends Corridor {
  private final Topology topology;
  private final int destination;
  private final Distances transitLeft;
  private final Distances hopsLeft;

  OpenCorridor(
      Flow flow, Timing timing, Topology topology, Distances transitLeft, Distances hopsLeft) {
    super(flow, timing);
    this.topology = topology;
    this.transitLeft = transitLeft;
    this.hopsLeft = hopsLeft;
    destination = destination();
  }

  @Override
  public int[] exits(int node, int hops) {
    if (!topology.forwards(destination)) {
      for (int link : topology.incoming(destination)) {
        if (topology.tail(link) == node) {
          return topology.outgoing(node);
        }
      }
    }
    return topology.towardsRelays(node);
  }

  @Override
  public int transitAfter(int link, int hops) {
    return after(link, transitLeft);
  }

  @Override
  public int hopsAfter(int link, int hops) {
    return after(link, hopsLeft);
  }

  @Override
  int lastLink() {
    int[] incoming = topology.incoming(destination);
    return incoming.length == 1 && topology.tail(incoming[0]) != flow().source() ? incoming[0] : -1;
  }

  private int after(int link, Distances distances) {
    int head = topology.head(link);
    if (head == destination) {
      return 0;
    }
    int relay = topology.relayIndex(head);
    return relay == Topology.NO_RELAY ? Timing.FOREVER : distances.from(relay);
  }
}
