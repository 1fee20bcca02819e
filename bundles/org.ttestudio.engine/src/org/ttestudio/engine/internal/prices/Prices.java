package org.ttestudio.engine.internal.prices;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.ttestudio.engine.internal.Incumbent;
import org.ttestudio.engine.internal.Run;
import org.ttestudio.engine.internal.greedy.FlowOrder;
import org.ttestudio.engine.internal.tecg.Corridor;
import org.ttestudio.engine.internal.tecg.Tecg;

/** What capacity is worth. Finding that out lowers an incumbent's bound. */
public final class Prices {
  private static final long LINK_BUDGET = 40_000_000;
  private static final int FEWEST_LINK_ROUNDS = 8;
  private static final int MOST_LINK_ROUNDS = 150;
  private static final int FEWEST_SLOT_ROUNDS = 40;
  private static final int MOST_SLOT_ROUNDS = 500;

  /** The tables of prices for each slot take some 50 bytes an entry. */
  private static final long MOST_LINK_SLOTS = 1_000_000;

  /** How much a flow's size counts towards its dearness, so that it decides where prices do not. */
  private static final double SIZE_SHARE = 0.05;

  private final Run run;
  private final Incumbent incumbent;
  private final long scale;

  /** What the flows are worth on average, for each slot that they need. */
  private final double meanPrice;

  private final double[] leastSlots;
  private final Descent links;
  private Descent best;

  /** Prices each link. */
  public Prices(Run run, Incumbent incumbent) {
    this.run = run;
    this.incumbent = incumbent;
    Tecg tecg = run.tecg();
    int[] candidates = incumbent.candidates();
    scale =
        Relaxation.HIGHEST_WORTH
            / Arrays.stream(candidates).map(flow -> tecg.flow(flow).weight()).max().orElse(1);
    Relaxation relaxation = new LinkRelaxation(run, candidates, scale);
    leastSlots = new double[tecg.flows()];
    for (int flow : candidates) {
      Corridor corridor = tecg.corridor(flow);
      leastSlots[flow] =
          (double) tecg.problem().frames(tecg.flow(flow))
              * corridor.fewestHops()
              * corridor.timing().leastHold();
    }
    meanPrice =
        Arrays.stream(candidates).mapToDouble(relaxation::worth).sum()
            / Math.max(1, Arrays.stream(leastSlots).sum());
    links = new Descent(relaxation, link -> 0.3 * meanPrice);
    best = links;
    links.descend(
        new Descent.Pace(0.3, 0.3 * meanPrice),
        LINK_BUDGET,
        FEWEST_LINK_ROUNDS,
        MOST_LINK_ROUNDS,
        () -> isDone(links));
    publish(links);
    incumbent.limitTo(PeriodClasses.bound(run, candidates));
  }

  /** Goes on to price each slot, if enough rounds of that fit the budget of steps. */
  public void refine(long budget) {
    Tecg tecg = run.tecg();
    int hypercycle = tecg.problem().hypercycle();
    long linkSlots = (long) tecg.topology().links() * hypercycle;
    // A search looks at no fewer slots than its deadline has.
    long leastPerRound =
        linkSlots
            + Arrays.stream(incumbent.candidates())
                .mapToLong(
                    flow ->
                        tecg.flow(flow).packetsIn(run.cycle(flow))
                            * Math.min(
                                hypercycle,
                                tecg.flow(flow).deadline() + Tecg.releaseRange(tecg.flow(flow)))
                            * 8)
                .sum();
    if (incumbent.isFinal()
        || linkSlots > MOST_LINK_SLOTS
        || leastPerRound * FEWEST_SLOT_ROUNDS > budget) {
      return;
    }
    Descent slots =
        new Descent(
            new SlotRelaxation(run, incumbent.candidates(), scale),
            edge -> links.price(edge / hypercycle));
    slots.descend(
        new Descent.Pace(0.07, meanPrice),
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
    incumbent.limitTo(descent.value() / scale);
  }

  /** What the flow costs over what it is worth: below 1 it pays off. */
  public double dearness(int flow) {
    return best.dearness(flow)
        + SIZE_SHARE * leastSlots[flow] * meanPrice / (scale * run.tecg().flow(flow).weight());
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
