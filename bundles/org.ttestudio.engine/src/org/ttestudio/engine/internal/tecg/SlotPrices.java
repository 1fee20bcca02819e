package org.ttestudio.engine.internal.tecg;

/** A price for each slot of each link. */
public final class SlotPrices extends SlidingCosts {
  private final long[][] prices;

  public SlotPrices(long[][] prices, int hypercycle) {
    super(hypercycle, 0);
    this.prices = prices;
  }

  @Override
  protected long toll(int link, int slot) {
    return of(link, slot, cycle);
  }

  /** The price of a slot in all repetitions of a cycle. */
  public long of(int link, int slot, int frameCycle) {
    long[] row = prices[link];
    long sum = row[slot];
    for (int at = slot + frameCycle; at < hypercycle; at += frameCycle) {
      sum += row[at];
    }
    return sum;
  }
}
