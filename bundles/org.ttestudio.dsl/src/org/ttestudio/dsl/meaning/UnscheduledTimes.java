package org.ttestudio.dsl.meaning;

import org.ttestudio.model.spec.Deadline;
import org.ttestudio.model.spec.Flow;
import org.ttestudio.model.spec.Jitter;
import org.ttestudio.model.spec.Period;
import org.ttestudio.model.spec.Quantity;

/** An unscheduled flow's times in picoseconds, rounded to the safe side. */
public record UnscheduledTimes(long period, long jitter, long deadline) {
  /** The flow must have a period, and its quantities must be valid. */
  public static UnscheduledTimes of(Flow flow, SlotClock clock) {
    var attributes = flow.getAttributes();
    long period =
        picos(Attributes.find(attributes, Period.class).orElseThrow(), clock)
            .floor()
            .longValueExact();
    return new UnscheduledTimes(
        period,
        Attributes.find(attributes, Jitter.class)
            .map(time -> picos(time, clock).ceiling().longValueExact())
            .orElse(0L),
        Attributes.find(attributes, Deadline.class)
            .map(time -> picos(time, clock).floor().longValueExact())
            .orElse(period));
  }

  /** Takes any time, a frequency or a fraction too. */
  public static Ratio picos(Quantity time, SlotClock clock) {
    return clock.inSlots(time).times(Ratio.of(clock.slotNanos().movePointRight(3)));
  }
}
