package org.ttestudio.devices.deployment;

import java.util.ArrayList;
import java.util.List;
import org.ttestudio.engine.devices.Shortfall;
import org.ttestudio.engine.problem.Problem;
import org.ttestudio.io.folder.Installation.Port;

/** Where a device's gates leave little room: to other traffic, or to its own applications. */
public final class GateWarnings {

  private GateWarnings() {}

  public static List<Shortfall> warnings(Device device) {
    List<Shortfall> warnings = new ArrayList<>();
    Problem problem = device.deployment.problem();
    List<String> control =
        device.gatedPorts().stream()
            .filter(
                port ->
                    device.leaving(port).stream()
                        .anyMatch(hop -> hop.priority() == Deployment.CONTROL_PRIORITY))
            .map(Port::name)
            .toList();
    if (!control.isEmpty()) {
      warnings.add(
          device.shortfall(
              "scheduled frames take priority 7 on "
                  + String.join(", ", control)
                  + "; give clock synchronisation and network control priority 0 there"));
    }
    warnings.addAll(unsized(device));
    for (Port port : device.gatedPorts()) {
      device.sending(port).stream()
          .filter(each -> each.leadNanos() + each.lagNanos() == 0)
          .findFirst()
          .ifPresent(
              each ->
                  warnings.add(
                      device.shortfall(
                          "flow "
                              + device.deployment.flow(each.hop()).name()
                              + " must be handed to "
                              + port.name()
                              + " at the very start of its window; add a 'margin', or raise the device's limits")));
      long room = device.longestOpeningNanos(port);
      long needed = device.deployment.nanosFor(port.outLink(), problem.mtu());
      // Behind a guard band, a frame needs the gate open for its start only.
      if (room < (device.node.guardBandBytes() > 0 ? 1 : needed)) {
        warnings.add(
            device.shortfall(
                "port "
                    + port.name()
                    + (room == 0
                        ? " is never open to other traffic, clock synchronisation included"
                        : " is open to other traffic for "
                            + problem.time(0, room)
                            + " at most, and a full frame takes "
                            + problem.time(0, needed))
                    + "; make room with 'reserve "
                    + problem.linkName(port.outLink())
                    + " every ... at ...'"));
      }
    }
    return warnings;
  }

  private static List<Shortfall> unsized(Device device) {
    Deployment deployment = device.deployment;
    return device.gatedPorts().stream()
        .flatMap(port -> device.sending(port).stream())
        .map(each -> each.hop().flow())
        .distinct()
        .filter(deployment::fitsNoFrame)
        .map(
            flow ->
                device.shortfall(
                    "flow "
                        + deployment.problem().flows().get(flow).name()
                        + " has no size, and after latency, precision and margin its slots hold no frame;"
                        + " give it a size"))
        .toList();
  }
}
