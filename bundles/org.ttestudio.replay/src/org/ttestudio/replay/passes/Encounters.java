package org.ttestudio.replay.passes;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.ttestudio.replay.device.Gates;
import org.ttestudio.replay.device.Policing;
import org.ttestudio.replay.run.Footprint;
import org.ttestudio.replay.run.Network;
import org.ttestudio.replay.run.Spans;
import org.ttestudio.replay.run.Way;

/**
 * Tells whether flows that were replayed apart might have met. A frame can affect another flow's
 * only in a queue, on a wire, in a buffer, by having its header, or in a policing gate that counts
 * both. If the footprints share none of these, the flows do together just what they did apart.
 */
final class Encounters {
  private final Network network;
  private final Set<Way> ways = new HashSet<>();
  private final Set<Policing.Gate> gates = new HashSet<>();
  private boolean sharesWayOrGate;
  private final List<Load> wires;
  private final List<Load> queues;
  private final List<Load> buffers;

  Encounters(Network network) {
    this.network = network;
    long links = network.problem.links().size();
    wires = Stream.generate(() -> new Load(1)).limit(links).toList();
    queues = Stream.generate(() -> new Load(1)).limit(links * Gates.QUEUES).toList();
    buffers = network.setups.stream().map(setup -> new Load(setup.bufferBytes)).toList();
  }

  synchronized void add(Footprint footprint) {
    Set<Policing.Gate> own = new HashSet<>();
    for (Way way : footprint.ways) {
      sharesWayOrGate |=
          !ways.add(way)
              || !way.atExit.buckets().isEmpty()
              || !network.arrival(way).policing().buckets().isEmpty();
      own.addAll(way.atExit.gates());
      own.addAll(network.arrival(way).policing().gates());
    }
    own.forEach(gate -> sharesWayOrGate |= !gates.add(gate));
    footprint.ports.forEach(this::add);
  }

  private void add(int link, Footprint.Port port) {
    wires.get(link).add(port.wire, 1);
    for (int queue = 0; queue < port.depths.size(); queue++) {
      List<Spans> depths = port.depths.get(queue);
      if (!depths.isEmpty()) {
        queues.get(link * Gates.QUEUES + queue).add(depths.get(0), 1);
      }
      depths.forEach(spans -> buffers.get(network.from(link)).add(spans, port.frameBytes));
    }
  }

  boolean arePossible() {
    return sharesWayOrGate
        || Stream.of(wires, queues, buffers)
            .anyMatch(loads -> loads.parallelStream().anyMatch(Load::isExceeded));
  }
}
