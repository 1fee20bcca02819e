package org.ttestudio.engine.schedule;

/**
 * A rule that a schedule breaks.
 *
 * @param flow the index of the flow at fault, or {@link #WHOLE_SCHEDULE}
 */
public record Violation(int flow, String message) {
  public static final int WHOLE_SCHEDULE = -1;
}
