package org.ttestudio.engine;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.Test;
import org.ttestudio.engine.devices.Needs;
import org.ttestudio.engine.devices.Running;
import org.ttestudio.engine.planning.Fallback;
import org.ttestudio.engine.planning.Fallbacks;
import org.ttestudio.engine.planning.Task;
import org.ttestudio.engine.problem.Flow;
import org.ttestudio.engine.problem.Link;
import org.ttestudio.engine.problem.Part;
import org.ttestudio.engine.problem.Problem;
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
            assertTrue(fallback.isCutOff(flow));
            assertTrue(((Rejection) now).reason().contains("no route"));
          } else if (plan.copies() > 1) {
            assertEquals(plan, now);
            riding += fallback.touched().contains(flow) ? 1 : 0;
          } else if (fallback.touched().contains(flow)) {
            assertFalse(fallback.isCutOff(flow));
            restored += now instanceof FlowPlan ? 1 : 0;
          } else {
            assertTrue(now instanceof FlowPlan);
            moves += now.equals(plan) ? 0 : 1;
          }
        }
        assertTrue(moves <= 1);
        moved += moves;
        Schedule fitted =
            Problems.fit(failed, fallback.schedule(), Running.NOTHING, Needs.NONE, Monitor.SILENT)
                .schedule();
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
    Fallbacks task = fallbacks(problem, Problems.solve(problem, Scheme.HFS, Solver.LLF), 0, 1);
    AtomicInteger begun = new AtomicInteger();
    Monitor soon =
        new Monitor() {
          @Override
          public boolean isCancelled() {
            return begun.get() > 1;
          }

          @Override
          public void progress(String activity, double fraction) {
            begun.incrementAndGet();
          }
        };
    assertEquals(Optional.empty(), task.prepare(Long.MAX_VALUE, soon));
    assertEquals(2, begun.get());
    assertEquals(Optional.empty(), task.prepare(10, Monitor.SILENT));
  }

  private static List<Fallback> prepare(
      Problem problem, Schedule schedule, int moves, int threads) {
    return fallbacks(problem, schedule, moves, threads)
        .prepare(Long.MAX_VALUE, Monitor.SILENT)
        .orElseThrow();
  }

  private static Fallbacks fallbacks(Problem problem, Schedule schedule, int moves, int threads) {
    return new Fallbacks(
        Task.of(problem, Settings.builder().threads(threads).build())
            .keeping(Running.of(schedule), moves),
        schedule);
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
