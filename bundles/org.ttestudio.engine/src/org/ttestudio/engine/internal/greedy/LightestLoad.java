package org.ttestudio.engine.internal.greedy;

import org.ttestudio.engine.internal.tecg.FreeSlotCosts;
import org.ttestudio.engine.internal.tecg.Occupancy;

/**
 * The edge weights of HFS-LLF (Wang et al., section VI-A): a link's load over the hypercycle plus
 * its load over the packet's lifespan. Equal weights are decided by fewer hops.
 */
public final class LightestLoad extends FreeSlotCosts {
  private static final int LOAD_BITS = 24;
  private static final int HOP_BITS = 16;

  public LightestLoad(Occupancy occupancy) {
    super(occupancy);
  }

  @Override
  protected long linkCost(int link, int release, int deadline) {
    int taken = occupancy.taken(link);
    if (taken == 0) {
      return 1;
    }
    int hypercycle = occupancy.hypercycle();
    double overall = (double) taken / hypercycle;
    double inLifespan =
        deadline >= hypercycle
            ? overall
            : (double) occupancy.row(link).countTaken(release, deadline) / deadline;
    return (Math.round((overall + inLifespan) * (1 << LOAD_BITS)) << HOP_BITS) + 1;
  }

  @Override
  public long floor() {
    return 1;
  }
}
