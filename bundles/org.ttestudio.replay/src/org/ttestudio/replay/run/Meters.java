package org.ttestudio.replay.run;

import java.util.IdentityHashMap;
import org.ttestudio.replay.device.Policing;

/** How much each policing gate has let through in its current window, during one pass. */
final class Meters {
  enum Verdict {
    PASSES,
    TOO_LONG,
    UNTIMELY,
    TOO_MANY,
    /** A stray frame has used up its window. */
    DISPLACED
  }

  private static final class Meter {
    long window = Long.MIN_VALUE;
    long used;
    boolean usedByStray;
  }

  private final IdentityHashMap<Policing.Gate, Meter> meters = new IdentityHashMap<>(4);

  /** The time is that of the device's own clock. */
  Verdict admit(Policing policing, int bytes, boolean stray, long time) {
    if (bytes > policing.mostBytes()) {
      return Verdict.TOO_LONG;
    }
    if (policing.gates().isEmpty()) {
      return Verdict.PASSES;
    }
    // A frame on the edge of a window passes if it would a moment before, or a moment after.
    Verdict before = judge(policing, bytes, time - 1, time);
    Verdict after = before == Verdict.PASSES ? before : judge(policing, bytes, time, time + 1);
    if (after != Verdict.PASSES) {
      return after == Verdict.UNTIMELY ? before : after;
    }
    for (int index = 0; index < policing.gates().size(); index++) {
      Policing.Gate gate = policing.gates().get(index);
      Meter meter = meter(gate);
      long window = gate.windows().latest(before == Verdict.PASSES ? time - 1 : time);
      if (window > meter.window) {
        meter.window = window;
        meter.used = 0;
        meter.usedByStray = false;
      }
      meter.used += gate.cost(bytes);
      meter.usedByStray |= stray;
    }
    return Verdict.PASSES;
  }

  /** For a frame that comes between two instants. It counts nothing. */
  private Verdict judge(Policing policing, int bytes, long from, long to) {
    for (int index = 0; index < policing.gates().size(); index++) {
      Policing.Gate gate = policing.gates().get(index);
      if (gate.windows().size() == 0) {
        return Verdict.UNTIMELY;
      }
      long window = gate.windows().latest(from);
      Meter meter = meter(gate);
      if (to > gate.windows().close(window) || window < meter.window) {
        return Verdict.UNTIMELY;
      }
      boolean begun = window == meter.window;
      if (gate.cost(bytes) > gate.windows().value(window) - (begun ? meter.used : 0)) {
        return begun && meter.usedByStray ? Verdict.DISPLACED : Verdict.TOO_MANY;
      }
    }
    return Verdict.PASSES;
  }

  private Meter meter(Policing.Gate gate) {
    return meters.computeIfAbsent(gate, unused -> new Meter());
  }
}
