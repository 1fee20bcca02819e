package org.ttestudio.engine.schedule;

import java.util.List;
import java.util.Locale;

/**
 * A flow that is not admitted.
 *
 * @param reason all of the rest, in words
 * @param bottleneck the links that are in the way
 * @param flows the flows that it conflicts with, or else those that hold the bottleneck
 */
public record Rejection(
    Cause cause,
    String reason,
    List<Integer> bottleneck,
    List<Integer> flows,
    List<Remedy> remedies)
    implements Outcome, UnscheduledOutcome {
  /** How much is known about why. */
  public enum Cause {
    /** No schedule admits the flow. */
    IMPOSSIBLE_ALONE,
    /** No schedule admits the flow and all of {@link Rejection#flows}. */
    IMPOSSIBLE_TOGETHER,
    /** No schedule admits the flow and all the admitted ones, since that would pass the bound. */
    IMPOSSIBLE_WITH_ADMITTED,
    /** The search found no room; there may be some. */
    NOT_PLACED,
    /** The links have room for it, but no way was found to meet a limit of a device as well. */
    DEVICE_LIMIT;

    /** The name in the schedule file. */
    public String id() {
      return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
  }

  /** One of which only the words are known. */
  public Rejection(String reason) {
    this(Cause.NOT_PLACED, reason, List.of(), List.of(), List.of());
  }
}
