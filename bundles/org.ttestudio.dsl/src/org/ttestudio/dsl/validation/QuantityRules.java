package org.ttestudio.dsl.validation;

import java.math.BigDecimal;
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
import org.ttestudio.dsl.meaning.Keywords;
import org.ttestudio.dsl.meaning.Language;
import org.ttestudio.dsl.meaning.NodePorts;
import org.ttestudio.dsl.meaning.SlotClock;
import org.ttestudio.dsl.meaning.Times;
import org.ttestudio.dsl.meaning.Units;
import org.ttestudio.model.spec.BaseTime;
import org.ttestudio.model.spec.Copies;
import org.ttestudio.model.spec.CutThrough;
import org.ttestudio.model.spec.FlowVlan;
import org.ttestudio.model.spec.Gates;
import org.ttestudio.model.spec.GuardBand;
import org.ttestudio.model.spec.Latency;
import org.ttestudio.model.spec.LatestOffset;
import org.ttestudio.model.spec.Margin;
import org.ttestudio.model.spec.Mtu;
import org.ttestudio.model.spec.Offset;
import org.ttestudio.model.spec.Period;
import org.ttestudio.model.spec.PortNumber;
import org.ttestudio.model.spec.Precision;
import org.ttestudio.model.spec.Priority;
import org.ttestudio.model.spec.Quantity;
import org.ttestudio.model.spec.Queues;
import org.ttestudio.model.spec.ReservationCycle;
import org.ttestudio.model.spec.SlotLength;
import org.ttestudio.model.spec.SlotNumber;
import org.ttestudio.model.spec.SpecPackage;
import org.ttestudio.model.spec.VlanId;

/** The rules on one number and its unit that hold for any slot. */
final class QuantityRules {
  private static final BigDecimal BILLION = BigDecimal.valueOf(Language.LARGEST_NUMBER);
  private static final BigDecimal LONGEST_SLOT_OR_LATENCY =
      BigDecimal.valueOf(Language.LONGEST_NANOS);
  private static final BigDecimal HIGHEST_RATE = BigDecimal.TEN.pow(15);
  private static final BigDecimal LARGEST_MTU = BigDecimal.valueOf(Language.LARGEST_MTU);

  /** A frame's header and checksum, and one byte to carry. */
  private static final BigDecimal SMALLEST_MTU = BigDecimal.valueOf(23);

  private static final BigDecimal SMALLEST_FRAME = BigDecimal.valueOf(64);
  private static final BigDecimal HIGHEST_VLAN = BigDecimal.valueOf(Language.HIGHEST_VLAN);
  private static final BigDecimal MOST_COPIES = BigDecimal.valueOf(Language.MOST_COPIES);
  private static final String COPIES_RANGE =
      "must be 1, 2 or 3; it counts every sending, the first one too";

