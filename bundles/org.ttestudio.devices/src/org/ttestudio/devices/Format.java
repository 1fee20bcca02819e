package org.ttestudio.devices;

import java.util.EnumSet;
import java.util.Locale;
import java.util.Set;
import org.ttestudio.devices.deployment.FormatWriter;
import org.ttestudio.devices.linux.Taprio;
import org.ttestudio.devices.tables.Tables;
import org.ttestudio.devices.yang.Yang;
import org.ttestudio.engine.devices.Needs;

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

  /** The spec's own needs, with those of these formats. */
  public static Needs needs(Needs own, Set<Format> formats) {
    return formats.stream().sorted().map(format -> format.writer().needs()).reduce(own, Needs::and);
  }

  FormatWriter writer() {
    return switch (this) {
      case TABLES -> new Tables.Writer();
      case YANG -> new Yang.Writer();
      case TAPRIO -> new Taprio.Writer();
    };
  }
}
