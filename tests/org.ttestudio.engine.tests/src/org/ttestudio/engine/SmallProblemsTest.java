package org.ttestudio.engine;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.util.List;
import java.util.SplittableRandom;
import org.junit.Test;
import org.ttestudio.engine.problem.Problem;
import org.ttestudio.engine.schedule.Schedule;
import org.ttestudio.engine.schedule.Scheme;

public class SmallProblemsTest {
  /** Their optimum is below the bound of the prices, so it takes the whole model to prove it. */
  private static final List<Integer> HARD = List.of(10, 4, 5, 7);

  @Test
  public void theDefaultSolverFindsAndProvesWhatExactDoes() {
    for (int seed : HARD) {
      Schedule exact = Problems.solve(crowded(seed), Scheme.HFS, Solver.EXACT);
      Schedule auto = Problems.solve(crowded(seed), Scheme.HFS, Solver.AUTO);
      assertEquals("seed " + seed, exact.weight(), auto.weight());
      assertTrue("seed " + seed, exact.isOptimal() && auto.isOptimal());
    }
  }

  @Test
  public void theLongerSearchOwesNothingToTheNumberOfThreads() {
    Problem problem = crowded(HARD.get(0));
    assertEquals(
        Scheduler.schedule(problem, Settings.builder().threads(1).build(), Monitor.SILENT),
        Scheduler.schedule(problem, Settings.builder().threads(3).build(), Monitor.SILENT));
  }

  /** Weighted flows between three end systems, each on two switches of a ring. */
  private static Problem crowded(int seed) {
    SplittableRandom random = new SplittableRandom(seed);
    List<String> ends = List.of("a", "b", "c");
    Problems network = Problems.over("a>A b>B c>C");
    for (String link : "A>a B>b C>c a>B B>a b>C C>b A>B B>A B>C C>B C>A A>C".split(" ", -1)) {
      network.link(
          link.substring(0, 1),
          link.substring(2),
          Problems.GIGABIT,
          random.nextInt(4) == 0 ? 2100 : 0);
    }
    for (int flow = 0; flow < 14; flow++) {
      int from = random.nextInt(3);
      int period = 5 << random.nextInt(3);
      network
          .flow(
              ends.get(from),
              ends.get((from + 1 + random.nextInt(2)) % 3),
              period,
              random.nextInt(period),
              period + random.nextInt(period),
              100 << random.nextInt(3))
          .with(1 + random.nextInt(6), random.nextInt(6) == 0);
    }
    Problem plain = network.build();
    return plain.withFlows(
        plain.flows().stream()
            .map(
                flow ->
                    flow.toBuilder()
                        .latestRelease(
                            flow.release() + (random.nextBoolean() ? flow.period() - 1 : 0))
                        .copies(random.nextInt(4) == 0 ? 2 : 1)
                        .build())
            .toList());
  }
}
