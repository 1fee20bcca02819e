package org.ttestudio.engine.devices;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import org.ttestudio.engine.schedule.FlowPlan;
import org.ttestudio.engine.schedule.Schedule;

/**
 * What the network runs already, and a new plan has to leave as it is. The plans say which flows
 * those are; of the rest, as much is given as is known.
 *
 * @param priorities by flow, those of its frames
 * @param vlans by flow, the ids of its plan's routes
 * @param gates by link, its port's list
 */
public record Running(
    Map<Integer, FlowPlan> plans,
    Map<Integer, List<Integer>> priorities,
    Map<Integer, List<Integer>> vlans,
    Map<Integer, GateList> gates) {
  public static final Running NOTHING = of(Map.of());

  public static Running of(Map<Integer, FlowPlan> plans) {
    return new Running(plans, Map.of(), Map.of(), Map.of());
  }

  /** The admitted flows of a schedule, of whose devices nothing is known. */
  public static Running of(Schedule schedule) {
    Map<Integer, FlowPlan> plans = new LinkedHashMap<>(2 * schedule.outcomes().size());
    for (int flow = 0; flow < schedule.outcomes().size(); flow++) {
      if (schedule.outcomes().get(flow) instanceof FlowPlan plan) {
        plans.put(flow, plan);
      }
    }
    return of(plans);
  }

  /** Without the other flows. */
  public Running only(IntPredicate flows) {
    return new Running(only(plans, flows), only(priorities, flows), only(vlans, flows), gates);
  }

  private static <V> Map<Integer, V> only(Map<Integer, V> byFlow, IntPredicate flows) {
    Map<Integer, V> some = new LinkedHashMap<>(2 * byFlow.size());
    byFlow.forEach(
        (flow, value) -> {
          if (flows.test(flow)) {
            some.put(flow, value);
          }
        });
    return some;
  }

  /** Without the flows to which the schedule gives other plans, or none. */
  public Running unmovedIn(Schedule schedule) {
    return only(flow -> schedule.outcomes().get(flow).equals(plans.get(flow)));
  }
}
