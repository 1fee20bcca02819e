package org.ttestudio.engine.problem;

/** Arithmetic on periods. */
public final class Periods {
  private Periods() {}

  public static long gcd(long first, long second) {
    return second == 0 ? first : gcd(second, first % second);
  }

  public static long lcm(long first, long second) {
    return Math.multiplyExact(first / gcd(first, second), second);
  }
}
