package org.ttestudio.engine.internal;

import java.time.Duration;
import java.util.concurrent.atomic.AtomicLong;
import org.ttestudio.engine.Monitor;
import org.ttestudio.engine.Settings;
import org.ttestudio.engine.Solver;
import org.ttestudio.engine.internal.tecg.Tecg;
import org.ttestudio.engine.problem.Problem;
import org.ttestudio.engine.schedule.Scheme;

/** One run of a solver: its input, its clock and threads, and its line to the front end. */
public final class Run {
  /** The share of a time limit for searching; the rest is for tidying and explaining. */
  private static final double SEARCH_SHARE = 0.93;

  private final Tecg tecg;
  private final Settings settings;
  private final Monitor monitor;
  private final Workers workers;
  private final Scheme scheme;
  private final long started;
  private final long limitNanos;
  private final AtomicLong steps;

  public Run(Problem problem, Settings settings, Monitor monitor, Workers workers) {
    this(
        new Tecg(problem),
        settings,
        settings.scheme(),
        monitor,
        workers,
        System.nanoTime(),
        new AtomicLong());
  }

  private Run(
      Tecg tecg,
      Settings settings,
      Scheme scheme,
      Monitor monitor,
      Workers workers,
      long started,
      AtomicLong steps) {
    this.tecg = tecg;
    this.settings = settings;
    this.scheme = scheme;
    this.monitor = monitor;
    this.workers = workers;
    this.started = started;
    this.steps = steps;
    limitNanos = settings.timeLimit().map(Duration::toNanos).orElse(Long.MAX_VALUE);
  }

  /** The same run, for a side search under another scheme. */
  public Run under(Scheme other) {
    return new Run(tecg, settings, other, monitor, workers, started, steps);
  }

  /** The same run, for a search on another problem. */
  public Run on(Problem other) {
    return new Run(new Tecg(other), settings, scheme, monitor, workers, started, new AtomicLong());
  }

  public Solver solver() {
    return settings.solver();
  }

  public Tecg tecg() {
    return tecg;
  }

  public Scheme scheme() {
    return scheme;
  }

  public long seed() {
    return settings.seed();
  }

  public Workers workers() {
    return workers;
  }

  /** The slots after which a frame of the flow has to repeat. */
  public int cycle(int flow) {
    return tecg.cycle(flow, scheme());
  }

  /** Whether the clock ends the search, and not a count of steps. */
  public boolean isTimed() {
    return settings.timeLimit().isPresent();
  }

  /** The share of the time limit that is used up: 0 without one. */
  public double timeUsed() {
    return isTimed() ? (double) (System.nanoTime() - started) / limitNanos : 0;
  }

  public boolean isCancelled() {
    return monitor.isCancelled();
  }

  /** Whether the run is cancelled or out of time. */
  public boolean isStopped() {
    return isCancelled() || timeUsed() >= 1;
  }

  public boolean isSearchOver() {
    return isCancelled() || timeUsed() >= SEARCH_SHARE;
  }

  /** Records effort, in links and slots looked at. */
  public void spend(long count) {
    steps.addAndGet(count);
  }

  public long spent() {
    return steps.get();
  }

  public void progress(String activity, double fraction) {
    monitor.progress(activity, Math.min(1, fraction));
  }

  public void found(long weight) {
    monitor.found(weight);
  }
}
