package org.ttestudio.engine.internal.bounds;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;

/** The times of each cycle in which a queue is served. For one thread. */
final class Gaps {
  static final Gaps ALWAYS = new Gaps(0, new double[0], new double[0]);

  /** Pairs of gaps that one curve may look at. Past them it is a line. */
  private static final int MOST_PAIRS = 200_000;

  private static final int LEAST_SPAN = 8;
  private static final int MOST_SPAN = 256;

  private record Wanted(double block, int span) {}

  private final double cycle;
  private final double[] starts;
  private final double[] ends;

  /** For each gap, and for the end of the cycle, the time served before it. */
  private final double[] before;

  private final double longestPause;
  private final Map<Wanted, Curve> longest = new HashMap<>();

  /**
   * They are in order, and lie within a cycle from the first one's start. Empty ones are left out.
   */
  Gaps(double cycle, double[] from, double[] to) {
    this.cycle = cycle;
    int count = 0;
    for (int gap = 0; gap < from.length; gap++) {
      count += to[gap] > from[gap] ? 1 : 0;
    }
    starts = new double[count];
    ends = new double[count];
    before = new double[count + 1];
    for (int gap = 0, kept = 0; gap < from.length; gap++) {
      if (to[gap] > from[gap]) {
        starts[kept] = from[gap];
        ends[kept] = to[gap];
        before[kept + 1] = before[kept] + to[gap] - from[gap];
        kept++;
      }
    }
    longestPause =
        IntStream.range(0, count).mapToDouble(gap -> start(gap + 1L) - end(gap)).max().orElse(0);
  }

  double longestPause() {
    return longestPause;
  }

  boolean isAlways() {
    return cycle == 0;
  }

  double share() {
    return isAlways() ? 1 : before[starts.length] / cycle;
  }

  /** Gaps are numbered on through all cycles. */
  double start(long gap) {
    return starts[index(gap)] + cycle * laps(gap);
  }

  double end(long gap) {
    return ends[index(gap)] + cycle * laps(gap);
  }

  /** The time served from the start of gap 0 until that of this one. */
  double before(long gap) {
    return before[index(gap)] + before[starts.length] * laps(gap);
  }

  private int index(long gap) {
    return Math.floorMod(gap, starts.length);
  }

  private double laps(long gap) {
    return (double) Math.floorDiv(gap, starts.length);
  }

  /** The last gap that starts by then. */
  long gapAt(double time) {
    double laps = Math.floor((time - starts[0]) / cycle);
    return Math.round(laps) * starts.length + floor(starts, starts.length, time - laps * cycle);
  }

  /** The first instant from which more than so much has been served. */
  double timeOf(double served) {
    double laps = Math.floor((served + Curve.NOISE) / before[starts.length]);
    double rest = served - laps * before[starts.length];
    int gap = floor(before, starts.length, rest + Curve.NOISE);
    return laps * cycle + starts[gap] + Math.max(0, rest - before[gap]);
  }

  private static int floor(double[] values, int count, double value) {
    int found = Arrays.binarySearch(values, 0, count, value);
    return found >= 0 ? found : Math.max(0, -found - 2);
  }

  /** The most by which the service in any time exceeds its share of that time. */
  double lead() {
    double high = 0;
    double low = 0;
    for (int gap = 0; gap < starts.length; gap++) {
      high = Math.max(high, before[gap + 1] - share() * (ends[gap] - starts[0]));
      low = Math.min(low, before[gap] - share() * (starts[gap] - starts[0]));
    }
    return high - low;
  }

  /** The most by which {@link #longest} lies above the line of the mean rate. */
  double lag(double block) {
    double ahead = Double.NEGATIVE_INFINITY;
    double behind = Double.NEGATIVE_INFINITY;
    double share = share();
    for (int gap = 0; gap < starts.length; gap++) {
      ahead = Math.max(ahead, starts[gap] - before[gap] / share);
      behind = Math.max(behind, before[gap + 1] / share - zero(gap, block));
    }
    return isAlways() ? block : ahead + behind;
  }

  private double zero(int gap, double block) {
    return Math.max(starts[gap], ends[gap] - block);
  }

  /**
   * For any work, the longest time until more than that is served. The worst start is just before a
   * gap ends, behind a lower frame that takes the rest of it. There must be a gap.
   *
   * @param block the longest such frame
   * @param horizon the time for which the curve should be tight
   */
  Curve longest(double block, double horizon) {
    if (isAlways()) {
      return Curve.line(block, 1);
    }
    int most = Math.max(LEAST_SPAN, Math.min(MOST_SPAN, MOST_PAIRS / starts.length));
    int span =
        Integer.highestOneBit(
            2 * (int) Math.min(most / 2.0, horizon / cycle * starts.length + 1) + 1);
    return longest.computeIfAbsent(new Wanted(block, span), this::envelope);
  }

  private Curve envelope(Wanted wanted) {
    double reach = wanted.span * before[starts.length] / starts.length;
    Curve lost = Curve.ZERO;
    for (int gap = 0; gap < starts.length; gap++) {
      double zero = zero(gap, wanted.block);
      lost = isCovered(lost, gap, zero, reach) ? lost : withStart(lost, gap, zero, reach);
    }
    Curve longest = lost.plus(Curve.line(0, 1));
    longest.append(reach, reach / share() + lag(wanted.block), 1 / share());
    return longest;
  }

  /**
   * Whether the steps cover the time that is lost from that instant on. They mostly do, and looking
   * is cheaper than merging.
   */
  private boolean isCovered(Curve lost, int gap, double zero, double reach) {
    double work = 0;
    double lap = 0;
    for (int piece = 0, at = gap; work < reach; work += ends[at] - starts[at]) {
      at = at + 1 == starts.length ? 0 : at + 1;
      lap += at == 0 ? cycle : 0;
      while (lost.end(piece) <= work) {
        piece++;
      }
      if (starts[at] + lap - zero - work > lost.on(piece, work)) {
        return false;
      }
    }
    return true;
  }

  /**
   * The higher of these steps and of the time that is lost from that instant on, by the work that
   * is served.
   */
  private Curve withStart(Curve lost, int gap, double zero, double reach) {
    Curve higher = new Curve(lost.size() + 4);
    double own = 0;
    double work = 0;
    double next = 0;
    double lap = 0;
    for (int piece = 0, at = gap; work < reach; ) {
      if (work == next) {
        at = at + 1 == starts.length ? 0 : at + 1;
        lap += at == 0 ? cycle : 0;
        own = starts[at] + lap - zero - work;
        next += ends[at] - starts[at];
      }
      higher.append(work, Math.max(own, lost.on(piece, work)), 0);
      work = Math.min(next, lost.end(piece));
      piece += lost.end(piece) == work ? 1 : 0;
    }
    return higher;
  }
}
