package org.ttestudio.devices.deployment;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.ttestudio.engine.devices.GateList;
import org.ttestudio.engine.devices.Hop;
import org.ttestudio.io.folder.Installation.Port;

/**
 * A frame that an application sends, and the interval around its window's start in which to hand it
 * to the port. Any earlier, it would leave in another frame's window; any later, it would miss its
 * own. The fragments of a packet are handed over in their order.
 *
 * @param leadNanos how long before the start: half the time since its queue's gate last closed, so
 *     that a frame that is late for one window does not pass as early for the next
 * @param lagNanos how long after it: the margin
 */
public record Sending(Hop hop, long leadNanos, long lagNanos) {
  static List<Sending> of(Device device, Port port) {
    if (device.leaving(port).stream().allMatch(hop -> hop.previous().isPresent())) {
      return List.of();
    }
    Deployment deployment = device.deployment;
    GateList gates = device.gates(port);
    int cycle = gates.cycle();
    Map<Integer, Integer> closedBefore = closedBefore(gates);
    Map<Train, Long> trainsFrom = new HashMap<>();
    List<Sending> sent = new ArrayList<>();
    for (Hop hop : device.leaving(port)) {
      if (hop.previous().isEmpty()) {
        long from =
            trainsFrom.computeIfAbsent(
                Train.of(hop),
                unused ->
                    deployment.nanos(hop.start())
                        - deployment.nanos(
                                hop.phases(hop.start(), cycle)
                                    .map(slot -> closedBefore.getOrDefault(slot, 0))
                                    .min()
                                    .orElseThrow())
                            / 2);
        sent.add(new Sending(hop, deployment.nanos(hop.start()) - from, deployment.marginNanos()));
      }
    }
    return sent;
  }

  /** By the slot in which an entry starts, for how long its gates have been closed. */
  private static Map<Integer, Integer> closedBefore(GateList gates) {
    Map<Integer, Integer> closed = new HashMap<>();
    Map<Integer, Integer> lastEnd = new HashMap<>();
    int cycle = gates.cycle();
    int time = gates.base();
    for (int lap = 0; lap < 2; lap++) {
      for (GateList.Entry entry : gates.entries()) {
        closed.put(time % cycle, time - lastEnd.getOrDefault(entry.open(), time));
        time += entry.slots();
        lastEnd.put(entry.open(), time);
      }
    }
    return closed;
  }
}
