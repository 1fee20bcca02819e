package org.ttestudio.engine.dispatch;

import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.ttestudio.engine.schedule.FlowPlan;
import org.ttestudio.engine.schedule.Rejection;
import org.ttestudio.engine.schedule.Schedule;

/**
 * Kept flows move before the devices have their say. Those may then turn away the flow that room
 * was made for, or one that made it; the schedule without moves is the better one then.
 */
public final class MoveChecks {
  private MoveChecks() {}

  /** The kept flows that have their plans in the schedule. */
  public static Set<Integer> unmoved(Schedule schedule, Map<Integer, FlowPlan> kept) {
    return kept.keySet().stream()
        .filter(flow -> schedule.outcomes().get(flow).equals(kept.get(flow)))
        .collect(Collectors.toSet());
  }

  /** Whether flows have moved, and devices have left some out. */
  public static boolean needsSecondLook(Schedule fitted, Map<Integer, FlowPlan> kept) {
    return fitted.outcomes().stream()
            .anyMatch(
                outcome ->
                    outcome instanceof Rejection rejection
                        && rejection.cause() == Rejection.Cause.DEVICE_LIMIT)
        && unmoved(fitted, kept).size() < kept.size();
  }

  /** Whether the schedule with moves has all kept flows, and more weight than that without. */
  public static boolean paysOff(Schedule moved, Schedule still, Map<Integer, FlowPlan> kept) {
    return moved.weight() > still.weight()
        && kept.keySet().stream().allMatch(flow -> moved.outcomes().get(flow) instanceof FlowPlan);
  }
}
