package org.ttestudio.engine.devices;

import java.util.Optional;
import org.ttestudio.engine.problem.TrafficClass;

/**
 * A priority of one port that serves unscheduled flows, all of one class. Unless that is best
 * effort, it has a queue to itself.
 *
 * @param largestFrame in bytes
 * @param backlogBytes the most that waits in it; 0 for best effort, which has no bound
 * @param shaper present for shaped flows
 */
public record ClassQueue(
    int priority,
    TrafficClass serves,
    int largestFrame,
    long backlogBytes,
    Optional<ClassQueue.Shaper> shaper) {
  /**
   * A credit-based shaper. All three figures count a frame's preamble and gap.
   *
   * @param bitsPerSecond the rate at which credit rises while the gate is open
   * @param highCreditBits a device may cap the credit at this, and at no less
   * @param lowCreditBits below 0: what the largest frame leaves
   */
  public record Shaper(long bitsPerSecond, long highCreditBits, long lowCreditBits) {}
}
