package org.ttestudio.replay;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

/** One port's FIFO queues. Of those whose head may start, the highest goes first. */
final class Egress {
  private record Queued(Frame frame, Way way, long busy) {}

  private final Traffic traffic;
  private final Network network;
  private final int link;
  private final int node;
  private final Gates gates;

  /** 0 if the gates look ahead, and so start no frame that would outlast them. */
  private final int guardBandBytes;

  private final List<Deque<Queued>> queues = new ArrayList<>();

  /** Bit q is set if queue q holds a frame. */
  private int filled;

  private long freeAt = Long.MIN_VALUE;
  private long wakeAt = Windows.NEVER;
  private int deepest;

  Egress(Traffic traffic, int link) {
    this.traffic = traffic;
    this.link = link;
    network = traffic.network;
    node = network.from(link);
    gates = network.gates(link);
    guardBandBytes = network.problem.nodes().get(node).guardBandBytes();
  }

  int deepest() {
    return deepest;
  }

  void add(Frame frame, Way way) {
    while (queues.size() <= way.queue) {
      queues.add(new ArrayDeque<>(2));
    }
    Deque<Queued> queue = queues.get(way.queue);
    Queued ahead = queue.peekLast();
    if (ahead != null && !mayShare(ahead.frame(), frame)) {
      boolean harmsAhead = frame.isStray() && !ahead.frame().isStray();
      Frame other = harmsAhead ? frame : ahead.frame();
      fault(
          harmsAhead ? ahead.frame() : frame,
          "shares its queue on "
              + network.outPort(link)
              + (other.isStray() ? " with a stray frame of " : " with a frame of ")
              + network.problem.flows().get(other.flow()).name()
              + ", so that one can take the other's window");
    }
    queue.add(new Queued(frame, way, network.wires.busy(frame.bytes(), link)));
    filled |= 1 << way.queue;
    deepest = Math.max(deepest, queue.size());
    plan();
  }

  /** Within a flow, the harm that a stray frame does shows in when the others leave. */
  private static boolean mayShare(Frame first, Frame second) {
    return first.flow() == second.flow()
        && (first.packet() == second.packet() || first.isStray() || second.isStray());
  }

  private void plan() {
    long from = Math.max(traffic.clock(node), freeAt);
    long next = Windows.NEVER;
    for (int queue = 0; filled >> queue != 0; queue++) {
      next = Math.min(next, nextStart(queue, from));
    }
    if (next < wakeAt) {
      wakeAt = next;
      traffic.afterArrivals(node, next, this::choose);
    }
  }

  private long nextStart(int queue, long from) {
    return (filled >> queue & 1) == 0
        ? Windows.NEVER
        : gates.nextStart(queue, from, needed(queues.get(queue).element()));
  }

  /** For how long the gate must stay open. */
  private long needed(Queued queued) {
    return guardBandBytes == 0 ? queued.busy() : 0;
  }

  private void choose() {
    long now = traffic.clock(node);
    if (now != wakeAt) {
      return;
    }
    wakeAt = Windows.NEVER;
    for (int queue = queues.size() - 1; queue >= 0; queue--) {
      if (nextStart(queue, now) == now) {
        send(queue, now);
        break;
      }
    }
    plan();
  }

  private void send(int queue, long now) {
    Queued head = queues.get(queue).remove();
    if (queues.get(queue).isEmpty()) {
      filled &= ~(1 << queue);
    }
    String intended = gates.intendedFlow(queue, now);
    if (!intended.equals(Gates.ANY_FLOW)
        && !intended.equals(network.problem.flows().get(head.frame().flow()).name())) {
      fault(head.frame(), "leaves by " + network.outPort(link) + " in the window of " + intended);
    } else if (traffic.conditions.otherQueues(link) != 0) {
      meetOtherTraffic(head, queue, now);
    }
    freeAt = now + head.busy();
    traffic.transmit(head.frame(), head.way());
  }

  /**
   * Other traffic always has a full frame waiting, and starts it at the worst instant: the last at
   * which its gate lets it.
   */
  private void meetOtherTraffic(Queued head, int queue, long now) {
    if (gates.isShared(queue, now, needed(head))) {
      fault(head.frame(), "leaves by " + network.outPort(link) + " while another queue is open");
    }
    for (int other = 0; guardBandBytes > 0 && other < Gates.QUEUES; other++) {
      long wait = gates.lastClose(other, now) + network.wires.busy(guardBandBytes, link) - 1 - now;
      if ((traffic.conditions.otherQueues(link) >> other & 1) == 1 && wait > 0) {
        fault(
            head.frame(),
            "finds "
                + network.outPort(link)
                + " busy for another "
                + wait
                + " ns with a frame of other traffic");
      }
    }
  }

  private void fault(Frame frame, String what) {
    traffic.observer.fault(frame, node, traffic.clock(node), what);
  }
}
