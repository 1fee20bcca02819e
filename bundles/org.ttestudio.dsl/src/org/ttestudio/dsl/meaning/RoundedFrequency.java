package org.ttestudio.dsl.meaning;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.List;
import java.util.Optional;
import org.ttestudio.dsl.diagnostics.Edit;
import org.ttestudio.dsl.diagnostics.Fix;
import org.ttestudio.dsl.diagnostics.Span;
import org.ttestudio.model.spec.Period;
import org.ttestudio.model.spec.Quantity;

/** Recognises a period such as 16.667 ms as the rounded period of a round frequency. */
public final class RoundedFrequency {
  private static final BigDecimal SECOND = BigDecimal.TEN.pow(9);

  /**
   * Every period is near some frequency. It is taken as meant if it needs this many digits less.
   */
  private static final int DIGITS_SAVED = 2;

  private RoundedFrequency() {}

  /** The frequency as the spec would write it. The quantity must be valid. */
  public static Optional<String> of(Quantity period) {
    if (!(period instanceof Period)
        || Times.mayBeUneven(period)
        || Times.countsInSlots(period)
        || period.getAmount().precision() <= DIGITS_SAVED) {
      return Optional.empty();
    }
    BigDecimal nanos = Dimension.inBaseUnit(period).stripTrailingZeros();
    if (nanos.precision() <= DIGITS_SAVED) {
      return Optional.empty();
    }
    BigDecimal hertz =
        SECOND
            .divide(nanos, new MathContext(nanos.precision() - DIGITS_SAVED))
            .stripTrailingZeros();
    BigDecimal error = nanos.multiply(hertz).subtract(SECOND).abs();
    if (!isRound(hertz)
        || error.signum() == 0
        || error.compareTo(nanos.ulp().multiply(hertz)) >= 0) {
      return Optional.empty();
    }
    return Optional.of(
        hertz.scale() <= -3
            ? hertz.movePointLeft(3).toPlainString() + " kHz"
            : hertz.toPlainString() + " Hz");
  }

  /** Whole, and apart from twos and fives a multiple of one digit: 24, 60 or 144, but not 810. */
  private static boolean isRound(BigDecimal hertz) {
    BigInteger digits = hertz.unscaledValue();
    BigInteger rest = digits.divide(digits.gcd(BigInteger.TEN.pow(digits.bitLength())));
    return hertz.scale() <= 0 && rest.compareTo(BigInteger.TEN) < 0;
  }

  /** Writes as frequencies all of these periods that stand for one. */
  public static Fix fix(String label, List<Quantity> periods) {
    return new Fix(
        label,
        periods.stream()
            .flatMap(
                period -> of(period).map(hertz -> new Edit(Span.ofValue(period), hertz)).stream())
            .toList());
  }
}
