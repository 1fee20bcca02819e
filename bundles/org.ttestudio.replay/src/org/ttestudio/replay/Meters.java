package org.ttestudio.replay;

import java.util.IdentityHashMap;
import java.util.Map;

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

  private final Map<Policing.Gate, Meter> meters = new IdentityHashMap<>();

  /** The time is that of the device's own clock. */
  Verdict judge(Policing policing, int bytes, boolean stray, long time) {
    if (bytes > policing.mostBytes()) {
      return Verdict.TOO_LONG;
    }
    for (int index = 0; index < policing.gates().size(); index++) {
      Policing.Gate gate = policing.gates().get(index);
      if (gate.windows().size() == 0) {
        return Verdict.UNTIMELY;
      }
      // An instant between two windows belongs to both.
      long ending = gate.windows().latest(time - 1);
      Verdict verdict = count(gate, ending, bytes, stray, time);
      if (verdict != Verdict.PASSES && gate.windows().open(ending + 1) == time) {
        verdict = count(gate, ending + 1, bytes, stray, time);
      }
      if (verdict != Verdict.PASSES) {
        return verdict;
      }
    }
    return Verdict.PASSES;
  }

  private Verdict count(Policing.Gate gate, long window, int bytes, boolean stray, long time) {
    Meter meter = meters.computeIfAbsent(gate, unused -> new Meter());
    if (time > gate.windows().close(window) || window < meter.window) {
      return Verdict.UNTIMELY;
    }
    if (window > meter.window) {
      meter.window = window;
      meter.used = 0;
      meter.usedByStray = false;
    }
    if (gate.cost(bytes) > gate.windows().value(window) - meter.used) {
      return meter.usedByStray ? Verdict.DISPLACED : Verdict.TOO_MANY;
    }
    meter.used += gate.cost(bytes);
    meter.usedByStray |= stray;
    return Verdict.PASSES;
  }
}
