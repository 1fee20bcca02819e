package org.ttestudio.dsl.validation;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.ttestudio.dsl.diagnostics.Fix;
import org.ttestudio.dsl.diagnostics.Reporter;
import org.ttestudio.dsl.diagnostics.Span;
import org.ttestudio.dsl.diagnostics.Spelling;
import org.ttestudio.dsl.meaning.Dimension;
import org.ttestudio.dsl.meaning.FlowClasses;
import org.ttestudio.dsl.meaning.Language;
import org.ttestudio.dsl.meaning.SlotClock;
import org.ttestudio.dsl.meaning.Term;
import org.ttestudio.dsl.meaning.Terms;
import org.ttestudio.dsl.meaning.Times;
import org.ttestudio.dsl.meaning.Units;
import org.ttestudio.dsl.meaning.UnscheduledTimes;
import org.ttestudio.model.spec.Latency;
import org.ttestudio.model.spec.Margin;
import org.ttestudio.model.spec.Period;
import org.ttestudio.model.spec.Precision;
import org.ttestudio.model.spec.Quantity;
import org.ttestudio.model.spec.SlotNumber;
import org.ttestudio.model.spec.SpecPackage;

/** The rules on one number and its unit that hold for any slot. */
final class QuantityRules {
  private static final BigDecimal BILLION = BigDecimal.valueOf(Language.LARGEST_NUMBER);

  private final Reporter reporter;
  private final List<Quantity> validTimes = new ArrayList<>();

  QuantityRules(Reporter reporter) {
    this.reporter = reporter;
  }

  /**
   * The times and slot numbers that have passed, apart from the slot's own length and the base
   * time.
   */
  List<Quantity> validTimes() {
    return validTimes;
  }

  /** Reports what is wrong with the quantity, and tells whether it is valid. */
  boolean check(Quantity quantity) {
    Dimension dimension = Dimension.of(quantity);
    if (dimension != Dimension.COUNT && !checkUnit(quantity, dimension)) {
      return false;
    }
    String fault = zeroFault(quantity);
    if (fault == null) {
      fault = dimension.isTime() ? timeFault(quantity) : wholeNumberFault(quantity, dimension);
    }
    if (fault != null) {
      reporter.error(Span.ofOwnValue(quantity), subject(quantity) + " " + fault);
    } else if (quantity instanceof SlotNumber
        || (dimension.isTime() && Terms.of(quantity).takesSlots())) {
      validTimes.add(quantity);
    }
    return fault == null;
  }

  /** Tells of a number without a unit what {@link #check} would, but reports nothing. */
  static boolean isValidCount(Quantity count) {
    return zeroFault(count) == null && wholeNumberFault(count, Dimension.COUNT) == null;
  }

  private static @Nullable String zeroFault(Quantity quantity) {
    if (quantity instanceof Period period
        && period.getDivisor() != null
        && period.getDivisor().signum() == 0) {
      return "divides by zero; write a fraction such as 1/3 ms";
    }
    if (quantity.getAmount().signum() > 0) {
      return null;
    }
    String advice =
        Dimension.isFrequency(quantity.getUnit()) ? "; write a frequency such as 60 Hz" : "";
    return Terms.of(quantity).zeroFault().map(fault -> fault + advice).orElse(null);
  }

  /** Whether it is a time that lengthens a transit. */
  static boolean isDelay(Quantity quantity) {
    return quantity instanceof Latency
        || quantity instanceof Precision
        || quantity instanceof Margin;
  }

  private boolean checkUnit(Quantity quantity, Dimension dimension) {
    String unit = quantity.getUnit();
    if (unit != null && dimension.accepts(unit)) {
      return true;
    }
    List<String> units = Terms.of(quantity).usable(dimension.units());
    String choices = choices(units);
    if (unit == null) {
      Span span = Span.ofOwnValue(quantity);
      reporter.error(
          span,
          subject(quantity) + " has no unit; add " + choices,
          LikelyUnits.first(units, quantity).stream()
              .map(each -> Fix.replace(span, Times.written(quantity) + " " + each))
              .toArray(Fix[]::new));
    } else if (dimension == Dimension.TIME && Dimension.isFrequency(unit)) {
      refuseFrequency(quantity, choices);
    } else {
      refuseUnit(quantity, dimension, unit);
    }
    return false;
  }

