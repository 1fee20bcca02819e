package org.ttestudio.engine.internal.prices;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.ttestudio.engine.internal.Run;
import org.ttestudio.engine.internal.tecg.PathFinder;
import org.ttestudio.engine.internal.tecg.SlidingCosts;
import org.ttestudio.engine.internal.tecg.Tecg;

/**
 * The problem without its capacity constraints: frames pay for what they hold instead. Each flow
 * then takes its cheapest paths, if they cost less than it is worth. For any prices that are not
 * negative, the flows' profit plus the price of all capacity is at least the weight of any
 * schedule.
 *
 * <p>The bound is computed in whole numbers, so rounding cannot make it too low.
 */
abstract class Relaxation {
  /** What the heaviest flow is worth in the unit of the prices, and the highest price. */
  static final long HIGHEST_WORTH = SlidingCosts.BLOCKED / 4;

  /** The flows are dealt into this many tasks, however many threads there are. */
  private static final int TASKS = 8;

  protected final Run run;
  protected final Tecg tecg;
  protected final Market market;
  private final List<Buyer> buyers = new ArrayList<>();

  /** What each flow's paths cost at the last prices; at least its worth if it stayed out. */
  final long[] flowCosts;

  Relaxation(Market market) {
    this.market = market;
    run = market.run;
    tecg = run.tecg();
    flowCosts = new long[tecg.flows()];
  }

  /** The number of prices. */
  abstract int resources();

  /** The slots that one price is for, less the reserved ones. */
  abstract int capacity(int resource);

  abstract void setPrices(long[] perSlot);

  abstract Buyer newBuyer();

  /** For each price, the share of its capacity that is in demand, directly or through rivals. */
  void loads(double[] prices, long[] demand, double[] loads) {
    for (int resource = 0; resource < loads.length; resource++) {
      loads[resource] = (double) demand[resource] / Math.max(1, capacity(resource));
    }
  }

  /** May move prices to where the bound is likely to be lower. */
  void level(double[] prices) {}

  /** Finds the cheapest paths of some flows, on one thread. */
  abstract class Buyer {
    protected final LeastCharge charge = new LeastCharge(tecg.topology());
    private int[] resources = new int[256];
    private long[] slots = new long[256];
    private int purchases;
    private long profit;

    /**
     * The cost of all frames of the flow, or any figure from {@code limit} up. Calls {@link #buy}.
     */
    abstract long cheapest(int flow, long limit);

    abstract long steps();

    final void buy(int resource, long count) {
      if (purchases == resources.length) {
        resources = Arrays.copyOf(resources, 2 * purchases);
        slots = Arrays.copyOf(slots, 2 * purchases);
      }
      resources[purchases] = resource;
      slots[purchases++] = count;
    }

    private void shop(int task) {
      purchases = 0;
      profit = 0;
      long before = steps();
      for (int index = task; index < market.candidates.length; index += TASKS) {
        int flow = market.candidates[index];
        int kept = purchases;
        // Twice the worth, to learn how dear a flow is that stays out.
        flowCosts[flow] = Math.min(2 * worth(flow), cheapest(flow, 2 * worth(flow)));
        if (flowCosts[flow] < worth(flow)) {
          profit += worth(flow) - flowCosts[flow];
        } else {
          purchases = kept;
        }
      }
      run.spend(steps() - before);
    }
  }

  /** A flow's weight in the unit of the prices. */
  final long worth(int flow) {
    return market.worth(flow);
  }

  /**
   * Returns the bound at these prices, in their unit, and fills in the slots that the flows take.
   */
  final long evaluate(long[] prices, long[] demand) {
    long value = supply(prices);
    setPrices(prices);
    while (buyers.size() < TASKS) {
      buyers.add(newBuyer());
    }
    run.workers().forEach(TASKS, task -> buyers.get(task).shop(task));
    Arrays.fill(demand, 0);
    for (Buyer buyer : buyers) {
      value += buyer.profit;
      for (int purchase = 0; purchase < buyer.purchases; purchase++) {
        demand[buyer.resources[purchase]] += buyer.slots[purchase];
      }
    }
    run.spend(prices.length);
    return value;
  }

  /** The price of all capacity. A sum that reaches the cap is far above what all flows can pay. */
  long supply(long[] prices) {
    return supply(prices, 0, prices.length);
  }

  final long supply(long[] prices, int from, int to) {
    long value = 0;
    for (int resource = from; resource < to; resource++) {
      value = Math.min(PathFinder.NO_PATH, value + prices[resource] * capacity(resource));
    }
    return value;
  }
}
