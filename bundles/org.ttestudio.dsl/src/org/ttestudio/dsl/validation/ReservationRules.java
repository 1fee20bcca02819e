package org.ttestudio.dsl.validation;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Locale;
import org.ttestudio.dsl.diagnostics.Fix;
import org.ttestudio.dsl.diagnostics.Reporter;
import org.ttestudio.dsl.diagnostics.Span;
import org.ttestudio.dsl.meaning.Dimension;
import org.ttestudio.dsl.meaning.Language;
import org.ttestudio.dsl.meaning.ReservedSlots;
import org.ttestudio.dsl.meaning.SlotClock;
import org.ttestudio.model.spec.Reservation;
import org.ttestudio.model.spec.SlotNumber;
import org.ttestudio.model.spec.SlotRange;

/** The rules on the slots, times and ranges after {@code at}. */
final class ReservationRules {

  private final Reporter reporter;
  private long reserved;

  ReservationRules(Reporter reporter) {
    this.reporter = reporter;
  }

  /** Applies the rules that hold for any slot, and tells whether the range is valid. */
  boolean check(SlotRange range, QuantityRules quantities) {
    return quantities.check(range.getFirst())
        && (range.getLast() == null || (quantities.check(range.getLast()) && checkUnits(range)));
  }

  /** In {@code 100 to 200 us} the first number may be a slot or a time. */
  private boolean checkUnits(SlotRange range) {
    boolean firstIsBare = range.getFirst().getUnit() == null;
    if (firstIsBare == (range.getLast().getUnit() == null)) {
      return true;
    }
    SlotNumber bare = firstIsBare ? range.getFirst() : range.getLast();
    String unit = (firstIsBare ? range.getLast() : range.getFirst()).getUnit();
    if (firstIsBare && bare.getAmount().signum() == 0 && !Dimension.isSlots(unit)) {
      return true;
    }
    reporter.error(
        Span.of(bare),
        "only one end of this range has a unit; give both one for a range of times, or neither for slot numbers",
        Fix.replace(Span.of(bare), bare.getAmount().toPlainString() + " " + unit));
    return false;
  }

  /** The range and the period of its reservation must be valid. */
  void checkPlace(SlotRange range, SlotClock clock) {
    Reservation reservation = (Reservation) range.eContainer();
    SlotNumber end = range.getLast() == null ? range.getFirst() : range.getLast();
    BigDecimal from = ReservedSlots.nanos(range.getFirst(), clock);
    BigDecimal to = ReservedSlots.nanos(end, clock);
    if (from.compareTo(to) > 0) {
      reporter.error(
          Span.of(range),
          "this range runs backwards; give the lower end first, or write two ranges if it passes the end of the period");
      return;
    }
    int cycle = clock.slots(clock.nanos(reservation.getCycle()), RoundingMode.CEILING);
    ReservedSlots slots = ReservedSlots.of(range, clock);
    if (slots.last() >= cycle) {
      reporter.error(
          Span.of(end),
          end.getUnit() == null
              ? "slots count from 0, so the last of "
                  + cycle
                  + " is "
                  + (cycle - 1)
                  + "; use a smaller number"
              : "this time is outside the reservation's period, which ends at "
                  + clock.time(cycle)
                  + "; use an earlier one");
      return;
    }
    if (!clock.isWholeSlots(from) || !clock.isWholeSlots(to)) {
      reporter.info(Span.of(range), "the reservation is rounded to " + slots.describe(clock));
    }
    count(range, (long) slots.count() * (reservation.isDuplex() ? 2 : 1));
  }

  private void count(SlotRange range, long slots) {
    if (reserved <= Language.MOST_RESERVED_SLOTS
        && reserved + slots > Language.MOST_RESERVED_SLOTS) {
      reporter.error(
          Span.of(range),
          String.format(
              Locale.ROOT,
              "with this range the reservations list %,d slots, above the limit of %,d; use a shorter period or a longer slot",
              reserved + slots,
              Language.MOST_RESERVED_SLOTS));
    }
    reserved += slots;
  }
}
