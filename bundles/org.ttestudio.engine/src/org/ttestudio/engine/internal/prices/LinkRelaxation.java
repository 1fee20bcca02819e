package org.ttestudio.engine.internal.prices;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.ttestudio.engine.internal.tecg.Corridor;
import org.ttestudio.engine.internal.tecg.EdgeCosts;
import org.ttestudio.engine.internal.tecg.Occupancy;
import org.ttestudio.engine.internal.tecg.PathFinder;
import org.ttestudio.engine.internal.tecg.TimelessCosts;
import org.ttestudio.engine.internal.tecg.Timing;

/** One price for each link. All frames of a flow then cost the same, so one search serves them. */
final class LinkRelaxation extends Relaxation {
  private final int[] capacities;
  private final long[] prices;
  private long leastPrice;

  LinkRelaxation(Market market) {
    super(market);
    Occupancy idle = new Occupancy(tecg.problem());
    capacities =
        IntStream.range(0, tecg.topology().links())
            .map(link -> idle.hypercycle() - idle.taken(link))
            .toArray();
    prices = new long[capacities.length];
  }

  @Override
  int resources() {
    return capacities.length;
  }

  @Override
  int capacity(int link) {
    return capacities[link];
  }

  @Override
  void setPrices(long[] perSlot) {
    System.arraycopy(perSlot, 0, prices, 0, prices.length);
    leastPrice = Arrays.stream(prices).min().orElse(0);
  }

  @Override
  Buyer newBuyer() {
    return new Buyer() {
      @Override
      long cheapest(int flow, long limit) {
        Corridor corridor = tecg.corridor(flow);
        Timing timing = corridor.timing();
        long frames = tecg.problem().frames(corridor.flow());

        EdgeCosts costs =
            new TimelessCosts(
                link ->
                    timing.hold(link) > capacities[link]
                        ? PathFinder.NO_PATH
                        : prices[link] * timing.hold(link),
                leastPrice * timing.leastHold());
        long each =
            charge.of(
                corridor,
                market.treeLinks(flow),
                costs,
                limit / frames + 1,
                (link, start) -> buy(link, frames * timing.hold(link)));
        return each == PathFinder.NO_PATH ? limit : each * frames;
      }

      @Override
      long steps() {
        return charge.steps();
      }
    };
  }
}