  private static String choices(List<String> units) {
    return units.size() == 1 ? units.get(0) : "one of " + String.join(", ", units);
  }

  private void refuseUnit(Quantity quantity, Dimension dimension, String unit) {
    Span span = Span.of(quantity, SpecPackage.Literals.QUANTITY__UNIT);
    for (Units.Kind kind : dimension.kinds()) {
      Optional<String> doubt = Units.doubt(unit, kind);
      if (doubt.isPresent()) {
        reporter.error(
            span,
            doubt.get(),
            Units.meanings(unit, kind).stream()
                .map(each -> Fix.replace(span, each.symbol()))
                .toArray(Fix[]::new));
        return;
      }
    }
    // No guess here: a near spelling, such as kB for B or MBps for Mbps, is another quantity.
    reporter.error(
        span,
        Spelling.quote(unit)
            + " is no unit for "
            + dimension.noun()
            + "; use "
            + choices(Terms.of(quantity).usable(dimension.offeredUnits())));
  }

  private void refuseFrequency(Quantity quantity, String choices) {
    Span span = Span.ofOwnValue(quantity);
    String message =
        subject(quantity) + " cannot be a frequency, only a flow's period can; use " + choices;
    BigDecimal nanos =
        quantity.getAmount().signum() == 0
            ? BigDecimal.ZERO
            : Times.nanos(quantity).decimal(0, RoundingMode.FLOOR);
    if (nanos.signum() == 0) {
      reporter.error(span, message);
    } else {
      reporter.error(span, message, Fix.replace(span, SlotClock.format(nanos)));
    }
  }

  private static @Nullable String timeFault(Quantity time) {
    boolean takesSlots = Terms.of(time).takesSlots();
    if (Dimension.isSlots(time.getUnit())) {
      return takesSlots ? null : "cannot be given in slots; use ns, us, ms or s";
    }
    BigDecimal value = Dimension.inBaseUnit(time);
    return takesSlots || isWhole(value)
        ? rangeFault(time, value)
        : "must be a whole number of nanoseconds";
  }

  /** What is wrong with a valid time once the slot is known. */
  static @Nullable String lengthFault(Quantity time, SlotClock clock) {
    if (isDelay(time)) {
      return rangeFault(time, clock.nanos(time));
    }
    if (FlowClasses.isOfUnscheduled(time)) {
      return unscheduledFault(time, UnscheduledTimes.picos(time, clock));
    }
    if (time.getUnit() == null) {
      return null;
    }
    BigDecimal nanos =
        Times.mayBeUneven(time)
            ? clock.inSlots(time).decimal(0, RoundingMode.CEILING).multiply(clock.slotNanos())
            : clock.nanos(time);
    return nanos.compareTo(BILLION.multiply(clock.slotNanos())) > 0
        ? Term.tooLarge("1,000,000,000 slots")
        : null;
  }

  private static @Nullable String unscheduledFault(Quantity time, BigInteger picos) {
    if (picos.compareTo(BigInteger.valueOf(1000 * Language.LONGEST_NANOS)) > 0) {
      return Term.tooLarge("1000 s");
    }
    return time instanceof Period && picos.signum() == 0
        ? "is too short; the least is 0.001 ns"
        : null;
  }

  private static @Nullable String wholeNumberFault(Quantity quantity, Dimension dimension) {
    BigDecimal value = Dimension.inBaseUnit(quantity);
    if (isWhole(value) || dimension == Dimension.SHARE) {
      return rangeFault(quantity, value);
    }
    return "must be a whole number"
        + switch (dimension) {
          case RATE -> " of bits per second";
          case SIZE -> " of bytes";
          default -> "";
        };
  }

  private static @Nullable String rangeFault(Quantity quantity, BigDecimal value) {
    return Terms.of(quantity).rangeFault(value).orElse(null);
  }

  static boolean isWhole(BigDecimal value) {
    return value.scale() <= 0 || value.stripTrailingZeros().scale() <= 0;
  }

  static String subject(Quantity quantity) {
    return Terms.of(quantity).subject();
  }
}
