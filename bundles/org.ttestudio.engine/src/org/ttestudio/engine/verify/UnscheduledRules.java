package org.ttestudio.engine.verify;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ttestudio.engine.problem.DeviceLimits;
import org.ttestudio.engine.problem.Link;
import org.ttestudio.engine.problem.Problem;
import org.ttestudio.engine.problem.TrafficClass;
import org.ttestudio.engine.problem.UnscheduledFlow;
import org.ttestudio.engine.schedule.Schedule;
import org.ttestudio.engine.schedule.Slope;
import org.ttestudio.engine.schedule.UnscheduledPlan;
import org.ttestudio.engine.schedule.Violation;

/**
 * The rules for unscheduled flows that take no gate list to check: routes, priorities, slopes, and
 * that each bound meets its deadline.
 */
public final class UnscheduledRules {
  private final Problem problem;
  private final Map<Integer, List<Link>> exits;
  private final Set<List<Integer>> shaped = new HashSet<>();

  /** By link and priority, the first flow there. */
  private final Map<Integer, Map<Integer, UnscheduledFlow>> served = new HashMap<>();

  private UnscheduledRules(Problem problem) {
    this.problem = problem;
    exits = problem.links().stream().collect(Collectors.groupingBy(Link::from));
  }

  /** The schedule must have an outcome for each flow. */
  public static List<Violation> verify(Problem problem, Schedule schedule) {
    Map<Integer, UnscheduledPlan> plans = new TreeMap<>();
    IntStream.range(schedule.outcomes().size(), schedule.size())
        .forEach(flow -> schedule.unscheduledPlan(flow).ifPresent(plan -> plans.put(flow, plan)));
    return verify(problem, plans, schedule.slopes());
  }

  /**
   * The first fault of each of these plans, which are by index among all flows. A faulty one makes
   * no other look faulty.
   */
  public static List<Violation> verify(
      Problem problem, Map<Integer, UnscheduledPlan> plans, List<Slope> slopes) {
    List<Violation> violations = new ArrayList<>();
    if (plans.isEmpty() && slopes.isEmpty()) {
      return violations;
    }
    UnscheduledRules rules = new UnscheduledRules(problem);
    slopes.forEach(
        slope ->
            rules
                .fault(slope)
                .ifPresent(
                    fault -> violations.add(new Violation(Violation.WHOLE_SCHEDULE, fault))));
    plans.forEach(
        (index, plan) -> {
          UnscheduledFlow flow = (UnscheduledFlow) problem.allFlows().get(index);
          rules
              .shapeFault(flow, plan)
              .or(() -> rules.routeFault(flow, plan))
              .or(() -> rules.portFault(flow, plan))
              .ifPresentOrElse(
                  fault ->
                      violations.add(new Violation(index, "flow " + flow.name() + ": " + fault)),
                  () -> rules.take(flow, plan));
        });
    return violations;
  }

  private Optional<String> fault(Slope slope) {
    if (slope.link() < 0 || slope.link() >= problem.links().size()) {
      return Optional.of("a slope is for link " + slope.link() + ", which the problem lacks");
    }
    long rate = problem.links().get(slope.link()).bitsPerSecond();
    long stated =
        Math.min(
            rate,
            problem.otherTraffic().slopes().getOrDefault(slope.priority(), slope.bitsPerSecond()));
    String start =
        "the slope of priority " + slope.priority() + " on " + problem.linkName(slope.link());
    if (slope.bitsPerSecond() < 1 || slope.bitsPerSecond() != stated) {
      return Optional.of(
          start
              + " is "
              + slope.bitsPerSecond()
              + " bps, which the link's rate or the spec's 'shaper' rules out");
    }
    return shaped.add(List.of(slope.link(), slope.priority()))
        ? Optional.empty()
        : Optional.of(start + " is given twice");
  }

  private Optional<String> shapeFault(UnscheduledFlow flow, UnscheduledPlan plan) {
    boolean bounded = flow.trafficClass().isBounded();
    if (plan.priority() != flow.priority().orElse(plan.priority())
        || plan.priority() < (bounded ? 1 : 0)
        || plan.priority() >= DeviceLimits.PRIORITIES) {
      return Optional.of("it cannot have priority " + plan.priority());
    }
    if (plan.routes().size() != flow.copies()) {
      return Optional.of(
          "it has " + flow.copies() + " copies, and " + plan.routes().size() + " routes");
    }
    if (plan.boundsNanos().size() != (bounded ? flow.destinations().size() : 0)) {
      return Optional.of(
          bounded ? "it lacks a bound for a destination" : "best effort has no bound");
    }
    long bound = plan.boundNanos().orElse(0);
    return bound <= flow.deadlinePicos() / 1000
        ? Optional.empty()
        : Optional.of(
            "its bound of "
                + problem.time(0, bound)
                + " misses the deadline of "
                + problem.time(0, flow.deadlinePicos() / 1000));
  }

  private Optional<String> routeFault(UnscheduledFlow flow, UnscheduledPlan plan) {
    return IntStream.range(0, plan.routes().size())
        .boxed()
        .flatMap(
            copy ->
                RouteRules.fault(problem, flow, plan.routes().get(copy))
                    .map(fault -> "route " + copy + " " + fault)
                    .stream())
        .findFirst()
        .or(
            () ->
                flow.copies() == 1 && problem.failed().isEmpty()
                    ? Optional.empty()
                    : new CopyRules(problem, flow, exits).fault(plan.routes()));
  }

  private Optional<String> portFault(UnscheduledFlow flow, UnscheduledPlan plan) {
    int priority = plan.priority();
    for (int link : plan.routes().stream().flatMap(List::stream).toList()) {
      String place = "priority " + priority + " on " + problem.linkName(link);
      if (flow.trafficClass().isBounded()
          && problem.nodes().get(problem.links().get(link).from()).limits().queueOf(priority)
              == 0) {
        return Optional.of(place + " has no queue of its own");
      }
      if (flow.trafficClass() == TrafficClass.CBS && !shaped.contains(List.of(link, priority))) {
        return Optional.of(place + " has no slope");
      }
      for (var other : served.getOrDefault(link, Map.of()).entrySet()) {
        UnscheduledFlow higher = other.getKey() > priority ? other.getValue() : flow;
        if (other.getValue().trafficClass() != flow.trafficClass()
            && (other.getKey() == priority || higher.trafficClass() == TrafficClass.BE)) {
          return Optional.of(
              place
                  + " does not go with priority "
                  + other.getKey()
                  + " of "
                  + other.getValue().name()
                  + ", which has another class");
        }
      }
    }
    return Optional.empty();
  }

  private void take(UnscheduledFlow flow, UnscheduledPlan plan) {
    plan.routes()
        .forEach(
            route ->
                route.forEach(
                    link ->
                        served
                            .computeIfAbsent(link, unused -> new TreeMap<>())
                            .putIfAbsent(plan.priority(), flow)));
  }
}
