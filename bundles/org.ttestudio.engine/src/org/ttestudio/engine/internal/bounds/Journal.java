package org.ttestudio.engine.internal.bounds;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.BooleanSupplier;

/** Takes changes back. Trials may nest; outside of any, nothing is noted. */
public final class Journal {
  private final List<Runnable> undoing = new ArrayList<>();
  private int depth;
  private long trials;
  private long current;

  /** Notes how to take back a change. */
  public void note(Runnable undo) {
    if (depth > 0) {
      undoing.add(undo);
    }
  }

  /**
   * Tells the innermost trial from all others. What changes often need be noted only once in each.
   */
  long current() {
    return current;
  }

  /** Keeps what the trial changes only if it returns true. */
  boolean attempt(BooleanSupplier trial) {
    int mark = undoing.size();
    long outer = current;
    current = ++trials;
    depth++;
    boolean kept = trial.getAsBoolean();
    depth--;
    current = outer;
    while (undoing.size() > mark && (!kept || depth == 0)) {
      Runnable undo = undoing.remove(undoing.size() - 1);
      if (!kept) {
        undo.run();
      }
    }
    return kept;
  }

  /** Sets an element. */
  public void set(double[] values, int index, double value) {
    double old = values[index];
    values[index] = value;
    note(() -> values[index] = old);
  }

  /** Sets a bit. */
  public void set(BitSet bits, int index, boolean value) {
    if (bits.get(index) != value) {
      bits.flip(index);
      note(() -> bits.flip(index));
    }
  }

  /** Sets an element. */
  public <T> void set(List<T> values, int index, T value) {
    T old = values.set(index, value);
    note(() -> values.set(index, old));
  }
}
