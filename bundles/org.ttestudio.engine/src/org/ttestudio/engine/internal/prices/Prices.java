package org.ttestudio.engine.internal.prices;

import java.util.Arrays;
import java.util.Comparator;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.ttestudio.engine.internal.Incumbent;
import org.ttestudio.engine.internal.Run;
import org.ttestudio.engine.internal.greedy.FlowOrder;
import org.ttestudio.engine.internal.tecg.Corridor;
import org.ttestudio.engine.internal.tecg.Routes;
import org.ttestudio.engine.internal.tecg.Tecg;

/** What capacity is worth. Finding that out lowers an incumbent's bound. */
public final class Prices {
  /** The steps for pricing links, and the least for pricing slots. */
  private static final long BUDGET = 40_000_000;

  private static final int FEWEST_LINK_ROUNDS = 8;
  private static final int MOST_LINK_ROUNDS = 150;
  private static final int FEWEST_SLOT_ROUNDS = 80;
  private static final int MOST_SLOT_ROUNDS = 500;

  /** The first step of a slot's price, where a frame pays for one slot. */
  private static final double SLOT_STRIDE = 0.07;

  private static final int MOST_STRIDES = 7;

  private final Run run;
  private final Incumbent incumbent;
  private final Market market;
  private final PeriodClasses classes;

  /** What the flows are worth on average, for each slot that they need. */
  private final double meanPrice;

  private final Descent links;
  private Descent best;

  /** Prices each link. */
  public Prices(Run run, Incumbent incumbent) {
    this.run = run;
    this.incumbent = incumbent;
    Tecg tecg = run.tecg();
    int[] candidates = incumbent.candidates();
    Routes routes = new Routes(tecg);
    market = new Market(run, candidates, routes);
    classes = new PeriodClasses(run, candidates);
    Relaxation relaxation = new LinkRelaxation(market);
    double leastSlots = 0;
    for (int flow : candidates) {
      Corridor corridor = tecg.corridor(flow);
      leastSlots +=
          (double) tecg.problem().frames(tecg.flow(flow))
              * corridor.fewestHops()
              * corridor.timing().leastHold();
    }
    meanPrice =
        Arrays.stream(candidates).mapToDouble(relaxation::worth).sum() / Math.max(1, leastSlots);
    links = new Descent(relaxation, link -> 0.3 * meanPrice);
    best = links;
    links.descend(
        new Descent.Pace(0.3, 0.3 * meanPrice),
        BUDGET,
        FEWEST_LINK_ROUNDS,
        MOST_LINK_ROUNDS,
        () -> isDone(links));
    publish(links);
    incumbent.limitTo(classes.bound(routes));
    run.spend(routes.steps());
  }

  /** Goes on to price slots, at a grain at which enough rounds fit the budget of steps. */
  public void refine(long steps) {
    long budget = Math.max(BUDGET, steps);
    OptionalInt grain =
        incumbent.isFinal()
            ? OptionalInt.empty()
            : Grain.pick(market, classes, 2 * budget / FEWEST_SLOT_ROUNDS);
    if (grain.isEmpty()) {
      return;
    }
    SlotRelaxation relaxation = new SlotRelaxation(market, classes, grain.getAsInt());
    double[] first = relaxation.spread(links::price);
    // A frame that pays for many slots evens out the errors of their steps.
    double stride =
        SLOT_STRIDE * Math.min(MOST_STRIDES, StrictMath.sqrt(Math.max(1, relaxation.meanHold())));
    Descent slots = new Descent(relaxation, resource -> first[resource]);
    slots.descend(
        new Descent.Pace(stride, meanPrice * relaxation.slotsPerPrice()),
        budget,
        FEWEST_SLOT_ROUNDS,
        MOST_SLOT_ROUNDS,
        () -> isDone(slots));
    publish(slots);
  }

  private boolean isDone(Descent descent) {
    publish(descent);
    return incumbent.isFinal();
  }

  private void publish(Descent descent) {
    best = descent.value() < best.value() ? descent : best;
    incumbent.limitTo(descent.value() / market.scale);
  }

  /** What the flow costs over what it is worth: below 1 it pays off. */
  public double dearness(int flow) {
    return best.dearness(flow);
  }

  /** Whether the links' capacity is worth as much as one unit of weight. */
  public boolean isScarce() {
    return links.supply() >= market.scale;
  }

  /** The candidates, cheapest first. */
  public int[] cheapestFirst() {
    return FlowOrder.sorted(incumbent.candidates(), Comparator.comparingDouble(this::dearness));
  }

  /** For each link its price over the mean price. */
  public double[] scarcity() {
    double[] prices =
        IntStream.range(0, run.tecg().topology().links()).mapToDouble(links::price).toArray();
    // Where nothing is scarce, the prices are noise, and must not be blown up.
    double mean = Math.max(0.1 * meanPrice, Arrays.stream(prices).average().orElse(0));
    return Arrays.stream(prices).map(price -> price / mean).toArray();
  }

  /** In every schedule, these costs of the admitted flows add up to at most {@link #supply}. */
  public long cost(int flow) {
    return best.cost(flow);
  }

  public long supply() {
    return best.supply();
  }
}
