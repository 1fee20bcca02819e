package org.ttestudio.core.pipeline;

import java.util.List;
import java.util.Optional;
import org.ttestudio.devices.Configuration;
import org.ttestudio.dsl.diagnostics.Diagnostic;
import org.ttestudio.engine.devices.Dispatch;
import org.ttestudio.engine.devices.Needs;
import org.ttestudio.engine.schedule.Schedule;

/**
 * What the {@link Pipeline} made of a request.
 *
 * @param scheduled the schedule, with all diagnostics; if the request's spec states no slot, its
 *     spec and problem may have another
 * @param changes from the earlier schedule, in words; none without one
 * @param needs of the formats that were asked for, or else of a given folder, or else the default
 *     ones
 * @param dispatch present if the plan is for the devices, unless it is too large or kept flows pass
 *     a limit
 * @param configuration present if it was asked for and all limits are met
 */
public record Answer(
    ScheduledSpec scheduled,
    List<String> changes,
    Needs needs,
    Optional<Dispatch> dispatch,
    Optional<Configuration> configuration) {
  public Schedule schedule() {
    return scheduled.schedule();
  }

  /** The flows that the devices made move. */
  public int movedForDevices() {
    return dispatch.map(Dispatch::moved).orElse(0);
  }

  /** The limits that keep the configuration which was asked for from being written. */
  public long unmetLimits() {
    return scheduled.onDevices().stream().filter(Diagnostic::isError).count();
  }
}
