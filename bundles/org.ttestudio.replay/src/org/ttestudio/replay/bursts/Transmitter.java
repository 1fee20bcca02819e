package org.ttestudio.replay.bursts;

import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;
import org.ttestudio.replay.device.Gates;
import org.ttestudio.replay.device.Shaper;

/**
 * One port during a trial: FIFO queues behind shapers and gates, served by strict priority. Times
 * are those of the device's clock.
 */
final class Transmitter {
  private static final long LONG_AGO = -Gaps.NEVER;

  /** In bits. It keeps the rounding of credit from holding a frame back. */
  private static final double SLACK = 1e-6;

  private final class Queue {
    final Deque<Piece> frames = new ArrayDeque<>();
    final Gaps gaps;
    final @Nullable Shaper shaper;
    double credit;

    /** Those of the flows' frames. */
    long bytes;

    /** The time of that credit, which is the end of a frame while that is sent. */
    long since = LONG_AGO;

    /** The first time at which the head has its credit. */
    long ready = LONG_AGO;

    Queue(Outlet.Lane lane) {
      gaps = lane.gaps(late);
      shaper = lane.shaper();
    }

    void earn(long now) {
      if (shaper != null && now > since) {
        if (frames.isEmpty() && credit >= 0) {
          credit = 0;
        } else {
          long time = shaper.seesGate() ? gaps.openTime(now) - gaps.openTime(since) : now - since;
          credit =
              Math.min(
                  frames.isEmpty() ? 0 : shaper.highCredit(),
                  credit + time * shaper.idleSlope() / Outlet.PICOS_PER_SECOND);
        }
        since = now;
      }
    }

    void pay(int bytes, long end) {
      if (shaper != null) {
        credit = Math.max(shaper.lowCredit(), credit - outlet.cost(shaper, bytes));
        since = end;
        ready = end;
        if (credit < -SLACK) {
          long time =
              (long)
                  Math.min(
                      Gaps.NEVER / 2.0, -credit * Outlet.PICOS_PER_SECOND / shaper.idleSlope());
          ready = shaper.seesGate() ? gaps.afterOpenFor(end, time) : end + time;
        }
      }
    }

    long nextStart(long from) {
      return gaps.nextStart(Math.max(from, ready), outlet.needed(frames.element().bytes()));
    }
  }

  final Outlet outlet;

  /** When the trial is to look at it next. */
  long wakeAt = Gaps.NEVER;

  /** When its last frame is at the far end, which no later one may overtake. */
  long lastArrival = LONG_AGO;

  boolean hasSynchronised;

  private final boolean late;
  private final @Nullable Queue[] queues = new Queue[Gates.QUEUES];

  /** Bit q is set if queue q holds a frame. */
  private int filled;

  private long freeAt = LONG_AGO;

  /** Its gates open on time, or as late as they may. */
  Transmitter(Outlet outlet, boolean late) {
    this.outlet = outlet;
    this.late = late;
  }

  private Queue queue(int number) {
    Queue queue = queues[number];
    if (queue == null) {
      queue = new Queue(outlet.lane(number));
      queues[number] = queue;
    }
    return queue;
  }

  /** Returns whether the frame is the first of its queue. */
  boolean add(Piece frame, int number, long now) {
    Queue queue = queue(number);
    boolean first = queue.frames.isEmpty();
    if (first) {
      queue.earn(now);
    }
    queue.frames.add(frame);
    queue.bytes += frame.flowBytes();
    filled |= 1 << number;
    return first;
  }

  boolean isOverfull(int number) {
    return queue(number).bytes > outlet.lane(number).backlog();
  }

  /** When a frame can start, unless another comes. */
  long nextStart(long now) {
    long from = Math.max(now, freeAt);
    long next = Gaps.NEVER;
    for (int rest = filled; rest != 0 && next > from; rest &= rest - 1) {
      next = Math.min(next, queue(Integer.numberOfTrailingZeros(rest)).nextStart(from));
    }
    return next;
  }

  /**
   * Undeclared traffic comes at the worst time. So if the port has been idle until now, the longest
   * frame that can has started an instant ago. Returns whether there is one.
   */
  boolean isTakenByOthers(long now) {
    int bytes =
        now > freeAt && (filled & 1) == 0 && outlet.otherBytes > 0
            ? outlet.otherBytesWithin(queue(0).gaps.rest(now - 1))
            : 0;
    if (bytes > 0) {
      freeAt = now - 1 + outlet.busy(bytes);
    }
    return bytes > 0;
  }

  /** Starts the frame of the highest queue that may send now, as some queue must. */
  Piece start(long now) {
    int number = Gates.QUEUES - 1;
    while ((filled >> number & 1) == 0
        || (filled != 1 << number && queue(number).nextStart(now) != now)) {
      number--;
    }
    Queue queue = queue(number);
    queue.earn(now);
    Piece frame = queue.frames.remove();
    queue.bytes -= frame.flowBytes();
    freeAt = now + outlet.busy(frame.bytes());
    queue.pay(frame.bytes(), freeAt);
    if (queue.frames.isEmpty()) {
      filled &= ~(1 << number);
    }
    return frame;
  }
}
