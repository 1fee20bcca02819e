package org.ttestudio.engine.internal.greedy;

import org.ttestudio.engine.internal.tecg.FreeSlotCosts;
import org.ttestudio.engine.internal.tecg.Occupancy;

/**
 * Prefers few hops, and among those lightly loaded links; it takes a detour only around a link that
 * is nearly full. The price per hop also steers the search straight at the destination.
 */
public final class ShortAndLight extends FreeSlotCosts {
  private static final long HOP = 1 << 20;

  /** What a full link costs on top, in hops. */
  private static final double FULL = 3;

  public ShortAndLight(Occupancy occupancy) {
    super(occupancy);
  }

  @Override
  protected long linkCost(int link, int release, int deadline) {
    double load = (double) occupancy.taken(link) / occupancy.hypercycle();
    return HOP + (long) (HOP * FULL * load * load);
  }

  @Override
  public long floor() {
    return HOP;
  }
}
