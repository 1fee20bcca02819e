package org.ttestudio.engine.internal.bounds;

import java.util.Arrays;

/**
 * Gathers the most work that some flows bring in any time. A flow brings ⌊(t + jitter) / period⌋ +
 * 1 packets in t.
 */
final class Staircase {
  /** After so many steps, a flow's stairs go on as the line over their edges. */
  private static final int MOST_STEPS = 32;

  /** A step is sorted as one number: its time, and below that its index. */
  private static final int INDEX_BITS = 20;

  private static final double LONGEST_HORIZON = 1L << (62 - INDEX_BITS);

  private final double horizon;
  private long[] keys = new long[8];
  private double[] jumps = new double[8];
  private double[] bends = new double[8];
  private Curve capped = Curve.ZERO;
  private int steps;
  private double first;
  private double firstBend;
  private double lastJump;
  private double lastBend;

  /** Past the horizon it is a line, which is no less true but less tight. */
  Staircase(double horizon) {
    this.horizon = Math.ceil(Math.min(horizon, LONGEST_HORIZON));
  }

  /** A flow as it comes to a port, or as it is after waiting there for up to so long. */
  void add(Visit visit, double wait) {
    double jitter = Math.min(visit.jitter + wait, visit.mostJitter());
    if (visit.cap.equals(Cap.NONE)) {
      add(visit.packet(), visit.period, jitter);
    } else {
      Staircase own = new Staircase(horizon);
      own.add(visit.packet(), visit.period, jitter);
      Cap cap = visit.cap.after(Math.min(wait, visit.mostJitter()));
      capped = capped.plus(own.curve().below(cap.extra() + visit.frame, cap.share()));
    }
  }

  void add(double packet, double period, double jitter) {
    if (steps + MOST_STEPS >= 1 << INDEX_BITS) {
      first += packet * (jitter / period + 1);
      firstBend += packet / period;
      return;
    }
    double count = Math.floor((jitter + Curve.NOISE) / period) + 1;
    first += count * packet;
    for (int step = 1; count * period - jitter < horizon; step++) {
      step(count++ * period - jitter, packet, step == MOST_STEPS ? packet / period : 0);
      if (step == MOST_STEPS) {
        return;
      }
    }
    lastJump += packet * ((horizon + jitter) / period + 1 - count);
    lastBend += packet / period;
  }

  private void step(double time, double jump, double bend) {
    if (steps == keys.length) {
      keys = Arrays.copyOf(keys, 2 * steps);
      jumps = Arrays.copyOf(jumps, 2 * steps);
      bends = Arrays.copyOf(bends, 2 * steps);
    }
    keys[steps] = (long) time << INDEX_BITS | steps;
    jumps[steps] = jump;
    bends[steps++] = bend;
  }

  Curve curve() {
    Arrays.sort(keys, 0, steps);
    Curve curve = new Curve(steps + 2);
    double x = 0;
    double y = first;
    double slope = firstBend;
    curve.append(x, y, slope);
    for (int step = 0; step < steps; step++) {
      double time = (double) (keys[step] >> INDEX_BITS);
      int index = (int) (keys[step] & ((1 << INDEX_BITS) - 1));
      y += slope * (time - x) + jumps[index];
      slope += bends[index];
      x = time;
      curve.append(x, y, slope);
    }
    curve.append(horizon, y + slope * (horizon - x) + lastJump, slope + lastBend);
    return capped.equals(Curve.ZERO) ? curve : curve.plus(capped);
  }
}
