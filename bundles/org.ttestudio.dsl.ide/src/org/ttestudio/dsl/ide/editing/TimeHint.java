package org.ttestudio.dsl.ide.editing;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import org.ttestudio.dsl.meaning.Dimension;
import org.ttestudio.dsl.meaning.FlowClasses;
import org.ttestudio.dsl.meaning.Ratio;
import org.ttestudio.dsl.meaning.SlotClock;
import org.ttestudio.dsl.meaning.Times;
import org.ttestudio.dsl.meaning.UnscheduledTimes;
import org.ttestudio.model.spec.Period;
import org.ttestudio.model.spec.Quantity;

/** What a hover says about a time or a frequency: how many slots it is. */
final class TimeHint {
  private TimeHint() {}

  /** Nothing for a quantity that is no valid time. */
  static List<String> lines(Quantity time, SlotClock clock) {
    if (time.getUnit() == null || !Dimension.of(time).accepts(time.getUnit())) {
      return List.of();
    }
    if (Times.mayBeUneven(time)) {
      BigDecimal divisor = ((Period) time).getDivisor();
      if (time.getAmount().signum() == 0 || (divisor != null && divisor.signum() == 0)) {
        return List.of();
      }
    }
    if (FlowClasses.isOfUnscheduled(time)) {
      String exact = SlotClock.format(new BigDecimal(UnscheduledTimes.picos(time, clock), 3));
      String written = Times.written(time);
      return List.of(
          (exact.equals(written) ? "" : written + " = ") + exact + ", not rounded to slots");
    }
    if (!Times.mayBeUneven(time)) {
      return List.of(
          SlotClock.format(clock.nanos(time)) + " = " + slots(clock.inSlots(time), clock));
    }
    Ratio slots = clock.inSlots(time);
    String length = Times.written(time) + " = " + slots(slots, clock);
    return slots.isWhole()
        ? List.of(length)
        : List.of(
            length,
            slots.denominator()
                + " packets in "
                + SlotClock.format(clock.slotNanos().multiply(new BigDecimal(slots.numerator())))
                + ", each release rounded up to a slot",
            "not whole slots, so only HFS admits it");
  }

  private static String slots(Ratio slots, SlotClock clock) {
    String count = slots.decimal(3, RoundingMode.HALF_UP).stripTrailingZeros().toPlainString();
    return count + (count.equals("1") ? " slot of " : " slots of ") + clock.time(1);
  }
}
