package org.ttestudio.dsl.meaning;

import java.math.BigInteger;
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
        picos(Attributes.find(attributes, Period.class).orElseThrow(), clock).longValueExact();
    return new UnscheduledTimes(
        period,
        Attributes.find(attributes, Jitter.class)
            .map(time -> picos(time, clock).longValueExact())
            .orElse(0L),
        Attributes.find(attributes, Deadline.class)
            .map(time -> picos(time, clock).longValueExact())
            .orElse(period));
  }

  /** Takes any time, a frequency or a fraction too. A jitter is rounded up, and all else down. */
  public static BigInteger picos(Quantity time, SlotClock clock) {
    Ratio exact = clock.inSlots(time).times(Ratio.of(clock.slotNanos().movePointRight(3)));
    return time instanceof Jitter ? exact.ceiling() : exact.floor();
  }
}