  /** Leaves years of room below the end of a signed 64-bit count of nanoseconds. */
  private static final BigDecimal LATEST_BASE_TIME = BigDecimal.valueOf(9).scaleByPowerOfTen(18);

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
        || (dimension.isTime() && !isIndependentOfSlots(quantity))) {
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
    if (quantity.getAmount().signum() > 0
        || isDelay(quantity)
        || quantity instanceof Offset
        || quantity instanceof LatestOffset
        || quantity instanceof SlotNumber
        || quantity instanceof BaseTime
        || quantity instanceof GuardBand) {
      return null;
    }
    if (isIdentifier(quantity)) {
      return identifierFault(quantity);
    }
    if (quantity instanceof Copies) {
      return COPIES_RANGE;
    }
    return "must be above zero"
        + (Dimension.isFrequency(quantity.getUnit())
            ? "; write a frequency such as 60 Hz"
            : quantity instanceof CutThrough
                ? "; give the bytes that the switch reads before it forwards, such as 24 B"
                : "");
  }

  private static boolean isIndependentOfSlots(Quantity time) {
    return time instanceof SlotLength || time instanceof BaseTime;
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
    List<String> units = usable(dimension.units(), quantity);
    String choices = units.size() == 1 ? units.get(0) : "one of " + String.join(", ", units);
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
            + "; use one of "
            + String.join(", ", usable(dimension.offeredUnits(), quantity)));
  }

  private static List<String> usable(List<String> units, Quantity quantity) {
    return units.stream()
        .filter(each -> !(isIndependentOfSlots(quantity) && Dimension.isSlots(each)))
        .toList();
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
    if (isIndependentOfSlots(time)) {
      if (Dimension.isSlots(time.getUnit())) {
        return "cannot be given in slots; use ns, us, ms or s";
      }
      BigDecimal nanos = Dimension.inBaseUnit(time);
      if (!isWhole(nanos)) {
        return "must be a whole number of nanoseconds";
      }
      return time instanceof BaseTime
          ? above(nanos, LATEST_BASE_TIME, "9,000,000,000 s")
          : above(nanos, LONGEST_SLOT_OR_LATENCY, "1000 s");
    }
    return isDelay(time) && !Dimension.isSlots(time.getUnit())
        ? above(Dimension.inBaseUnit(time), LONGEST_SLOT_OR_LATENCY, "1000 s")
        : null;
  }

  /** What is wrong with a valid time once the slot is known. */
  static @Nullable String lengthFault(Quantity time, SlotClock clock) {
    if (isDelay(time)) {
      return above(clock.nanos(time), LONGEST_SLOT_OR_LATENCY, "1000 s");
    }
    if (time.getUnit() == null) {
      return null;
    }
    BigDecimal nanos =
        Times.mayBeUneven(time)
            ? clock.inSlots(time).decimal(0, RoundingMode.CEILING).multiply(clock.slotNanos())
            : clock.nanos(time);
    return above(nanos, BILLION.multiply(clock.slotNanos()), "1,000,000,000 slots");
  }

  private static @Nullable String wholeNumberFault(Quantity quantity, Dimension dimension) {
    BigDecimal value = Dimension.inBaseUnit(quantity);
    if (dimension == Dimension.RATE) {
      return isWhole(value)
          ? above(value, HIGHEST_RATE, "1,000,000 Gbps")
          : "must be a whole number of bits per second";
    }
    if (!isWhole(value)) {
      return "must be a whole number" + (dimension == Dimension.SIZE ? " of bytes" : "");
    }
    if (quantity instanceof Mtu) {
      return value.compareTo(SMALLEST_MTU) < 0
          ? "must be above the 22 B of a frame's header and checksum"
          : above(value, LARGEST_MTU, "65,535 B");
    }
    if (quantity instanceof CutThrough) {
      return above(value, LARGEST_MTU, "65,535 B");
    }
    if (quantity instanceof GuardBand) {
      return value.signum() > 0 && value.compareTo(SMALLEST_FRAME) < 0
          ? "is below the 64 B of the smallest frame; give the largest frame of other traffic, such as 1522 B, or 0 B for none"
          : above(value, LARGEST_MTU, "65,535 B");
    }
    if (isIdentifier(quantity)) {
      return identifierFault(quantity);
    }
    if (quantity instanceof Copies) {
      return value.compareTo(MOST_COPIES) > 0 ? COPIES_RANGE : null;
    }
    if (quantity instanceof Queues) {
      return value.compareTo(BigDecimal.valueOf(2)) < 0
          ? "must be at least 2, since queue 0 is kept for other traffic"
          : above(value, BigDecimal.valueOf(Language.MOST_QUEUES), "8");
    }
    return quantity instanceof VlanId
        ? above(value, HIGHEST_VLAN, "4094")
        : above(value, BILLION, "1,000,000,000");
  }

  private static boolean isIdentifier(Quantity quantity) {
    return quantity instanceof Priority
        || quantity instanceof FlowVlan
        || quantity instanceof PortNumber;
  }

  private static @Nullable String identifierFault(Quantity quantity) {
    if (quantity instanceof Priority) {
      return outside(quantity, 1, Language.HIGHEST_PRIORITY, ", since 0 is kept for other traffic");
    }
    return quantity instanceof FlowVlan
        ? outside(
            quantity,
            Language.LOWEST_VLAN,
            Language.HIGHEST_VLAN,
            ", since VLAN 1 is kept for other traffic")
        : outside(quantity, 1, NodePorts.HIGHEST_NUMBER, "");
  }

  private static @Nullable String outside(
      Quantity count, int lowest, int highest, String whyNoLower) {
    String range = "must be from " + lowest + " to " + highest;
    if (count.getAmount().compareTo(BigDecimal.valueOf(lowest)) < 0) {
      return range + whyNoLower;
    }
    return count.getAmount().compareTo(BigDecimal.valueOf(highest)) > 0 ? range : null;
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
    if (quantity instanceof FlowVlan) {
      return "a flow's VLAN id";
    }
    if (quantity instanceof PortNumber) {
      return "a port's number";
    }
    if (quantity instanceof BaseTime) {
      return "the base time";
    }
    if (quantity instanceof GuardBand) {
      return "the guard band";
    }
    if (quantity instanceof LatestOffset) {
      return "the latest offset";
    }
    if (quantity instanceof CutThrough) {
      return "the size after 'cutthrough'";
    }
    if (quantity instanceof Queues || quantity instanceof Gates || quantity instanceof Copies) {
      return "the number of " + Keywords.of(quantity);
    }
    return quantity instanceof ReservationCycle
        ? "the reservation's period"
        : "the " + Keywords.of(quantity);
  }
}
