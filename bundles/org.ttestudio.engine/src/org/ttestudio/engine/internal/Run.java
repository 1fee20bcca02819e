package org.ttestudio.engine.internal;

import java.time.Duration;
import org.ttestudio.engine.Monitor;
import org.ttestudio.engine.Settings;

/** The clock of one run, and its line to the front end. */
public final class Run {
  private final Monitor monitor;
  private final long started = System.nanoTime();
  private final long limitNanos;

  public Run(Settings settings, Monitor monitor) {
    this.monitor = monitor;
    limitNanos = settings.timeLimit().map(Duration::toNanos).orElse(Long.MAX_VALUE);
  }

  /** Whether the run is cancelled or out of time. */
  public boolean isStopped() {
    return monitor.isCancelled() || System.nanoTime() - started >= limitNanos;
  }

  public void progress(String activity, double fraction) {
    monitor.progress(activity, fraction);
  }
}
