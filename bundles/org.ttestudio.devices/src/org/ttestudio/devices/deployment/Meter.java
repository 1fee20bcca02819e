package org.ttestudio.devices.deployment;

/** The least token bucket that drops no frame of a sender that keeps to its flow. */
public record Meter(long bitsPerSecond, long burstBytes) {
  private static final long PICOS_PER_SECOND = 1_000_000_000_000L;

  /**
   * Within n periods less the jitter, n + 1 packets may come. The rate has then earned all but 1 +
   * jitter / period of them.
   *
   * @param overhead the bytes that it counts for each frame beyond the frame's own
   */
  public static Meter of(Passage passage, int overhead, long jitterPicos) {
    long packet = (long) passage.fragments() * (passage.bytes() + overhead);
    long period = passage.flow().periodPicos();
    return new Meter(
        Rounding.scaledUp(Byte.SIZE * packet, PICOS_PER_SECOND, period),
        packet + Rounding.scaledUp(packet, jitterPicos, period));
  }

  /** In whole frames, at the far end of the passage's link. */
  public static Meter afterLink(Deployment deployment, Passage passage) {
    return of(passage, 0, deployment.jitterAfterPicos(passage));
  }
}
