package org.ttestudio.engine.devices;

import org.ttestudio.engine.problem.Problem;

/**
 * What a configuration asks of a plan, beyond the limits of the devices themselves.
 *
 * @param format the one that sets the limits on gate lists, for messages; empty if none does
 * @param shortestIntervalBytes no gate entry may last less than the time of these
 * @param commonBase whether all gate lists start at time 0
 * @param blindShapers whether a shaper's credit may rise while its gate is closed
 */
public record Needs(
    String format,
    int gateEntries,
    int shortestIntervalBytes,
    long longestCycleNanos,
    VlanIds vlans,
    boolean commonBase,
    boolean blindShapers) {
  public static final Needs NONE = of(VlanIds.ANY, false);

  /** Those of a spec, in no particular format. */
  public static Needs of(VlanIds vlans, boolean commonBase) {
    return new Needs("", Integer.MAX_VALUE, 0, Long.MAX_VALUE, vlans, commonBase, false);
  }

  public static Needs ofFormat(
      String format, int gateEntries, int shortestIntervalBytes, long longestCycleNanos) {
    return new Needs(
        format, gateEntries, shortestIntervalBytes, longestCycleNanos, VlanIds.ANY, false, false);
  }

  public Needs withBlindShapers() {
    return new Needs(
        format, gateEntries, shortestIntervalBytes, longestCycleNanos, vlans, commonBase, true);
  }

  /** With a format's too. It bears the name of the one with the shorter lists. */
  public Needs and(Needs other) {
    return new Needs(
        other.gateEntries < gateEntries || format.isEmpty() ? other.format : format,
        Math.min(gateEntries, other.gateEntries),
        Math.max(shortestIntervalBytes, other.shortestIntervalBytes),
        Math.min(longestCycleNanos, other.longestCycleNanos),
        vlans,
        commonBase,
        blindShapers || other.blindShapers);
  }

  /** Whether the spec itself says anything that a schedule on the links alone might break. */
  public boolean bind(Problem problem) {
    return problem.hasDeviceLimits()
        || commonBase
        || !vlans.equals(VlanIds.ANY)
        || problem.reservations().stream()
            .anyMatch(
                reserved ->
                    problem
                            .nodes()
                            .get(problem.links().get(reserved.link()).from())
                            .guardBandBytes()
                        > 0);
  }
}
