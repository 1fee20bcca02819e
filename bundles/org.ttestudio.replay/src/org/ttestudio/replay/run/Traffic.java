package org.ttestudio.replay.run;

import java.util.HashMap;
import java.util.Map;
import java.util.PriorityQueue;
import org.ttestudio.replay.device.Policing;
import org.ttestudio.replay.device.Setup;

/**
 * Moves frames through policing, forwarding tables, queues and gates, event by event. Each device
 * goes by its own clock.
 */
public final class Traffic {
  /** Hears what becomes of frames. Times are those of the device's clock. */
  interface Observer {
    /** A frame has started on a link. */
    void sent(Frame frame, Way way, long time);

    /** A frame is to be at the link's far end at that time; {@link #arrive} takes it there. */
    void crossing(Frame frame, Way way, long time);

    void received(Frame frame, Setup.Receive entry, int node, long time);

    /** A frame is dropped, because a stray one has taken its place in a window or on a cable. */
    void displaced(Frame frame);

    void fault(Frame frame, int node, long time, String what);
  }

  /** At one instant, frames arrive before ports choose among them. */
  private record Event(long time, long order, Runnable action) implements Comparable<Event> {
    @Override
    public int compareTo(Event other) {
      return time != other.time ? Long.compare(time, other.time) : Long.compare(order, other.order);
    }
  }

  private static final long AFTER_ARRIVALS = 1L << 62;

  public final Network network;
  final Conditions conditions;
  final Observer observer;

  private final PriorityQueue<Event> events = new PriorityQueue<>();
  private final Meters meters = new Meters();
  private final Cables cables;
  private final Footprint footprint;
  private final Map<Integer, Egress> egresses = new HashMap<>();
  private final Map<Integer, Egress.Buffer> buffers = new HashMap<>();
  private long order;
  private long now = Long.MIN_VALUE;

  Traffic(Network network, Conditions conditions, Observer observer, Footprint footprint) {
    this.network = network;
    this.conditions = conditions;
    this.observer = observer;
    this.footprint = footprint;
    cables = new Cables(network);
  }

  /** What the node's clock shows. */
  public long clock(int node) {
    return now + conditions.clockAhead(node);
  }

  /** Acts when the node's clock shows that time, or at once if it has. */
  public void at(int node, long time, Runnable action) {
    events.add(new Event(Math.max(now, time - conditions.clockAhead(node)), order++, action));
  }

  void afterArrivals(int node, long time, Runnable action) {
    events.add(new Event(time - conditions.clockAhead(node), AFTER_ARRIVALS + order++, action));
  }

  /** Runs until nothing moves, or until the given time. */
  void run(long end) {
    while (!events.isEmpty() && events.element().time() <= end) {
      Event event = events.remove();
      now = event.time();
      event.action().run();
    }
    egresses.values().forEach(Egress::finish);
  }

  private Egress egress(int link) {
    Egress egress = egresses.get(link);
    if (egress == null) {
      egress =
          new Egress(
              this,
              link,
              buffers.computeIfAbsent(network.from(link), unused -> new Egress.Buffer()),
              footprint.port(link));
      egresses.put(link, egress);
    }
    return egress;
  }

  /** Offers a frame to a port, now. Returns whether it is queued. */
  boolean enqueue(Frame frame, Way way) {
    int node = network.from(way.link);
    footprint.ways.add(way);
    boolean passes = passes(frame, way.atExit, node, network.outPort(way.link));
    if (passes) {
      egress(way.link).add(frame, way);
    }
    return passes;
  }

  /** A port has started a frame, now. */
  void transmit(Frame frame, Way way) {
    int node = network.from(way.link);

    observer.sent(frame, way, clock(node));
    boolean slow = conditions.isSlow(way.link);
    observer.crossing(
        frame,
        way,
        clock(network.to(way.link))
            + (network.arrival(way).cut().isEmpty()
                ? network.wires.crossing(frame.bytes(), way.link, slow)
                : network.wires.header(frame.bytes(), way.link, slow)));
  }

  /**
   * The far end has a frame now, or its header if it cuts it through. Returns false if policing
   * drops it.
   */
  boolean arrive(Frame frame, Way way) {
    int node = network.to(way.link);
    if (frame.isStray()) {
      footprint.ways.add(way);
    }
    Way.Arrival arrival = network.arrival(way);
    if (!arrival.refusal().isEmpty() && !frame.isStray()) {
      observer.fault(
          frame,
          node,
          clock(node),
          arrival.refusal() + " on " + network.inPort(way.link) + " in VLAN " + way.tag.vlan());
    }
    // A header does not tell the size, so a frame that is too long can only be cut off.
    int most = arrival.policing().mostBytes();
    boolean cuts = !arrival.cut().isEmpty();
    Frame begun = cuts && frame.isStray() && frame.bytes() > most ? frame.extra(most) : frame;
    if (!cables.canBring(begun, way.link, clock(node))) {
      if (!frame.isStray()) {
        observer.displaced(frame);
      }
      return true;
    }
    if (!passes(begun, arrival.policing(), node, network.inPort(way.link))) {
      return false;
    }
    cables.bring(begun, way.link, clock(node));
    if (!cuts) {
      store(frame, arrival, node);
      return true;
    }
    arrival.cut().forEach(next -> enqueue(begun, next));
    boolean slow = conditions.isSlow(way.link);
    long rest =
        network.wires.crossing(begun.bytes(), way.link, slow)
            - network.wires.header(begun.bytes(), way.link, slow);
    if (arrival.receive() != null || !arrival.stored().isEmpty()) {
      at(node, clock(node) + rest, () -> store(begun, arrival, node));
    }
    return true;
  }

  private void store(Frame frame, Way.Arrival arrival, int node) {
    if (arrival.receive() != null) {
      observer.received(frame, arrival.receive(), node, clock(node));
    }
    for (int index = 0; index < arrival.stored().size(); index++) {
      enqueue(frame, arrival.stored().get(index));
    }
  }

  private boolean passes(Frame frame, Policing policing, int node, String port) {
    // A frame without a size is as large as its flow may send.
    int bytes =
        frame.bytes() > 0
            ? frame.bytes()
            : Math.max(Wires.SMALLEST_FRAME, Math.min(network.problem.mtu(), policing.mostBytes()));
    Meters.Verdict verdict = meters.admit(policing, bytes, frame.isStray(), clock(node));
    if (verdict == Meters.Verdict.DISPLACED && !frame.isStray()) {
      observer.displaced(frame);
    } else if (verdict != Meters.Verdict.PASSES && !frame.isStray()) {

      observer.fault(frame, node, clock(node), "is not accepted on " + port + ": " + verdict.why);
    }
    return verdict == Meters.Verdict.PASSES;
  }
}
