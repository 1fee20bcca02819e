package org.ttestudio.engine;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.Test;
import org.ttestudio.engine.devices.Kept;
import org.ttestudio.engine.devices.Needs;
import org.ttestudio.engine.dispatch.Claims;
import org.ttestudio.engine.dispatch.Dispatch;
import org.ttestudio.engine.failure.Fallback;
import org.ttestudio.engine.failure.Fallbacks;
import org.ttestudio.engine.problem.Flow;
import org.ttestudio.engine.problem.Link;
import org.ttestudio.engine.problem.Part;
import org.ttestudio.engine.problem.Problem;
import org.ttestudio.engine.progress.Watch;
import org.ttestudio.engine.schedule.FlowPlan;
import org.ttestudio.engine.schedule.Outcome;
import org.ttestudio.engine.schedule.Rejection;
import org.ttestudio.engine.schedule.Schedule;
import org.ttestudio.engine.schedule.Scheme;

public class FallbacksTest {
  @Test
  public void fallbacksAreValidAndDisturbNoMoreThanAllowed() {
    int restored = 0;
    int riding = 0;
    int moved = 0;
    for (int seed = 0; seed < 30; seed++) {
      Problem problem = RandomProblems.withMulticast(RandomProblems.small(seed), seed);
      problem = seed % 3 == 0 ? RandomProblems.withTime(problem, seed) : problem;
      problem = seed % 2 == 0 ? RandomProblems.withCopies(problem, seed) : problem;
      Schedule before = Problems.solve(problem, Scheme.values()[seed / 2 % 2], Solver.LLF);
      List<Fallback> all = prepare(problem, before, 1, 2);
      assertEquals(all, prepare(problem, before, 1, 1));
      for (Fallback fallback : all) {
        Problem failed = problem.afterFailure(fallback.part());
        assertEquals(List.of(), Scheduler.verify(failed, fallback.schedule()));
        int moves = 0;
        for (int flow = 0; flow < problem.flows().size(); flow++) {
          Outcome now = fallback.schedule().outcomes().get(flow);
          if (!(before.outcomes().get(flow) instanceof FlowPlan plan)) {
            assertTrue(now instanceof Rejection);
          } else if (!reaches(problem, problem.flows().get(flow), fallback.part())) {
            assertTrue(fallback.cutOff().contains(flow));
            assertTrue(((Rejection) now).reason().contains("no route"));
          } else if (plan.copies() > 1) {
            assertEquals(plan, now);
            riding += fallback.touched().contains(flow) ? 1 : 0;
          } else if (fallback.touched().contains(flow)) {
            assertFalse(fallback.cutOff().contains(flow));
            restored += now instanceof FlowPlan ? 1 : 0;
          } else {
            assertTrue(now instanceof FlowPlan);
            moves += now.equals(plan) ? 0 : 1;
          }
        }
        assertTrue(moves <= 1);
        moved += moves;
        Schedule renewed = Claims.renew(failed, fallback.schedule(), Watch.NONE);
        Schedule fitted =
            Dispatch.of(failed, renewed, Kept.NOTHING, Needs.NONE, Watch.NONE).schedule();
        assertEquals(List.of(), Scheduler.verify(failed, fitted));
      }
    }
    assertTrue(restored + " " + riding + " " + moved, restored > 20 && riding > 5 && moved > 0);
  }

  @Test
  public void theLighterFlowIsLost() {
    Problem problem =
        Problems.over("A>B A>C C>B")
            .flow("A", "B", 2)
            .with(1, true, 0)
            .flow("A", "B", 2)
            .with(3, true, 0)
            .reserve(1, 2, 1)
            .build();
    problem =
        problem.withFlows(problem.flows().stream().map(flow -> flow.withDeadline(4)).toList());
    Schedule before = Problems.solve(problem, Scheme.HFS, Solver.AUTO);
    assertEquals(4, before.weight());
    assertEquals(3, prepare(problem, before, 0, 1).get(0).schedule().weight());
    assertEquals(2, Scheduler.verify(problem.afterFailure(new Part(0, 1)), before).size());
  }

  @Test
  public void cancellingOrTooFewStepsGiveNothing() {
    Problem problem = RandomProblems.small(1);
    Fallbacks task =
        new Fallbacks(problem, Problems.solve(problem, Scheme.HFS, Solver.LLF), Map.of(), 0);
    AtomicInteger begun = new AtomicInteger();
    Watch soon = new Watch(() -> begun.get() > 1, (activity, fraction) -> begun.incrementAndGet());
    assertEquals(Optional.empty(), task.prepare(1, Long.MAX_VALUE, soon));
    assertEquals(2, begun.get());
    assertEquals(Optional.empty(), task.prepare(1, 10, Watch.NONE));
  }

  private static List<Fallback> prepare(
      Problem problem, Schedule schedule, int moves, int threads) {
    return new Fallbacks(problem, schedule, Map.of(), moves)
        .prepare(threads, Long.MAX_VALUE, Watch.NONE)
        .orElseThrow();
  }

  private static boolean reaches(Problem problem, Flow flow, Part dead) {
    Set<Integer> reached = new HashSet<>(Set.of(flow.source()));
    for (int round = 0; round < problem.nodes().size(); round++) {
      for (Link link : problem.links()) {
        if (!dead.carries(link)
            && reached.contains(link.from())
            && (link.from() == flow.source() || problem.nodes().get(link.from()).forwards())) {
          reached.add(link.to());
        }
      }
    }
    return reached.containsAll(flow.destinations());
  }
}
