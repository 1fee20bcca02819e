package org.ttestudio.devices.linux;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.ttestudio.devices.deployment.Device;
import org.ttestudio.engine.devices.Hop;
import org.ttestudio.engine.devices.Shortfall;
import org.ttestudio.io.folder.Installation.Port;

/** What Linux cannot do for a device, or will hardly do in time. */
final class TaprioChecks {
  private static final Pattern INTERFACE = Pattern.compile("(?!\\.\\.?$)[!-~&&[^/:]]{1,15}");
  private static final Pattern OUR_INTERFACE = Pattern.compile("tte(\\d+\\.\\d+)?");
  private static final int MOST_ACTIONS = 32;

  /** Less than this is no margin at all to a timer. Most need far more. */
  private static final long LEAST_MARGIN_NANOS = 1000;

  private TaprioChecks() {}

  static Optional<String> objection(Device device, Port port) {
    String start = "port " + port.name();
    if (!INTERFACE.matcher(port.name()).matches()) {
      return Optional.of(
          start + " has no name that Linux allows: at most 15 signs, and no / or :; rename it");
    }
    if (OUR_INTERFACE.matcher(port.name()).matches()) {
      return Optional.of(start + " has a name that taprio.sh keeps for itself; rename it");
    }
    return TaprioFilters.fates(device, port).entrySet().stream()
        .filter(each -> each.getValue().actions() > MOST_ACTIONS)
        .findFirst()
        .map(
            each ->
                "flow "
                    + each.getKey().flow()
                    + " needs "
                    + each.getValue().actions()
                    + " copies here, and a tc filter makes "
                    + MOST_ACTIONS
                    + "; split its destinations among several flows");
  }

  /** Where the kernel's software does not do what the bounds assume. */
  static List<Shortfall> doubtfulBounds(Device device) {
    List<Shortfall> warnings = new ArrayList<>();
    if (device.model().offload()) {
      return warnings;
    }
    if (device.hasShapers()) {
      warnings.add(
          device.shortfall(
              "in software, Linux's shaper earns no credit while a frame that may leave is held up, and spends credit behind a closed gate,"
                  + " so cbs flows and those below them may pass their bounds; use 'offload', or 'class rc'"));
    }
    if (device.node.guardBandBytes() > 0
        && device.gatedPorts().stream().anyMatch(device::hasBoundedQueues)) {
      warnings.add(
          device.shortfall(
              "in software, Linux starts no frame that would reach into a guard band, so rc and cbs flows may pass their bounds; take its 'guardband' out"));
    }
    return warnings;
  }

  /** The first window that its frame fills, if the gates run in software. */
  static Optional<String> tightWindow(Device device) {
    if (device.model().offload()) {
      return Optional.empty();
    }
    for (Port port : device.gatedPorts()) {
      for (Hop hop : device.leaving(port)) {
        if (device.deployment.spareNanos(hop) < LEAST_MARGIN_NANOS) {
          return Optional.of(
              "the window of flow "
                  + device.deployment.flow(hop).name()
                  + " on "
                  + port.name()
                  + " has less than 1 us to spare, and gates in software open late, so its frames"
                  + " may never leave; add a 'margin' as long as the device's timers can be late");
        }
      }
    }
    return Optional.empty();
  }
}
