package org.ttestudio.engine.internal.greedy;

import org.ttestudio.engine.internal.tecg.FreeSlotCosts;
import org.ttestudio.engine.internal.tecg.Occupancy;

/** All free edges cost nothing, so a frame takes the path that arrives first. */
public final class EarliestArrival extends FreeSlotCosts {
  public EarliestArrival(Occupancy occupancy) {
    super(occupancy);
  }

  @Override
  protected long linkCost(int link, int release, int deadline) {
    return 0;
  }

  @Override
  public long floor() {
    return 0;
  }
}
