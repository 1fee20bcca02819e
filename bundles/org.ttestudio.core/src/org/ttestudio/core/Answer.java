package org.ttestudio.core;

import java.util.List;
import java.util.Optional;
import org.ttestudio.devices.Configuration;
import org.ttestudio.engine.dispatch.Dispatch;
import org.ttestudio.engine.schedule.FlowPlan;
import org.ttestudio.engine.schedule.Outcome;
import org.ttestudio.engine.schedule.Schedule;

/**
 * What the {@link Pipeline} made of a request.
 *
 * @param scheduled the schedule, with all diagnostics; if the request's spec states no slot, its
 *     spec and problem may have another
 * @param changes from the earlier schedule, in words; none without one
 * @param dispatch present if the devices have limits or a configuration was asked for, unless the
 *     schedule is too large for one
 * @param configuration present if it was asked for and all limits are met
 */
public record Answer(
    ScheduledSpec scheduled,
    List<String> changes,
    Optional<Dispatch> dispatch,
    Optional<Configuration> configuration) {
  public Schedule schedule() {
    return scheduled.schedule();
  }

  /** The flows whose slots on the devices are not those of the schedule. */
  public int movedForDevices() {
    return dispatch
        .filter(made -> !plans(made.schedule()).equals(plans(schedule())))
        .map(Dispatch::moved)
        .orElse(0);
  }

  /** Two schedules may differ only in their words on the rejected flows. */
  private static List<Optional<Outcome>> plans(Schedule schedule) {
    return schedule.outcomes().stream()
        .map(outcome -> Optional.of(outcome).filter(FlowPlan.class::isInstance))
        .toList();
  }
}
