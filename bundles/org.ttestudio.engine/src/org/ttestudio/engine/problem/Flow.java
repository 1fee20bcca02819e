package org.ttestudio.engine.problem;

import java.util.List;

/**
 * Periodic packets from one node to one or more others. All times are in slots.
 *
 * @param release when the first packet is released
 * @param releaseDelayNanos by how much the offset was rounded up to the release
 * @param deadline the time from a packet's release by which it must have arrived everywhere
 * @param size a packet's bytes from header to checksum, or 0 if its wire time does not count
 * @param cyclic whether all packets must repeat one schedule-path under either scheme
 * @param route the links that every frame must take, or none to leave the choice to the solver
 */
public record Flow(
    String name,
    int source,
    List<Integer> destinations,
    int period,
    int release,
    long releaseDelayNanos,
    int deadline,
    int size,
    int weight,
    boolean cyclic,
    List<Integer> route) {
  public Flow {
    destinations = List.copyOf(destinations);
    route = List.copyOf(route);
  }

  /** A flow with one destination, whose offset is a whole number of slots. */
  public Flow(
      String name,
      int source,
      int destination,
      int period,
      int release,
      int deadline,
      int size,
      int weight,
      boolean cyclic,
      List<Integer> route) {
    this(
        name,
        source,
        List.of(destination),
        period,
        release,
        0,
        deadline,
        size,
        weight,
        cyclic,
        route);
  }

  public boolean isMulticast() {
    return destinations.size() > 1;
  }

  public Flow withDeadline(int slots) {
    return with(destinations, slots, route);
  }

  public Flow withRoute(List<Integer> links) {
    return with(destinations, deadline, links);
  }

  public Flow withDestinations(List<Integer> nodes) {
    return with(nodes, deadline, route);
  }

  private Flow with(List<Integer> nodes, int slots, List<Integer> links) {
    return new Flow(
        name,
        source,
        nodes,
        period,
        release,
        releaseDelayNanos,
        slots,
        size,
        weight,
        cyclic,
        links);
  }
}
