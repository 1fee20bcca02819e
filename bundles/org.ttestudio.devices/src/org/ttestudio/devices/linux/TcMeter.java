package org.ttestudio.devices.linux;

import org.ttestudio.devices.deployment.Deployment;
import org.ttestudio.devices.deployment.Meter;
import org.ttestudio.devices.deployment.Passage;
import org.ttestudio.devices.deployment.Rounding;

/**
 * The token bucket of a police action. It counts time on the wire, so that short frames buy a
 * babbling sender no more of it.
 *
 * @param overhead what the action leaves out of that, for each frame
 */
record TcMeter(Meter bucket, int overhead) {
  /** tc hands the burst on as a time, cut to whole microseconds and then to ticks of 64 ns. */
  private static final long ROUNDING_PICOS = 1_100_000;

  /** 32 bits of those ticks. */
  static final int LONGEST_BURST_SECONDS = 274;

  /**
   * For a lower one, tc makes a rate table that the kernel refuses. So a meter cannot check the
   * size.
   */
  private static final int LEAST_MTU = 256;

  private static final int AT_EGRESS = TcScript.TAG_AND_CHECKSUM + TcScript.PREAMBLE_AND_GAP;

  /** Before the source's queue. The kernel may take the margin to get a frame there. */
  static TcMeter atSource(Deployment deployment, Passage passage) {
    return of(
        passage, passage.flow().jitterPicos() + deployment.problem().marginPicos(), AT_EGRESS);
  }

  static TcMeter afterLink(Deployment deployment, Passage passage) {
    return of(passage, deployment.jitterAfterPicos(passage), AT_EGRESS + TcScript.HEADER);
  }

  private static TcMeter of(Passage passage, long jitterPicos, int overhead) {
    return new TcMeter(
        Meter.of(passage, TcScript.PREAMBLE_AND_GAP, jitterPicos + ROUNDING_PICOS), overhead);
  }

  /** Whether tc can express it. */
  boolean fits() {
    return bucket.burstBytes() <= Math.min(0xFFFFFFFFL, LONGEST_BURST_SECONDS * bytesPerSecond());
  }

  /** For frames of up to this length, as tc counts it. */
  String text(int length) {
    return "rate "
        + Byte.SIZE * bytesPerSecond()
        + "bit burst "
        + bucket.burstBytes()
        + " overhead "
        + overhead
        + " mtu "
        + Math.max(LEAST_MTU, length);
  }

  /** The kernel's unit. */
  private long bytesPerSecond() {
    return Rounding.dividedUp(bucket.bitsPerSecond(), Byte.SIZE);
  }
}
