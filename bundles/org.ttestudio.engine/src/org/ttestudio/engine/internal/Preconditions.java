package org.ttestudio.engine.internal;

import java.util.List;
import java.util.Map;
import org.ttestudio.engine.problem.Flow;
import org.ttestudio.engine.problem.Limits;
import org.ttestudio.engine.problem.Problem;
import org.ttestudio.engine.schedule.FlowPlan;
import org.ttestudio.engine.schedule.Schedule;
import org.ttestudio.engine.schedule.Scheme;
import org.ttestudio.engine.verify.UnscheduledRules;
import org.ttestudio.engine.verify.Verifier;

/** Refuses what a caller of the library may get wrong, before any memory is spent on it. */
public final class Preconditions {
  private Preconditions() {}

  public static void requireWithinLimits(Problem problem) {
    atMost("slots", problem.hypercycle(), Limits.HYPERCYCLE);
    atMost(
        "slots on all links",
        (long) problem.hypercycle() * problem.links().size(),
        Limits.LINK_SLOTS);
    long frames = 0;
    for (Flow flow : problem.flows()) {
      atMost("packets or more", flow.packetsIn(problem.hypercycle()), Limits.FRAMES);
      frames += problem.frames(flow);
      atMost("frames or more", frames, Limits.FRAMES);
    }
  }

  private static void atMost(String what, long count, long limit) {
    if (count > limit) {
      throw new IllegalArgumentException(
          "the hypercycle has "
              + count
              + " "
              + what
              + ", above the limit of "
              + limit
              + "; choose periods that divide each other, or a longer slot");
    }
  }

  public static void requireValid(Problem problem, Scheme scheme, Map<Integer, FlowPlan> kept) {
    kept.forEach(
        (flow, plan) -> {
          if (flow < 0
              || flow >= problem.flows().size()
              || plan.routes().stream()
                  .flatMap(List::stream)
                  .anyMatch(link -> link < 0 || link >= problem.links().size())) {
            throw new IllegalArgumentException(
                "the plan kept for flow "
                    + flow
                    + " names a flow or a link that the problem lacks; leave it out");
          }
        });
    Verifier.verifyPlans(problem, scheme, kept).stream()
        .findFirst()
        .ifPresent(
            fault -> {
              throw new IllegalArgumentException(
                  fault.message() + "; leave its plan out of the kept ones");
            });
  }

  public static void requireValidUnscheduled(Problem problem, Schedule running) {
    if (running.outcomes().size() != problem.flows().size()
        || running.size() != problem.allFlows().size()) {
      throw new IllegalArgumentException(
          "the schedule has "
              + running.outcomes().size()
              + " scheduled and "
              + running.unscheduled().size()
              + " unscheduled flows, the problem "
              + problem.flows().size()
              + " and "
              + problem.unscheduled().size()
              + "; give each new flow a Rejection");
    }
    UnscheduledRules.verify(problem, running).stream()
        .findFirst()
        .ifPresent(
            fault -> {
              throw new IllegalArgumentException(
                  fault.message() + "; leave that out of the schedule");
            });
  }
}
