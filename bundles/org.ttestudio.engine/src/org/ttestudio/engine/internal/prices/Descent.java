package org.ttestudio.engine.internal.prices;

import java.util.function.BooleanSupplier;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Lowers a relaxation's bound by subgradient steps with momentum. A price changes by a share of
 * itself, as in multiplicative-weights methods, because prices differ by orders of magnitude.
 */
final class Descent {
  private static final double MOMENTUM = 0.3;
  private static final double LAST_STRIDE = 0.05;
  private static final double MOST_EXCESS = 3;

  /**
   * How to step.
   *
   * @param stride the first step, as a share of the price; it shrinks from round to round
   * @param lift what is added to a price before that share is taken, so that 0 can rise
   */
  record Pace(double stride, double lift) {}

  private final Relaxation relaxation;
  private final double[] prices;
  private final long[] trial;
  private final long[] demand;
  private final double[] loads;
  private final double[] excess;
  private final long[] bestPrices;
  private final long[] bestCosts;
  private final double[] dearness;
  private long bestValue = Long.MAX_VALUE;
  private int evaluations;

  Descent(Relaxation relaxation, IntToDoubleFunction firstPrice) {
    this.relaxation = relaxation;
    prices = IntStream.range(0, relaxation.resources()).mapToDouble(firstPrice).toArray();
    trial = new long[prices.length];
    demand = new long[prices.length];
    loads = new double[prices.length];
    excess = new double[prices.length];
    bestPrices = new long[prices.length];
    bestCosts = new long[relaxation.flowCosts.length];
    dearness = new double[bestCosts.length];
  }

  /** Makes the rounds that fit the budget of steps, within the given range, unless done before. */
  void descend(Pace pace, long budget, int fewestRounds, int mostRounds, BooleanSupplier done) {
    long before = relaxation.run.spent();
    evaluate();
    double share = 0;
    for (int round = 1; share < 1 && !done.getAsBoolean(); round++) {
      relaxation.run.progress("pricing links", share);
      step(pace.stride() * StrictMath.pow(LAST_STRIDE, share), pace.lift());
      evaluate();
      double spent = (double) (relaxation.run.spent() - before) / budget;
      share = Math.min((double) round / fewestRounds, Math.max((double) round / mostRounds, spent));
    }
  }

  private void step(double stride, double lift) {
    relaxation.loads(prices, demand, loads);
    for (int resource = 0; resource < prices.length; resource++) {
      if (relaxation.capacity(resource) > 0) {
        excess[resource] +=
            MOMENTUM * (Math.min(MOST_EXCESS, loads[resource] - 1) - excess[resource]);
        prices[resource] =
            Math.max(0, prices[resource] + stride * excess[resource] * (prices[resource] + lift));
      }
    }
    relaxation.level(prices);
  }

  private void evaluate() {
    for (int resource = 0; resource < prices.length; resource++) {
      prices[resource] = Math.min(Relaxation.HIGHEST_WORTH, prices[resource]);
      trial[resource] = (long) prices[resource];
    }
    long value = relaxation.evaluate(trial, demand);
    if (value < bestValue) {
      bestValue = value;
      System.arraycopy(trial, 0, bestPrices, 0, trial.length);
      System.arraycopy(relaxation.flowCosts, 0, bestCosts, 0, bestCosts.length);
    }
    double share = 1.0 / ++evaluations;
    for (int flow = 0; flow < dearness.length; flow++) {
      dearness[flow] +=
          share * ((double) relaxation.flowCosts[flow] / relaxation.worth(flow) - dearness[flow]);
    }
  }

  /** The lowest bound so far, in the unit of the prices. */
  long value() {
    return bestValue;
  }

  long price(int resource) {
    return bestPrices[resource];
  }

  /** The least that the flow pays at the best prices. */
  long cost(int flow) {
    return bestCosts[flow];
  }

  /** The price of all capacity at the best prices, or {@link PathFinder#NO_PATH} if it is more. */
  long supply() {
    return relaxation.supply(bestPrices);
  }

  /** The mean, over all rounds, of the flow's cost over its worth. */
  double dearness(int flow) {
    return dearness[flow];
  }
}
