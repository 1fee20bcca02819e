package org.ttestudio.engine;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.Test;
import org.ttestudio.engine.devices.Dispatch;
import org.ttestudio.engine.devices.GateList;
import org.ttestudio.engine.devices.Hop;
import org.ttestudio.engine.devices.Needs;
import org.ttestudio.engine.devices.Running;
import org.ttestudio.engine.devices.VlanIds;
import org.ttestudio.engine.planning.Plan;
import org.ttestudio.engine.planning.Planner;
import org.ttestudio.engine.planning.Task;
import org.ttestudio.engine.problem.DeviceLimits;
import org.ttestudio.engine.problem.Flow;
import org.ttestudio.engine.problem.Node;
import org.ttestudio.engine.problem.Problem;
import org.ttestudio.engine.schedule.FlowPlan;
import org.ttestudio.engine.schedule.Outcome;
import org.ttestudio.engine.schedule.Rejection;
import org.ttestudio.engine.schedule.Remedy;
import org.ttestudio.engine.schedule.Schedule;
import org.ttestudio.engine.schedule.Scheme;

public class DispatchTest {
  private static final Needs THIRTY = Needs.ofFormat("short", 30, 60, Long.MAX_VALUE);

  @Test
  public void aSlowFlowIsFoldedIntoTheCycleOfAFastOne() {
    Problem problem =
        Problems.over("s>A A>d")
            .flow("s", "d", 1000, 0, 1000, 100)
            .flow("s", "d", 20_000, 0, 20_000, 100)
            .build();
    assertTrue(dispatch(problem, Needs.NONE).ports().get(1).gates().entries().size() > 40);
    Dispatch folded = dispatch(problem, THIRTY);
    assertTrue(folded.schedule().admitsAll());
    // Half of the hypercycle is the longest list that the entries allow.
    assertEquals(
        List.of(10_000, 21),
        List.of(
            folded.ports().get(1).gates().cycle(), folded.ports().get(1).gates().entries().size()));
  }

  @Test
  public void thePacketsOfAnUnevenPeriodWaitForOneWindowOfTheFoldedList() {
    Problem loop = Problems.over("s>A t>A A>d").flow("s", "d", 1000, 0, 20, 100).build();
    Flow video =
        Flow.builder("video").from(2).to(3).period(50_000).packetsPerPeriod(3).size(60_000).build();
    Dispatch dispatch = dispatch(loop.withFlows(List.of(loop.flows().get(0), video)), THIRTY);
    assertTrue(dispatch.schedule().admitsAll());
    assertTrue(dispatch.ports().get(2).openShare() > 0.9);
  }

  @Test
  public void theFragmentsOfAPacketShareOneWindow() {
    Dispatch dispatch =
        dispatch(
            Problems.over("s>A A>d").flow("s", "d", 1000, 0, 1000, 24_000).build(), Needs.NONE);
    assertEquals(Collections.nCopies(16, 6), dispatch.priorities().get(0));
    assertEquals(2, dispatch.ports().get(1).gates().entries().size());
  }

  @Test
  public void prioritiesRotateOverSeveralHypercyclesOnALongLink() {
    Problem problem =
        new Problems()
            .link("s", "A", Problems.GIGABIT, 25_000)
            .link("A", "d", Problems.GIGABIT, 0)
            .flow("s", "d", 10, 0, 100, 64)
            .build();
    assertEquals(List.of(6, 5, 4), dispatch(problem, Needs.NONE).priorities().get(0));
  }

  @Test
  public void prioritySevenIsTakenOnlyToSaveAFlow() {
    Problem problem = Problems.over("s>A A>d").flow("s", "d", 10).build();
    assertEquals(
        List.of(6),
        dispatch(limited(problem, 3, Integer.MAX_VALUE), Needs.NONE).priorities().get(0));
    assertEquals(
        List.of(7),
        dispatch(limited(problem, 2, Integer.MAX_VALUE), Needs.NONE).priorities().get(0));
  }

  @Test
  public void precisionWidensTheStayAndAGuardBandClosesAllGatesBeforeAWindow() {
    Problem plain = Problems.over("s>A A>d").flow("s", "d", 100, 0, 100, 64).build();
    Problem problem =
        plain.toBuilder()
            .precisionPicos(1_500_000)
            .nodes(
                plain.nodes().stream()
                    .map(node -> node.toBuilder().guardBandBytes(1522).build())
                    .toList())
            .build();
    Dispatch dispatch = dispatch(problem, Needs.NONE);
    Hop hop = dispatch.hopsOn(1).get(0);
    assertEquals(List.of(-2L, 3L), List.of(hop.entry(), hop.start()));
    assertEquals(
        List.of(new GateList.Entry(64, 1), new GateList.Entry(191, 86), new GateList.Entry(0, 13)),
        dispatch.ports().get(1).gates().entries());
  }

