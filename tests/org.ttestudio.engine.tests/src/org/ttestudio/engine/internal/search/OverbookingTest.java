package org.ttestudio.engine.internal.search;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.Test;
import org.ttestudio.engine.Monitor;
import org.ttestudio.engine.Problems;
import org.ttestudio.engine.RandomProblems;
import org.ttestudio.engine.Scheduler;
import org.ttestudio.engine.Settings;
import org.ttestudio.engine.Solver;
import org.ttestudio.engine.internal.Incumbent;
import org.ttestudio.engine.internal.Run;
import org.ttestudio.engine.internal.Workers;
import org.ttestudio.engine.internal.explain.Hopeless;
import org.ttestudio.engine.internal.greedy.Greedy;
import org.ttestudio.engine.internal.prices.Prices;
import org.ttestudio.engine.internal.tecg.FlowPlans;
import org.ttestudio.engine.internal.tecg.Snapshot;
import org.ttestudio.engine.problem.Problem;
import org.ttestudio.engine.progress.Watch;
import org.ttestudio.engine.schedule.FlowPlan;
import org.ttestudio.engine.schedule.Schedule;
import org.ttestudio.engine.schedule.Scheme;
import org.ttestudio.engine.verify.Verifier;

public class OverbookingTest {
  @Test
  public void itsSchedulesAreValidWithEveryFeatureOfTheLanguage() {
    int gains = 0;
    for (int seed = 0; seed < 30; seed++) {
      Problem problem = RandomProblems.withMulticast(RandomProblems.medium(seed), seed);
      try (Workers workers = new Workers(1)) {
        Run run =
            new Run(
                problem,
                Scheme.HFS,
                new Run.Terms(Optional.empty(), 0, workers, Watch.NONE),
                weight -> {});
        int[] candidates = new Hopeless(run).candidates();
        Incumbent incumbent =
            new Incumbent(
                run,
                candidates,
                Snapshot.of(Greedy.lightestLoadFirst(run, Scheme.HFS, candidates)));
        Improver search =
            new Overbooking(
                run, candidates, new Prices(run, incumbent), new SplittableRandom(seed));
        long before = incumbent.weight();
        for (int round = 0; round < 3; round++) {
          incumbent.offer(search.improve(incumbent.schedule(), 50_000, incumbent.bound()).best());
        }
        Snapshot best = incumbent.schedule();
        Map<Integer, FlowPlan> plans =
            Arrays.stream(best.flows())
                .boxed()
                .collect(Collectors.toMap(flow -> flow, flow -> FlowPlans.of(best.paths(flow))));
        assertEquals("seed " + seed, List.of(), Verifier.verifyPlans(problem, Scheme.HFS, plans));
        gains += best.weight() > before ? 1 : 0;
      }
    }
    assertTrue("gains: " + gains, gains >= 10);
  }

  @Test
  public void aSaturatedNetworkGetsOneScheduleOnAnyNumberOfThreads() {
    Problems ring =
        Problems.over(
            IntStream.range(0, 12)
                .mapToObj(
                    node ->
                        "N%1$d>N%2$d N%2$d>N%1$d N%1$d>N%3$d"
                            .formatted(node, (node + 1) % 12, (node + 5) % 12))
                .collect(Collectors.joining(" ")));
    SplittableRandom random = new SplittableRandom(1);
    for (int flow = 0; flow < 110; flow++) {
      int period = 3 + flow % 2;
      ring.flow(
          "N" + flow % 12,
          "N" + (flow + 1 + random.nextInt(11)) % 12,
          period,
          random.nextInt(period),
          period,
          0);
    }
    Settings settings = Settings.of(Scheme.HFS, Solver.AUTO);
    Schedule alone = Scheduler.schedule(ring.build(), settings.withThreads(1), Monitor.SILENT);
    assertEquals(alone, Scheduler.schedule(ring.build(), settings.withThreads(3), Monitor.SILENT));
    assertTrue(alone.weight() > ring.solve(Scheme.HFS, Solver.LLF).weight() && !alone.admitsAll());
  }
}
