package org.ttestudio.devices.deployment;

import java.util.List;
import java.util.Map;
import org.ttestudio.engine.devices.Needs;
import org.ttestudio.engine.devices.Shortfall;

/** Writes a device's configuration in one format. A new one is listed in {@link Format}. */
public interface FormatWriter {
  /** The limits that it puts on gate lists. The dispatch is made to meet them. */
  default Needs needs() {
    return Needs.NONE;
  }

  /** What works, but may surprise. */
  default List<Shortfall> warnings(Device device) {
    return List.of();
  }

  /** What the device has to do, and the format cannot express. */
  List<Shortfall> shortfalls(Device device);

  /** Contents by file name. */
  Map<String, String> files(Device device);
}
