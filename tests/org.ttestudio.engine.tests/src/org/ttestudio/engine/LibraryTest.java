package org.ttestudio.engine;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertNotEquals;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import org.junit.Test;
import org.ttestudio.engine.problem.Flow;
import org.ttestudio.engine.problem.Link;
import org.ttestudio.engine.problem.Node;
import org.ttestudio.engine.problem.Problem;
import org.ttestudio.engine.schedule.FlowPlan;
import org.ttestudio.engine.schedule.Schedule;
import org.ttestudio.engine.schedule.Scheme;
import org.ttestudio.engine.schedule.Violation;

public class LibraryTest {
  private static final List<Node> NODES =
      List.of(Node.builder("s").build(), Node.builder("d").build());

  @Test
  @SuppressWarnings("deprecation")
  public void buildersMakeWhatTheConstructorsMake() {
    Flow flow =
        Flow.builder("f")
            .from(0)
            .to(List.of(1, 2))
            .period(9)
            .release(3)
            .releaseDelayNanos(4)
            .deadline(5)
            .size(6)
            .weight(7)
            .cyclic(true)
            .route(List.of(8))
            .build();
    assertEquals(new Flow("f", 0, List.of(1, 2), 9, 3, 4, 5, 6, 7, true, List.of(8)), flow);
    assertEquals(
        List.of(9, 3, 5, 6, 7),
        List.of(flow.period(), flow.release(), flow.deadline(), flow.size(), flow.weight()));
    assertEquals(flow, flow.toBuilder().build());
    assertNotEquals(flow, flow.withDeadline(6));
    assertEquals(
        new Flow("f", 0, 1, 9, 0, 9, 0, 1, false, List.of()),
        Flow.builder("f").from(0).to(1).period(9).build());
    assertEquals(new Link(0, 1, 2, 3), Link.builder(0, 1).bitsPerSecond(2).latencyPicos(3).build());
    assertEquals(new Node("s", false), NODES.get(0));
    assertEquals(
        new Settings(Scheme.FCS, Solver.IRAS, Optional.of(Duration.ofSeconds(1)), 2, 3),
        Settings.builder()
            .scheme(Scheme.FCS)
            .solver(Solver.IRAS)
            .timeLimit(Duration.ofSeconds(1))
            .seed(2)
            .threads(3)
            .build());
  }

  @Test
  public void aFlowWithoutItsPeriodIsRefusedByName() {
    assertTrue(
        assertThrows(IllegalArgumentException.class, () -> problem(Flow.builder("f").from(0).to(1)))
            .getMessage()
            .startsWith("flow f: period is 0"));
  }

  @Test
  public void aCallerCanVerifyASchedule() {
    Problem problem = problem(Flow.builder("f").from(0).to(1).period(4).release(2));
    Schedule made = Problems.solve(problem, Scheme.HFS, Solver.AUTO);
    assertEquals(List.of(), Scheduler.verify(problem, made));
    assertEquals(2, ((FlowPlan) made.outcomes().get(0)).release(problem.flows().get(0)));
    assertEquals(
        List.of(new Violation(0, "flow f: route 0 takes link 7, which the problem lacks")),
        Scheduler.verify(problem, byHand(7, 0)));
    assertTrue(
        Scheduler.verify(problem, byHand(0, 1)).get(0).message().contains("released in slot 3"));
  }

  private static Schedule byHand(int link, int postponement) {
    FlowPlan.Builder plan = new FlowPlan.Builder();
    plan.postpone(postponement);
    plan.addSlot(0);
    plan.endFrame(0);
    return new Schedule(
        Scheme.HFS,
        "mine",
        1,
        OptionalLong.empty(),
        List.of(plan.build(1, 1, List.of(List.of(link)))));
  }

  private static Problem problem(Flow.Builder flow) {
    return Problem.builder("P")
        .slotNanos(1000)
        .nodes(NODES)
        .links(List.of(Link.builder(0, 1).build()))
        .flows(List.of(flow.build()))
        .build();
  }
}
