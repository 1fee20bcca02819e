package org.ttestudio.dsl.meaning;

import java.math.BigDecimal;
import java.math.RoundingMode;
import org.ttestudio.model.spec.SlotNumber;
import org.ttestudio.model.spec.SlotRange;

/**
 * The slots that one entry after {@code at} keeps free, both ends included. Times are rounded to
 * the safe side, which is outwards; a range of times ends just before its second time.
 */
public record ReservedSlots(int first, int last) {
  /** The range's quantities must be valid, and in order. */
  public static ReservedSlots of(SlotRange range, SlotClock clock) {
    int first = clock.slots(nanos(range.getFirst(), clock), RoundingMode.FLOOR);
    SlotNumber end = range.getLast();
    if (end == null) {
      return new ReservedSlots(first, first);
    }
    int last = clock.slots(nanos(end, clock), RoundingMode.CEILING);
    return new ReservedSlots(first, end.getUnit() == null ? last : Math.max(first, last - 1));
  }

  /** A bare number stands for the start of that slot. */
  public static BigDecimal nanos(SlotNumber number, SlotClock clock) {
    return number.getUnit() == null
        ? number.getAmount().multiply(clock.slotNanos())
        : clock.nanos(number);
  }

  public int count() {
    return last - first + 1;
  }

  /** The slots and their time, in words. */
  public String describe(SlotClock clock) {
    return (first == last ? "slot " + first : "slots " + first + " to " + last)
        + ", from "
        + clock.time(first)
        + " to "
        + clock.time(last + 1L);
  }
}
