package org.ttestudio.replay.bursts;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.ttestudio.engine.problem.Problem;
import org.ttestudio.engine.problem.UnscheduledFlow;
import org.ttestudio.replay.device.Setup;
import org.ttestudio.replay.device.Tag;
import org.ttestudio.replay.run.Network;
import org.ttestudio.replay.run.Timetable;
import org.ttestudio.replay.run.Way;
import org.ttestudio.replay.run.Wires;

/**
 * Follows each unscheduled flow through the devices' tables. Its header alone decides where it
 * goes, so this holds at all times.
 */
final class Routes {
  /** The flows that the folder is to have. */
  final List<Sender> senders = new ArrayList<>();

  /** The first of each flow. Such a flow is not sent. */
  final Map<Sender, String> faults = new HashMap<>();

  /** By link. */
  final Map<Integer, Outlet> outlets = new TreeMap<>();

  private final Network network;
  private final Problem problem;
  private final Timetable timetable;
  private final BitSet withOtherTraffic;

  Routes(Network network, Timetable timetable, Set<String> rejected) {
    this.network = network;
    this.timetable = timetable;
    problem = network.problem;
    withOtherTraffic = withOtherTraffic();
    List<Map<String, List<Setup.Offer>>> offers =
        network.setups.stream()
            .map(setup -> setup.offers.stream().collect(Collectors.groupingBy(Setup.Offer::flow)))
            .toList();
    for (int index = 0; index < problem.unscheduled().size(); index++) {
      UnscheduledFlow flow = problem.unscheduled().get(index);
      if (!rejected.contains(flow.name())) {
        Sender sender = new Sender(problem, index);
        senders.add(sender);
        trace(sender, offers.get(flow.source()).getOrDefault(flow.name(), List.of()));
      }
    }
  }

  /** The links from which a switch passes an untagged broadcast on, and those to which it does. */
  private BitSet withOtherTraffic() {
    BitSet links = new BitSet();
    for (int link = 0; link < problem.links().size(); link++) {
      for (Way way : network.arrival(link, new Tag(Tag.BROADCAST, Tag.UNTAGGED, 0)).onward()) {
        links.set(link);
        links.set(way.link);
      }
    }
    return links;
  }

  private void trace(Sender sender, List<Setup.Offer> offers) {
    int source = sender.flow.source();
    List<Hop> hops = new ArrayList<>();
    for (Setup.Offer offer : offers) {
      Optional<Way> way = network.start(source, offer.port(), offer.tag());
      if (!agrees(sender, offer)) {
        fault(
            sender,
            source,
            "is to be sent with another size, period, jitter or number of copies than the spec has");
      } else if (way.isEmpty()) {
        fault(sender, source, "cannot leave by " + offer.port() + " in VLAN " + offer.tag().vlan());
      } else {
        hops.add(hop(sender, offer.copy(), way.get(), null));
      }
    }
    sender.starts.addAll(hops);
    Set<List<Integer>> visited = new HashSet<>();
    for (int index = 0; index < hops.size() && !faults.containsKey(sender); index++) {
      Hop hop = hops.get(index);
      if (!visited.add(List.of(hop.copy, network.to(hop.way.link)))) {
        fault(sender, network.to(hop.way.link), "arrives twice");
      }
      follow(hop);
      hops.addAll(hop.next);
    }
    for (int destination : sender.flow.destinations()) {
      if (sender.endsAt(destination).size() < sender.flow.copies()) {
        fault(
            sender,
            destination,
            sender.flow.copies() == 1 ? "never arrives" : "never arrives in all its copies");
      }
    }
    if (!faults.containsKey(sender)) {
      sender.hops.addAll(hops);
      hops.forEach(hop -> hop.outlet.hops.add(hop));
    }
  }

  /** The table's times are whole nanoseconds. */
  private static boolean agrees(Sender sender, Setup.Offer offer) {
    UnscheduledFlow flow = sender.flow;
    return Math.max(Wires.SMALLEST_FRAME, offer.bytes()) == sender.bytes
        && offer.fragments() == sender.fragments
        && Math.abs(offer.period() - (double) flow.periodPicos() / Gaps.PICOS_PER_NANO) < 1
        && Math.abs(offer.jitter() - (double) flow.jitterPicos() / Gaps.PICOS_PER_NANO) < 1
        && offer.copy() >= 0
        && offer.copy() < flow.copies()
        && (offer.numbered() || flow.copies() == 1);
  }

  private Hop hop(Sender sender, int copy, Way way, @Nullable Hop before) {
    Outlet outlet =
        outlets.computeIfAbsent(
            way.link,
            link -> new Outlet(network, link, timetable.queues(link), withOtherTraffic.get(link)));
    return new Hop(sender, copy, way, network.arrival(way), outlet, before);
  }

  private void follow(Hop hop) {
    Sender sender = hop.sender;
    int node = network.to(hop.way.link);
    if (!hop.arrival.refusal().isEmpty()) {
      fault(
          sender,
          node,
          hop.arrival.refusal()
              + " on "
              + network.inPort(hop.way.link)
              + " in VLAN "
              + hop.way.tag.vlan());
    }
    hop.arrival.onward().forEach(way -> hop.next.add(hop(sender, hop.copy, way, hop)));
    Setup.Receive receive = hop.arrival.receive();
    if (receive == null) {
      return;
    }
    sender.ends.add(hop);
    if (!sender.flow.destinations().contains(node)) {
      fault(sender, node, "is received by the wrong node");
    } else if (!receive.flow().equals(sender.flow.name())
        || receive.fragments() != sender.fragments) {
      fault(
          sender,
          node,
          "is taken for one of " + receive.fragments() + " fragments of " + receive.flow());
    } else if (sender.isBounded()
        && (hop.bound <= 0 || receive.bound() > Records.nanos(sender.flow.deadlinePicos()))) {
      fault(sender, node, "has no bound within its deadline");
    }
  }

  private void fault(Sender sender, int node, String what) {
    faults.putIfAbsent(sender, "at " + problem.nodeName(node) + ", a frame " + what);
  }
}
