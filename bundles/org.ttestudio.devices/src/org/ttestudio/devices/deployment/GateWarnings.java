package org.ttestudio.devices.deployment;

import java.util.ArrayList;
import java.util.List;
import org.ttestudio.engine.devices.PortPlan;
import org.ttestudio.engine.devices.Shortfall;
import org.ttestudio.io.folder.Installation.Port;

/** Where a device's gates leave little room to network control, or to its own applications. */
public final class GateWarnings {

  private GateWarnings() {}

  public static List<Shortfall> warnings(Device device) {
    List<Shortfall> warnings = new ArrayList<>();
    List<String> control =
        device.gatedPorts().stream()
            .filter(port -> device.plan(port).priorities().contains(PortPlan.CONTROL_PRIORITY))
            .map(Port::name)
            .toList();
    if (!control.isEmpty()) {
      warnings.add(
          device.shortfall(
              "priority 7",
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
                          "handover",
                          "flow "
                              + device.deployment.flow(each.hop()).name()
                              + " must be handed to "
                              + port.name()
                              + " at the very start of its window; add a 'margin', or raise the device's limits")));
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
                    "no size",
                    "flow "
                        + deployment.problem().flows().get(flow).name()
                        + " has no size, and after latency, precision and margin its slots hold no frame;"
                        + " give it a size"))
        .toList();
  }
}
