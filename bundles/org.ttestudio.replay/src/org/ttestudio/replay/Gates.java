package org.ttestudio.replay;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The queues of one port and when each is open. */
final class Gates {
  static final long NEVER = Long.MAX_VALUE;

  /** A window, and the flow that a dispatch table means it for; empty in a gate list. */
  record Opening(long length, String flow) {}

  private final int[] queueOfPriority;
  private final List<TreeMap<Long, Opening>> openings = new ArrayList<>();
  private long cycle = 1;

  Gates(int[] queueOfPriority) {
    this.queueOfPriority = queueOfPriority;
    if (queueOfPriority.length != 8
        || Arrays.stream(queueOfPriority).anyMatch(queue -> queue < 0 || queue > 7)) {
      throw new IllegalArgumentException(
          "a port needs a queue from 0 to 7 for each of 8 priorities");
    }
    IntStream.range(0, 8).forEach(queue -> openings.add(new TreeMap<>()));
  }

  int queueOf(int priority) {
    return queueOfPriority[priority];
  }

  void open(int queue, Setup.Window window, String flow) {
    cycle = window.cycle();
    openings
        .get(queue)
        .put(Math.floorMod(window.open(), cycle), new Opening(window.length(), flow));
  }

  /**
   * The first time from {@code now} on at which the gate is open, and stays so for the frame's
   * duration.
   */
  long nextStart(int queue, long now, long duration) {
    TreeMap<Long, Opening> windows = openings.get(queue);
    if (remaining(queue, now) >= Math.max(1, duration)) {
      return now;
    }
    long phase = Math.floorMod(now, cycle);
    for (int lap = 0; lap < 2; lap++) {
      for (long open : (lap == 0 ? windows.tailMap(phase, false) : windows).keySet()) {
        long start = now - phase + lap * cycle + open;
        if (remaining(queue, start) >= duration) {
          return start;
        }
      }
    }
    return NEVER;
  }

  /**
   * How long the gate stays open from now; 0 if it is closed. A gate that never closes counts as
   * open for ever.
   */
  private long remaining(int queue, long now) {
    TreeMap<Long, Opening> windows = openings.get(queue);
    Map.Entry<Long, Opening> window = current(queue, now);
    long left =
        window == null
            ? 0
            : Math.max(0, window.getValue().length() - Math.floorMod(now - window.getKey(), cycle));
    return left > 0 && windows.size() == 1 && windows.firstEntry().getValue().length() >= cycle
        ? NEVER
        : left;
  }

  /** The flow that the open window is meant for; empty if the format does not say. */
  String intendedFlow(int queue, long now) {
    return Objects.requireNonNull(current(queue, now)).getValue().flow();
  }

  /**
   * Whether another queue is open at the start of a frame or during it, so that other traffic could
   * get in its way.
   */
  boolean isShared(int queue, long now, long duration) {
    long phase = Math.floorMod(now, cycle);
    for (int other = 0; other < 8; other++) {
      TreeMap<Long, Opening> windows = openings.get(other);
      if (other != queue && !windows.isEmpty()) {
        long next =
            Objects.requireNonNullElse(windows.higherKey(phase), windows.firstKey() + cycle);
        if (next < phase + duration || remaining(other, now) > 0) {
          return true;
        }
      }
    }
    return false;
  }

  private Map.@Nullable Entry<Long, Opening> current(int queue, long now) {
    Map.Entry<Long, Opening> window = openings.get(queue).floorEntry(Math.floorMod(now, cycle));
    return window == null ? openings.get(queue).lastEntry() : window;
  }
}
