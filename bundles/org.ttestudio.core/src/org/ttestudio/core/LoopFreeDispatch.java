package org.ttestudio.core;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.ttestudio.devices.Vlans;
import org.ttestudio.engine.devices.Kept;
import org.ttestudio.engine.devices.Needs;
import org.ttestudio.engine.dispatch.Claims;
import org.ttestudio.engine.dispatch.Dispatch;
import org.ttestudio.engine.problem.Link;
import org.ttestudio.engine.problem.Problem;
import org.ttestudio.engine.progress.Watch;
import org.ttestudio.engine.schedule.Outcome;
import org.ttestudio.engine.schedule.Rejection;
import org.ttestudio.engine.schedule.Schedule;
import org.ttestudio.io.folder.Installation;

/** Fits a schedule to the devices, less the flows that would close a loop in a VLAN. */
record LoopFreeDispatch(
    Problem problem, Installation installation, EarlierVlans earlier, Kept kept, Watch watch) {
  Dispatch of(Schedule solved, Needs needs) {
    Schedule schedule = solved;
    while (true) {
      Dispatch dispatch = Dispatch.of(problem, schedule, kept, needs, watch);
      Map<Integer, Link> looping =
          dispatch.shortfalls().isEmpty()
              ? Vlans.looping(
                  problem,
                  installation,
                  dispatch.schedule(),
                  earlier.kept(dispatch.schedule(), kept),
                  kept.flows())
              : Map.of();
      if (looping.isEmpty()) {
        return dispatch;
      }
      schedule = Claims.afterMoves(problem, without(schedule, looping), kept.flows(), watch);
    }
  }

  private Schedule without(Schedule schedule, Map<Integer, Link> looping) {
    List<Outcome> outcomes = new ArrayList<>(schedule.outcomes());
    looping.forEach(
        (flow, link) -> outcomes.set(flow, rejection(flow, problem.links().indexOf(link))));
    long lost =
        looping.keySet().stream().mapToLong(flow -> problem.flows().get(flow).weight()).sum();
    return new Schedule(
        schedule.scheme(), schedule.solver(), schedule.weight() - lost, schedule.bound(), outcomes);
  }

  private Rejection rejection(int flow, int link) {
    Integer fixed = installation.flowVlans().get(flow);
    return new Rejection(
        Rejection.Cause.DEVICE_LIMIT,
        "left out for a device's limit: on "
            + problem.linkName(link)
            + " it closes a loop in "
            + (fixed == null ? "every VLAN that is left for it" : "VLAN " + fixed)
            + ", where a stray frame would circle for ever; "
            + (fixed == null ? "widen the range of 'vlans'" : "give it another 'vlan'"),
        List.of(link),
        List.of(),
        List.of());
  }
}
