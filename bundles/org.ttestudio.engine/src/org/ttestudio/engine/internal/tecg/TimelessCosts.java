package org.ttestudio.engine.internal.tecg;

import java.util.function.IntToLongFunction;

/** Costs that depend on the link alone, as if no slot were taken. */
public final class TimelessCosts implements EdgeCosts {
  private final IntToLongFunction linkCost;
  private final long floor;
  private long cost;

  /** A link that costs {@link PathFinder#NO_PATH} is closed. */
  public TimelessCosts(IntToLongFunction linkCost, long floor) {
    this.linkCost = linkCost;
    this.floor = floor;
  }

  @Override
  public void focus(Corridor corridor, int release, int cycle) {}

  @Override
  public int firstStartBelow(int link, int earliest, int latest, long ceiling) {
    cost = linkCost.applyAsLong(link);
    return cost < ceiling ? earliest : NONE;
  }

  @Override
  public long cost() {
    return cost;
  }

  @Override
  public long floor() {
    return floor;
  }
}
