package org.ttestudio.engine.internal.bounds;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * What one priority of a port is sure to get, from the start of a busy period.
 *
 * <p>Take the last instant, away from a closing, at which the port idled or began a lower frame. No
 * plain queue of this priority or above held a frame then, and no shaper of those had credit. Once
 * that lower frame has ended, the port serves only these priorities wherever their longest frame
 * fits. So a plain queue gets the usable time less what the higher ones bring. A shaped one gets
 * its slope of the open time, less the most credit that can pile up since such an instant.
 *
 * @param start for any work ahead of a frame, the latest at which that frame starts
 * @param busy the longest busy period
 * @param horizon up to where arrivals should be counted exactly
 * @param gaps the time that counts towards {@code (work + credit) / slope + higher}, once the
 *     {@code block} is over
 * @param slope as a share of the link's rate; less than the shaper's if the port cannot give that
 *     much
 * @param higher the work of higher priorities that goes first, by the time
 */
record Service(
    Curve start,
    double busy,
    double horizon,
    Gaps gaps,
    double block,
    Curve higher,
    double credit,
    double slope) {
  /** Keeps a rate that is exactly used up from passing for one that is not. */
  private static final double SPARE = 1e-9;

  /**
   * Empty if the port cannot keep up with the line. The shaped lines above it must have their
   * waits.
   *
   * @param blind whether shapers may gain credit while their gates are closed
   */
  static Optional<Service> of(ClassLine line, boolean blind) {
    Outlet outlet = line.outlet;
    double guard = outlet.guard(line.priority);
    double share = outlet.usable(guard);
    double block = outlet.block(line.priority) + (line.isShaped() ? outlet.margin : 0);
    double burst = block;
    double load = 0;
    for (ClassLine above : outlet.lines.subList(line.priority + 1, outlet.lines.size())) {
      burst += above.burst();
      load += above.load();
    }
    if (load + line.load() >= share - SPARE || outlet.isScheduled(line.priority)) {
      return Optional.empty();
    }
    Gaps usable = outlet.openings.usable(guard);
    double lag = usable.lag(block);
    double horizon = (burst + line.burst() + lag * share) / (share - load - line.load());
    return line.isShaped()
        ? shaped(line, guard, block, horizon, blind)
        : Optional.of(plain(line, usable, block, horizon, blind));
  }

  private static Service plain(
      ClassLine line, Gaps usable, double block, double horizon, boolean blind) {
    Openings openings = line.outlet.openings;
    Curve higher = Arrivals.ofPlainAbove(line, horizon);
    for (ClassLine above : shapedAbove(line)) {
      Curve sent = Arrivals.leaving(above, horizon);
      higher =
          higher.plus(
              blind
                  ? sent
                  : sent.below(
                      above.debt() + above.share() * openings.lead(),
                      above.share() * openings.mostShare()));
    }
    Curve start = usable.longest(block, horizon).firstAbove().plus(-1, higher).firstAbove();
    return new Service(start, horizon, horizon, usable, block, higher, 0, 1);
  }

  private static Optional<Service> shaped(
      ClassLine line, double guard, double block, double horizon, boolean blind) {
    Openings openings = line.outlet.openings;
    Gaps open = openings.usable(0);
    Curve realTime = open.longest(0, horizon);
    Curve higher = Arrivals.ofPlainAbove(line, horizon).after(realTime);
    for (ClassLine above : shapedAbove(line)) {
      Curve sent = Arrivals.leaving(above, horizon).after(realTime);
      higher = higher.plus(blind ? sent : sent.below(above.debt(), above.share()));
    }
    Curve left = openings.onOpenClock(guard).longest(block, horizon).firstAbove().plus(-1, higher);
    double slope = Math.min(line.share(), left.lastSlope());
    if (line.load() >= slope * open.share() - SPARE) {
      return Optional.empty();
    }
    double credit =
        Math.max(0, slope * left.firstAbove().mostAbove(1 / slope, Double.POSITIVE_INFINITY));
    double busy =
        (line.burst() + credit + slope * open.share() * open.lag(0))
            / (slope * open.share() - line.load());
    Curve start = open.longest(0, busy).after(Curve.line(credit / slope, 1 / slope));
    return Optional.of(
        new Service(start, busy, Math.max(horizon, busy), open, 0, Curve.ZERO, credit, slope));
  }

  private static List<ClassLine> shapedAbove(ClassLine line) {
    List<ClassLine> shaped = new ArrayList<>();
    for (ClassLine other : line.outlet.lines) {
      if (other.priority > line.priority && other.isShaped()) {
        shaped.add(other);
      }
    }
    return shaped;
  }

  /** With the busy period that these arrivals make. */
  Service under(Curve arrivals) {
    return new Service(
        start,
        Math.min(busy, start.after(arrivals).firstBelowArgument()),
        horizon,
        gaps,
        block,
        higher,
        credit,
        slope);
  }
}
