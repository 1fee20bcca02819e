package org.ttestudio.devices;

import java.util.List;
import org.ttestudio.engine.devices.GateList;
import org.ttestudio.engine.devices.Hop;
import org.ttestudio.engine.problem.Problem;
import org.ttestudio.io.folder.Installation.Port;

/**
 * The largest service data units that may enter a queue. A frame that fits no opening of its gate
 * would stay at the queue's head for good.
 */
final class SduLimits {
  static final int NO_LIMIT = 0;

  /** The addresses, the VLAN tag and the checksum. The EtherType is part of the unit. */
  private static final int AROUND_THE_UNIT = 20;

  private static final int PREAMBLE_AND_GAP = 20;
  private static final int SMALLEST_FRAME = 64;
  private static final int ORDINARY_FRAME = 1522;

  private SduLimits() {}

  /** Of the hop's flow. One without a size may send what fits a slot on all its links. */
  static int ofFlow(Deployment deployment, Hop hop) {
    long bytes = deployment.bytes(hop);
    if (deployment.flow(hop).size() == 0) {
      for (List<Integer> route : deployment.plan(hop.flow()).routes()) {
        for (int link : route) {
          bytes = Math.min(bytes, fitting(deployment, link, 1));
        }
      }
    }
    return (int) Math.max(SMALLEST_FRAME, bytes) - AROUND_THE_UNIT;
  }

  static int ofQueue(Device device, Port port, int queue) {
    if (device.leaving(port).isEmpty()) {
      return NO_LIMIT;
    }
    return device.leaving(port).stream()
        .filter(hop -> device.node.limits().queueOf(hop.priority()) == queue)
        .mapToInt(hop -> ofFlow(device.deployment, hop))
        .max()
        .orElseGet(() -> ofOtherTraffic(device, port));
  }

  private static int ofOtherTraffic(Device device, Port port) {
    long bytes = Math.max(ORDINARY_FRAME, device.deployment.problem().mtu());
    int opening =
        device.gates(port).shortest().entries().stream()
            .filter(GateList.Entry::isForOtherTraffic)
            .mapToInt(GateList.Entry::slots)
            .max()
            .orElse(0);
    // Behind a guard band, a frame needs the gate open for its start only.
    if (opening == 0 || device.node.guardBandBytes() == 0) {
      bytes = Math.min(bytes, fitting(device.deployment, port.outLink(), opening));
    }
    // Where nothing fits, the limit must still differ from "no limit".
    return (int) Math.max(1, bytes - AROUND_THE_UNIT);
  }

  /** The largest frame that the link sends in so many slots. */
  private static long fitting(Deployment deployment, int link, int slots) {
    Problem problem = deployment.problem();
    double bits = (double) deployment.nanos(slots) * problem.links().get(link).bitsPerSecond();
    return (long) (bits / (Byte.SIZE * YangGates.SECOND)) - PREAMBLE_AND_GAP;
  }
}
