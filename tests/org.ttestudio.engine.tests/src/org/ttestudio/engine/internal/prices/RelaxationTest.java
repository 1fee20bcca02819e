package org.ttestudio.engine.internal.prices;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.Test;
import org.ttestudio.engine.BruteForce;
import org.ttestudio.engine.Problems;
import org.ttestudio.engine.RandomProblems;
import org.ttestudio.engine.internal.Run;
import org.ttestudio.engine.internal.explain.Hopeless;
import org.ttestudio.engine.internal.tecg.Routes;
import org.ttestudio.engine.problem.Flow;
import org.ttestudio.engine.problem.Problem;
import org.ttestudio.engine.problem.Reservation;
import org.ttestudio.engine.progress.Watch;
import org.ttestudio.engine.schedule.Scheme;

/** Prices alone, with no schedule to stop them and no search to hide a bound that is too low. */
public class RelaxationTest {
  private static final int SEEDS = Integer.getInteger("tte.seeds", 60);

  @Test
  public void noBoundIsBelowTheOptimumAtAnyGrain() {
    int[] tight = new int[3];
    for (int seed = 0; seed < SEEDS; seed++) {
      Problem problem = RandomProblems.tiny(seed);
      problem = seed % 2 == 0 ? problem : RandomProblems.withMulticast(problem, seed);
      problem =
          seed % 3 == 0
              ? RandomProblems.withTime(problem, seed)
              : seed % 5 == 0 ? RandomProblems.withCopies(problem, seed) : problem;
      for (Scheme scheme : Scheme.values()) {
        for (int grain = 1; grain <= 2; grain++) {
          Problem posed = grain == 1 ? problem : inHalfSlots(problem, seed);
          long optimum = new BruteForce(posed, scheme).optimum();
          Market market = market(posed, scheme);
          if (market.candidates.length > 0) {
            long bound = slotBound(market, grain);
            assertTrue(
                "seed " + seed + ", " + scheme + ", grain " + grain,
                bound >= optimum && linkBound(market) >= optimum);
            tight[grain] +=
                bound
                        < Arrays.stream(market.candidates).mapToLong(market::worth).sum()
                            / market.scale
                    ? 1
                    : 0;
          }
        }
      }
    }
    assertTrue(Arrays.toString(tight), tight[1] > SEEDS / 4 && tight[2] > SEEDS / 10);
  }

  @Test
  public void aLinkServesOneOfTheClassesThatAlwaysCollide() {
    Problem problem =
        Problems.over("s>A A>d s>B B>d")
            .flow("s", "d", 5)
            .flow("s", "d", 7)
            .flow("s", "d", 11)
            .build();
    assertEquals(3, linkBound(market(problem, Scheme.FCS)));
    assertEquals(2, slotBound(market(problem, Scheme.FCS), 1));
    assertEquals(3, slotBound(market(problem, Scheme.HFS), 1));
  }

  @Test
  public void aTreePaysForEveryLinkThatItCannotAvoid() {
    // Any two of these share a last link, which has room for one. Each has a branch that is as
    // cheap as any.
    Problem unicast =
        Problems.over("p>A q>A r>A A>x A>y A>z")
            .flow("p", "x", 1)
            .flow("q", "y", 1)
            .flow("r", "z", 1)
            .build();
    List<Flow> flows = unicast.flows();
    Problem trees =
        unicast.withFlows(
            IntStream.range(0, 3)
                .mapToObj(
                    index ->
                        flows
                            .get(index)
                            .withDeadline(2)
                            .withDestinations(
                                List.of(
                                    flows.get(index).destinations().get(0),
                                    flows.get((index + 1) % 3).destinations().get(0))))
                .toList());
    assertEquals(1, linkBound(market(trees, Scheme.HFS)));
  }

  /** Three of its flows, some of them released or due between two of the former slots. */
  private static Problem inHalfSlots(Problem problem, int seed) {
    SplittableRandom random = new SplittableRandom(seed);
    return problem.toBuilder()
        .slotNanos(problem.slotNanos() / 2)
        .reservations(
            problem.reservations().stream()
                .map(
                    each ->
                        new Reservation(
                            each.link(), 2 * each.cycle(), 2 * each.slot() + random.nextInt(2)))
                .toList())
        .flows(
            problem.flows().stream()
                .limit(3)
                .map(
                    flow -> {
                      int release = 2 * flow.release() + random.nextInt(2);
                      return flow.toBuilder()
                          .packetsPerPeriod(1)
                          .releaseLead(0)
                          .period(2 * flow.period())
                          .release(release)
                          .latestRelease(release + (flow.hasFreeRelease() ? 1 : 0))
                          .deadline(Math.min(8, 2 * flow.deadline()) + random.nextInt(2))
                          .size(100 + random.nextInt(50))
                          .build();
                    })
                .toList())
        .build();
  }

  private static Market market(Problem problem, Scheme scheme) {
    Run run = Run.afterwards(problem, scheme, new Watch(() -> false, (activity, fraction) -> {}));
    return new Market(run, new Hopeless(run).candidates(), new Routes(run.tecg()));
  }

  private static long linkBound(Market market) {
    return descend(new LinkRelaxation(market));
  }

  private static long slotBound(Market market, int grain) {
    return descend(
        new SlotRelaxation(market, new PeriodClasses(market.run, market.candidates), grain));
  }

  private static long descend(Relaxation relaxation) {
    double price = relaxation.market.scale / 10.0;
    Descent descent = new Descent(relaxation, resource -> price);
    descent.descend(new Descent.Pace(0.3, price), 1, 200, 200, () -> false);
    return descent.value() / relaxation.market.scale;
  }
}
