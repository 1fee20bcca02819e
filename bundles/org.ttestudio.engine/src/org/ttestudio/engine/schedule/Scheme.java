package org.ttestudio.engine.schedule;

import java.util.Locale;

/** How much the packets of one flow may differ. */
public enum Scheme {
  /** Hypercycle-level flexible scheduling: each packet has its own schedule-path. */
  HFS,
  /** Fixed cyclic scheduling: all packets of a flow repeat one schedule-path. */
  FCS;

  /** The name on the command line and in the schedule file. */
  public String id() {
    return name().toLowerCase(Locale.ROOT);
  }
}
