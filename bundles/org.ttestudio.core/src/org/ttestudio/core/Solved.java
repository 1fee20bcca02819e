package org.ttestudio.core;

import java.util.List;
import java.util.Optional;
import org.ttestudio.engine.Incremental;
import org.ttestudio.engine.Monitor;
import org.ttestudio.engine.Scheduler;
import org.ttestudio.engine.Settings;
import org.ttestudio.engine.devices.Dispatch;
import org.ttestudio.engine.problem.Problem;
import org.ttestudio.engine.schedule.Schedule;
import org.ttestudio.io.schedule.EarlierSchedule;

/**
 * A schedule, with what it owes to an earlier one.
 *
 * @param kept what must stay as it is on the devices
 * @param changes in words; none without an earlier schedule
 */
public record Solved(Schedule schedule, Dispatch.Kept kept, List<String> changes) {
  /** Schedules the problem, around the flows that the earlier schedule lets stay. */
  public static Solved of(
      Problem problem, Optional<EarlierSchedule> earlier, Settings settings, Monitor monitor) {
    if (earlier.isEmpty()) {
      return adopting(Scheduler.schedule(problem, settings, monitor), earlier);
    }
    Incremental result = Scheduler.scheduleAround(problem, earlier.get().kept(), settings, monitor);
    return new Solved(
        result.schedule(),
        earlier.get().keptIn(result.schedule()),
        Changes.of(problem, earlier.get(), result).lines());
  }

  /** For a schedule that is already made. */
  public static Solved adopting(Schedule schedule, Optional<EarlierSchedule> earlier) {
    return new Solved(
        schedule,
        earlier.map(each -> each.keptIn(schedule)).orElse(Dispatch.Kept.NOTHING),
        List.of());
  }
}
