package org.ttestudio.engine.problem;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;

/** Refuses parts that make no problem, naming the value and what would do. */
final class Soundness {
  private static final long MOST_SLOTS_OR_UNITS = 1_000_000_000;
  private static final long LONGEST_NANOS = 1_000_000_000_000L;
  private static final long HIGHEST_RATE = 1_000_000_000_000_000L;

  private final List<Node> nodes;
  private final List<Link> links;

  private Soundness(List<Node> nodes, List<Link> links) {
    this.nodes = nodes;
    this.links = links;
  }

  static void require(Problem problem) {
    Soundness rules = new Soundness(problem.nodes(), problem.links());
    within(problem.name(), "slotNanos", problem.slotNanos(), 1, LONGEST_NANOS);
    within(problem.name(), "mtu", problem.mtu(), 23, 65_535);
    within(problem.name(), "precisionPicos", problem.precisionPicos(), 0, 1000 * LONGEST_NANOS);
    within(problem.name(), "marginPicos", problem.marginPicos(), 0, 1000 * LONGEST_NANOS);
    problem.nodes().forEach(Soundness::check);
    problem.links().forEach(rules::check);
    problem.reservations().forEach(rules::check);
    problem.flows().forEach(rules::check);
    problem.unscheduled().forEach(rules::check);
    check(problem.name(), problem.otherTraffic());
  }

  private static void check(String network, OtherTraffic other) {
    if (!(other.share() >= 0 && other.share() <= 1)) {
      throw refusal(
          network, "the share of other traffic is " + other.share() + ", and must be from 0 to 1");
    }
    other
        .slopes()
        .forEach(
            (priority, slope) -> {
              within(network, "a shaper's priority", priority, 1, DeviceLimits.PRIORITIES - 1);
              within(network, "a shaper's slope", slope, 1, HIGHEST_RATE);
            });
  }

  private void check(UnscheduledFlow flow) {
    if (flow.trafficClass() == TrafficClass.TT) {
      throw refusal(flow, "its class is tt; make it a Flow");
    }
    within(flow, "periodPicos", flow.periodPicos(), 1, 1000 * LONGEST_NANOS);
    within(flow, "jitterPicos", flow.jitterPicos(), 0, 1000 * LONGEST_NANOS);
    within(flow, "deadlinePicos", flow.deadlinePicos(), 0, 1000 * LONGEST_NANOS);
    within(
        flow,
        "priority",
        flow.priority().orElse(1),
        flow.trafficClass() == TrafficClass.BE ? 0 : 1,
        DeviceLimits.PRIORITIES - 1);
    within(flow, "copies", flow.copies(), 1, flow.route().isEmpty() ? 3 : 1);
    within(flow, "size", flow.size(), 1, MOST_SLOTS_OR_UNITS);
    checkWay(flow);
  }

  private static void check(Node node) {
    within(node, "cutThroughBytes", node.cutThroughBytes(), 0, 65_535);
    within(node, "guardBandBytes", node.guardBandBytes(), 0, 65_535);
    within(node, "queues", node.limits().queues(), 2, DeviceLimits.PRIORITIES);
    within(node, "gateEntries", node.limits().gateEntries(), 1, Integer.MAX_VALUE);
    within(node, "bufferBytes", node.limits().bufferBytes(), 0, Long.MAX_VALUE);
  }

  private void check(Link link) {
    within(link, "from", link.from(), 0, nodes.size() - 1L);
    within(link, "to", link.to(), 0, nodes.size() - 1L);
    within(link, "bitsPerSecond", link.bitsPerSecond(), 1, HIGHEST_RATE);
    within(link, "latencyPicos", link.latencyPicos(), 0, 1000 * LONGEST_NANOS);
  }

  private void check(Reservation reservation) {
    within(reservation, "link", reservation.link(), 0, links.size() - 1L);
    within(reservation, "cycle", reservation.cycle(), 1, Integer.MAX_VALUE);
    within(reservation, "slot", reservation.slot(), 0, reservation.cycle() - 1L);
  }

  private void check(Flow flow) {
    within(flow, "period", flow.period(), 1, Integer.MAX_VALUE);
    within(flow, "release", flow.release(), 0, MOST_SLOTS_OR_UNITS);
    within(flow, "latestRelease", flow.latestRelease(), flow.release(), MOST_SLOTS_OR_UNITS);
    within(flow, "packetsPerPeriod", flow.packetsPerPeriod(), 1, Limits.FRAMES);
    within(
        flow,
        "releaseLead",
        flow.releaseLead(),
        0,
        flow.hasFreeRelease() ? 0 : flow.packetsPerPeriod() - 1);
    if (Periods.gcd(flow.period(), flow.packetsPerPeriod()) > 1) {
      throw refusal(
          flow, "its period and its packets in it have a common divisor; divide both by that");
    }
    // A deadline that is too short is no fault: the flow is rejected with that reason.
    within(flow, "deadline", flow.deadline(), -MOST_SLOTS_OR_UNITS, MOST_SLOTS_OR_UNITS);
    within(flow, "priority", flow.priority(), 0, DeviceLimits.PRIORITIES - 1);
    within(flow, "copies", flow.copies(), 1, flow.route().isEmpty() && !flow.oneRoute() ? 3 : 1);
    within(flow, "size", flow.size(), 0, MOST_SLOTS_OR_UNITS);
    checkWay(flow);
  }

  private void checkWay(AnyFlow flow) {
    within(flow, "source", flow.source(), 0, nodes.size() - 1L);
    within(flow, "weight", flow.weight(), 1, Integer.MAX_VALUE);
    List<Integer> ends = flow.destinations();
    ends.forEach(node -> within(flow, "a destination", node, 0, nodes.size() - 1L));
    if (ends.isEmpty()
        || ends.contains(flow.source())
        || (ends.size() > 1 && Set.copyOf(ends).size() < ends.size())) {
      throw refusal(
          flow, "it needs one or more destinations, each once and none of them its source");
    }
    if (!flow.route().isEmpty()) {
      checkRoute(flow);
    }
  }

  private void checkRoute(AnyFlow flow) {
    Set<Integer> reached = new HashSet<>(Set.of(flow.source()));
    Set<Integer> ends = new TreeSet<>();
    for (int index : flow.route()) {
      within(flow, "a link of the route", index, 0, links.size() - 1L);
      Link link = links.get(index);
      if (!reached.contains(link.from())
          || !reached.add(link.to())
          || (link.from() != flow.source() && !nodes.get(link.from()).forwards())) {
        throw refusal(
            flow,
            "its route breaks at link "
                + index
                + "; list links that follow each other over switches, without a loop");
      }
      ends.remove(link.from());
      ends.add(link.to());
    }
    if (!reached.containsAll(flow.destinations()) || !flow.destinations().containsAll(ends)) {
      throw refusal(
          flow,
          "its route ends at node "
              + ends.stream().map(String::valueOf).collect(Collectors.joining(" and "))
              + "; it must reach each destination, and end at no other node");
    }
  }

  private static void within(Object owner, String what, long value, long least, long most) {
    if (value < least || value > most) {
      throw refusal(owner, what + " is " + value + ", and must be from " + least + " to " + most);
    }
  }

  private static IllegalArgumentException refusal(Object owner, String why) {
    return new IllegalArgumentException(
        (owner instanceof AnyFlow flow
                ? "flow " + flow.name()
                : owner instanceof Node node ? "node " + node.name() : owner)
            + ": "
            + why);
  }
}
