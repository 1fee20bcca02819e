package org.ttestudio.dsl.meaning;

import java.math.BigDecimal;
import java.math.RoundingMode;
import org.ttestudio.model.spec.Quantity;

/** Converts times with valid units into slots, exactly. */
public record SlotClock(BigDecimal slotNanos) {
  /** Takes any time, a frequency or a fraction too. */
  public Ratio inSlots(Quantity time) {
    return Dimension.isSlots(time.getUnit())
        ? Times.divided(time.getAmount(), time)
        : Times.nanos(time).over(Ratio.of(slotNanos));
  }

  /** Takes a time that is neither a frequency nor a fraction. */
  public BigDecimal nanos(Quantity time) {
    return Dimension.isSlots(time.getUnit())
        ? time.getAmount().multiply(slotNanos)
        : Dimension.inBaseUnit(time);
  }

  public int slots(BigDecimal nanos, RoundingMode rounding) {
    return nanos.divide(slotNanos, 0, rounding).intValueExact();
  }

  public boolean isWholeSlots(BigDecimal nanos) {
    return nanos.divide(slotNanos, 0, RoundingMode.FLOOR).multiply(slotNanos).compareTo(nanos) == 0;
  }

  /** Whether a period may be no whole number of slots, and is none. */
  public boolean isUneven(Quantity period) {
    return Times.mayBeUneven(period) && !inSlots(period).isWhole();
  }

  /** A number of slots as a time. */
  public String time(long slots) {
    return format(slotNanos.multiply(BigDecimal.valueOf(slots)));
  }

  /** Nanoseconds in the largest unit that leaves a number of at least 1. */
  public static String format(BigDecimal nanos) {
    int digits = nanos.precision() - nanos.scale();
    int thousands = nanos.signum() == 0 ? 0 : Math.max(0, Math.min(3, (digits - 1) / 3));
    return nanos.movePointLeft(3 * thousands).stripTrailingZeros().toPlainString()
        + " "
        + Dimension.TIME.units().get(thousands);
  }
}
