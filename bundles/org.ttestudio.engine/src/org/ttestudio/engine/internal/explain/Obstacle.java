package org.ttestudio.engine.internal.explain;

import java.util.List;
import org.ttestudio.engine.schedule.Rejection;
import org.ttestudio.engine.schedule.Remedy;

/**
 * What keeps a flow out: a {@link Rejection} without its remedies.
 *
 * @param detail one clause, without a semicolon, since those part the clauses of a reason
 * @param advice what to do if no remedy is found; it has not been tried, so it is worded as an
 *     order
 */
public record Obstacle(
    Rejection.Cause cause,
    String detail,
    String advice,
    List<Integer> bottleneck,
    List<Integer> flows) {
  /** How the reason begins where nothing is proved. */
  public static final String UNPROVED = "not placed by this search";

  static Obstacle alone(String detail, String advice, List<Integer> bottleneck) {
    return new Obstacle(Rejection.Cause.IMPOSSIBLE_ALONE, detail, advice, bottleneck, List.of());
  }

  static Obstacle untried(String detail, String advice) {
    return new Obstacle(Rejection.Cause.NOT_PLACED, detail, advice, List.of(), List.of());
  }

  /** Whether nothing is known to be in the way. */
  boolean isUntried() {
    return cause == Rejection.Cause.NOT_PLACED && bottleneck.isEmpty();
  }

  public Rejection reject(Wording wording, List<Remedy> remedies) {
    StringBuilder reason =
        new StringBuilder(
                switch (cause) {
                  case IMPOSSIBLE_ALONE -> "impossible alone";
                  case IMPOSSIBLE_TOGETHER -> "impossible together with " + wording.flows(flows);
                  case IMPOSSIBLE_WITH_ADMITTED -> "impossible together with all admitted flows";
                  case NOT_PLACED -> UNPROVED;
                  case DEVICE_LIMIT -> "left out for a device's limit";
                })
            .append(": ")
            .append(detail);
    // Where nothing is in the way, no change of the spec is the first thing to do.
    if (remedies.isEmpty() || isUntried()) {
      reason.append("; ").append(advice);
    }
    remedies.forEach(remedy -> reason.append("; ").append(remedy.text()));
    return new Rejection(cause, reason.toString(), bottleneck, flows, remedies);
  }
}
