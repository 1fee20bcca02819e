package org.ttestudio.engine;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.util.List;
import java.util.OptionalLong;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.Test;
import org.ttestudio.engine.planning.Plan;
import org.ttestudio.engine.planning.Planner;
import org.ttestudio.engine.planning.Task;
import org.ttestudio.engine.problem.Flow;
import org.ttestudio.engine.problem.Problem;
import org.ttestudio.engine.schedule.FlowPlan;
import org.ttestudio.engine.schedule.Schedule;
import org.ttestudio.engine.schedule.Scheme;

public class AutoTest {
  @Test
  public void theSameSeedGivesTheSameScheduleOnAnyNumberOfThreads() {
    int searched = 0;
    for (int seed = 0; seed < 8; seed++) {
      Problem problem = RandomProblems.medium(seed);
      Settings settings = Settings.of(Scheme.values()[seed % 2], Solver.AUTO).withSeed(seed);
      Schedule alone = Scheduler.schedule(problem, settings.withThreads(1), Monitor.SILENT);
      assertEquals(
          alone, Scheduler.schedule(problem, settings.withThreads(2 + seed % 3), Monitor.SILENT));
      searched +=
          alone.weight() > Problems.solve(problem, settings.scheme(), Solver.LLF).weight() ? 1 : 0;
    }
    assertTrue(searched >= 3);
  }

  @Test
  public void itNeverAdmitsLessThanLlfUnderEitherScheme() {
    for (int seed = 20; seed < 32; seed++) {
      Problem problem = RandomProblems.medium(seed);
      long weight = Problems.solve(problem, Scheme.HFS, Solver.AUTO).weight();
      for (Scheme scheme : Scheme.values()) {
        assertTrue("seed " + seed, weight >= Problems.solve(problem, scheme, Solver.LLF).weight());
      }
    }
  }

  @Test
  public void coprimePeriodsFillALinkWhereTheEarliestSlotFails() {
    Problems link = Problems.over("s>d");
    IntStream.of(3, 4, 5, 7, 17).forEach(period -> link.flow("s", "d", period));
    assertTrue(link.solve(Scheme.HFS, Solver.LLF).admitted() < 5);
    assertEquals(5, link.solve(Scheme.HFS, Solver.AUTO).admitted());
  }

  @Test
  public void theGcdTheoremBoundsCyclicSchedules() {
    Problems link = Problems.over("s>d");
    IntStream.of(3, 5, 7, 11, 13).forEach(period -> link.flow("s", "d", period));
    assertEquals(OptionalLong.of(1), link.solve(Scheme.FCS, Solver.AUTO).bound());
  }

  @Test
  public void aHeavyFlowOutweighsTwoLightOnes() {
    Schedule schedule =
        Problems.over("s>d")
            .flow("s", "d", 2)
            .flow("s", "d", 2)
            .flow("s", "d", 1)
            .with(3, false)
            .solve(Scheme.HFS, Solver.AUTO);
    assertTrue(schedule.weight() == 3 && schedule.isOptimal());
  }

  @Test
  public void flowsStayCyclicWhereADetourAllowsIt() {
    Schedule schedule =
        Problems.over("s>d s>A A>d")
            .flow("s", "d", 2)
            .flow("s", "d", 3)
            .with(1, false, 0)
            .solve(Scheme.HFS, Solver.AUTO);
    assertEquals(List.of(2, 0), List.of(schedule.admitted(), schedule.flexible()));
  }

  @Test
  public void aFrameWaitsAtItsSourceRatherThanInASwitch() {
    FlowPlan plan =
        (FlowPlan)
            Problems.over("s>A A>d")
                .reserve(1, 8, 0, 1, 2, 3, 4)
                .flow("s", "d", 8)
                .solve(Scheme.HFS, Solver.AUTO)
                .outcomes()
                .get(0);
    assertEquals(List.of(4, 5), List.of(plan.slot(0, 0), plan.slot(0, 1)));
  }

  @Test
  public void fragmentsKeepToOneRoute() {
    FlowPlan plan =
        (FlowPlan)
            Problems.over("s>A A>d s>B B>d")
                .flow("s", "d", 200, 0, 200, 9000)
                .solve(Scheme.HFS, Solver.AUTO)
                .outcomes()
                .get(0);
    assertEquals(1, plan.routes().size());
  }

  @Test
  public void exactImprovesAProblemTooLargeForOneModelByNeighbourhoods() {
    // Long deadlines make the model large; on each link LLF lets a light flow shut a heavy one out.
    Problems narrow =
        Problems.over(
            IntStream.range(0, 12).mapToObj(leaf -> "s>d" + leaf).collect(Collectors.joining(" ")));
    for (int leaf = 0; leaf < 12; leaf++) {
      narrow
          .flow("s", "d" + leaf, 1000, 0, 13, 1500)
          .flow("s", "d" + leaf, 1000, 0, 13, 1500)
          .with(2, false)
          .flow("s", "d" + leaf, 1000, 0, 1000, 1500);
    }
    assertEquals(24, narrow.solve(Scheme.HFS, Solver.LLF).weight());
    AtomicBoolean reached = new AtomicBoolean();
    Schedule schedule =
        Scheduler.schedule(
            narrow.build(),
            Settings.of(Scheme.HFS, Solver.EXACT),
            new Monitor() {
              @Override
              public void progress(String activity, double fraction) {
                reached.compareAndSet(
                    false, activity.startsWith("solving neighbourhoods: weight 36"));
              }

              @Override
              public boolean isCancelled() {
                return reached.get();
              }
            });
    assertEquals(36, schedule.weight());
  }

  @Test
  public void packetsOfThousandsOfFramesKeepTheSearchWithinItsEffort() {
    Problem problem =
        Problems.over("s>d").build().toBuilder()
            .slotNanos(1000)
            .flows(
                Stream.of("left", "right")
                    .map(
                        name ->
                            Flow.builder(name)
                                .from(0)
                                .to(1)
                                .period(100_000)
                                .latestRelease(99_999)
                                .size(7_000_000)
                                .build())
                    .toList())
            .build();

    Plan plan = Planner.plan(Task.of(problem, Settings.builder().build()), Monitor.SILENT);

    assertEquals(1, plan.schedule().admitted());
    assertTrue(plan.steps() + " steps", plan.steps() < 200_000_000);
  }
}
