package org.ttestudio.devices.linux;

import java.util.List;
import org.ttestudio.devices.deployment.Device;
import org.ttestudio.devices.deployment.Rounding;
import org.ttestudio.engine.problem.TrafficClass;
import org.ttestudio.io.folder.Installation.Port;

/** A shell script that gives the shaped queues their credit-based shapers. */
final class TaprioShaping {
  private static final int KILOBIT = 1000;

  private TaprioShaping() {}

  /** Also for a device without shapers, so that all can be given the same commands. */
  static boolean isWritten(Device device) {
    return device.deployment.problem().unscheduled().stream()
        .anyMatch(flow -> flow.trafficClass() == TrafficClass.CBS);
  }

  static String text(Device device) {
    TcScript script =
        new TcScript(
            "# Shapes the queues of "
                + device.node.name()
                + ".\n# Run it as root after each run of taprio.sh.\nset -eu\n");
    for (Port port : device.ports) {
      device
          .shapers(port)
          .forEach(
              (queue, shaper) -> {
                long rate = device.deployment.problem().links().get(port.outLink()).bitsPerSecond();
                long idle = Rounding.dividedUp(shaper.bitsPerSecond(), KILOBIT);
                script.section("Queue " + queue + " to " + device.neighbour(port) + ".");
                script.lines(
                    List.of(
                        "tc qdisc replace "
                            + TcScript.dev(port)
                            + " parent "
                            + TaprioQueues.parent(device, queue)
                            + " cbs",
                        "idleslope "
                            + idle
                            + " sendslope "
                            + (idle - Rounding.dividedUp(rate, KILOBIT))
                            + " hicredit "
                            + Math.min(
                                Integer.MAX_VALUE,
                                Rounding.dividedUp(shaper.highCreditBits(), Byte.SIZE))
                            + " locredit "
                            + Math.floorDiv(shaper.lowCreditBits(), Byte.SIZE)
                            + " offload "
                            + (device.model().offload() ? 1 : 0)));
              });
    }
    return script.text();
  }
}
