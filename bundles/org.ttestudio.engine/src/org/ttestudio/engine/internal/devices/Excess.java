package org.ttestudio.engine.internal.devices;

import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.ttestudio.engine.devices.Hop;
import org.ttestudio.engine.internal.tecg.Topology;

/**
 * By how much ports and buffers pass their limits. A buffer counts, in units of 64 B, on its node's
 * first port.
 */
final class Excess {
  private static final int BYTES_IN_A_UNIT = 64;

  private final QueueBoard board;
  private final Setting setting;
  private final Topology topology;
  private final Map<Integer, Long> byLink = new TreeMap<>();

  Excess(QueueBoard board) {
    this.board = board;
    setting = board.setting();
    topology = setting.tecg().topology();
    record(measure(IntStream.range(0, topology.links()).boxed().toList()));
  }

  /** The links that have some. */
  List<Integer> links() {
    return List.copyOf(byLink.keySet());
  }

  /**
   * Takes note of a change on these links, unless it makes the excess larger, and tells whether it
   * did so.
   */
  boolean accept(Collection<Integer> links) {
    Map<Integer, Long> measured = measure(links);
    boolean noWorse =
        measured.entrySet().stream()
                .mapToLong(port -> port.getValue() - byLink.getOrDefault(port.getKey(), 0L))
                .sum()
            <= 0;
    if (noWorse) {
      record(measured);
    }
    return noWorse;
  }

  /** The same, whatever it does. */
  void update(Collection<Integer> links) {
    record(measure(links));
  }

  /** The frames that make up the excess of a link. */
  List<Hop> causes(int link) {
    return ofGates(link) > 0 ? board.hopsOn(link) : Buffers.forwarded(board, topology.tail(link));
  }

  private Map<Integer, Long> measure(Collection<Integer> links) {
    Map<Integer, Long> measured = new HashMap<>();
    for (int link : links) {
      int node = topology.tail(link);
      int first = topology.ports(node)[0];
      if (setting.port(link).limits().bufferBytes() < Long.MAX_VALUE) {
        measured.computeIfAbsent(
            first, unused -> ofGates(first) - Math.floorDiv(-ofBuffer(node), BYTES_IN_A_UNIT));
      }
      measured.computeIfAbsent(link, unused -> (long) ofGates(link));
    }
    return measured;
  }

  private void record(Map<Integer, Long> measured) {
    byLink.putAll(measured);
    byLink.values().removeIf(over -> over == 0);
  }

  int ofGates(int link) {
    if (!setting.port(link).isLimited()) {
      return 0;
    }
    List<Hop> hops = board.hopsOn(link);
    int span = Hop.commonCycle(hops);
    board.spend(100 + span / 32 + 20 * hops.stream().mapToLong(hop -> span / hop.cycle()).sum());
    return setting.port(link).excess(hops);
  }

  /** In bytes. The node must have a port that sends. */
  long ofBuffer(int node) {
    long limit = setting.port(topology.ports(node)[0]).limits().bufferBytes();
    return limit == Long.MAX_VALUE ? 0 : Math.max(0, Buffers.peak(board, node) - limit);
  }
}
