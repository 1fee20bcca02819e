package org.ttestudio.engine;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.Test;
import org.ttestudio.engine.internal.Incumbent;
import org.ttestudio.engine.internal.Run;
import org.ttestudio.engine.internal.search.FreeReleases;
import org.ttestudio.engine.internal.tecg.Allocation;
import org.ttestudio.engine.internal.tecg.FlowPlans;
import org.ttestudio.engine.internal.tecg.Snapshot;
import org.ttestudio.engine.problem.Problem;
import org.ttestudio.engine.progress.Watch;
import org.ttestudio.engine.schedule.FlowPlan;
import org.ttestudio.engine.schedule.Schedule;
import org.ttestudio.engine.schedule.Scheme;
import org.ttestudio.engine.verify.Verifier;

/**
 * Free releases, cut-through, margins and uneven periods, on problems too large for brute force.
 */
public class TimeTest {
  private static Problem problem(int seed) {
    Problem plain = RandomProblems.medium(seed);
    return RandomProblems.withTime(
        seed % 2 == 0 ? plain : RandomProblems.withMulticast(plain, seed), seed);
  }

  @Test
  public void everySolverPostponesFlowsAndNoBoundIsBelowAnyWeight() {
    Set<Solver> postponing = EnumSet.noneOf(Solver.class);
    for (int seed = 0; seed < Integer.getInteger("tte.seeds", 12); seed++) {
      for (Scheme scheme : Scheme.values()) {
        long bound = Problems.solve(problem(seed), scheme, Solver.AUTO).bound().orElseThrow();
        for (Solver solver :
            Stream.of(Solver.values())
                .filter(
                    each -> each.supports(scheme) && (each != Solver.EXACT || scheme == Scheme.FCS))
                .toList()) {
          Schedule schedule = Problems.solve(problem(seed), scheme, solver);
          assertTrue("seed " + seed + ", " + solver, schedule.weight() <= bound);
          if (schedule.outcomes().stream()
              .anyMatch(outcome -> outcome instanceof FlowPlan plan && plan.postponement() > 0)) {
            postponing.add(solver);
          }
        }
      }
    }
    assertEquals(EnumSet.allOf(Solver.class), postponing);
  }

  @Test
  public void keptFlowsKeepTheirReleases() {
    for (int seed = 0; seed < Integer.getInteger("tte.seeds", 12); seed++) {
      Scheme scheme = Scheme.values()[seed / 2 % 2];
      Schedule first = Problems.solve(problem(seed), scheme, Solver.LLF);
      Map<Integer, FlowPlan> kept = new HashMap<>();
      for (int flow = 0; flow < first.outcomes().size(); flow += 2) {
        if (first.outcomes().get(flow) instanceof FlowPlan plan) {
          kept.put(flow, plan);
        }
      }
      Schedule second =
          Scheduler.scheduleAround(
                  problem(seed), kept, Settings.of(scheme, Solver.AUTO), Monitor.SILENT)
              .schedule();
      kept.forEach((flow, plan) -> assertEquals(plan, second.outcomes().get(flow)));
    }
  }

  @Test
  public void aSwitchCutsThroughOnlyBetweenEqualRates() {
    // 1500 B take 12.16 us at 1 Gbps and 1.216 us at 10 Gbps; 24 B take 0.192 us.
    assertEquals(1 + 13, latency(Problems.GIGABIT));
    assertEquals(13 + 2, latency(10 * Problems.GIGABIT));
  }

  private static int latency(long lastRate) {
    Problem line =
        Problems.over("s>A").link("A", "d", lastRate, 0).flow("s", "d", 100, 0, 100, 1500).build();
    Problem cutting =
        line.toBuilder()
            .nodes(
                line.nodes().stream()
                    .map(node -> node.toBuilder().cutThroughBytes(24).build())
                    .toList())
            .build();
    return ((FlowPlan) Problems.solve(cutting, Scheme.HFS, Solver.AUTO).outcomes().get(0))
        .delivery();
  }

  @Test
  public void aMarginLengthensTheHoldAndPrecisionOnlyTheTransit() {
    Measures measures =
        new Measures(
            Problems.over("s>d").flow("s", "d", 100, 0, 100, 1500).build().toBuilder()
                .marginPicos(2_000_000)
                .precisionPicos(3_000_000)
                .build());
    assertEquals(List.of(15, 18), List.of(measures.hold(0, 0), measures.transit(0, 0)));
  }

  /** The flows are those that fitted in another order, so a packing exists and is tight. */
  @Test
  public void reschedulingFindsPackingsThatOnePassMisses() {
    int missed = 0;
    for (int seed = 0; seed < 6; seed++) {
      Problem problem = planted(new SplittableRandom(seed));
      missed += Problems.solve(problem, Scheme.FCS, Solver.LLF).admitsAll() ? 0 : 1;
      Run run = Run.afterwards(problem, Scheme.FCS, Watch.NONE);
      Incumbent incumbent =
          new Incumbent(
              run,
              IntStream.range(0, problem.flows().size()).toArray(),
              Snapshot.of(new Allocation(run.tecg())));
      new FreeReleases(run, incumbent).search(20_000_000);
      assertEquals("seed " + seed, problem.flows().size(), incumbent.weight());
      Map<Integer, FlowPlan> plans =
          Arrays.stream(incumbent.schedule().flows())
              .boxed()
              .collect(
                  Collectors.toMap(
                      flow -> flow, flow -> FlowPlans.of(incumbent.schedule().paths(flow))));
      assertEquals(List.of(), Verifier.verifyPlans(problem, Scheme.FCS, plans));
    }
    assertTrue(String.valueOf(missed), missed >= 3);
  }

  private static Problem planted(SplittableRandom random) {
    Problems line = Problems.over("A>B B>C C>D D>E");
    for (int flow = 0; flow < 45; flow++) {
      int from = random.nextInt(4);
      int hops = 1 + random.nextInt(4 - from);
      int hold = 2 + random.nextInt(4);
      int period = 24 << random.nextInt(3);
      line.flow(
          String.valueOf((char) ('A' + from)),
          String.valueOf((char) ('A' + from + hops)),
          period,
          random.nextInt(period),
          hops * hold + 2,
          125 * hold - 20);
    }
    Problem fixed =
        line.build()
            .withFlows(
                line.build().flows().stream()
                    .map(
                        flow ->
                            flow.toBuilder().release(0).latestRelease(flow.period() - 1).build())
                    .toList());
    Schedule fitting = Problems.solve(fixed, Scheme.FCS, Solver.LLF);
    return fixed.withFlows(
        IntStream.range(0, fixed.flows().size())
            .filter(flow -> fitting.outcomes().get(flow) instanceof FlowPlan)
            .mapToObj(fixed.flows()::get)
            .sorted(Comparator.comparingInt(flow -> -flow.period()))
            .toList());
  }
}
