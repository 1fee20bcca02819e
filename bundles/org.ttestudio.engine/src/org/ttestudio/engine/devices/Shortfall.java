package org.ttestudio.engine.devices;

/**
 * A limit of a device that is not met, or something about it that may surprise.
 *
 * @param topic the same for all that say the same of different devices
 */
public record Shortfall(int node, String topic, String message) {
  /** One that is like others only in the same words. */
  public Shortfall(int node, String message) {
    this(node, message, message);
  }
}
