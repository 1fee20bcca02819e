package org.ttestudio.engine.internal.bounds;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.stream.Stream;
import org.ttestudio.engine.devices.ClassQueue;
import org.ttestudio.engine.devices.GateList;
import org.ttestudio.engine.problem.Link;

/**
 * One port of a {@link Simulation}, by the rules of IEEE 802.1Q. It shares no code with the
 * analysis. Times are in picoseconds.
 */
final class Shaping {
  /** A frame in a queue. Undeclared ones have no flow, and no way on. */
  record Frame(int flow, int packet, int bytes, double release, double arrival) {}

  private final List<Deque<Frame>> queues =
      Stream.<Deque<Frame>>generate(ArrayDeque::new).limit(8).toList();
  private final double[] credit = new double[8];
  private final double[] slope = new double[8];
  private final double[] cap = new double[8];
  private final double[] opens;
  private final double[] closes;
  private final double cycle;
  private final boolean looksAhead;
  private final boolean blind;
  private final double perByte;
  private double time = Double.NEGATIVE_INFINITY;
  private int sending = -1;
  private double end = Double.NEGATIVE_INFINITY;

  /** Its clock is ahead by the offset, and its gates open late by so much. */
  Shaping(Scenario scenario, int link, List<ClassQueue> classes, double offset, double lateness) {
    Link cable = scenario.problem().links().get(link);
    GateList list = scenario.gates().get(link);
    double slot = 1e3 * scenario.problem().slotNanos();
    perByte = 8e12 / cable.bitsPerSecond();
    looksAhead = scenario.problem().nodes().get(cable.from()).guardBandBytes() == 0;
    blind = scenario.blind();
    cycle = list.equals(GateList.OPEN) ? 0 : list.cycle() * slot;
    opens = new double[list.entries().size() / 2];
    closes = new double[opens.length];
    double at = list.base() * slot - offset;
    for (int gap = 0; gap < opens.length; gap++) {
      at += list.entries().get(2 * gap).slots() * slot;
      opens[gap] = at + lateness;
      at += list.entries().get(2 * gap + 1).slots() * slot;
      closes[gap] = at;
    }
    classes.forEach(
        queue ->
            queue
                .shaper()
                .ifPresent(
                    shaper -> {
                      slope[queue.priority()] =
                          (double) shaper.bitsPerSecond() / cable.bitsPerSecond();
                      cap[queue.priority()] =
                          blind ? shaper.highCreditBits() * perByte / 8 : Double.POSITIVE_INFINITY;
                    }));
  }

  double wire(int bytes) {
    return (bytes + 20) * perByte;
  }

  /** The next instant at which the gate closes, or else opens. */
  double next(double now, boolean closing) {
    if (cycle == 0) {
      return Double.POSITIVE_INFINITY;
    }
    double first = Double.POSITIVE_INFINITY;
    for (double edge : closing ? closes : opens) {
      first = Math.min(first, edge + cycle * (Math.floor((now - edge + 1e-3) / cycle) + 1));
    }
    return first;
  }

  private boolean isOpen(double now) {
    return cycle == 0 || next(now, true) < next(now, false);
  }

  /** Lets the credits run up to now. */
  void advance(double now) {
    for (time = Math.max(time, time == Double.NEGATIVE_INFINITY ? now : time); time < now; ) {
      double until =
          Math.min(
              Math.min(now, sending < 0 ? now : end),
              Math.min(next(time, true), next(time, false)));
      double span = blind || isOpen(time) ? until - time : 0;
      for (int priority = 0; priority < 8; priority++) {
        if (slope[priority] > 0) {
          credit[priority] =
              priority == sending
                  ? credit[priority] - (1 - slope[priority]) * (until - time)
                  : Math.min(
                      queues.get(priority).isEmpty() ? 0 : cap[priority],
                      credit[priority] + slope[priority] * span);
        }
      }
      time = until;
      if (sending >= 0 && time >= end) {
        credit[sending] =
            queues.get(sending).isEmpty() ? Math.min(0, credit[sending]) : credit[sending];
        sending = -1;
      }
    }
  }

  void enqueue(int priority, Frame frame) {
    queues.get(priority).add(frame);
  }

  /** Of those that wait. */
  int bytes(int priority) {
    return queues.get(priority).stream()
        .filter(frame -> frame.flow >= 0)
        .mapToInt(Frame::bytes)
        .sum();
  }

  /** The frame that starts now, if any. */
  Frame select() {
    if (sending >= 0 || !isOpen(time)) {
      return null;
    }
    for (int priority = 7; priority >= 0; priority--) {
      Frame head = queues.get(priority).peek();
      if (head != null
          && credit[priority] >= -1e-3
          && (!looksAhead || time + wire(head.bytes) <= next(time, true) + 1e-3)) {
        sending = priority;
        end = time + wire(head.bytes);
        return queues.get(priority).remove();
      }
    }
    return null;
  }

  /** When to look again. */
  double wake() {
    double wake = sending >= 0 ? end : Double.POSITIVE_INFINITY;
    for (int priority = 0; priority < 8 && sending < 0; priority++) {
      if (!queues.get(priority).isEmpty()) {
        boolean recovers = credit[priority] < -1e-3 && isOpen(time);
        wake =
            Math.min(
                wake,
                Math.min(
                    next(time, false),
                    recovers ? time - credit[priority] / slope[priority] : wake));
      }
    }
    return wake;
  }
}
