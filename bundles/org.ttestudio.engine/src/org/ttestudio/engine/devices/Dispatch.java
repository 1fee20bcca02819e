package org.ttestudio.engine.devices;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.ttestudio.engine.problem.Problem;
import org.ttestudio.engine.schedule.FlowPlan;
import org.ttestudio.engine.schedule.Schedule;

/**
 * A schedule as the devices run it: with a priority, and so a queue, for each frame, a VLAN for
 * each route, and a plan for each port.
 *
 * @param moved the flows whose slots or routes had to differ from those that the links alone gave
 * @param ports by link
 * @param priorities by admitted scheduled flow, those of its frames until they repeat
 * @param legs by admitted flow with a bound, in the order of its routes' links
 * @param limited whether the spec or a format has limits, under which other priorities might not do
 */
public record Dispatch(
    Schedule schedule,
    int moved,
    List<PortPlan> ports,
    Map<Integer, List<Integer>> priorities,
    Vlans vlans,
    Map<Integer, List<Leg>> legs,
    boolean limited,
    Dispatch.Frames frames) {
  /** The most frames on links, in one hypercycle, that are fitted to devices. */
  public static final long MOST_TRANSMISSIONS = 5_000_000;

  /** The longest hypercycle that is. */
  public static final long LONGEST_HYPERCYCLE_NANOS = 3_600_000_000_000L;

  /** What is worked out frame by frame, and so only on demand. Threads may share it. */
  public interface Frames {
    /** By flow, then by frame. */
    List<Hop> hopsOn(int link);

    /** The most bytes of frames in transit that the node holds at once, best effort aside. */
    long bufferBytes(int node);
  }

  /** The flow's frames on links in one hypercycle. */
  public static long transmissions(Problem problem, int flow, FlowPlan plan) {
    return IntStream.range(0, plan.frames()).mapToLong(plan::hops).sum()
        * (problem.frames(problem.flows().get(flow)) / plan.frames());
  }

  /** The same for all admitted flows. */
  public static long transmissions(Problem problem, Schedule schedule) {
    return IntStream.range(0, problem.flows().size())
        .mapToLong(
            flow ->
                schedule.outcomes().get(flow) instanceof FlowPlan plan
                    ? transmissions(problem, flow, plan)
                    : 0)
        .sum();
  }

  public static boolean isWithinLimits(Problem problem, long transmissions) {
    return problem.slotNanos() <= LONGEST_HYPERCYCLE_NANOS / problem.hypercycle()
        && transmissions <= MOST_TRANSMISSIONS;
  }

  /** What a later plan keeps of this one. */
  public Running running() {
    Map<Integer, GateList> gates = new TreeMap<>();
    ports.forEach(port -> gates.put(gates.size(), port.gates()));
    return Running.of(schedule).on(priorities, vlans.byFlow(), gates);
  }

  /** Those that a schedule file has to carry for it to be loaded as it was planned. */
  public Map<Integer, List<Integer>> essentialPriorities() {
    return limited ? priorities : Map.of();
  }

  public List<Hop> hopsOn(int link) {
    return frames.hopsOn(link);
  }

  public long bufferBytes(int node) {
    return frames.bufferBytes(node);
  }
}
