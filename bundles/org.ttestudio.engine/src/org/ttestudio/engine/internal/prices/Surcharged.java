package org.ttestudio.engine.internal.prices;

import java.util.function.IntToLongFunction;
import org.ttestudio.engine.internal.tecg.Corridor;
import org.ttestudio.engine.internal.tecg.EdgeCosts;

/** Other costs, with an amount added for each link. It may be negative, if no cost then is. */
final class Surcharged implements EdgeCosts {
  private final EdgeCosts costs;
  private final IntToLongFunction surcharge;
  private long added;

  Surcharged(EdgeCosts costs, IntToLongFunction surcharge) {
    this.costs = costs;
    this.surcharge = surcharge;
  }

  @Override
  public void focus(Corridor corridor, int release, int cycle) {
    costs.focus(corridor, release, cycle);
  }

  @Override
  public int firstStartBelow(int link, int earliest, int latest, long ceiling) {
    added = surcharge.applyAsLong(link);
    return costs.firstStartBelow(link, earliest, latest, ceiling - added);
  }

  @Override
  public long cost() {
    return costs.cost() + added;
  }

  @Override
  public long floor() {
    return 0;
  }
}
