package org.ttestudio.engine.devices;

/**
 * What a configuration asks of a dispatch, beyond the limits of the devices themselves.
 *
 * @param format the one that sets the limits on gate lists, for messages; empty if none does
 * @param shortestIntervalBytes no gate entry may last less than the time of these
 * @param routes the most that one flow may have: each takes a VLAN id
 * @param commonBase whether all gate lists start at time 0
 */
public record Needs(
    String format,
    int gateEntries,
    int shortestIntervalBytes,
    long longestCycleNanos,
    int routes,
    boolean commonBase) {
  public static final Needs NONE =
      new Needs("", Integer.MAX_VALUE, 0, Long.MAX_VALUE, Integer.MAX_VALUE, false);

  /** Both. It bears the name of the one with the shorter lists. */
  public Needs and(Needs other) {
    return new Needs(
        other.gateEntries < gateEntries || format.isEmpty() ? other.format : format,
        Math.min(gateEntries, other.gateEntries),
        Math.max(shortestIntervalBytes, other.shortestIntervalBytes),
        Math.min(longestCycleNanos, other.longestCycleNanos),
        Math.min(routes, other.routes),
        commonBase || other.commonBase);
  }
}
