package org.ttestudio.devices.deployment;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.ttestudio.engine.devices.Hop;
import org.ttestudio.engine.problem.Flow;
import org.ttestudio.engine.schedule.FlowPlan;

/** A flow that ends in a device, with the hops that bring its frames there. */
public record Reception(Deployment deployment, int index, List<Hop> hops) {

  public static List<Reception> of(Device device) {
    return device
        .arriving()
        .collect(Collectors.groupingBy(Hop::flow, TreeMap::new, Collectors.toList()))
        .entrySet()
        .stream()
        .map(own -> new Reception(device.deployment, own.getKey(), own.getValue()))
        .toList();
  }

  public Flow flow() {
    return deployment.problem().flows().get(index);
  }

  public FlowPlan plan() {
    return deployment.plan(index);
  }

  /**
   * The longest time from one copy of a frame to another; 0 without copies. The first may come as
   * soon as its train's first window opens by a clock that is ahead, and the last may take its
   * train's last window, and its full transit.
   */
  public long duplicateNanos() {
    int copies = plan().copies();
    if (copies == 1) {
      return 0;
    }
    Map<Integer, Long> starts = new HashMap<>();
    Map<Integer, Long> lastArrivals = new HashMap<>();
    Map<Integer, Long> trainEnds = new HashMap<>();
    for (Hop hop : hops) {
      starts.put(hop.frame(), hop.start());
      trainEnds.merge(hop.leader(), hop.start() + hop.transit(), Math::max);
    }
    for (Hop hop : hops) {
      lastArrivals.merge(
          hop.frame() / copies, Objects.requireNonNull(trainEnds.get(hop.leader())), Math::max);
    }
    long slots = 0;
    for (Hop hop : hops) {
      long last = Objects.requireNonNull(lastArrivals.get(hop.frame() / copies));
      slots = Math.max(slots, last - Objects.requireNonNull(starts.get(hop.leader())));
    }
    return deployment.nanos(slots) + deployment.precisionNanos();
  }
}
