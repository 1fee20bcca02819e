package org.ttestudio.engine.planning;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.ttestudio.engine.problem.Part;
import org.ttestudio.engine.reasons.Reason;
import org.ttestudio.engine.reasons.Refusal;
import org.ttestudio.engine.schedule.Schedule;

/**
 * A plan for the network without one part. Its schedule has no bound.
 *
 * @param priorities by admitted flow, those of its frames; none if the plan is for the links alone
 * @param touched the flows that were admitted and used the part
 */
public record Fallback(
    Part part,
    Schedule schedule,
    Map<Integer, Refusal> refusals,
    Map<Integer, List<Integer>> priorities,
    Set<Integer> touched) {
  /** Whether the flow is lost since it has no route left to some destination. */
  public boolean isCutOff(int flow) {
    Refusal refusal = refusals.get(flow);
    return refusal != null && refusal.reason() instanceof Reason.NoRoute;
  }
}
