package org.ttestudio.replay.bursts;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.ttestudio.replay.device.Windows;

/** When one queue of a port is open, by the device's clock. */
final class Gaps {
  static final long NEVER = Long.MAX_VALUE / 2;
  static final long PICOS_PER_NANO = 1000;

  private final long cycle;
  private final boolean isAlwaysOpen;
  private final long[] opens;
  private final long[] closes;

  /** For each gap, the open time of those before it; then that of the whole cycle. */
  private final long[] openBefore;

  private final long longest;

  /** The gate opens so much later than its list says. */
  Gaps(Windows windows, long late) {
    cycle = windows.cycle * PICOS_PER_NANO;
    isAlwaysOpen = windows.isAlwaysOpen();
    int[] left =
        IntStream.range(0, windows.size())
            .filter(gap -> (windows.close(gap) - windows.open(gap)) * PICOS_PER_NANO > late)
            .toArray();
    opens =
        Arrays.stream(left).mapToLong(gap -> windows.open(gap) * PICOS_PER_NANO + late).toArray();
    closes = Arrays.stream(left).mapToLong(gap -> windows.close(gap) * PICOS_PER_NANO).toArray();
    openBefore = new long[left.length + 1];
    long most = 0;
    for (int gap = 0; gap < left.length; gap++) {
      openBefore[gap + 1] = openBefore[gap] + closes[gap] - opens[gap];
      most = Math.max(most, closes[gap] - opens[gap]);
    }
    longest = isAlwaysOpen ? NEVER : most;
  }

  /** How many there are in a cycle; none if the gate never opens, or never closes. */
  int size() {
    return isAlwaysOpen ? 0 : opens.length;
  }

  boolean isAlwaysOpen() {
    return isAlwaysOpen;
  }

  boolean fits(long duration) {
    return duration <= longest;
  }

  /** Gaps are numbered on through all cycles. */
  long open(long gap) {
    return Math.floorDiv(gap, opens.length) * cycle + opens[Math.floorMod(gap, opens.length)];
  }

  long close(long gap) {
    return Math.floorDiv(gap, opens.length) * cycle + closes[Math.floorMod(gap, opens.length)];
  }

  /** The last one that has opened by then. */
  private long latest(long time) {
    long lap = Math.floorDiv(time - opens[0], cycle);
    int found = Arrays.binarySearch(opens, time - lap * cycle);
    return lap * opens.length + (found >= 0 ? found : -found - 2);
  }

  /** For how much longer the gate is open; 0 if it is closed. */
  long rest(long time) {
    return size() == 0 ? longest : Math.max(0, close(latest(time)) - time);
  }

  /** The first time from this one on at which the gate is open, and stays so for that long. */
  long nextStart(long time, long duration) {
    if (size() == 0 || !fits(duration) || time >= NEVER) {
      return isAlwaysOpen ? time : NEVER;
    }
    long gap = latest(time);
    while (close(gap) - Math.max(time, open(gap)) < duration) {
      gap++;
    }
    return Math.max(time, open(gap));
  }

  /** The last such time up to this one; that itself if there is none. */
  long lastStart(long time, long duration) {
    if (size() == 0 || !fits(duration)) {
      return time;
    }
    long gap = latest(time);
    while (close(gap) - open(gap) < duration) {
      gap--;
    }
    return Math.min(time, close(gap) - duration);
  }

  /** For how long the gate has been open by then, counted from some fixed time. */
  long openTime(long time) {
    if (size() == 0) {
      return isAlwaysOpen ? time : 0;
    }
    long gap = latest(time);
    return Math.floorDiv(gap, opens.length) * openBefore[opens.length]
        + openBefore[Math.floorMod(gap, opens.length)]
        + Math.min(time, close(gap))
        - open(gap);
  }

  /** When the gate has been open for that long since this time. */
  long afterOpenFor(long time, long duration) {
    if (size() == 0) {
      return isAlwaysOpen ? time + duration : NEVER;
    }
    long total = openTime(time) + duration;
    long lap = Math.floorDiv(total, openBefore[opens.length]);
    long within = total - lap * openBefore[opens.length];
    int found = Arrays.binarySearch(openBefore, within);
    int gap = found >= 0 ? found : -found - 2;
    return lap > NEVER / cycle ? NEVER : lap * cycle + opens[gap] + within - openBefore[gap];
  }
}
