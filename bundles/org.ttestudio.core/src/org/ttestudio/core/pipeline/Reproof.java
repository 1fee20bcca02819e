package org.ttestudio.core.pipeline;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ttestudio.engine.Monitor;
import org.ttestudio.engine.devices.Running;
import org.ttestudio.engine.problem.Problem;
import org.ttestudio.engine.schedule.Schedule;
import org.ttestudio.engine.schedule.UnscheduledPlan;
import org.ttestudio.engine.schedule.Violation;
import org.ttestudio.io.files.FileProblem;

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

  /** The request must use the file of that schedule. */
  public static List<Violation> violations(Request request, Schedule claimed, Monitor monitor)
      throws FileProblem {
    Answer answer = Pipeline.run(request, monitor);
    List<Violation> violations = new ArrayList<>();
    if (answer.dispatch().isEmpty()) {
      answer
          .scheduled()
          .onDevices()
          .forEach(
              fault -> violations.add(new Violation(Violation.WHOLE_SCHEDULE, fault.message())));
      return violations;
    }
    Problem problem = answer.scheduled().problem();
    Schedule proved = answer.schedule();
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
