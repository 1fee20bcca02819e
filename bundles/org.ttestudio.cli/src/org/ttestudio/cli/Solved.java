package org.ttestudio.cli;

import java.util.List;
import org.ttestudio.engine.devices.Dispatch;
import org.ttestudio.engine.schedule.Schedule;

/** A schedule, with what the user should know of how it came from an earlier one. */
record Solved(Schedule schedule, Dispatch.Kept kept, List<String> changes) {
  Solved(Schedule schedule) {
    this(schedule, Dispatch.Kept.NOTHING, List.of());
  }
}
