package org.ttestudio.replay.run;

import java.util.IdentityHashMap;
import org.ttestudio.replay.device.Policing;

/**
 * How much each policing gate has let through in its current window, and what each bucket holds,
 * during one pass.
 */
public final class Meters {
  /** What becomes of a frame, and why. */
  public enum Verdict {
    PASSES(""),
    TOO_LONG("it is too long"),
    UNTIMELY("it comes outside its window"),
    TOO_MANY("its window is used up"),
    DISPLACED("a stray frame has used up its window"),
    TOO_FAST("its meter has run out"),
    TOO_SOON("it comes sooner than its BAG and jitter allow");

    public final String why;

    Verdict(String why) {
      this.why = why;
    }
  }

  private static final double NANOS_PER_SECOND = 1e9;

  private static final class Meter {
    long window = Long.MIN_VALUE;
    long used;
    boolean usedByStray;
  }

  private final IdentityHashMap<Policing.Gate, Meter> meters = new IdentityHashMap<>(4);

  /** By bucket, the time at which it is full again. */
  private final IdentityHashMap<Policing.Bucket, double[]> fullAt = new IdentityHashMap<>(0);

  /** The time is that of the device's own clock. */
  public Verdict admit(Policing policing, int bytes, boolean stray, long time) {
    if (bytes > policing.mostBytes()) {
      return Verdict.TOO_LONG;
    }
    Verdict verdict =
        policing.gates().isEmpty() ? Verdict.PASSES : admitByGates(policing, bytes, stray, time);
    for (int index = 0; verdict == Verdict.PASSES && index < policing.buckets().size(); index++) {
      verdict = take(policing.buckets().get(index), bytes, time);
    }
    return verdict;
  }

  private Verdict take(Policing.Bucket bucket, int bytes, long time) {
    double[] full = fullAt.computeIfAbsent(bucket, unused -> new double[] {time});
    double nanosPerToken = NANOS_PER_SECOND / bucket.tokensPerSecond();
    double after = Math.max(full[0], (double) time) + bucket.cost(bytes) * nanosPerToken;
    // The time has been rounded to a nanosecond.
    if (bucket.tokensPerSecond() <= 0 || after - time > bucket.depth() * nanosPerToken + 1) {
      return bucket.countsFrames() ? Verdict.TOO_SOON : Verdict.TOO_FAST;
    }
    full[0] = after;
    return Verdict.PASSES;
  }

  private Verdict admitByGates(Policing policing, int bytes, boolean stray, long time) {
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
