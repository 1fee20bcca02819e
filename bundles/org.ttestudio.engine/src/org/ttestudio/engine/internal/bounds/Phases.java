package org.ttestudio.engine.internal.bounds;

import java.math.BigInteger;
import java.util.List;

/**
 * Bounds the delay on one way by following the clock. All gates share one, so a frame cannot meet
 * the worst phase of each.
 *
 * <p>Say a frame has come to a port by the instant a, in a busy period that began at z. It has
 * started by y if the port has served more between z + block and y than was ahead of it at a and
 * than higher priorities bring until y. A y for which that holds for every z bounds the start, and
 * does so for every earlier arrival too. Chained over the hops, each with the clocks' error, this
 * gives for a release x an arrival F(x) that no release up to x passes. So all releases from F(x) −
 * B to x have a delay of at most B, and a sweep back through one cycle proves B.
 */
final class Phases {
  /** A sweep steps back by at least this share of the bound, and gives away as much. */
  private static final double TOLERANCE = 0.004;

  private static final int MOST_RELEASES = 3000;
  private static final int SAMPLES = 12;
  private static final int MOST_ROUNDS = 12;
  private static final int EXACT_ROUNDS = 5;
  private static final double GOLDEN = (Math.sqrt(5) - 1) / 2;

  private final List<Visit> way;

  /**
   * For each visit, the most work before a frame in its queue, by the time for which that has been
   * busy.
   */
  private final List<Curve> ahead;

  private final double cycle;
  private long steps;

  /** The longest delay that the releases so far may have. */
  private double seen;

  private double worstRelease;

  /** Each port of the way must have a service. */
  Phases(List<Visit> way) {
    this.way = way;
    ahead = way.stream().map(visit -> visit.line.arrivals.orElseThrow().ahead(visit)).toList();
    steps = ahead.stream().mapToLong(curve -> 10L + 2L * curve.size()).sum();
    BigInteger common = BigInteger.ONE;
    for (Visit visit : way) {
      BigInteger own = BigInteger.valueOf(Math.max(1, (long) visit.line.outlet.openings.cycle()));
      common = common.divide(common.gcd(own)).multiply(own);
    }
    cycle = common.doubleValue();
  }

  /** With one port that has gates, its worst phase can be met. */
  static boolean mayGain(List<Visit> way) {
    return way.stream().filter(visit -> visit.line.outlet.isGated()).count() > 1;
  }

  long steps() {
    return steps;
  }

  /** No sweep proves less. */
  double seen() {
    return seen * (1 + TOLERANCE);
  }

  double worstRelease() {
    return worstRelease;
  }

  /** Whether this one release leaves hope for the limit. */
  boolean allows(double release, double limit) {
    return delay(release) * (1 + TOLERANCE) <= limit;
  }

  /** Whether the delay is proved to be at most so long. */
  boolean proves(double limit) {
    return sweep(limit, limit) <= limit;
  }

  /** The least bound that a sweep proves; infinite if that is above the ceiling. */
  double bound(double ceiling) {
    return sweep(0, ceiling);
  }

  private double sweep(double least, double ceiling) {
    for (int sample = 0; sample < SAMPLES && seen * (1 + TOLERANCE) <= ceiling; sample++) {
      delay(Math.floor(cycle * (sample * GOLDEN % 1)));
    }
    double bound = Math.max(least, seen * (1 + TOLERANCE));
    double release = cycle;
    for (int count = 0;
        count < MOST_RELEASES && bound <= ceiling && bound * (MOST_RELEASES - count) >= release;
        count++) {
      double delay = delay(release);
      bound = Math.max(bound, delay * (1 + TOLERANCE));
      release = Math.ceil(release - (bound - delay));
      if (release <= 0) {
        return bound;
      }
    }
    return Double.POSITIVE_INFINITY;
  }

  private double delay(double release) {
    double time = release;
    for (Visit visit : way) {
      time = start(visit, time) + visit.transit();
    }
    if (time - release > seen) {
      seen = time - release;
      worstRelease = release;
    }
    return time - release;
  }

  private double start(Visit visit, double arrival) {
    Service service = visit.line.service.orElseThrow();
    double latest = arrival + visit.wait;
    double start = arrival;
    for (int round = 0;
        round < MOST_ROUNDS && start < latest && !service.gaps().isAlways();
        round++) {
      double next = service.gaps().timeOf(needed(visit, service, arrival, start));
      if (next <= start + Curve.NOISE || service.higher().equals(Curve.ZERO)) {
        return Math.min(latest, Math.max(start, next));
      }
      // Under a steady stream of higher frames it would only creep up to the answer.
      start = round < EXACT_ROUNDS ? next : 2 * next - start;
    }
    return latest;
  }

  /**
   * The most service since the gaps' own zero that any busy period asks for. It lies at a corner of
   * one of its three parts.
   */
  private double needed(Visit visit, Service service, double arrival, double start) {
    Gaps gaps = service.gaps();
    Curve higher = service.higher();
    Curve queued = ahead.get(visit.depth);
    double free = arrival + service.block();
    double reach = visit.reach(service);
    long gap = gaps.gapAt(free);
    double from = gaps.start(gap);
    double to = gaps.end(gap);
    double before = gaps.before(gap);
    double most = Double.NEGATIVE_INFINITY;
    int own = 0;
    int above = 0;
    for (double back = 0; ; steps++) {
      while (free - back < from) {
        gap--;
        from = gaps.start(gap);
        to = gaps.end(gap);
        before = gaps.before(gap);
      }
      own = queued.piece(own, back);
      above = higher.piece(above, start - arrival + back);
      most =
          Math.max(
              most,
              before
                  + Math.min(free - back, to)
                  - from
                  + (queued.on(own, back) + service.credit()) / service.slope()
                  + higher.on(above, start - arrival + back));
      if (back >= reach) {
        return most;
      }
      double closing = free - (free - back > to + Curve.NOISE ? to : gaps.end(gap - 1));
      back =
          Math.min(
              Math.min(reach, closing),
              Math.min(queued.end(own), higher.end(above) - (start - arrival)));
    }
  }
}
