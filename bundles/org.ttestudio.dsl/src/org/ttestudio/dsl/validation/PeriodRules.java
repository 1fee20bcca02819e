package org.ttestudio.dsl.validation;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.ttestudio.dsl.diagnostics.Fix;
import org.ttestudio.dsl.diagnostics.Reporter;
import org.ttestudio.dsl.diagnostics.Span;
import org.ttestudio.dsl.meaning.Dimension;
import org.ttestudio.dsl.meaning.RoundedFrequency;
import org.ttestudio.dsl.meaning.SlotClock;
import org.ttestudio.dsl.meaning.Times;
import org.ttestudio.model.spec.Network;
import org.ttestudio.model.spec.Quantity;

/**
 * A decimal period is a whole number of slots. Where one is not, this proposes the frequency that
 * it stands for, or slots that would fit.
 */
final class PeriodRules {
  private static final int MOST_TRIES = 1_000_000;

  private PeriodRules() {}

  /** Takes valid quantities. */
  static void check(List<Quantity> periods, Network network, SlotClock clock, Reporter reporter) {
    List<Quantity> broken =
        periods.stream()
            .filter(
                period -> !Times.mayBeUneven(period) && !clock.isWholeSlots(clock.nanos(period)))
            .toList();
    if (broken.isEmpty()) {
      return;
    }
    List<String> slots = fittingSlots(periods, clock);
    for (Quantity period : broken) {
      if (reporter.isFull()) {
        return;
      }
      Optional<String> hertz = RoundedFrequency.of(period);
      int below = clock.slots(clock.nanos(period), RoundingMode.FLOOR);
      List<String> nearPeriods =
          IntStream.of(below, below + 1).filter(each -> each > 0).mapToObj(clock::time).toList();
      List<String> usableSlots = Dimension.isSlots(period.getUnit()) ? List.of() : slots;
      Span span = Span.ofValue(period);
      List<Fix> fixes = new ArrayList<>();
      hertz.ifPresent(each -> fixes.add(new Fix("Change the period to " + each, span, each)));
      usableSlots.forEach(
          each -> fixes.add(SlotStatement.set(network, "Change the slot to " + each, each)));
      nearPeriods.forEach(each -> fixes.add(new Fix("Change the period to " + each, span, each)));
      reporter.error(
          span,
          "a period of "
              + SlotClock.format(clock.nanos(period))
              + " is not a whole number of "
              + clock.time(1)
              + " slots; "
              + hertz.map(each -> "write " + each + " if that is meant, or ").orElse("")
              + "use "
              + (usableSlots.isEmpty()
                  ? ""
                  : "a slot of " + String.join(" or ", usableSlots) + ", or ")
              + "a period of "
              + String.join(" or ", nearPeriods),
          fixes.toArray(Fix[]::new));
    }
  }

  /** The nearest shorter and longer slots that divide all periods that are given as times. */
  private static List<String> fittingSlots(List<Quantity> periods, SlotClock clock) {
    BigInteger common = BigInteger.ZERO;
    for (Quantity period : periods) {
      if (!Dimension.isSlots(period.getUnit()) && !Times.mayBeUneven(period)) {
        BigDecimal nanos = clock.nanos(period);
        if (!QuantityRules.isWhole(nanos)) {
          return List.of();
        }
        common = common.gcd(nanos.toBigInteger());
      }
    }
    if (common.signum() == 0 || common.bitLength() >= Long.SIZE) {
      return List.of();
    }
    long nanos = common.longValueExact();
    long parts = nanos / clock.slotNanos().longValueExact();
    OptionalLong shorter =
        LongStream.rangeClosed(parts + 1, parts + MOST_TRIES)
            .filter(count -> nanos % count == 0)
            .findFirst();
    OptionalLong longer =
        LongStream.iterate(parts, count -> count > 0, count -> count - 1)
            .limit(MOST_TRIES)
            .filter(count -> nanos % count == 0)
            .findFirst();
    return LongStream.concat(shorter.stream(), longer.stream())
        .mapToObj(count -> SlotClock.format(BigDecimal.valueOf(nanos / count)))
        .toList();
  }
}
