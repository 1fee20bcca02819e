package org.ttestudio.ui.scheduling;

import org.eclipse.core.runtime.IProgressMonitor;
import org.ttestudio.core.explain.Phrases;
import org.ttestudio.engine.Monitor;

/** Shows the engine's progress in Eclipse, and passes on a cancel. */
final class JobMonitor implements Monitor {
  private static final long REFRESH_NANOS = 100_000_000;

  private final IProgressMonitor progress;
  private long lastShown = System.nanoTime();

  JobMonitor(IProgressMonitor progress, String task) {
    this.progress = progress;
    // The solver cannot know beforehand how many of its phases it will need.
    progress.beginTask(task, IProgressMonitor.UNKNOWN);
  }

  @Override
  public boolean isCancelled() {
    return progress.isCanceled();
  }

  @Override
  public synchronized void progress(String activity, double fraction) {
    if (System.nanoTime() - lastShown > REFRESH_NANOS) {
      lastShown = System.nanoTime();
      progress.subTask(activity + ", " + Phrases.percent(fraction));
    }
  }
}
