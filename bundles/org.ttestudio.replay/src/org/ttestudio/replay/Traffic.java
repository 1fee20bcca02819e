package org.ttestudio.replay;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.stream.Stream;
import org.ttestudio.engine.problem.Problem;
import org.ttestudio.io.folder.Installation;
import org.ttestudio.io.folder.Installation.Port;

/** Moves frames through forwarding tables, FIFO queues and gates, event by event. */
final class Traffic {
  /** Hears what becomes of frames. */
  interface Observer {
    /** A frame has started on a link. */
    void sent(Frame frame, int link, long time);

    void received(Frame frame, Setup.Receive entry, long time, int node);

    void fault(Frame frame, int node, long time, String what);
  }

  /** At one instant, frames arrive before ports choose among them. */
  private record Event(long time, boolean choice, long order, Runnable action)
      implements Comparable<Event> {
    @Override
    public int compareTo(Event other) {
      return time != other.time
          ? Long.compare(time, other.time)
          : choice != other.choice
              ? Boolean.compare(choice, other.choice)
              : Long.compare(order, other.order);
    }
  }

  private final Problem problem;
  private final Installation installation;
  private final List<Setup> setups;
  private final Wires wires;
  private final boolean slow;
  private final Observer observer;
  private final PriorityQueue<Event> events = new PriorityQueue<>();
  private final Map<Integer, Egress> egresses = new HashMap<>();
  private final long[] buffered;
  private long order;
  private long now;

  /** With {@code slow}, every link takes its full latency; without, none. */
  Traffic(
      Problem problem,
      Installation installation,
      List<Setup> setups,
      boolean slow,
      Observer observer) {
    this.problem = problem;
    this.installation = installation;
    this.setups = setups;
    this.slow = slow;
    this.observer = observer;
    wires = new Wires(problem);
    buffered = new long[setups.size()];
  }

  void at(long time, Runnable action) {
    events.add(new Event(time, false, order++, action));
  }

  /** Runs until nothing moves, or until the given time. */
  void run(long end) {
    while (!events.isEmpty() && events.element().time() <= end) {
      Event event = events.remove();
      now = event.time();
      event.action().run();
    }
  }

  /** The most frames that were in one queue of the link's port. */
  int deepestQueue(int link) {
    return egresses.containsKey(link) ? egresses.get(link).deepest : 0;
  }

  /** Puts a frame into a port's queue, now. */
  void enqueue(int node, String portName, Frame frame) {
    Optional<Port> port = outPort(node, portName);
    Gates gates = setups.get(node).gates.get(portName);
    if (port.isEmpty()
        || gates == null
        || !setups.get(node).carries(portName, frame.stream().vlan())) {
      observer.fault(
          frame, node, now, "cannot leave by " + portName + " in VLAN " + frame.stream().vlan());
    } else {
      egresses
          .computeIfAbsent(port.get().outLink(), link -> new Egress(node, port.get(), gates))
          .add(frame);
    }
  }

  /** Queues a frame, of which only the header has come, on the ports that may send it already. */
  private void cutThrough(Frame frame, int link, long firstBit, long arrival) {
    int node = problem.links().get(link).to();
    Setup setup = setups.get(node);
    String port = installation.port(node, problem.links().get(link).from()).name();
    if (problem.nodes().get(node).forwards()
        && setup.accepts(port, frame.stream(), firstBit, arrival)) {
      setup.exits(frame.stream()).stream()
          .filter(exit -> !exit.equals(port) && isCutThrough(link, node, exit))
          .forEach(exit -> enqueue(node, exit, frame));
    }
  }

  private boolean isCutThrough(int link, int node, String exit) {
    return problem.nodes().get(node).cutThroughBytes() > 0
        && outPort(node, exit).filter(port -> wires.cutsThrough(link, port.outLink())).isPresent();
  }

  private Optional<Port> outPort(int node, String name) {
    return installation.ports().get(node).stream()
        .filter(each -> each.name().equals(name) && each.outLink() != Installation.NO_LINK)
        .findFirst();
  }

