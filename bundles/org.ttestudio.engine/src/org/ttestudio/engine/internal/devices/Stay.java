package org.ttestudio.engine.internal.devices;

import java.util.List;
import org.ttestudio.engine.problem.Periods;

/**
 * A train in the queue of one port. All times are those of its first repetition.
 *
 * @param cycle after which it repeats
 * @param entry from when it may be in the queue: a latency is only a limit, and clocks differ. From
 *     here to its start, the queue's gate must be closed
 * @param windows in their order, with those that touch made one
 * @param hold of each frame
 * @param bytes of buffer that each frame takes; 0 at the source
 * @param departures by when each of the frames has left that can wait at once
 */
record Stay(
    int flow,
    int link,
    int cycle,
    int priority,
    long entry,
    List<Span> windows,
    int hold,
    int bytes,
    List<Long> departures) {
  long start() {
    return windows.get(0).start();
  }

  long end() {
    return windows.get(windows.size() - 1).end();
  }

  boolean isAtSource() {
    return bytes == 0;
  }

  Stay with(int other) {
    return new Stay(flow, link, cycle, other, entry, windows, hold, bytes, departures);
  }

  /** Whether the two are ever in their queues at once. */
  boolean meets(Stay other) {
    long common = Periods.gcd(cycle, other.cycle);
    return Math.floorMod(other.entry - entry, common) < end() - entry
        || Math.floorMod(entry - other.entry, common) < other.end() - other.entry;
  }

  /** The share of a port's time that their windows take, each with so many slots more. */
  static double share(List<Stay> stays, int more) {
    double share = 0;
    for (Stay stay : stays) {
      for (Span window : stay.windows) {
        share += ((double) window.length() + more) / stay.cycle;
      }
    }
    return share;
  }

  /** The shortest time in which all of them repeat. */
  static int commonCycle(List<Stay> stays) {
    long common = 1;
    for (Stay stay : stays) {
      common = common % stay.cycle == 0 ? common : Periods.lcm(common, stay.cycle);
    }
    return (int) common;
  }
}
