package org.ttestudio.devices.yang;

import org.ttestudio.devices.deployment.Deployment;
import org.ttestudio.devices.deployment.Device;
import org.ttestudio.devices.deployment.Passage;
import org.ttestudio.engine.devices.ClassQueue;
import org.ttestudio.engine.devices.Hop;
import org.ttestudio.engine.devices.Wire;
import org.ttestudio.engine.problem.DeviceLimits;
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

  /** All of a port's clock synchronisation in one frame, as the bounds allow. */
  private static final int CLOCK_FRAME = 512;

  private SduLimits() {}

  static int ofFlow(Deployment deployment, Hop hop) {
    return deployment.bytes(hop) - AROUND_THE_UNIT;
  }

  static int ofFlow(Passage passage) {
    return passage.bytes() - AROUND_THE_UNIT;
  }

  static boolean applyTo(Device device, Port port) {
    return device.plan(port).isGated() || device.hasBoundedQueues(port);
  }

  static int ofQueue(Device device, Port port, int queue) {
    if (!applyTo(device, port)) {
      return NO_LIMIT;
    }
    return device.leaving(port).stream()
        .filter(hop -> device.node.limits().queueOf(hop.priority()) == queue)
        .mapToInt(hop -> ofFlow(device.deployment, hop))
        .max()
        .orElseGet(() -> ofUnscheduled(device, port, queue));
  }

  /** The bounds on the port allow for no longer frame. */
  private static int assumedFrame(Device device, Port port, int queue) {
    DeviceLimits limits = device.node.limits();
    int bytes =
        device.plan(port).classQueues().stream()
            .filter(each -> each.serves().isBounded() && limits.queueOf(each.priority()) == queue)
            .mapToInt(ClassQueue::largestFrame)
            .findFirst()
            .orElse(device.deployment.problem().mtu());
    return Math.max(
        bytes,
        queue == limits.queueOf(device.clockPriority(port)) ? CLOCK_FRAME : Wire.SMALLEST_FRAME);
  }

  private static int ofUnscheduled(Device device, Port port, int queue) {
    long bytes =
        device.hasBoundedQueues(port)
            ? assumedFrame(device, port, queue)
            : Math.max(ORDINARY_FRAME, device.deployment.problem().mtu());
    long opening = device.longestOpeningNanos(port);
    // Behind a guard band, a frame needs the gate open for its start only.
    if (device.plan(port).isGated() && (opening == 0 || device.node.guardBandBytes() == 0)) {
      bytes = Math.min(bytes, device.deployment.bytesIn(port.outLink(), (double) opening));
    }
    // Where nothing fits, the limit must still differ from "no limit".
    return (int) Math.max(1, bytes - AROUND_THE_UNIT);
  }
}
