package org.ttestudio.engine;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertNotEquals;
import static org.junit.Assert.assertTrue;

import java.util.List;
import org.junit.Test;
import org.ttestudio.engine.problem.Problem;
import org.ttestudio.engine.schedule.FlowPlan;
import org.ttestudio.engine.schedule.Schedule;
import org.ttestudio.engine.schedule.Scheme;
import org.ttestudio.engine.verify.Verifier;

public class BaselinesTest {
  /** The direct link is free only in its last slot. */
  private static final Problems LATE_OR_LONG =
      Problems.over("s>d s>A A>d").reserve(0, 4, 0, 1, 2).flow("s", "d", 4);

  @Test
  public void breadthFirstSearchTakesTheEarliestArrival() {
    assertEquals(List.of(List.of(1, 2)), plan(LATE_OR_LONG, Solver.BFS_S).routes());
  }

  @Test
  public void theOthersTakeTheFewestHops() {
    assertEquals(List.of(List.of(0)), plan(LATE_OR_LONG, Solver.JRAS_TSEG).routes());
    assertEquals(List.of(List.of(0)), plan(LATE_OR_LONG, Solver.IRAS).routes());
  }

  @Test
  public void irasRejectsAFlowThatMustWaitInASwitch() {
    Problems gap =
        Problems.over("s>A A>d").reserve(0, 4, 1, 2, 3).reserve(1, 4, 0, 1, 3).flow("s", "d", 4);
    assertEquals(0, gap.solve(Scheme.FCS, Solver.IRAS).admitted());
    assertEquals(1, gap.solve(Scheme.FCS, Solver.BFS_S).admitted());
  }

  @Test
  public void irasSpreadsFlowsOverRoutesOfEqualLength() {
    Schedule schedule =
        Problems.over("s>A A>d s>B B>d")
            .flow("s", "d", 8)
            .flow("s", "d", 8)
            .solve(Scheme.FCS, Solver.IRAS);
    assertNotEquals(
        ((FlowPlan) schedule.outcomes().get(0)).routes(),
        ((FlowPlan) schedule.outcomes().get(1)).routes());
  }

  @Test
  public void everyRandomScheduleVerifies() {
    for (Solver solver : List.of(Solver.BFS_S, Solver.IRAS, Solver.JRAS_TSEG)) {
      for (int seed = 0; seed < 40; seed++) {
        Problem problem = RandomProblems.medium(seed);
        Schedule schedule = Problems.solve(problem, Scheme.FCS, solver);
        assertEquals(List.of(), Verifier.verify(problem, schedule));
        assertTrue(schedule.admitted() > 0);
      }
    }
  }

  private static FlowPlan plan(Problems problems, Solver solver) {
    return (FlowPlan) problems.solve(Scheme.FCS, solver).outcomes().get(0);
  }
}
