package org.ttestudio.engine.internal.bounds;

import org.ttestudio.engine.devices.Wire;
import org.ttestudio.engine.problem.Problem;

/** What the bounded flows take of a device's buffer. The waits must be up to date. */
final class Backlogs {
  private Backlogs() {}

  /**
   * The lesser of two bounds: the work that is not served yet, and the frames that can come within
   * a stay.
   */
  static long bytes(Problem problem, ClassLine line) {
    if (!line.isBounded() || line.service.isEmpty()) {
      return 0;
    }
    double counted = 0;
    for (Visit visit : line.visits) {
      double stay =
          (visit.previous == null ? 0 : visit.previous.frame)
              + visit.wait
              + visit.frame
              + line.outlet.slack();
      counted +=
          (double) visit.fragments
              * Math.max(Wire.SMALLEST_FRAME, problem.frameSize(visit.spec))
              * (Math.floor((visit.jitter + stay + Curve.NOISE) / visit.period) + 1);
    }
    Service service = line.service.get();
    Arrivals arrivals = line.arrivals.orElseThrow();
    double waiting =
        arrivals.total().plus(-1, service.start().firstAbove()).mostAbove(0, service.busy());
    // Beside those, one frame is going out, and one is coming in by each cable.
    double work = waiting + line.largest() + line.outlet.slack() + arrivals.incoming();
    return (long) Math.ceil(Math.min(counted, work * line.outlet.rate / 8e12));
  }
}
