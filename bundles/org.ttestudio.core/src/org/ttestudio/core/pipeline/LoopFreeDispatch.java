package org.ttestudio.core.pipeline;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import org.ttestudio.devices.Configuration;
import org.ttestudio.devices.Format;
import org.ttestudio.devices.deployment.Vlans;
import org.ttestudio.engine.devices.Kept;
import org.ttestudio.engine.devices.Needs;
import org.ttestudio.engine.dispatch.Dispatch;
import org.ttestudio.engine.dispatch.Withdrawals;
import org.ttestudio.engine.problem.Link;
import org.ttestudio.engine.problem.Problem;
import org.ttestudio.engine.progress.Watch;
import org.ttestudio.engine.schedule.Schedule;
import org.ttestudio.io.folder.Installation;

/**
 * Fits a schedule to the devices, less the flows that would close a loop in a VLAN.
 *
 * @param keptIds for a fitted schedule, the VLAN ids that must stay
 */
record LoopFreeDispatch(
    Problem problem,
    Installation installation,
    Kept kept,
    Function<Schedule, Map<Integer, List<Integer>>> keptIds,
    Watch watch) {
  private static final long LONGEST_HYPERCYCLE_NANOS = 3_600_000_000_000L;

  /** There are no VLANs if the dispatch has shortfalls. */
  record Result(Dispatch dispatch, Optional<Vlans> vlans) {}

  static boolean isWithinLimits(Problem problem, Schedule schedule) {
    return problem.slotNanos() <= LONGEST_HYPERCYCLE_NANOS / problem.hypercycle()
        && Dispatch.isWithinLimit(problem, schedule);
  }

  /**
   * Each round fits anew, since a window that goes may part a gate entry in two, and a flow that
   * was left out for a device may fit in its place.
   */
  Result of(Schedule solved, Set<Format> formats) {
    Needs needs = Configuration.needs(installation, formats);
    Schedule schedule = solved;
    while (true) {
      Dispatch dispatch = Dispatch.of(problem, schedule, kept, needs, watch);
      if (!dispatch.shortfalls().isEmpty()) {
        return new Result(dispatch, Optional.empty());
      }
      Vlans vlans =
          Vlans.assign(
              problem, installation, dispatch.schedule(), keptIds.apply(dispatch.schedule()));
      Map<Integer, Withdrawals.Reason> leaving = new TreeMap<>();
      vlans.looping().forEach((flow, link) -> leaving.put(flow, reason(flow, link)));
      leaving.keySet().removeAll(kept.flows());
      if (leaving.isEmpty()) {
        return new Result(dispatch, Optional.of(vlans));
      }
      schedule = Withdrawals.from(problem, schedule, leaving, kept.flows(), watch);
    }
  }

  private Withdrawals.Reason reason(int flow, Link closing) {
    int link = problem.links().indexOf(closing);
    Integer fixed = installation.flowVlans().get(flow);
    return new Withdrawals.Reason(
        link,
        "on "
            + problem.linkName(link)
            + " it closes a loop in "
            + (fixed == null ? "every VLAN that is left for it" : "VLAN " + fixed)
            + ", where a stray frame would circle for ever",
        fixed == null ? "widen the range of 'vlans'" : "give it another 'vlan'");
  }
}
