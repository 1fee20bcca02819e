package org.ttestudio.engine.schedule;

/**
 * The credit-based shaper of one priority on the port that a link leaves by.
 *
 * @param bitsPerSecond the rate at which its credit rises while the gate is open
 */
public record Slope(int link, int priority, long bitsPerSecond) {}
