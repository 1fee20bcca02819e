package org.ttestudio.core.pipeline;

import java.util.List;
import java.util.Optional;
import org.ttestudio.devices.Configuration;
import org.ttestudio.engine.dispatch.Dispatch;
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

  /** The flows that the devices made move. */
  public int movedForDevices() {
    return dispatch.map(Dispatch::moved).orElse(0);
  }
}
