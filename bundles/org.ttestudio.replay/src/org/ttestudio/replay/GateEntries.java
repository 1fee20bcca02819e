package org.ttestudio.replay;

import java.util.List;

/**
 * A port's gate list as its files give it. Its cycle is the sum of its entries.
 *
 * @param baseNanos when the first entry starts, from time 0 of the schedule
 */
public record GateEntries(long baseNanos, List<GateEntries.Entry> entries) {
  /** Bit q of {@code open} is set if queue q is open. */
  public record Entry(int open, long nanos) {}
}
