package org.ttestudio.engine;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;
import static org.ttestudio.engine.schedule.Scheme.FCS;
import static org.ttestudio.engine.schedule.Scheme.HFS;

import java.util.List;
import org.junit.Test;
import org.junit.runner.RunWith;
import org.junit.runners.Parameterized;
import org.ttestudio.engine.problem.Problem;
import org.ttestudio.engine.schedule.FlowPlan;
import org.ttestudio.engine.schedule.Rejection;
import org.ttestudio.engine.schedule.Schedule;
import org.ttestudio.engine.schedule.Scheme;
import org.ttestudio.engine.verify.Verifier;

/** What every general solver must get right. */
@RunWith(Parameterized.class)
public class SchedulerTest {
  @Parameterized.Parameter public Solver solver;

  @Parameterized.Parameters(name = "{0}")
  public static List<Solver> solvers() {
    return List.of(Solver.LLF, Solver.AUTO, Solver.EXACT);
  }

  @Test
  public void coprimePeriodsShareALinkOnlyUnderHfs() {
    Problems link = Problems.over("s>d").flow("s", "d", 2).flow("s", "d", 3);
    assertEquals(1, link.solve(FCS, solver).admitted());
    assertEquals(2, link.solve(HFS, solver).admitted());
  }

  @Test
  public void cyclicFlowsAreScheduledAsUnderFcs() {
    Problems link =
        Problems.over("s>d").flow("s", "d", 2).with(1, true).flow("s", "d", 3).with(1, true);
    assertEquals(1, link.solve(HFS, solver).admitted());
  }

  @Test
  public void packetsChangePathAroundReservedSlots() {
    Problems diamond =
        Problems.over("s>A A>d s>B B>d")
            .reserve(0, 6, 3)
            .reserve(2, 6, 0)
            .flow("s", "d", 3, 0, 2, 0);
    assertEquals(List.of(List.of(0, 1), List.of(2, 3)), plan(diamond).routes());
    assertEquals(0, diamond.solve(FCS, solver).admitted());
    assertEquals(0, diamond.with(1, false, 0, 1).solve(HFS, solver).admitted());
  }

  @Test
  public void aFrameHoldsSlotsAcrossTheEndOfTheHypercycle() {
    // 300 B take 2.56 us, and only slots 3, 4 and 0 are free.
    FlowPlan plan = plan(Problems.over("s>d").reserve(0, 5, 1, 2).flow("s", "d", 5, 2, 5, 300));
    assertEquals(1, plan.slot(0, 0));
    assertEquals(4, plan.delivery());
  }

  @Test
  public void aDeadlineMayExceedTheHypercycle() {
    Problems chain = Problems.over("s>A A>B B>C C>d").flow("s", "d", 2, 0, 1_000_000_000, 0);
    assertEquals(4, plan(chain).delivery());
  }

  @Test
  public void transitFollowsRateAndLatency() {
    // 1000 B are 8160 bits: 8.16 us at 1 Gbps, then 0.816 us and 2.5 us of latency.
    FlowPlan plan =
        plan(
            Problems.over("s>A")
                .link("A", "d", 10 * Problems.GIGABIT, 2500)
                .flow("s", "d", 100, 0, 100, 1000));
    assertEquals(9, plan.slot(0, 1));
    assertEquals(13, plan.delivery());
  }

  @Test
  public void aLargePacketIsCutIntoEqualFragments() {
    // Two frames of 22 + 1489 B, 13 slots each.
    FlowPlan plan = plan(Problems.over("s>d").flow("s", "d", 26, 0, 26, 3000));
    assertEquals(2, plan.fragments());
    assertEquals(26, plan.delivery());
  }

  @Test
  public void deliveryWaitsForTheSlowestPacket() {
    FlowPlan plan = plan(Problems.over("s>d").reserve(0, 8, 1, 2, 3, 4, 5, 7).flow("s", "d", 4));
    assertEquals(List.of(0, 2, 3), List.of(plan.slot(0, 0), plan.slot(1, 0), plan.delivery()));
  }

  @Test
  public void endSystemsDoNotForward() {
    Schedule schedule =
        Problems.over("s>e e>d").flow("s", "d", 4).flow("s", "e", 4).solve(HFS, solver);
    assertTrue(
        ((Rejection) schedule.outcomes().get(0)).reason().contains("no route leads from s to d"));
    assertEquals(1, schedule.admitted());
  }

  @Test
  public void aDeadlineBelowTheLeastTransitNamesIt() {
    Schedule schedule = Problems.over("s>A A>B B>d").flow("s", "d", 4, 0, 2, 0).solve(HFS, solver);
    assertTrue(
        ((Rejection) schedule.outcomes().get(0)).reason().contains("least transit time of 3 us"));
  }

  @Test
  public void aFrameLongerThanItsPeriodIsRejected() {
    assertEquals(
        0, Problems.over("s>d").flow("s", "d", 2, 0, 50, 1000).solve(HFS, solver).admitted());
  }

  @Test
  public void aCancelledRunGivesAValidSchedule() {
    Problem problem = RandomProblems.medium(1);
    Schedule schedule =
        Scheduler.schedule(
            problem,
            Settings.of(HFS, solver),
            new Monitor() {
              @Override
              public boolean isCancelled() {
                return true;
              }
            });
    assertEquals(0, schedule.admitted());
    assertEquals(List.of(), Verifier.verify(problem, schedule));
  }

  @Test
  public void everyRandomScheduleVerifies() {
    int admitted = 0;
    int rejected = 0;
    for (int seed = 0; seed < (solver == Solver.LLF ? 40 : 6); seed++) {
      for (Scheme scheme : Scheme.values()) {
        Problem problem =
            solver == Solver.EXACT ? RandomProblems.small(seed) : RandomProblems.medium(seed);
        Schedule schedule = Problems.solve(problem, scheme, solver);
        assertEquals("seed " + seed, List.of(), Verifier.verify(problem, schedule));
        admitted += schedule.admitted();
        rejected += problem.flows().size() - schedule.admitted();
      }
    }
    assertTrue(
        "the problems should be neither idle nor hopeless", admitted > rejected && rejected > 6);
  }

  private FlowPlan plan(Problems problems) {
    return (FlowPlan) problems.solve(HFS, solver).outcomes().get(0);
  }
}
