package org.ttestudio.devices.deployment;

import java.math.BigDecimal;
import java.math.RoundingMode;

/** Whole-number arithmetic that rounds up, which is the safe side for rates, bursts and slopes. */
public final class Rounding {
  private Rounding() {}

  public static long dividedUp(long value, long divisor) {
    return -Math.floorDiv(-value, divisor);
  }

  /** The product may be beyond a long. */
  public static long scaledUp(long value, long numerator, long denominator) {
    return BigDecimal.valueOf(value)
        .multiply(BigDecimal.valueOf(numerator))
        .divide(BigDecimal.valueOf(denominator), RoundingMode.CEILING)
        .longValueExact();
  }
}
