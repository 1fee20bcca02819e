package org.ttestudio.engine.schedule;

import java.util.List;
import java.util.OptionalLong;

/**
 * How an admitted flow without slots is served.
 *
 * @param routes one for each copy: links, each after the one that feeds it
 * @param boundsNanos for each destination in the flow's order, the longest from a packet's release
 *     until its last fragment is there, for the slowest copy; none for best effort
 */
public record UnscheduledPlan(int priority, List<List<Integer>> routes, List<Long> boundsNanos)
    implements UnscheduledOutcome {
  public UnscheduledPlan {
    routes = routes.stream().map(List::copyOf).toList();
    boundsNanos = List.copyOf(boundsNanos);
  }

  /** The greatest of its bounds. */
  public OptionalLong boundNanos() {
    return boundsNanos.stream().mapToLong(Long::longValue).max();
  }

  /** Whether the devices do the same for both. The bounds change with the other flows. */
  public boolean isServedAs(UnscheduledPlan other) {
    return priority == other.priority && routes.equals(other.routes);
  }
}
