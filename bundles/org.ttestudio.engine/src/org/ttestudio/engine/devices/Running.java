package org.ttestudio.engine.devices;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.ttestudio.engine.schedule.FlowPlan;
import org.ttestudio.engine.schedule.Schedule;
import org.ttestudio.engine.schedule.Slope;
import org.ttestudio.engine.schedule.UnscheduledPlan;

/**
 * What the network runs already, and a new plan has to leave as it is. The plans say which flows
 * those are; of the rest, as much is given as is known.
 *
 * @param priorities by scheduled flow, those of its frames
 * @param vlans by flow of any class, the ids of its plan's routes
 * @param gates by link, its port's list
 * @param unscheduled by index among all flows
 */
public record Running(
    Map<Integer, FlowPlan> plans,
    Map<Integer, List<Integer>> priorities,
    Map<Integer, List<Integer>> vlans,
    Map<Integer, GateList> gates,
    Map<Integer, UnscheduledPlan> unscheduled,
    List<Slope> slopes) {
  public static final Running NOTHING = of(Map.of());

  public static Running of(Map<Integer, FlowPlan> plans) {
    return new Running(plans, Map.of(), Map.of(), Map.of(), Map.of(), List.of());
  }

  /** The admitted flows of a schedule, of whose devices nothing more is known. */
  public static Running of(Schedule schedule) {
    Map<Integer, FlowPlan> plans = new LinkedHashMap<>(2 * schedule.outcomes().size());
    for (int flow = 0; flow < schedule.outcomes().size(); flow++) {
      if (schedule.outcomes().get(flow) instanceof FlowPlan plan) {
        plans.put(flow, plan);
      }
    }
    Map<Integer, UnscheduledPlan> unscheduled = new TreeMap<>();
    IntStream.range(schedule.outcomes().size(), schedule.size())
        .forEach(
            flow -> schedule.unscheduledPlan(flow).ifPresent(plan -> unscheduled.put(flow, plan)));
    return of(plans).beside(unscheduled, schedule.slopes());
  }

  /** The same flows, with this known of their devices. */
  public Running on(
      Map<Integer, List<Integer>> queued,
      Map<Integer, List<Integer>> ids,
      Map<Integer, GateList> lists) {
    return new Running(plans, queued, ids, lists, unscheduled, slopes);
  }

  /** The same scheduled flows, with these others. */
  public Running beside(Map<Integer, UnscheduledPlan> others, List<Slope> shapers) {
    return new Running(plans, priorities, vlans, gates, others, shapers);
  }

  public boolean isEmpty() {
    return plans.isEmpty() && unscheduled.isEmpty();
  }

  /** By flow of any class. */
  public Map<Integer, List<List<Integer>>> routes() {
    Map<Integer, List<List<Integer>>> routes = new TreeMap<>();
    plans.forEach((flow, plan) -> routes.put(flow, plan.routes()));
    unscheduled.forEach((flow, plan) -> routes.put(flow, plan.routes()));
    return routes;
  }

  /** Without the other flows. */
  public Running only(IntPredicate flows) {
    return new Running(
        only(plans, flows),
        only(priorities, flows),
        only(vlans, flows),
        gates,
        only(unscheduled, flows),
        slopes);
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

  /** Whether the flow runs, and the schedule leaves it as it is. */
  public boolean isUnmovedIn(Schedule schedule, int flow) {
    UnscheduledPlan plan = unscheduled.get(flow);
    return plan != null
        ? schedule.unscheduledPlan(flow).filter(plan::isServedAs).isPresent()
        : plans.containsKey(flow) && schedule.outcomes().get(flow).equals(plans.get(flow));
  }

  /** Without the flows to which the schedule gives other plans, or none. */
  public Running unmovedIn(Schedule schedule) {
    return only(flow -> isUnmovedIn(schedule, flow));
  }
}
