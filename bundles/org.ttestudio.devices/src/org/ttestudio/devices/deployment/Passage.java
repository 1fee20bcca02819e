package org.ttestudio.devices.deployment;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.ttestudio.engine.devices.Dispatch;
import org.ttestudio.engine.devices.Leg;
import org.ttestudio.engine.devices.Wire;
import org.ttestudio.engine.problem.Problem;
import org.ttestudio.engine.problem.UnscheduledFlow;
import org.ttestudio.engine.schedule.UnscheduledPlan;
import org.ttestudio.io.folder.Installation;

/**
 * One copy of an admitted unscheduled flow on one link.
 *
 * @param bytes of its largest frame
 * @param jitterAfterNanos with which its packets come to the link's far end; 0 for best effort,
 *     where that has no bound
 */
public record Passage(
    UnscheduledFlow flow,
    UnscheduledPlan plan,
    int copy,
    Crossing crossing,
    int bytes,
    int fragments,
    long jitterAfterNanos) {
  /** By link, in the order of flows and copies. */
  public static Map<Integer, List<Passage>> byLink(
      Problem problem, Installation installation, Dispatch dispatch) {
    Map<Integer, List<Passage>> passages = new HashMap<>();
    for (int own = 0; own < problem.unscheduled().size(); own++) {
      if (!(dispatch.schedule().unscheduled().get(own) instanceof UnscheduledPlan plan)) {
        continue;
      }
      UnscheduledFlow flow = problem.unscheduled().get(own);
      int index = problem.flows().size() + own;
      int bytes = Math.max(Wire.SMALLEST_FRAME, problem.frameSize(flow));
      for (int copy = 0; copy < plan.routes().size(); copy++) {
        TaggedStream stream =
            new TaggedStream(
                flow.name(),
                installation.flowAddresses().get(index),
                dispatch.vlans().id(index, copy),
                plan.priority());
        Map<Integer, Integer> feeders = new HashMap<>();
        for (int link : plan.routes().get(copy)) {
          int feeder = feeders.getOrDefault(problem.links().get(link).from(), Installation.NO_LINK);
          feeders.put(problem.links().get(link).to(), link);
          long jitter =
              flow.trafficClass().isBounded()
                  ? leg(dispatch, index, copy, link).jitterAfterNanos()
                  : 0;
          passages
              .computeIfAbsent(link, unused -> new ArrayList<>())
              .add(
                  new Passage(
                      flow,
                      plan,
                      copy,
                      new Crossing(index, stream, feeder),
                      bytes,
                      problem.fragments(flow),
                      jitter));
        }
      }
    }
    return passages;
  }

  private static Leg leg(Dispatch dispatch, int flow, int copy, int link) {
    return Objects.requireNonNull(dispatch.legs().get(flow)).stream()
        .filter(leg -> leg.copy() == copy && leg.link() == link)
        .findFirst()
        .orElseThrow();
  }

  public TaggedStream stream() {
    return crossing.stream();
  }

  /**
   * Whether a switch at the link's far end meters it. Best effort may come in a burst of any
   * length.
   */
  public boolean isMetered() {
    return crossing.isFromSource() && flow.trafficClass().isBounded();
  }

  /** Whether a receiver needs a number in each frame. */
  public boolean isNumbered() {
    return fragments > 1 || flow.copies() > 1;
  }

  /** At one of the flow's destinations; 0 for best effort. */
  public long boundNanos(int destination) {
    return plan.boundsNanos().isEmpty()
        ? 0
        : plan.boundsNanos().get(flow.destinations().indexOf(destination));
  }
}
