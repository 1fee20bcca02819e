package org.ttestudio.dsl.meaning;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;

/** An exact fraction, in lowest terms and with a denominator above zero. */
public record Ratio(BigInteger numerator, BigInteger denominator) implements Comparable<Ratio> {
  public static final Ratio ZERO = new Ratio(BigInteger.ZERO, BigInteger.ONE);

  public Ratio {
    if (denominator.signum() <= 0) {
      throw new ArithmeticException("a denominator of " + denominator);
    }
    if (!denominator.equals(BigInteger.ONE)) {
      BigInteger[] division = numerator.divideAndRemainder(denominator);
      // Most times are whole slots, and need no search for a common divisor.
      if (division[1].signum() == 0) {
        numerator = division[0];
        denominator = BigInteger.ONE;
      } else {
        BigInteger common = denominator.gcd(division[1]);
        numerator = numerator.divide(common);
        denominator = denominator.divide(common);
      }
    }
  }

  public static Ratio of(BigDecimal value) {
    return value.scale() <= 0
        ? of(value.toBigInteger())
        : new Ratio(value.unscaledValue(), BigInteger.TEN.pow(value.scale()));
  }

  public static Ratio of(BigInteger value) {
    return new Ratio(value, BigInteger.ONE);
  }

  public Ratio minus(Ratio other) {
    return new Ratio(
        numerator.multiply(other.denominator).subtract(other.numerator.multiply(denominator)),
        denominator.multiply(other.denominator));
  }

  public Ratio times(Ratio other) {
    return new Ratio(numerator.multiply(other.numerator), denominator.multiply(other.denominator));
  }

  /** The divisor must be above zero. */
  public Ratio over(Ratio divisor) {
    return new Ratio(
        numerator.multiply(divisor.denominator), denominator.multiply(divisor.numerator));
  }

  public boolean isWhole() {
    return denominator.equals(BigInteger.ONE);
  }

  public BigInteger floor() {
    return isWhole() ? numerator : decimal(0, RoundingMode.FLOOR).toBigInteger();
  }

  public BigInteger ceiling() {
    return isWhole() ? numerator : decimal(0, RoundingMode.CEILING).toBigInteger();
  }

  /** With so many digits after the point. */
  public BigDecimal decimal(int digits, RoundingMode rounding) {
    return new BigDecimal(numerator).divide(new BigDecimal(denominator), digits, rounding);
  }

  @Override
  public int compareTo(Ratio other) {
    return numerator.multiply(other.denominator).compareTo(other.numerator.multiply(denominator));
  }

  @Override
  public String toString() {
    return isWhole() ? numerator.toString() : numerator + "/" + denominator;
  }
}
