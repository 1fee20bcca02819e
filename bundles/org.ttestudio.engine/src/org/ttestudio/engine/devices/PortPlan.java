package org.ttestudio.engine.devices;

import java.util.List;
import java.util.Set;
import org.ttestudio.engine.problem.DeviceLimits;

/**
 * What one port does, and what that leaves to other traffic. Times are in slots.
 *
 * @param priorities those that serve scheduled frames; all others serve other traffic
 * @param classQueues those that serve unscheduled flows, by rising priority
 * @param closesReserved whether a guard band takes reserved time, as only that of a kept flow may
 * @param longestOpening to other traffic, perhaps across the cycle's edge
 * @param longestClosure the same for the time in which other traffic waits
 */
public record PortPlan(
    GateList gates,
    Set<Integer> priorities,
    List<ClassQueue> classQueues,
    boolean closesReserved,
    double openShare,
    int longestOpening,
    int longestClosure) {
  /** That of clock synchronisation and network control, as long as the flows can do without. */
  public static final int CONTROL_PRIORITY = DeviceLimits.PRIORITIES - 1;

  public static PortPlan of(GateList gates, Set<Integer> priorities, boolean closesReserved) {
    return new PortPlan(
        gates,
        priorities,
        List.of(),
        closesReserved,
        gates.openShare(),
        longest(gates, true),
        longest(gates, false));
  }

  public PortPlan serving(List<ClassQueue> queues) {
    return new PortPlan(
        gates, priorities, queues, closesReserved, openShare, longestOpening, longestClosure);
  }

  private static int longest(GateList gates, boolean open) {
    long longest = 0;
    long run = 0;
    for (int lap = 0; lap < 2; lap++) {
      for (GateList.Entry entry : gates.entries()) {
        run = entry.isForOtherTraffic() == open ? run + entry.slots() : 0;
        longest = Math.max(longest, run);
      }
    }
    return (int) Math.min(longest, gates.cycle());
  }

  /** Whether any scheduled frame leaves by it. */
  public boolean isGated() {
    return !priorities.isEmpty();
  }

  public int entries() {
    return gates.entries().size();
  }

  /** With that of other traffic. */
  public int queues() {
    return priorities.size()
        + (int) classQueues.stream().filter(queue -> queue.serves().isBounded()).count()
        + 1;
  }
}
