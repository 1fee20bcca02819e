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
    return ((long) (load(link, release, deadline) * (1 << LOAD_BITS) + 0.5) << HOP_BITS) + 1;
  }

  /** The paper's weight, from 0 for an idle link to 2 for a full one. */
  public double load(int link, int release, int deadline) {
    int hypercycle = occupancy.hypercycle();
    double overall = (double) occupancy.taken(link) / hypercycle;
    boolean same = deadline >= hypercycle || overall == 0;
    return overall
        + (same ? overall : (double) occupancy.row(link).sumTaken(release, deadline) / deadline);
  }

  @Override
  public long floor() {
    return 1;
  }
}
