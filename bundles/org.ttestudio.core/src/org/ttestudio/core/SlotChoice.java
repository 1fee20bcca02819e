package org.ttestudio.core;

import java.math.BigInteger;
import org.ttestudio.dsl.meaning.Times;
import org.ttestudio.model.spec.Network;
import org.ttestudio.model.spec.Quantity;

/** Picks the slot for a spec that states none. */
final class SlotChoice {
  private static final int USUAL_NANOS = 1000;

  private SlotChoice() {}

  /**
   * The slot in nanoseconds. The model has passed the rules that hold for any slot, and has no time
   * in slots; its times may still be of any length, or no whole nanoseconds.
   */
  static long of(Network network) {
    BigInteger common = BigInteger.ZERO;
    for (Quantity period : Times.periods(network)) {
      common = common.gcd(Times.nanos(period).numerator());
    }
    long slot = USUAL_NANOS;
    while (common.mod(BigInteger.valueOf(slot)).signum() != 0) {
      slot--;
    }
    return slot;
  }
}
