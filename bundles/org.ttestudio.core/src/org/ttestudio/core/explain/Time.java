package org.ttestudio.core.explain;

import java.math.BigDecimal;
import org.ttestudio.engine.problem.Problem;

/** A time of a flow of any class: the scheduled ones count in slots, and the others do not. */
public record Time(Problem problem, long slots, long nanos) {
  public static Time ofSlots(Problem problem, long slots) {
    return new Time(problem, slots, 0);
  }

  public static Time ofNanos(Problem problem, long nanos) {
    return new Time(problem, 0, nanos);
  }

  /** Rounded down. Bounds are whole nanoseconds, so one that meets a deadline also meets this. */
  static Time ofPicos(Problem problem, long picos) {
    return ofNanos(problem, picos / 1000);
  }

  public Time minus(Time other) {
    return new Time(problem, slots - other.slots, nanos - other.nanos);
  }

  public BigDecimal inMicros() {
    return BigDecimal.valueOf(slots)
        .multiply(BigDecimal.valueOf(problem.slotNanos()))
        .add(BigDecimal.valueOf(nanos))
        .movePointLeft(3);
  }

  public double inSlots() {
    return slots + (double) nanos / problem.slotNanos();
  }

  /** Such as "75 us". */
  public String text() {
    return problem.time(slots, nanos);
  }

  /** The same, marked as an upper bound. */
  public String asBound() {
    return "\u2264 " + text();
  }
}
