package org.ttestudio.replay.device;

import java.util.OptionalLong;

/**
 * The credit-based shaper of one queue. Slopes are in bits per second, and credits in bits.
 *
 * @param idleSlope at which credit rises
 * @param seesGate whether credit is frozen while the queue's gate is closed
 * @param sendSlope below 0; empty if it is the idle slope less the link's rate
 * @param uncounted the bytes of a frame, with its preamble and gap, that cost no credit
 */
public record Shaper(
    double idleSlope,
    boolean seesGate,
    OptionalLong sendSlope,
    double highCredit,
    double lowCredit,
    int uncounted) {

  public Shaper {
    if (idleSlope <= 0) {
      throw new IllegalArgumentException("a shaper needs a slope above 0");
    }
  }

  /** That of IEEE 802.1Q. */
  public static Shaper standard(double idleSlope) {
    return new Shaper(
        idleSlope,
        true,
        OptionalLong.empty(),
        Double.POSITIVE_INFINITY,
        Double.NEGATIVE_INFINITY,
        0);
  }
}
