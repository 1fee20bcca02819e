package org.ttestudio.dsl.validation;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.ttestudio.dsl.diagnostics.Fix;
import org.ttestudio.dsl.diagnostics.Reporter;
import org.ttestudio.dsl.diagnostics.Span;
import org.ttestudio.dsl.diagnostics.Spelling;
import org.ttestudio.dsl.meaning.Dimension;
import org.ttestudio.dsl.meaning.Keywords;
import org.ttestudio.dsl.meaning.SlotClock;
import org.ttestudio.model.spec.Gates;
import org.ttestudio.model.spec.Latency;
import org.ttestudio.model.spec.Mtu;
import org.ttestudio.model.spec.Offset;
import org.ttestudio.model.spec.Quantity;
import org.ttestudio.model.spec.Queues;
import org.ttestudio.model.spec.ReservationCycle;
import org.ttestudio.model.spec.SlotLength;
import org.ttestudio.model.spec.SlotNumber;
import org.ttestudio.model.spec.SpecPackage;
import org.ttestudio.model.spec.VlanId;

/** The rules on one number and its unit. */
final class QuantityRules {
  private static final BigDecimal BILLION = BigDecimal.valueOf(1_000_000_000);
  private static final BigDecimal LONGEST_SLOT_OR_LATENCY = BigDecimal.TEN.pow(12);
  private static final BigDecimal HIGHEST_RATE = BigDecimal.TEN.pow(15);
  private static final BigDecimal LARGEST_MTU = BigDecimal.valueOf(65_535);

  /** A frame's header and checksum, and one byte to carry. */
  private static final BigDecimal SMALLEST_MTU = BigDecimal.valueOf(23);

  private final Reporter reporter;
  private final Optional<SlotClock> clock;

  /** Without a clock, times are checked as far as they can be. */
  QuantityRules(Reporter reporter, Optional<SlotClock> clock) {
    this.reporter = reporter;
    this.clock = clock;
  }

  /** Reports what is wrong with the quantity, and tells whether it is valid. */
  boolean check(Quantity quantity) {
    Dimension dimension = Dimension.of(quantity);
    if (dimension != Dimension.COUNT && !checkUnit(quantity, dimension)) {
      return false;
    }
    boolean mayBeZero =
        quantity instanceof Offset || quantity instanceof Latency || quantity instanceof SlotNumber;
    String fault =
        quantity.getAmount().signum() == 0 && !mayBeZero
            ? "must be above zero"
            : dimension == Dimension.TIME
                ? timeFault(quantity)
                : wholeNumberFault(quantity, dimension);
    if (fault != null) {
      reporter.error(Span.ofValue(quantity), subject(quantity) + " " + fault);
    }
    return fault == null;
  }

  private boolean checkUnit(Quantity quantity, Dimension dimension) {
    String unit = quantity.getUnit();
    if (unit != null && dimension.accepts(unit)) {
      return true;
    }
    List<String> units =
        dimension.units().stream()
            .filter(each -> !(quantity instanceof SlotLength && Dimension.isSlots(each)))
            .toList();
    String choices = units.size() == 1 ? units.get(0) : "one of " + String.join(", ", units);
    if (unit == null) {
      Span span = Span.ofValue(quantity);
      reporter.error(
          span,
          subject(quantity) + " has no unit; add " + choices,
          units.stream()
              .map(each -> Fix.replace(span, quantity.getAmount().toPlainString() + " " + each))
              .toArray(Fix[]::new));
    } else {
      // No guess here: a near spelling, such as kB for B or MBps for Mbps, is another quantity.
      reporter.error(
          Span.of(quantity, SpecPackage.Literals.QUANTITY__UNIT),
          Spelling.quote(unit) + " is no unit for " + dimension.noun() + "; use " + choices);
    }
    return false;
  }

  private @Nullable String timeFault(Quantity time) {
    if (time instanceof SlotLength) {
      if (Dimension.isSlots(time.getUnit())) {
        return "cannot be given in slots; use ns, us, ms or s";
      }
      BigDecimal nanos = Dimension.inBaseUnit(time);
      return isWhole(nanos)
          ? above(nanos, LONGEST_SLOT_OR_LATENCY, "1000 s")
          : "must be a whole number of nanoseconds";
    }
    if (clock.isEmpty()) {
      return null;
    }
    BigDecimal nanos = clock.get().nanos(time);
    return time instanceof Latency
        ? above(nanos, LONGEST_SLOT_OR_LATENCY, "1000 s")
        : above(nanos, BILLION.multiply(clock.get().slotNanos()), "1,000,000,000 slots");
  }

  private static @Nullable String wholeNumberFault(Quantity quantity, Dimension dimension) {
    BigDecimal value = Dimension.inBaseUnit(quantity);
    if (dimension == Dimension.RATE) {
      return isWhole(value)
          ? above(value, HIGHEST_RATE, "1,000,000 Gbps")
          : "must be a whole number of bits per second";
    }
    if (!isWhole(value)) {
      return "must be a whole number";
    }
    if (quantity instanceof Mtu) {
      return value.compareTo(SMALLEST_MTU) < 0
          ? "must be above the 22 B of a frame's header and checksum"
          : above(value, LARGEST_MTU, "65,535 B");
    }
    if (quantity instanceof Queues) {
      return value.compareTo(BigDecimal.valueOf(2)) < 0
          ? "must be at least 2, since queue 0 is kept for other traffic"
          : above(value, BigDecimal.valueOf(8), "8");
    }
    return quantity instanceof VlanId
        ? above(value, BigDecimal.valueOf(4094), "4094")
        : above(value, BILLION, "1,000,000,000");
  }

  private static @Nullable String above(BigDecimal value, BigDecimal limit, String limitInWords) {
    return value.compareTo(limit) > 0 ? "is too large; the limit is " + limitInWords : null;
  }

  static boolean isWhole(BigDecimal value) {
    return value.scale() <= 0 || value.stripTrailingZeros().scale() <= 0;
  }

  static String subject(Quantity quantity) {
    if (quantity instanceof SlotNumber) {
      return quantity.getUnit() == null ? "a slot's number" : "a reserved time";
    }
    if (quantity instanceof VlanId) {
      return "a VLAN id";
    }
    if (quantity instanceof Queues || quantity instanceof Gates) {
      return "the number of " + Keywords.of(quantity);
    }
    return quantity instanceof ReservationCycle
        ? "the reservation's period"
        : "the " + Keywords.of(quantity);
  }
}
