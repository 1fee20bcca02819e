package org.ttestudio.engine.planning;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ttestudio.engine.devices.Running;
import org.ttestudio.engine.problem.Problem;
import org.ttestudio.engine.schedule.Schedule;
import org.ttestudio.engine.schedule.UnscheduledPlan;
import org.ttestudio.engine.schedule.Violation;

/**
 * Checks what a valid schedule claims of unscheduled traffic. That takes the gate lists, so the
 * devices are planned as they would be loaded from it, and the bounds are worked out again.
 */
public final class Reproof {
  private Reproof() {}

  /** Whether the problem has anything that only this checks. */
  public static boolean isNeeded(Problem problem) {
    return !problem.unscheduled().isEmpty() || problem.otherTraffic().share() > 0;
  }

  /** Takes the schedule that the {@link Planner} made of the claimed one, as a stored one. */
  public static List<Violation> violations(Problem problem, Schedule claimed, Schedule proved) {
    List<Violation> violations = new ArrayList<>();

    Running running = Running.of(claimed);
    for (int flow : running.routes().keySet()) {
      Optional<String> fault =
          running.isUnmovedIn(proved, flow)
              ? tightBound(problem, flow, claimed, proved)
              : Optional.of(
                  flow < problem.flows().size()
                      ? "its slots do not fit the devices"
                      : "with its priority and routes, it does not fit beside the others");
      fault.ifPresent(
          words ->
              violations.add(
                  new Violation(
                      flow, "flow " + problem.allFlows().get(flow).name() + ": " + words)));
    }
    if (violations.isEmpty() && !claimed.slopes().containsAll(proved.slopes())) {
      violations.add(
          new Violation(
              Violation.WHOLE_SCHEDULE, "its slopes do not keep every flow within its deadline"));
    }
    return violations;
  }

  private static Optional<String> tightBound(
      Problem problem, int flow, Schedule claimed, Schedule proved) {
    List<Long> stated =
        claimed.unscheduledPlan(flow).map(UnscheduledPlan::boundsNanos).orElse(List.of());
    List<Long> least =
        proved.unscheduledPlan(flow).map(UnscheduledPlan::boundsNanos).orElse(List.of());
    return IntStream.range(0, stated.size())
        .filter(end -> stated.get(end) < least.get(end))
        .mapToObj(
            end ->
                "its bound of "
                    + problem.time(0, stated.get(end))
                    + " to "
                    + problem.nodeName(problem.allFlows().get(flow).destinations().get(end))
                    + " cannot be proved, only one of "
                    + problem.time(0, least.get(end)))
        .findFirst();
  }
}
