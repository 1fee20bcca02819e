package org.ttestudio.engine.planning;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.ttestudio.engine.internal.Run;
import org.ttestudio.engine.internal.devices.Fitting;
import org.ttestudio.engine.internal.devices.Sharing;
import org.ttestudio.engine.internal.tecg.Snapshot;
import org.ttestudio.engine.internal.traffic.Served;

/**
 * What the stages that decide have come to, before any claim is made about it.
 *
 * @param fitting empty if the plan is for the links alone, or too large for the devices, or fitted
 *     {@link Nearby}
 * @param sharing present if there are unscheduled flows, and the gates are known
 * @param nearby by flow, the priorities that were found in that way
 */
record Draft(
    Task task,
    Run run,
    Solved solved,
    Optional<Fitting> fitting,
    Optional<Sharing> sharing,
    Snapshot schedule,
    Map<Integer, List<Integer>> nearby) {
  /** The fitting, unless the running flows alone pass a limit. */
  Optional<Fitting> loadable() {
    return fitting.filter(each -> each.shortfalls().isEmpty());
  }

  Served served() {
    return sharing.map(Sharing::served).orElse(Served.NOTHING);
  }

  /** Of all classes. */
  long weight() {
    return schedule.weight() + served().weight();
  }

  boolean isAdmitted(int flow) {
    return flow < run.tecg().flows()
        ? schedule.isAdmitted(flow)
        : served().plans().containsKey(flow - run.tecg().flows());
  }

  boolean admitsAll() {
    return schedule.rejected().length == 0
        && served().plans().size() == task.problem().unscheduled().size();
  }

  /** The running flows that are where they were. */
  Set<Integer> staying() {
    return solved.staying().stream()
        .filter(
            flow ->
                schedule.isAdmitted(flow)
                    && schedule.paths(flow).equals(solved.schedule().paths(flow)))
        .collect(Collectors.toSet());
  }

  /** Those that are not, though nothing interrupts them. */
  List<Integer> moved() {
    return moved(task, staying());
  }

  static List<Integer> moved(Task task, Set<Integer> staying) {
    return task.running().plans().entrySet().stream()
        .filter(
            flow ->
                !staying.contains(flow.getKey())
                    && (task.problem().failed().isEmpty()
                        || !Restoring.isTouched(task.problem(), flow.getValue().routes())))
        .map(Map.Entry::getKey)
        .toList();
  }

  long steps() {
    return run.spent()
        + fitting.map(Fitting::steps).orElse(0L)
        + sharing.map(Sharing::steps).orElse(0L);
  }
}
