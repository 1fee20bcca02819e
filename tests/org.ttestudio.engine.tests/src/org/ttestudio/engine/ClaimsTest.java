package org.ttestudio.engine;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.Test;
import org.ttestudio.engine.devices.Dispatch;
import org.ttestudio.engine.devices.Needs;
import org.ttestudio.engine.devices.Running;
import org.ttestudio.engine.problem.DeviceLimits;
import org.ttestudio.engine.problem.Flow;
import org.ttestudio.engine.problem.Problem;
import org.ttestudio.engine.schedule.FlowPlan;
import org.ttestudio.engine.schedule.Rejection;
import org.ttestudio.engine.schedule.Remedy;
import org.ttestudio.engine.schedule.Schedule;
import org.ttestudio.engine.schedule.Scheme;

public class ClaimsTest {
  @Test
  public void remediesHoldAfterFlowsWereMovedForTheDevices() {
    int tried = 0;
    for (int seed = 0; seed < 200; seed++) {
      Problem free = RandomProblems.small(seed);
      Problem problem =
          free.toBuilder()
              .nodes(
                  free.nodes().stream()
                      .map(
                          node ->
                              node.toBuilder()
                                  .limits(new DeviceLimits(8, 5, Long.MAX_VALUE))
                                  .build())
                      .toList())
              .build();
      Dispatch dispatch =
          Problems.fit(
                  problem,
                  Problems.solve(free, Scheme.FCS, Solver.LLF),
                  Running.NOTHING,
                  Needs.NONE,
                  Monitor.SILENT)
              .dispatch()
              .orElseThrow();
      for (int flow = 0; dispatch.moved() > 0 && flow < problem.flows().size(); flow++) {
        if (dispatch.schedule().outcomes().get(flow) instanceof Rejection rejection) {
          for (Remedy remedy :
              rejection.remedies().stream()
                  .filter(
                      each ->
                          each instanceof Remedy.Deadline
                              || each instanceof Remedy.LeaveOut
                              || each instanceof Remedy.Flexibility)
                  .toList()) {
            assertTrue(
                "seed " + seed + ": " + rejection.reason(),
                fitsInPlace(free, dispatch.schedule(), flow, remedy));
            tried++;
          }
        }
      }
    }
    assertTrue(String.valueOf(tried), tried >= 20);
  }

  /** The flow is placed as the remedy says, while no other moves. */
  private static boolean fitsInPlace(Problem problem, Schedule schedule, int index, Remedy remedy) {
    Flow flow = problem.flows().get(index);
    List<Integer> leftOut =
        remedy instanceof Remedy.LeaveOut leaveOut ? leaveOut.flows() : List.of();
    List<Flow> flows =
        new ArrayList<>(
            List.of(
                flow.toBuilder()
                    .deadline(
                        remedy instanceof Remedy.Deadline longer ? longer.slots() : flow.deadline())
                    .cyclic(!(remedy instanceof Remedy.Flexibility))
                    .build()));
    Map<Integer, FlowPlan> kept = new HashMap<>();
    for (int other = 0; other < problem.flows().size(); other++) {
      if (schedule.outcomes().get(other) instanceof FlowPlan plan && !leftOut.contains(other)) {
        kept.put(flows.size(), plan);
        flows.add(problem.flows().get(other));
      }
    }
    return Scheduler.scheduleAround(
            problem.withFlows(flows), kept, Settings.of(Scheme.HFS, Solver.EXACT), Monitor.SILENT)
        .schedule()
        .admitsAll();
  }

  @Test
  public void theMonitorHearsRisingWeightsThatEndWithTheResult() {
    for (int seed = 0; seed < 25; seed++) {
      Problem problem = RandomProblems.medium(seed);
      Map<Integer, FlowPlan> kept = new HashMap<>();
      Schedule quick = Problems.solve(problem, Scheme.HFS, Solver.LLF);
      for (int flow = 0; seed % 2 == 0 && flow < 6; flow++) {
        if (quick.outcomes().get(flow) instanceof FlowPlan plan) {
          kept.put(flow, plan);
        }
      }
      List<Long> heard = new ArrayList<>();
      Monitor monitor =
          new Monitor() {
            @Override
            public void found(long weight) {
              heard.add(weight);
            }
          };
      long weight =
          Scheduler.scheduleAround(problem, kept, Settings.builder().build(), monitor)
              .schedule()
              .weight();
      assertEquals(heard.stream().sorted().distinct().toList(), heard);
      assertEquals("seed " + seed, weight, (long) heard.get(heard.size() - 1));
    }
  }
}
