package org.ttestudio.engine;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.Test;
import org.ttestudio.engine.devices.Dispatch;
import org.ttestudio.engine.devices.Needs;
import org.ttestudio.engine.devices.Running;
import org.ttestudio.engine.problem.Problem;
import org.ttestudio.engine.schedule.FlowPlan;
import org.ttestudio.engine.schedule.Outcome;
import org.ttestudio.engine.schedule.Rejection;
import org.ttestudio.engine.schedule.Schedule;
import org.ttestudio.engine.schedule.Scheme;

public class CopiesTest {
  /** The shortest route, by A and B, blocks both others. */
  private static final String TRAP = "s>A A>B B>d s>C C>E E>B A>F F>G G>d";

  @Test
  public void everySolverThatTriesFindsThePairThatTheShortestRouteBlocks() {
    Problem problem = withCopies(Problems.over(TRAP).flow("s", "d", 10).build(), 2);
    for (Solver solver : Solver.values()) {
      Outcome outcome = Problems.solve(problem, Scheme.FCS, solver).outcomes().get(0);
      if (solver == Solver.IRAS) {
        assertTrue(((Rejection) outcome).reason().contains("cannot route copies"));
      } else {
        assertEquals(
            Set.of(List.of(0, 6, 7, 8), List.of(3, 4, 5, 2)),
            Set.copyOf(((FlowPlan) outcome).routes()));
      }
    }
  }

  @Test
  public void aCutThatIsTooSmallIsNamed() {
    Rejection rejection =
        (Rejection)
            Problems.solve(
                    withCopies(Problems.over(TRAP).flow("s", "d", 10).build(), 3),
                    Scheme.HFS,
                    Solver.AUTO)
                .outcomes()
                .get(0);
    assertEquals(
        "impossible alone: its 3 copies need as many separate ways to d, and every route takes one of s -- A and s -- C; add a way around them, or ask for 2 copies",
        rejection.reason());
  }

  @Test
  public void copiesShareWhatNoRouteAvoidsInSlotsOfTheirOwn() {
    Problem problem =
        withCopies(Problems.over("s>A A>B A>C B>d C>d").flow("s", "d", 10).build(), 2);
    FlowPlan plan = (FlowPlan) Problems.solve(problem, Scheme.HFS, Solver.AUTO).outcomes().get(0);
    assertEquals(
        List.of(2, 1, 4),
        List.of(
            plan.routes().size(), Math.abs(plan.slot(0, 0) - plan.slot(1, 0)), plan.delivery()));
    assertEquals(
        List.of("s -- A", "A"),
        new Measures(problem).singlePoints(0).stream().map(part -> part.name(problem)).toList());
  }

  @Test
  public void copiesThatShareAnAvoidablePartFailVerification() {
    Problem problem =
        withCopies(Problems.over("s>A A>B A>C B>d C>d").flow("s", "d", 10).build(), 2);
    FlowPlan.Builder plan = new FlowPlan.Builder();
    plan.copies(2);
    for (int copy = 0; copy < 2; copy++) {
      IntStream.range(copy, copy + 3).forEach(plan::addSlot);
      plan.endFrame(0);
    }
    Schedule schedule =
        new Schedule(
            Scheme.HFS,
            "",
            1,
            OptionalLong.empty(),
            List.of(plan.build(1, 4, List.of(List.of(0, 1, 3)))));
    assertTrue(
        Scheduler.verify(problem, schedule).get(0).message().contains("two copies share B -- d"));
  }

  @Test
  public void copiesStayApartThroughSearchKeepingAndFitting() {
    int apart = 0;
    for (int seed = 0; seed < Integer.getInteger("tte.seeds", 16); seed++) {
      Problem plain =
          seed % 2 == 0
              ? RandomProblems.medium(seed)
              : RandomProblems.withMulticast(RandomProblems.medium(seed), seed);
      Problem problem =
          RandomProblems.withCopies(
              seed % 3 == 0 ? RandomProblems.withTime(plain, seed) : plain, seed);
      Scheme scheme = Scheme.values()[seed / 2 % 2];
      Schedule first = Problems.solve(problem, scheme, Solver.AUTO);
      Map<Integer, FlowPlan> kept = new HashMap<>();
      for (int flow = 0; flow < problem.flows().size(); flow++) {
        if (first.outcomes().get(flow) instanceof FlowPlan plan) {
          apart += plan.copies() > 1 && plan.routes().size() > 1 ? 1 : 0;
          if (flow % 2 == 0) {
            kept.put(flow, plan);
          }
        }
      }
      Schedule second =
          Scheduler.scheduleAround(problem, kept, Settings.of(scheme, Solver.AUTO), Monitor.SILENT)
              .schedule();
      Dispatch dispatch =
          Problems.fit(
                  problem,
                  second,
                  Running.NOTHING,
                  Needs.ofFormat("short", 8, 0, Long.MAX_VALUE),
                  Monitor.SILENT)
              .dispatch()
              .orElseThrow();
      assertEquals("seed " + seed, List.of(), Scheduler.verify(problem, dispatch.schedule()));
    }
    assertTrue(String.valueOf(apart), apart >= 8);
  }

  private static Problem withCopies(Problem problem, int copies) {
    return problem.withFlows(
        problem.flows().stream().map(flow -> flow.toBuilder().copies(copies).build()).toList());
  }
}
