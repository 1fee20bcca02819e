package org.ttestudio.engine.internal.bounds;

import java.util.List;

/**
 * Bounds the delay of a packet of many fragments so that it pays for its length once, and not at
 * every hop.
 *
 * <p>Give each fragment a virtual release, no sooner than its own and a pace after the one before.
 * If the fragments come to a port within some time of those releases, they leave it within that
 * time and the wait that they would have if they really came at that pace: a busy period in which n
 * of them are ahead began by the arrival of the first of these. So the waits under one pace add up,
 * and the packet's length counts only in its last virtual release.
 */
final class Pacing {
  /**
   * The pace is this much slower than the slowest port needs, so that the waits are finite whatever
   * is rounded.
   */
  private static final double SPARE = 1 + 1e-6;

  private Pacing() {}

  /** Each port of the way must have a service. */
  static double bound(List<Visit> way) {
    double pace = 0;
    for (Visit visit : way) {
      double rate = 1 / visit.line.service.orElseThrow().start().lastSlope();
      pace = Math.max(pace, SPARE * visit.frame / (rate - visit.line.load() + visit.load()));
    }
    Visit first = way.get(0);
    double packet = first.fragments * pace;
    if (packet > first.period) {
      return Double.POSITIVE_INFINITY;
    }
    double atOnce = Math.floor((first.jitter + Curve.NOISE) / first.period) + 1;
    double bound =
        atOnce * packet - pace + Math.max(0, packet - (atOnce * first.period - first.jitter));
    for (Visit visit : way) {
      Curve ahead = visit.line.arrivals.orElseThrow().aheadIfPaced(visit, pace);
      bound +=
          visit.line.service.orElseThrow().start().mostLag(ahead, Double.POSITIVE_INFINITY)
              + visit.transit();
    }
    return bound;
  }
}
