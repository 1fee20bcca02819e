package org.ttestudio.engine.internal.bounds;

import java.util.OptionalDouble;
import org.ttestudio.engine.problem.UnscheduledFlow;

/**
 * Adds the waits on a flow's way up to a bound, in the three ways there are: hop by hop, by {@link
 * Pacing}, and by {@link Phases}. For one thread.
 */
final class Ways {
  /** After these, only the flows that need it get the bound by phases. */
  private static final long MOST_TIGHTENING_STEPS = 4_000_000;

  /** Phases are not tried where they would have to gain more than this factor. */
  private static final double MOST_GAIN = 4;

  private long steps;
  private long tightening;
  private boolean guessed;

  long steps() {
    return steps;
  }

  /** Whether an estimate since the last call was in time without a proof. */
  boolean hasGuessed() {
    boolean had = guessed;
    guessed = false;
    return had;
  }

  /** Bounds are claimed in whole nanoseconds. */
  static double deadline(UnscheduledFlow spec) {
    return 1000.0 * Math.floorDiv(spec.deadlinePicos(), 1000) + Curve.NOISE;
  }

  static long nanos(double picos) {
    return (long) Math.ceil((picos - Curve.NOISE) / 1000);
  }

  /**
   * Near the bound up to the end of this visit's link, and at most the deadline only if that holds.
   *
   * @param guessing whether to look only at the release that was worst before
   */
  double estimate(Visit end, boolean guessing) {
    double deadline = deadline(end.spec);
    double plain = end.latest();
    double bound = plain <= deadline ? plain : Math.min(plain, paced(end));
    if (bound <= deadline || plain > MOST_GAIN * deadline || !Phases.mayGain(end.way())) {
      return bound;
    }
    Phases phases = new Phases(end.way());
    boolean known = guessing && end.worstRelease.isPresent();
    boolean inTime =
        known ? phases.allows(end.worstRelease.getAsDouble(), deadline) : phases.proves(deadline);
    guessed |= known && inTime;
    end.worstRelease = OptionalDouble.of(phases.worstRelease());
    steps += phases.steps();
    return inTime
        ? Math.min(deadline, phases.seen())
        : Math.min(bound, Math.max(Math.nextUp(deadline), phases.seen()));
  }

  private double paced(Visit end) {
    if (end.fragments == 1 || end.previous == null) {
      return Double.POSITIVE_INFINITY;
    }
    end.way()
        .forEach(
            visit ->
                steps +=
                    10L
                        * (visit.line.arrivals.orElseThrow().total().size()
                            + visit.line.visits.size()));
    return Pacing.bound(end.way());
  }

  /** The least that can be proved. */
  double bound(Visit end) {
    double deadline = deadline(end.spec);
    double bound = Math.min(end.latest(), paced(end));
    if (bound > deadline && estimate(end, false) <= deadline) {
      bound = deadline;
    }
    if (tightening < MOST_TIGHTENING_STEPS && Phases.mayGain(end.way())) {
      Phases phases = new Phases(end.way());
      bound = Math.min(bound, phases.bound(bound));
      tightening += phases.steps();
      steps += phases.steps();
    }
    return bound;
  }
}
