package org.ttestudio.core.pipeline;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ttestudio.devices.Format;
import org.ttestudio.engine.devices.Kept;
import org.ttestudio.engine.dispatch.Dispatch;
import org.ttestudio.engine.problem.DeviceLimits;
import org.ttestudio.engine.problem.Problem;
import org.ttestudio.engine.progress.Watch;
import org.ttestudio.engine.schedule.FlowPlan;

/**
 * What a schedule takes of each device.
 *
 * @param byNode in the problem's order
 * @param moved the flows that had to move for these figures, and so differ from the schedule shown
 * @param leftOut the same for flows that found no room on the devices
 */
public record DeviceUse(List<DeviceUse.Figures> byNode, int moved, int leftOut) {
  /** Frames on links in a hypercycle. Fitting these takes a second or two. */
  private static final long MOST_IN_PASSING = 30_000;

  /**
   * Each at its peak.
   *
   * @param queues on one port, with that of other traffic
   * @param gateEntries in the longest list
   */
  public record Figures(int queues, int gateEntries, long bufferBytes) {}

  /**
   * From the answer's dispatch. Without one, the schedule is fitted as it would be for the default
   * formats. Empty if that would take long, or if kept flows pass a limit.
   */
  public static Optional<DeviceUse> of(Answer answer) {
    ScheduledSpec scheduled = answer.scheduled();
    return answer
        .dispatch()
        .or(() -> fitIfQuick(scheduled))
        .filter(dispatch -> dispatch.shortfalls().isEmpty())
        .map(
            dispatch ->
                new DeviceUse(
                    figures(scheduled.problem(), dispatch),
                    answer.dispatch().isPresent() ? 0 : dispatch.moved(),
                    scheduled.schedule().admitted() - dispatch.schedule().admitted()));
  }

  private static Optional<Dispatch> fitIfQuick(ScheduledSpec scheduled) {
    Problem problem = scheduled.problem();
    double transmissions = 0;
    for (int flow = 0; flow < problem.flows().size(); flow++) {
      if (scheduled.schedule().outcomes().get(flow) instanceof FlowPlan plan) {
        transmissions += (double) problem.frames(problem.flows().get(flow)) * plan.hops(0);
      }
    }
    // A remark on the devices, without a dispatch, says that fitting has failed before.
    if (transmissions > MOST_IN_PASSING
        || !scheduled.onDevices().isEmpty()
        || !LoopFreeDispatch.isWithinLimits(problem, scheduled.schedule())) {
      return Optional.empty();
    }
    return Optional.of(
        new LoopFreeDispatch(
                problem,
                scheduled.spec().installation(),
                Kept.NOTHING,
                fitted -> Map.of(),
                Watch.NONE)
            .of(scheduled.schedule(), Format.defaults())
            .dispatch());
  }

  private static List<Figures> figures(Problem problem, Dispatch dispatch) {
    int[] queues = new int[problem.nodes().size()];
    int[] entries = new int[queues.length];
    for (int link = 0; link < problem.links().size(); link++) {
      int node = problem.links().get(link).from();
      DeviceLimits limits = problem.nodes().get(node).limits();
      long used =
          IntStream.concat(
                  IntStream.of(0),
                  dispatch.hopsOn(link).stream().mapToInt(hop -> limits.queueOf(hop.priority())))
              .distinct()
              .count();
      queues[node] = Math.max(queues[node], (int) used);
      entries[node] = Math.max(entries[node], dispatch.gates(link).entries().size());
    }
    return IntStream.range(0, queues.length)
        .mapToObj(node -> new Figures(queues[node], entries[node], dispatch.bufferBytes(node)))
        .toList();
  }
}
