package org.ttestudio.engine.progress;

import java.time.Duration;
import java.util.Optional;

/**
 * Parts a time limit between solving and fitting to the devices, which comes after it.
 *
 * @param startedNanos as {@link System#nanoTime} gives it
 */
public record TimeShare(Optional<Duration> limit, long startedNanos) {
  /** Fitting gets one in this many parts of the limit, and whatever solving leaves. */
  private static final int PARTS = 3;

  public static TimeShare startingNow(Optional<Duration> limit) {
    return new TimeShare(limit, System.nanoTime());
  }

  public Optional<Duration> forSolving() {
    return limit.map(all -> all.minus(all.dividedBy(PARTS)));
  }

  /** The given watch, which also cancels at the limit. */
  public Watch forFitting(Watch watch) {
    return new Watch(
        () ->
            watch.isCancelled()
                || limit
                    .filter(all -> System.nanoTime() - startedNanos >= all.toNanos())
                    .isPresent(),
        watch.listener());
  }
}
