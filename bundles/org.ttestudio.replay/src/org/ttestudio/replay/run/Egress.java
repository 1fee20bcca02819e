package org.ttestudio.replay.run;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.ttestudio.replay.device.Gates;
import org.ttestudio.replay.device.Windows;

/** One port's FIFO queues. Of those whose head may start, the highest goes first. */
final class Egress {
  /** What the ports of a device hold of frames in transit. */
  static final class Buffer {
    private long bytes;
  }

  private record Queued(Frame frame, Way way, long busy, int transitBytes) {}

  private static final class Queue {
    final Deque<Queued> frames = new ArrayDeque<>(2);

    /** Since when it has had at least one frame, at least two, and so on. */
    long[] since = new long[2];
  }

  private final Traffic traffic;
  private final Network network;
  private final int link;
  private final int node;
  private final Gates gates;
  private final Buffer buffer;
  private final Footprint.Port held;

  /** 0 if the gates look ahead, and so start no frame that would outlast them. */
  private final int guardBandBytes;

  private final @Nullable Queue[] queues = new Queue[Gates.QUEUES];

  /** Bit q is set if queue q holds a frame. */
  private int filled;

  private long freeAt = Long.MIN_VALUE;
  private long wakeAt = Windows.NEVER;

  Egress(Traffic traffic, int link, Buffer buffer, Footprint.Port held) {
    this.buffer = buffer;
    this.held = held;
    this.traffic = traffic;
    this.link = link;
    network = traffic.network;
    node = network.from(link);
    gates = network.gates(link);
    guardBandBytes = network.problem.nodes().get(node).guardBandBytes();
  }

  private Queue queue(int number) {
    Queue queue = queues[number];
    if (queue == null) {
      queue = new Queue();
      queues[number] = queue;
    }
    return queue;
  }

  void add(Frame frame, Way way) {
    Queue queue = queue(way.queue);
    Queued ahead = queue.frames.peekLast();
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
    int depth = queue.frames.size();
    if (depth == queue.since.length) {
      queue.since = Arrays.copyOf(queue.since, 2 * depth);
    }
    queue.since[depth] = traffic.clock(node);
    int bytes = transitBytes(frame);
    queue.frames.add(new Queued(frame, way, network.wires.busy(frame.bytes(), link), bytes));
    filled |= 1 << way.queue;
    held.frameBytes = Math.max(held.frameBytes, bytes);
    buffer.bytes += bytes;
    if (buffer.bytes > network.setups.get(node).bufferBytes) {
      fault(frame, "overflows the buffer");
    }
    plan();
  }

  private int transitBytes(Frame frame) {
    if (network.problem.flows().get(frame.flow()).source() == node) {
      return 0;
    }
    return frame.bytes() == 0 ? network.problem.mtu() : frame.bytes();
  }

  /** What is still queued when the pass ends stays for ever. */
  void finish() {
    for (int queue = 0; filled != 0; queue++) {
      while ((filled >> queue & 1) == 1) {
        take(queue, Windows.NEVER);
      }
    }
  }

  private Queued take(int number, long now) {
    Queue queue = queue(number);
    Queued head = queue.frames.remove();
    int depth = queue.frames.size();
    held.deeperThan(depth, number).add(queue.since[depth], now);
    buffer.bytes -= head.transitBytes();
    if (depth == 0) {
      filled &= ~(1 << number);
    }
    return head;
  }

  /** Within a flow, the harm that a stray frame does shows in when the others leave. */
  private static boolean mayShare(Frame first, Frame second) {
    return first.flow() == second.flow()
        && (first.packet() == second.packet() || first.isStray() || second.isStray());
  }

  private void plan() {
    if (filled == 0) {
      return;
    }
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
        : gates.nextStart(queue, from, needed(queue(queue).frames.element()));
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
    // A queue that is alone has been waited for.
    for (int queue = Gates.QUEUES - 1; queue >= 0; queue--) {
      if (filled == 1 << queue || nextStart(queue, now) == now) {
        send(queue, now);
        break;
      }
    }
    plan();
  }

  private void send(int queue, long now) {
    Queued head = take(queue, now);
    held.wire.add(now, now + Math.max(1, head.busy()) - 1);
    Optional<String> owner =
        gates.ownerOtherThan(network.problem.flows().get(head.frame().flow()).name(), queue, now);
    if (owner.isPresent()) {
      fault(
          head.frame(), "leaves by " + network.outPort(link) + " in the window of " + owner.get());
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
