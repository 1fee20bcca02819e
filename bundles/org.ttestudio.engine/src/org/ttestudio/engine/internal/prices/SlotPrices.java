package org.ttestudio.engine.internal.prices;

import org.ttestudio.engine.internal.tecg.SlidingCosts;

/** A price for each slot of each link. */
final class SlotPrices extends SlidingCosts {
  private final long[][] prices;

  SlotPrices(long[][] prices, int hypercycle) {
    super(hypercycle, 0);
    this.prices = prices;
  }

  @Override
  protected long toll(int link, int slot) {
    long[] row = prices[link];
    long sum = row[slot];
    for (int at = slot + cycle; at < hypercycle; at += cycle) {
      sum += row[at];
    }
    return sum;
  }
}
