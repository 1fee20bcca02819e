package org.ttestudio.devices.yang;

import org.ttestudio.devices.deployment.Deployment;
import org.ttestudio.devices.deployment.Device;
import org.ttestudio.engine.devices.Hop;
import org.ttestudio.io.folder.Installation.Port;

/**
 * The largest service data units that may enter a queue. A frame that fits no opening of its gate
 * would stay at the queue's head for good.
 */
final class SduLimits {
  static final int NO_LIMIT = 0;

  /** The addresses, the VLAN tag and the checksum. The EtherType is part of the unit. */
  private static final int AROUND_THE_UNIT = 20;

  private static final int ORDINARY_FRAME = 1522;

  private SduLimits() {}

  static int ofFlow(Deployment deployment, Hop hop) {
    return deployment.bytes(hop) - AROUND_THE_UNIT;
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
    long opening = device.longestOpeningNanos(port);
    // Behind a guard band, a frame needs the gate open for its start only.
    if (opening == 0 || device.node.guardBandBytes() == 0) {
      bytes = Math.min(bytes, device.deployment.bytesIn(port.outLink(), (double) opening));
    }
    // Where nothing fits, the limit must still differ from "no limit".
    return (int) Math.max(1, bytes - AROUND_THE_UNIT);
  }
}