  private void arrive(Frame frame, int link, long firstBit) {
    int node = problem.links().get(link).to();
    Setup setup = setups.get(node);
    String port = installation.port(node, problem.links().get(link).from()).name();
    Setup.Receive receive = setup.receives.get(frame.stream());
    List<String> exits =
        problem.nodes().get(node).forwards() ? setup.exits(frame.stream()) : List.of();
    if (!setup.accepts(port, frame.stream(), firstBit, now)) {
      observer.fault(
          frame, node, now, "is not accepted on " + port + " in VLAN " + frame.stream().vlan());
      return;
    }
    if (receive != null) {
      observer.received(frame, receive, now, node);
    } else if (exits.isEmpty()) {
      observer.fault(frame, node, now, "has no entry for VLAN " + frame.stream().vlan());
    }
    exits.stream()
        .filter(exit -> !exit.equals(port) && !isCutThrough(link, node, exit))
        .forEach(exit -> enqueue(node, exit, frame));
  }

  /** One port's queues. Of those whose head may start, the highest goes first. */
  private final class Egress {
    private final int node;
    private final Port port;
    private final Gates gates;
    private final List<Deque<Frame>> queues =
        Stream.<Deque<Frame>>generate(() -> new ArrayDeque<>(2)).limit(8).toList();
    private long freeAt;
    private long wakeAt = -1;
    private int deepest;

    Egress(int node, Port port, Gates gates) {
      this.node = node;
      this.port = port;
      this.gates = gates;
    }

    void add(Frame frame) {
      Deque<Frame> queue = queues.get(gates.queueOf(frame.priority()));
      queue.add(frame);
      deepest = Math.max(deepest, queue.size());
      buffered[node] += transitBytes(frame);
      if (queue.size() > 1) {
        observer.fault(
            frame,
            node,
            now,
            "shares its queue on " + port.name() + ", where a loss would let it out early");
      } else if (buffered[node] > setups.get(node).bufferBytes) {
        observer.fault(frame, node, now, "overflows the buffer");
      }
      chooseAt(Math.max(now, freeAt));
    }

    private int transitBytes(Frame frame) {
      return problem.flows().get(frame.flow()).source() == node ? 0 : wires.bytes(frame.flow());
    }

    private void chooseAt(long time) {
      events.add(new Event(time, true, order++, this::choose));
    }

    private void choose() {
      long next = Gates.NEVER;
      for (int queue = 7; queue >= 0 && now >= freeAt; queue--) {
        Frame head = queues.get(queue).peek();
        long start =
            head == null
                ? Gates.NEVER
                : gates.nextStart(queue, now, wires.busy(head.flow(), port.outLink()));
        if (start == now) {
          send(queue);
          return;
        }
        next = Math.min(next, start);
      }
      if (next != Gates.NEVER && next != wakeAt) {
        wakeAt = next;
        chooseAt(next);
      }
    }

    private void send(int queue) {
      Frame frame = queues.get(queue).remove();
      int link = port.outLink();
      long start = now;
      long busy = wires.busy(frame.flow(), link);
      String intended = gates.intendedFlow(queue, now);
      if (!intended.isEmpty() && !intended.equals(problem.flows().get(frame.flow()).name())) {
        observer.fault(
            frame, node, now, "leaves by " + port.name() + " in the window of " + intended);
      } else if (gates.isShared(queue, now, busy)) {
        observer.fault(
            frame, node, now, "leaves by " + port.name() + " while another queue is open");
      }
      buffered[node] -= transitBytes(frame);
      observer.sent(frame, link, now);
      freeAt = now + busy;
      long arrival = now + wires.crossing(frame.flow(), link, slow);
      if (problem.nodes().get(port.neighbour()).cutThroughBytes() > 0) {
        at(
            now + wires.header(frame.flow(), link, slow),
            () -> cutThrough(frame, link, start, arrival));
      }
      at(arrival, () -> arrive(frame, link, start));
      if (queues.stream().anyMatch(each -> !each.isEmpty())) {
        chooseAt(freeAt);
      }
    }
  }
}
