package org.ttestudio.replay.bursts;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import org.ttestudio.engine.problem.Problem;
import org.ttestudio.replay.device.Policing;
import org.ttestudio.replay.device.Setup;
import org.ttestudio.replay.run.Duplicates;
import org.ttestudio.replay.run.Meters;
import org.ttestudio.replay.run.Network;
import org.ttestudio.replay.run.Wires;

/**
 * Moves the frames of some salvos through the network, event by event, and tells the records what
 * becomes of them.
 */
final class Trial {
  /** Of one flow in one trial, unless two packets have more. */
  static final int MOST_FRAMES = 4096;

  /** Before its burst, and after it. */
  private static final int MOST_PACKETS = 16;

  private enum Step {
    RELEASE,
    HEADER,
    REST,
    WHOLE,
    CHOICE
  }

  /**
   * At one instant, frames arrive before ports choose among them. Any frame of a port stands for
   * its choice.
   */
  private record Event(long time, long order, Step step, Piece frame) implements Comparable<Event> {
    @Override
    public int compareTo(Event other) {
      return time != other.time ? Long.compare(time, other.time) : Long.compare(order, other.order);
    }
  }

  private record Receiver(Sender sender, int node) {}

  private static final long AFTER_ARRIVALS = 1L << 62;

  /** The frames that ports have been given, as a measure of the effort. */
  long work;

  private final Network network;
  private final Problem problem;
  private final Records.Logbook records;
  private final Weather weather;
  private final IntPredicate links;
  private final IntPredicate crowded;
  private final @Nullable Transmitter[] ports;
  private final Buffers.Use buffers;
  private final Meters meters = new Meters();
  private final Map<Receiver, Duplicates> duplicates = new HashMap<>();
  private final PriorityQueue<Event> events = new PriorityQueue<>();

  /** They are known beforehand, and would only make the queue of events slow. */
  private final List<Event> releases = new ArrayList<>();

  private long order;
  private long now;
  private @Nullable Hop watched;
  private long watchedArrival = Gaps.NEVER;

  /**
   * @param links those that carry frames; the rest cannot affect what the trial is about
   * @param crowded the links on which undeclared traffic gets in the way
   */
  Trial(Records.Logbook records, Weather weather, IntPredicate links, IntPredicate crowded) {
    this.records = records;
    this.weather = weather;
    this.links = links;
    this.crowded = crowded;
    network = records.network();
    problem = network.problem;
    ports = new Transmitter[problem.links().size()];
    buffers = records.buffers();
  }

  static long mostPackets(Sender sender) {
    return Math.max(2, MOST_FRAMES / sender.fragments);
  }

  /**
   * Has the flow release the salvo's burst, and those of its other packets that lie between two
   * times.
   */
  void send(Sender sender, Salvo salvo, long from, long until, boolean watch) {
    long most = mostPackets(sender);
    long first = 1 - Math.min(sender.burst(), most);
    long last = 0;
    while (last < MOST_PACKETS && last - first < most && salvo.release(sender, last + 1) <= until) {
      last++;
    }
    for (int count = 0;
        count < MOST_PACKETS && last - first < most && salvo.release(sender, first - 1) >= from;
        count++) {
      first--;
    }
    int number = 0;
    for (long packet = first; packet <= last; packet++) {
      long release = salvo.release(sender, packet);
      int bytes = packet > 0 && salvo.shrinks() ? Wires.SMALLEST_FRAME : sender.bytes;
      for (int fragment = 1; fragment <= sender.sentFragments; fragment++, number++) {
        Piece.Role role =
            watch && packet == 0 && fragment == sender.sentFragments
                ? Piece.Role.WATCHED
                : packet > 0 ? Piece.Role.LATER : Piece.Role.EARLIER;
        for (Hop start : sender.starts) {
          if (links.test(start.way.link)) {
            releases.add(
                new Event(
                    release,
                    order++,
                    Step.RELEASE,
                    new Piece(start, number, release, bytes, role)));
          }
        }
      }
    }
  }

  /**
   * Runs until the watched frame is through that hop, and returns when the far end can act on it.
   */
  long runUntil(Hop hop) {
    watched = hop;
    run(true);
    return watchedArrival;
  }

  /** The same, but runs on until nothing moves. */
  long runPast(@Nullable Hop hop) {
    watched = hop;
    run(false);
    return watchedArrival;
  }

  private void run(boolean stops) {
    Collections.sort(releases);
    int released = 0;
    while ((released < releases.size() || !events.isEmpty())
        && !(stops && watchedArrival != Gaps.NEVER)) {
      boolean isRelease =
          released < releases.size()
              && (events.isEmpty() || releases.get(released).compareTo(events.element()) < 0);
      Event event = isRelease ? releases.get(released++) : events.remove();
      now = event.time();
      switch (event.step()) {
        case RELEASE -> enqueue(event.frame());
        case CHOICE -> choose(event.frame());
        default -> arrive(event.frame(), event.step());
      }
    }
    work += releases.size();
  }

  private long clock(int node) {
    return now + weather.clockAhead(problem, node);
  }

