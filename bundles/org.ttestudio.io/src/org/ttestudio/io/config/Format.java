package org.ttestudio.io.config;

import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.ttestudio.engine.devices.Shortfall;

/** The forms in which a device's configuration can be written. */
public enum Format {
  TABLES,
  YANG,
  TAPRIO;

  /** Without taprio, whose short gate lists most networks do not fit. */
  public static Set<Format> defaults() {
    return EnumSet.of(TABLES, YANG);
  }

  public String id() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** What the format cannot express. */
  List<Shortfall> shortfalls(Device device) {
    return switch (this) {
      case TABLES -> List.of();
      case YANG -> Yang.shortfalls(device);
      case TAPRIO -> Taprio.shortfalls(device);
    };
  }

  /** Contents by file name. */
  Map<String, String> files(Device device) {
    if (this == TABLES) {
      return new Tables(device).files();
    }
    Map<String, String> files = new TreeMap<>(new Tables(device).streamsFile());
    files.put(
        this == YANG ? "netconf.xml" : "taprio.sh",
        this == YANG ? Yang.netconf(device) : Taprio.script(device));
    return files;
  }
}
