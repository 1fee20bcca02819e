package org.ttestudio.replay.device;

import java.util.HashSet;
import java.util.Set;

/** A sequence recovery function of IEEE 802.1CB, with the vector algorithm. */
public record Recovery(long index, long historyLength, long resetNanos) {
  /** Stands for a stream that the file leaves without one: it never remembers a number. */
  public static final Recovery NONE = new Recovery(-1, 0, 0);

  /** What one function remembers during a pass. */
  public static final class History {
    private final Recovery recovery;
    private final Set<Long> seen = new HashSet<>();
    private long highest;
    private long resetAt = Long.MIN_VALUE;

    public History(Recovery recovery) {
      this.recovery = recovery;
    }

    /** Takes the frame's number before it wraps, and uses only what 16 bits tell. */
    public boolean passes(long number, long time) {
      if (time >= resetAt) {
        seen.clear();
        highest = number;
      } else if (Math.abs((short) (number - highest)) >= recovery.historyLength()) {
        return false;
      }
      long taken = highest + (short) (number - highest);
      if (!seen.add(taken)) {
        return false;
      }
      highest = Math.max(highest, taken);
      resetAt = time + recovery.resetNanos();
      return true;
    }
  }
}
