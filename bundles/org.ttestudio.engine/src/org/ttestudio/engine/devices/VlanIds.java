package org.ttestudio.engine.devices;

import java.util.Map;

/**
 * The VLAN ids that routes may take.
 *
 * @param fixed by flow, the ids that senders are fixed to; they need not lie in the range
 */
public record VlanIds(int first, int last, Map<Integer, Integer> fixed) {
  public static final VlanIds ANY = new VlanIds(2, 4094, Map.of());

  public int count() {
    return last - first + 1;
  }
}
