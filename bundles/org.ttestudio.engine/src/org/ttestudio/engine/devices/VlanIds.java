package org.ttestudio.engine.devices;

import java.util.Map;

/**
 * The VLAN ids that routes may take.
 *
 * @param fixed by flow, the ids that senders are fixed to; they need not lie in the range
 */
public record VlanIds(int first, int last, Map<Integer, Integer> fixed) {
  private static final int SPARE = 16;

  public static final VlanIds ANY = new VlanIds(2, 4094, Map.of());

  /** Whether, with so many in use, no further route will lack one. */
  public boolean areAmple(long used) {
    return fixed.isEmpty() && count() > 2 * used + SPARE;
  }

  public int count() {
    return last - first + 1;
  }
}