  private Transmitter port(Outlet outlet) {
    Transmitter port = ports[outlet.link];
    if (port == null) {
      port = new Transmitter(outlet, weather.tardy());
      ports[outlet.link] = port;
    }
    return port;
  }

  private void enqueue(Piece frame) {
    Hop hop = frame.hop();
    Outlet outlet = hop.outlet;
    if (!links.test(outlet.link)
        || !passes(frame, hop.way.atExit, outlet.node, network.outPort(outlet.link))) {
      return;
    }
    work++;
    Transmitter port = port(outlet);
    long clock = clock(outlet.node);
    boolean isHead = false;
    if (frame.role() == Piece.Role.WATCHED && outlet.syncBytes > 0 && !port.hasSynchronised) {
      port.hasSynchronised = true;
      isHead =
          port.add(
              new Piece(hop, 0, now, outlet.syncBytes, Piece.Role.SYNC), outlet.syncQueue, clock);
    }
    hold(frame, frame.bytes());
    if (port.add(frame, hop.way.queue, clock) || isHead) {
      plan(port, frame);
    }
    if (port.isOverfull(hop.way.queue)) {
      records.fault(
          frame,
          outlet.node,
          now,
          "fills its queue on " + network.outPort(outlet.link) + " beyond its backlog");
    }
  }

  /** Best effort has no claim on the buffer, and nor has a frame at its source. */
  private void hold(Piece frame, int bytes) {
    Hop hop = frame.hop();
    int node = hop.outlet.node;
    if (hop.before != null && hop.sender.isBounded() && !buffers.change(node, bytes, clock(node))) {
      records.fault(frame, node, now, "overflows the buffer");
    }
  }

  private void plan(Transmitter port, Piece any) {
    long clock = clock(port.outlet.node);
    long next = port.nextStart(clock);
    if (next < port.wakeAt) {
      port.wakeAt = next;
      events.add(new Event(now + next - clock, AFTER_ARRIVALS + order++, Step.CHOICE, any));
    }
  }

  private void choose(Piece any) {
    Transmitter port = port(any.hop().outlet);
    long clock = clock(port.outlet.node);
    if (clock != port.wakeAt) {
      return;
    }
    port.wakeAt = Gaps.NEVER;
    if (!(crowded.test(port.outlet.link) && port.isTakenByOthers(clock))) {
      Piece frame = port.start(clock);
      if (frame.role() != Piece.Role.SYNC) {
        hold(frame, -frame.bytes());
        transmit(port, frame);
      }
    }
    plan(port, any);
  }

  private void transmit(Transmitter port, Piece frame) {
    Outlet outlet = port.outlet;
    long delay =
        (weather.slow() ? outlet.wire.latencyPicos() : 0)
            + (weather.tardy() && frame.role() != Piece.Role.LATER ? problem.marginPicos() : 0);
    long whole = outlet.busy(frame.bytes());
    boolean cuts = weather.cutsThrough() && !frame.hop().arrival.cut().isEmpty();
    long first =
        cuts
            ? Math.min(
                whole,
                network.wires.picosAtLeast(
                    problem.nodes().get(outlet.wire.to()).cutThroughBytes(), outlet.link))
            : whole;
    port.lastArrival = Math.max(port.lastArrival, now + delay + first);
    events.add(new Event(port.lastArrival, order++, cuts ? Step.HEADER : Step.WHOLE, frame));
    if (cuts) {
      port.lastArrival += whole - first;
      events.add(new Event(port.lastArrival, order++, Step.REST, frame));
    }
  }

  private void arrive(Piece frame, Step step) {
    Hop hop = frame.hop();
    int node = hop.outlet.wire.to();
    if (step != Step.REST
        && !passes(frame, hop.arrival.policing(), node, network.inPort(hop.way.link))) {
      return;
    }
    if (step != Step.HEADER && frame.role() == Piece.Role.WATCHED && hop.equals(watched)) {
      watchedArrival = now;
    }
    for (int index = 0; index < hop.next.size(); index++) {
      Hop next = hop.next.get(index);
      if (step == Step.WHOLE || next.cutsThrough == (step == Step.HEADER)) {
        enqueue(frame.on(next));
      }
    }
    Setup.Receive receive = hop.arrival.receive();
    if (step != Step.HEADER && receive != null) {
      records.delivered(frame, now);
      if (hop.sender.flow.copies() > 1) {
        duplicates
            .computeIfAbsent(new Receiver(hop.sender, node), unused -> new Duplicates())
            .arrive(frame.number(), receive, nanos(node))
            .ifPresent(what -> records.fault(frame, node, now, what));
      }
    }
  }

  private boolean passes(Piece frame, Policing policing, int node, String port) {
    Meters.Verdict verdict = meters.admit(policing, frame.bytes(), false, nanos(node));
    if (verdict != Meters.Verdict.PASSES) {
      records.fault(frame, node, now, "is not accepted on " + port + ": " + verdict.why);
    }
    return verdict == Meters.Verdict.PASSES;
  }

  private long nanos(int node) {
    return Math.floorDiv(clock(node), Gaps.PICOS_PER_NANO);
  }
}
