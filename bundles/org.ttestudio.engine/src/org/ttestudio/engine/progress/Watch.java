package org.ttestudio.engine.progress;

import java.util.function.BooleanSupplier;
import java.util.function.ObjDoubleConsumer;

/** What the engine's insides know of a monitor. Any thread may call it. */
public record Watch(BooleanSupplier cancelled, ObjDoubleConsumer<String> listener) {
  public static final Watch NONE = new Watch(() -> false, (activity, fraction) -> {});

  public boolean isCancelled() {
    return cancelled.getAsBoolean();
  }

  /** Tells how far an activity is, from 0 to 1. */
  public void progress(String activity, double fraction) {
    listener.accept(activity, Math.min(1, fraction));
  }
}
