package org.ttestudio.engine.internal.search;

import org.ttestudio.engine.internal.tecg.Corridor;
import org.ttestudio.engine.internal.tecg.EdgeCosts;

/** Other costs, for a frame that waits some slots at its source first. */
record DelayedCosts(EdgeCosts costs, int delay) implements EdgeCosts {
  @Override
  public void focus(Corridor corridor, int release, int cycle) {
    costs.focus(corridor, release, cycle);
  }

  @Override
  public int firstStartBelow(int link, int earliest, int latest, long ceiling) {
    return latest < delay
        ? NONE
        : costs.firstStartBelow(link, Math.max(earliest, delay), latest, ceiling);
  }

  @Override
  public long cost() {
    return costs.cost();
  }

  @Override
  public long floor() {
    return costs.floor();
  }
}
