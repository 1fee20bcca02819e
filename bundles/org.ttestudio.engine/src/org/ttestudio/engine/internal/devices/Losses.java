package org.ttestudio.engine.internal.devices;

import java.util.Arrays;
import org.ttestudio.engine.internal.tecg.Keyed;

/**
 * How much time a port's closures cost frames that wait for it. It is for comparing places of
 * windows, and bounds nothing. Times are in slots.
 */
final class Losses {
  /** A loss above any other. */
  private static final double NO_SERVICE = 1e12;

  private final int cycle;
  private final double[] ends;

  /** For each gap, and for the end of the cycle, the time before it in which a frame can start. */
  private final double[] before;

  private int gaps;

  /**
   * Takes the closures as {@link Keyed} starts and lengths, in any order, and the time before each
   * in which no frame starts.
   */
  Losses(long[] closures, int cycle, double guard) {
    this.cycle = cycle;
    Arrays.sort(closures);
    ends = new double[closures.length];
    before = new double[closures.length + 1];
    long open = Long.MIN_VALUE;
    for (int closure = 0; closure < closures.length; closure++) {
      open = Math.max(open, (long) Keyed.key(closures[closure]) + Keyed.item(closures[closure]));
      double end =
          (closure + 1 < closures.length
                  ? Keyed.key(closures[closure + 1])
                  : (double) Keyed.key(closures[0]) + cycle)
              - guard;
      if (end > open) {
        ends[gaps] = end;
        before[gaps + 1] = before[gaps] + end - open;
        gaps++;
      }
    }
  }

  /**
   * The time that is lost before so much is served. It lies near the worst case, but falls with any
   * case that gets better.
   */
  double before(double work) {
    if (gaps == 0) {
      return ends.length == 0 ? 0 : NO_SERVICE;
    }
    double laps = Math.floor(work / before[gaps]);
    double rest = work - laps * before[gaps];
    double sum = 0;
    for (int first = 0, last = 1; first < gaps; first++) {
      last = Math.max(last, first + 1);
      while (last < first + gaps && servedBy(last) - before[first + 1] <= rest) {
        last++;
      }
      double lost =
          laps * (cycle - before[gaps])
              + (last < gaps ? ends[last] : ends[last - gaps] + cycle)
              - ends[first]
              - (servedBy(last) - before[first + 1]);
      sum += lost * lost * lost * lost;
    }
    return Math.sqrt(Math.sqrt(sum / gaps));
  }

  /** By the end of a gap of this cycle or the next. */
  private double servedBy(int gap) {
    return gap < gaps ? before[gap + 1] : before[gaps] + before[gap - gaps + 1];
  }
}
