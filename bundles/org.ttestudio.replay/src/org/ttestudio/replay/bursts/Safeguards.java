package org.ttestudio.replay.bursts;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.ttestudio.engine.problem.TrafficClass;
import org.ttestudio.replay.device.Gates;
import org.ttestudio.replay.device.Policing;
import org.ttestudio.replay.device.Shaper;
import org.ttestudio.replay.run.Network;
import org.ttestudio.replay.run.Wires;

/**
 * What the files must give the unscheduled flows at all times, and which therefore needs no sample
 * of times.
 */
final class Safeguards {
  /** Of a rate, for the units that a format rounds it to. */
  private static final double ROUNDING = 1.01;

  /** Of the load on a shaper or a meter, for the rounding of wire times. */
  private static final double FULL = 1.000001;

  /** The first of each flow. */
  final Map<Sender, String> faults = new HashMap<>();

  /** The flows that could block a queue for ever, and so are not sent. */
  final Set<Sender> stuck = new HashSet<>();

  private final Network network;

  Safeguards(Network network, Routes routes) {
    this.network = network;
    for (Outlet outlet : routes.outlets.values()) {
      outlet.hops.stream()
          .collect(Collectors.groupingBy(hop -> hop.way.queue, TreeMap::new, Collectors.toList()))
          .forEach((queue, hops) -> checkQueue(outlet, queue, hops));
    }
    for (Sender sender : routes.senders) {
      for (Hop hop : sender.hops) {
        checkRate(hop, hop.way.atExit, hop.outlet.node);
        checkRate(hop, hop.arrival.policing(), hop.outlet.wire.to());
      }
      if (sender.isBounded() && !sender.hops.isEmpty()) {
        sender.starts.stream()
            .filter(start -> network.mustPolice(start.outlet.wire.to()))
            .forEach(this::checkMeter);
      }
    }
  }

  private void checkQueue(Outlet outlet, int queue, List<Hop> hops) {
    String port = network.outPort(outlet.link);
    Shaper shaper = outlet.lane(queue).shaper();
    int lowestBounded = outlet.lowestBoundedQueue();
    boolean overloaded = shaper != null && load(outlet, queue, hops, shaper) > FULL;
    long room = room(outlet, queue);
    for (Hop hop : hops) {
      if ((outlet.scheduled >> queue & 1) == 1) {
        fault(hop, "enters a queue of scheduled frames on " + port);
      } else if (!hop.gaps(hop.sender.isBounded()).fits(hop.needed())) {
        stuck.add(hop.sender);
        fault(hop, "never fits a gap on " + port);
      } else if (hop.busy() - hop.needed() > room) {
        fault(hop, "can leave by " + port + " in a window of scheduled frames");
      } else if (hop.sender.isBounded() && queue == 0) {
        fault(hop, "shares its queue on " + port + " with other traffic");
      } else if (!hop.sender.isBounded() && queue >= lowestBounded) {
        fault(hop, "is not below all flows with a bound on " + port);
      } else if ((shaper == null) == (hop.sender.flow.trafficClass() == TrafficClass.CBS)) {
        fault(
            hop,
            shaper == null
                ? "passes no shaper on " + port
                : "meets a shaper on " + port + ", though its class has none");
      } else if (overloaded) {
        fault(
            hop, "waits ever longer on " + port + ", whose shaper passes less than its flows send");
      }
    }
  }

  /** The part of its time that the shaper needs for the flows' mean rates. */
  private double load(Outlet outlet, int queue, List<Hop> hops, Shaper shaper) {
    double picos =
        hops.stream()
            .mapToDouble(hop -> hop.sender.framesPerSecond() * outlet.turn(queue, hop.sender.bytes))
            .sum();
    double open = shaper.seesGate() ? network.gates(outlet.link).windows(queue).share() : 1;
    return picos / Outlet.PICOS_PER_SECOND / open;
  }

  /**
   * The least time from a closing of the queue's gate to a window of scheduled frames; below 0 if
   * they overlap.
   */
  private static long room(Outlet outlet, int queue) {
    Gaps own = outlet.lane(queue).onTime();
    long room = Gaps.NEVER;
    for (int other = 0; other < Gates.QUEUES; other++) {
      if ((outlet.scheduled >> other & 1) == 1) {
        Gaps windows = outlet.lane(other).onTime();
        room = own.isAlwaysOpen() ? -1 : room;
        for (int gap = 0; gap < own.size(); gap++) {
          room = Math.min(room, windows.nextStart(own.open(gap), 1) - own.close(gap));
        }
      }
    }
    return room;
  }

  /**
   * A sender that babbles gets the meter's depth past the switch at once, and then its rate. A
   * frame waits in the source for less than its bound, so that is the most by which its jitter can
   * have grown.
   */
  private void checkMeter(Hop start) {
    Sender sender = start.sender;
    long bound = sender.ends.stream().mapToLong(end -> end.bound).max().orElse(0);
    double jitter =
        (double) sender.flow.jitterPicos()
            + bound
            + network.problem.precisionPicos()
            + network.problem.marginPicos();
    double burst = sender.fragments * (1 + jitter / sender.flow.periodPicos());
    Policing policing = start.arrival.policing();
    List<Policing.Bucket> meters =
        policing.buckets().stream().filter(bucket -> !bucket.countsFrames()).toList();
    String excess;
    if (policing.mostBytes() > sender.bytes + Wires.VLAN_TAG) {
      excess = "frames longer than its own";
    } else if (meters.stream()
        .allMatch(
            meter ->
                meter.tokensPerSecond()
                    > ROUNDING
                            * sender.framesPerSecond()
                            * meter.cost(sender.bytes + Wires.VLAN_TAG)
                        + 1)) {
      excess = "more than its rate";
    } else if (meters.stream()
        .allMatch(
            meter ->
                meter.depth() > ROUNDING * burst * meter.cost(sender.bytes + Wires.VLAN_TAG))) {
      excess = "more than its burst";
    } else {

      return;
    }
    faults.putIfAbsent(
        sender,
        "with a babbling source: at %s, %s lets in %s"
            .formatted(
                network.problem.nodeName(start.outlet.wire.to()),
                network.inPort(start.way.link),
                excess));
  }

  /** A trial is too short to drain a meter that is only a little too slow. */
  private void checkRate(Hop hop, Policing policing, int node) {
    Sender sender = hop.sender;
    if (policing.buckets().stream()
        .anyMatch(
            bucket ->
                FULL * bucket.tokensPerSecond()
                    < sender.framesPerSecond() * bucket.cost(sender.bytes))) {
      fault(
          sender,
          node,
          "is dropped sooner or later, since its meter passes less than its flow sends");
    }
  }

  private void fault(Hop hop, String what) {
    fault(hop.sender, hop.outlet.node, what);
  }

  private void fault(Sender sender, int node, String what) {
    faults.putIfAbsent(sender, "at " + network.problem.nodeName(node) + ", a frame " + what);
  }
}
