package org.ttestudio.io.schedule;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.ttestudio.engine.problem.Problem;
import org.ttestudio.engine.problem.UnscheduledFlow;
import org.ttestudio.engine.schedule.UnscheduledPlan;
import org.ttestudio.io.schedule.StoredSchedule.NamedLink;

/**
 * One entry of a schedule file's unscheduled flows.
 *
 * @param boundsNanos by the name of a destination
 * @param traffic what it says of the flow's period, jitter and size; a file need not give that
 */
public record StoredUnscheduled(
    String name,
    String trafficClass,
    boolean admitted,
    int priority,
    List<List<NamedLink>> routes,
    Map<String, Long> boundsNanos,
    String reason,
    Map<String, Long> traffic) {
  /** What a bound rests on, for a later run to tell whether the flow has changed. */
  static Map<String, Long> traffic(UnscheduledFlow flow) {
    return new TreeMap<>(
        Map.of(
            "periodPs",
            flow.periodPicos(),
            "jitterPs",
            flow.jitterPicos(),
            "size",
            (long) flow.size()));
  }

  boolean isAs(UnscheduledFlow flow) {
    return trafficClass.equals(flow.trafficClass().id())
        && traffic(flow).entrySet().containsAll(traffic.entrySet());
  }

  /** Takes the index of every link of the routes. */
  UnscheduledPlan planOver(Map<NamedLink, Integer> links, Problem problem, UnscheduledFlow flow) {
    return new UnscheduledPlan(
        priority,
        NamedLink.indices(routes, links),
        flow.destinations().stream()
            .map(problem::nodeName)
            .flatMap(node -> Stream.ofNullable(boundsNanos.get(node)))
            .toList());
  }
}
