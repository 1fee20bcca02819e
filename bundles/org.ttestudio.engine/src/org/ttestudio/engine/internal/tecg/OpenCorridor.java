package org.ttestudio.engine.internal.tecg;

import java.util.function.IntUnaryOperator;
import org.ttestudio.engine.problem.Flow;

/** Every route over switches. */
final class OpenCorridor extends Corridor {
  private final Topology topology;
  private final int destination;

  /** After a link that ends at a switch. */
  private final IntUnaryOperator transitLeft;

  private final Distances hopsLeft;

  OpenCorridor(
      Flow flow,
      Timing timing,
      Topology topology,
      IntUnaryOperator transitLeft,
      Distances hopsLeft) {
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
    int head = topology.head(link);
    return head == destination
        ? 0
        : topology.forwards(head) ? transitLeft.applyAsInt(link) : Timing.FOREVER;
  }

  @Override
  public int hopsAfter(int link, int hops) {
    int head = topology.head(link);
    return head == destination
        ? 0
        : topology.forwards(head) ? hopsLeft.from(topology.relayIndex(head)) : Timing.FOREVER;
  }

  @Override
  int lastLink() {
    int[] incoming = topology.incoming(destination);
    return incoming.length == 1 && topology.tail(incoming[0]) != flow().source() ? incoming[0] : -1;
  }
}
