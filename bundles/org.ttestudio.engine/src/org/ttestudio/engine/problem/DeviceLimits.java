package org.ttestudio.engine.problem;

/**
 * What a device offers.
 *
 * @param queues on each port, from 2 to 8; queue 0 is kept for other traffic
 * @param gateEntries in the gate control list of each port
 * @param bufferBytes for all frames in transit
 */
public record DeviceLimits(int queues, int gateEntries, long bufferBytes) {
  public static final int PRIORITIES = 8;
  public static final DeviceLimits DEFAULT =
      new DeviceLimits(PRIORITIES, Integer.MAX_VALUE, Long.MAX_VALUE);

  /** The highest priorities get a queue each; all others share queue 0. */
  public int queueOf(int priority) {
    return Math.max(0, priority - (PRIORITIES - queues));
  }

  /** The lowest priority that has a queue to itself. */
  public int lowestPriority() {
    return PRIORITIES - queues + 1;
  }
}
