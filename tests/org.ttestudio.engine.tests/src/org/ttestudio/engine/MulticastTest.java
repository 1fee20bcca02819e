package org.ttestudio.engine;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.util.List;
import java.util.Set;
import org.junit.Test;
import org.ttestudio.engine.planning.Planner;
import org.ttestudio.engine.planning.Task;
import org.ttestudio.engine.problem.DeviceLimits;
import org.ttestudio.engine.problem.Flow;
import org.ttestudio.engine.problem.Link;
import org.ttestudio.engine.problem.Node;
import org.ttestudio.engine.problem.Problem;
import org.ttestudio.engine.schedule.FlowPlan;
import org.ttestudio.engine.schedule.Rejection;
import org.ttestudio.engine.schedule.Schedule;
import org.ttestudio.engine.schedule.Scheme;
import org.ttestudio.engine.schedule.Violation;
import org.ttestudio.engine.verify.Verifier;

public class MulticastTest {
  @Test
  public void everySolverGivesValidTreesOrSaysThatItCannot() {
    int trees = 0;
    for (int seed = 0; seed < 40; seed++) {
      Problem problem = RandomProblems.withMulticast(RandomProblems.small(seed), seed);
      for (Solver solver : Solver.values()) {
        Schedule schedule =
            Problems.solve(problem, solver.supports(Scheme.HFS) ? Scheme.HFS : Scheme.FCS, solver);
        assertEquals(List.of(), Verifier.verify(problem, schedule));
        for (int flow = 0; flow < problem.flows().size(); flow++) {
          if (problem.flows().get(flow).isMulticast() && solver == Solver.IRAS) {
            Rejection rejection = (Rejection) schedule.outcomes().get(flow);
            assertTrue(
                rejection.reason(),
                rejection.cause() == Rejection.Cause.IMPOSSIBLE_ALONE
                    || rejection.reason().contains("cannot route multicast"));
          } else if (problem.flows().get(flow).isMulticast()
              && schedule.outcomes().get(flow) instanceof FlowPlan) {
            trees++;
          }
        }
      }
    }
    assertTrue(trees > 50);
  }

  @Test
  public void aDeclaredTreeBindsEverySolver() {
    int bound = 0;
    for (int seed = 0; seed < Integer.getInteger("tte.seeds", 20); seed++) {
      Problem free = RandomProblems.withMulticast(RandomProblems.small(seed), seed);
      Problem problem =
          RandomProblems.withTrees(
              seed % 2 == 0 ? RandomProblems.withTime(free, seed) : free, seed);
      for (Solver solver : Solver.values()) {
        bound +=
            declaredTrees(
                problem,
                Problems.solve(
                    problem, solver.supports(Scheme.HFS) ? Scheme.HFS : Scheme.FCS, solver));
      }
    }
    assertTrue(bound + " trees", bound > 50);
  }

  @Test
  public void aDeclaredTreeBindsWhereFlowsMoveForTheDevices() {
    int bound = 0;
    for (int seed = 0; seed < Integer.getInteger("tte.seeds", 10); seed++) {
      Problem roomy =
          RandomProblems.withTrees(
              RandomProblems.withMulticast(RandomProblems.small(seed), seed), seed);
      DeviceLimits few = new DeviceLimits(2 + seed % 2, 4 + seed % 5, Long.MAX_VALUE);
      Problem problem =
          roomy.toBuilder()
              .nodes(
                  roomy.nodes().stream().map(node -> node.toBuilder().limits(few).build()).toList())
              .build();
      bound +=
          declaredTrees(
              problem,
              Planner.plan(Task.of(problem, Settings.builder().build()), Monitor.SILENT)
                  .dispatch()
                  .orElseThrow()
                  .schedule());
    }
    assertTrue(bound + " trees", bound > 5);
  }

  /** Checks that the admitted flows keep to their trees, and counts them. */
  private static int declaredTrees(Problem problem, Schedule schedule) {
    assertEquals(List.of(), Verifier.verify(problem, schedule));
    int count = 0;
    for (int index = 0; index < problem.flows().size(); index++) {
      Flow flow = problem.flows().get(index);
      if (flow.isMulticast() && !flow.route().isEmpty() && schedule.isAdmitted(index)) {
        schedule
            .routes(index)
            .forEach(route -> assertEquals(Set.copyOf(flow.route()), Set.copyOf(route)));
        count++;
      }
    }
    return count;
  }

  @Test
  public void anotherTreeThanTheDeclaredIsInvalidButAnotherOrderIsNot() {
    Problem free = Problems.over("s>A A>x A>y s>B B>y").build();
    Flow flow = Flow.builder("f").from(0).to(List.of(2, 3)).period(4).build();
    Schedule schedule =
        Problems.solve(
            free.withFlows(List.of(flow.withRoute(List.of(3, 4, 0, 1)))), Scheme.HFS, Solver.LLF);
    assertEquals(
        List.of(),
        Verifier.verify(free.withFlows(List.of(flow.withRoute(List.of(0, 3, 1, 4)))), schedule));
    List<Violation> violations =
        Verifier.verify(free.withFlows(List.of(flow.withRoute(List.of(0, 1, 2)))), schedule);
    assertTrue(
        violations.toString(),
        violations.get(0).message().contains("is not the route that the spec declares"));
  }

  @Test
  public void aTreeThatMissesADestinationIsInvalid() {
    Problem one = star(List.of(2));
    List<Violation> violations =
        Verifier.verify(star(List.of(2, 3)), Problems.solve(one, Scheme.HFS, Solver.LLF));
    assertTrue(violations.toString(), violations.get(0).message().contains("does not reach y"));
  }

  @Test
  public void aSharedLinkIsCrossedOnce() {
    FlowPlan plan =
        (FlowPlan) Problems.solve(star(List.of(2, 3)), Scheme.HFS, Solver.AUTO).outcomes().get(0);
    assertEquals(List.of(List.of(0, 1, 2)), plan.routes());
    assertEquals(2, plan.delivery());
  }

  private static Problem star(List<Integer> destinations) {
    return new Problem(
        "Star",
        1000,
        1522,
        List.of(
            new Node("s", false),
            new Node("hub", true),
            new Node("x", false),
            new Node("y", false)),
        List.of(
            new Link(0, 1, Problems.GIGABIT, 0),
            new Link(1, 2, Problems.GIGABIT, 0),
            new Link(1, 3, Problems.GIGABIT, 0)),
        List.of(),
        List.of(new Flow("f", 0, destinations, 1, 0, 0, 2, 0, 1, false, List.of())));
  }
}
