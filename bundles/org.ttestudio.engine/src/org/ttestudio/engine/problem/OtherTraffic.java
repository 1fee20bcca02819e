package org.ttestudio.engine.problem;

import java.util.Map;

/**
 * What a network carries beside its scheduled flows.
 *
 * @param undeclared whether there is traffic that no flow stands for: a frame of the mtu at
 *     priority 0 on each port that carries such, and clock synchronisation
 * @param share the least part of its time, from 0 to 1, in which every port is open to unscheduled
 *     traffic
 * @param slopes by priority, the bits per second of its shaper on every port; for all others the
 *     planner picks
 */
public record OtherTraffic(boolean undeclared, double share, Map<Integer, Long> slopes) {
  public static final OtherTraffic DEFAULT = new OtherTraffic(true, 0, Map.of());

  public OtherTraffic {
    slopes = Map.copyOf(slopes);
  }
}