  @Test
  public void theLightestFlowIsLeftOutWithTheFiguresAndARemedyThatWorks() {
    Problem free =
        Problems.over("s>A A>d")
            .flow("s", "d", 100, 0, 2, 0)
            .with(5, false)
            .flow("s", "d", 100, 11, 2, 0)
            .flow("s", "d", 100, 38, 2, 0)
            .with(3, false)
            .build();
    Schedule schedule = Problems.solve(limited(free, 8, 3), Scheme.HFS, Solver.AUTO);
    Rejection rejection = (Rejection) schedule.outcomes().get(1);
    assertEquals(
        List.of(8L, Rejection.Cause.DEVICE_LIMIT), List.of(schedule.weight(), rejection.cause()));
    assertFalse(schedule.isOptimal());
    assertTrue(rejection.reason(), rejection.reason().contains("needs 4 gate entries, and has 3"));
    Map<Integer, DeviceLimits> needs = ((Remedy.Devices) rejection.remedies().get(0)).needs();
    Problem limited = limited(free, 8, 3);
    List<Node> nodes = new ArrayList<>(limited.nodes());
    needs.forEach(
        (node, limits) -> nodes.set(node, nodes.get(node).toBuilder().limits(limits).build()));
    assertTrue(
        Problems.solve(limited.toBuilder().nodes(nodes).build(), Scheme.HFS, Solver.AUTO)
            .admitsAll());
  }

  @Test
  public void everyListMeetsItsLimitsEvenIfTheSearchIsCancelled() {
    int omitting = 0;
    for (int seed = 0; seed < Integer.getInteger("tte.seeds", 16); seed++) {
      Problem free =
          RandomProblems.withTime(
              RandomProblems.withMulticast(RandomProblems.small(seed), seed), seed);
      Problem problem = limited(free, 3 + seed % 6, 3 + seed % 7);
      boolean cancelled = seed % 2 == 0;
      boolean commonBase = seed % 3 == 0;
      Monitor monitor =
          new Monitor() {
            @Override
            public boolean isCancelled() {
              return cancelled;
            }
          };
      Dispatch dispatch =
          Problems.fit(
                  problem,
                  Problems.solve(free, Scheme.values()[seed / 2 % 2], Solver.LLF),
                  Running.NOTHING,
                  Needs.of(new VlanIds(2, 2, Map.of()), commonBase),
                  monitor)
              .dispatch()
              .orElseThrow();
      assertEquals(List.of(), Scheduler.verify(problem, dispatch.schedule()));
      for (int link = 0; link < problem.links().size(); link++) {
        GateList list = dispatch.ports().get(link).gates();
        assertTrue(
            "seed " + seed,
            list.entries().size() <= 3 + seed % 7 && (!commonBase || list.base() == 0));
      }
      for (Outcome outcome : dispatch.schedule().outcomes()) {
        assertFalse(outcome instanceof FlowPlan plan && plan.routes().size() > 1);
        omitting +=
            outcome instanceof Rejection rejection
                    && rejection.cause() == Rejection.Cause.DEVICE_LIMIT
                ? 1
                : 0;
      }
    }
    assertTrue(omitting > 0);
  }

  @Test
  public void aLimitThatKeptFlowsPassIsAShortfallAndMovesNothing() {
    Problem free =
        Problems.over("s>A A>d")
            .flow("s", "d", 100, 0, 50, 0)
            .flow("s", "d", 100, 11, 50, 0)
            .build();
    Schedule running = Problems.solve(free, Scheme.HFS, Solver.AUTO);
    Plan plan =
        Problems.fit(limited(free, 8, 2), running, Running.of(running), Needs.NONE, Monitor.SILENT);
    assertEquals(running, plan.schedule());
    assertTrue(plan.shortfalls().get(0).message().contains("kept flows are never moved"));
  }

  private static Problem limited(Problem problem, int queues, int gates) {
    return problem.toBuilder()
        .nodes(
            problem.nodes().stream()
                .map(
                    node ->
                        node.toBuilder()
                            .limits(new DeviceLimits(queues, gates, Long.MAX_VALUE))
                            .build())
                .toList())
        .build();
  }

  private static Dispatch dispatch(Problem problem, Needs needs) {
    return Planner.plan(
            Task.of(problem, Settings.builder().build()).needing(Optional.of(needs)),
            Monitor.SILENT)
        .dispatch()
        .orElseThrow();
  }
}
