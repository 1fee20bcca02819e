package org.ttestudio.engine.problem;

import java.util.Locale;

/** How the network serves a flow. All but the first are <i>unscheduled</i>. */
public enum TrafficClass {
  /** Time-triggered: each frame has its slots. */
  TT,
  /** Rate-constrained: by strict priority, in the gaps of the schedule. */
  RC,
  /** The same, behind a credit-based shaper on every port. */
  CBS,
  /** Best effort: below all others, and without a deadline. */
  BE;

  /** The word in a spec and in the schedule file. */
  public String id() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** Whether such a flow is admitted by a bound on its delay. */
  public boolean isBounded() {
    return this == RC || this == CBS;
  }
}
