package org.ttestudio.engine.internal.tecg;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Costs under which a frame takes only free slots, and all free slots of a link cost the same. */
public abstract class FreeSlotCosts implements EdgeCosts {
  protected final Occupancy occupancy;
  private Occupancy.Folded rows;
  private @Nullable Timing timing;
  private int release;
  private int deadline;
  private long cost;

  protected FreeSlotCosts(Occupancy occupancy) {
    this.occupancy = occupancy;
    rows = occupancy.foldedBy(occupancy.hypercycle());
  }

  /** What the link costs a frame with the given release and deadline. */
  protected abstract long linkCost(int link, int release, int deadline);

  /** What any free start on the link costs the frame in focus. */
  final long of(int link) {
    return linkCost(link, release, deadline);
  }

  @Override
  public final void focus(Corridor corridor, int frameRelease, int cycle) {
    if (rows.cycle() != cycle) {
      rows = occupancy.foldedBy(cycle);
    }
    timing = corridor.timing();
    release = frameRelease;
    deadline = corridor.flow().deadline();
  }

  @Override
  public final int firstStartBelow(int link, int earliest, int latest, long ceiling) {
    cost = linkCost(link, release, deadline);
    if (cost >= ceiling) {
      return NONE;
    }
    int hold = Objects.requireNonNull(timing).hold(link);
    int wait =
        rows.row(link).waitForFreeRun((release + earliest) % rows.cycle(), latest - earliest, hold);
    return wait == SlotRow.NONE ? NONE : earliest + wait;
  }

  @Override
  public final long cost() {
    return cost;
  }
}
