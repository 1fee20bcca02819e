package org.ttestudio.engine.internal;

import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.LongConsumer;
import org.ttestudio.engine.internal.tecg.Tecg;
import org.ttestudio.engine.problem.Problem;
import org.ttestudio.engine.progress.Watch;
import org.ttestudio.engine.schedule.Scheme;

/** One run of a solver: its input, its clock and threads, and its line to the front end. */
public final class Run {
  /** The share of a time limit for searching; the rest is for tidying and explaining. */
  private static final double SEARCH_SHARE = 0.93;

  /** What a run shares with its side searches. It starts when it is made. */
  public record Terms(
      Optional<Duration> timeLimit, long seed, Workers workers, Watch watch, long startedNanos) {
    public Terms(Optional<Duration> timeLimit, long seed, Workers workers, Watch watch) {
      this(timeLimit, seed, workers, watch, System.nanoTime());
    }
  }

  private final Tecg tecg;
  private final Scheme scheme;
  private final Terms terms;
  private final LongConsumer records;
  private final AtomicLong steps;
  private final long limitNanos;
  private final int flowsAround;
  private long bestWeight = -1;

  /** Each weight that is above all before it goes to {@code records}. */
  public Run(Problem problem, Scheme scheme, Terms terms, LongConsumer records) {
    this(new Tecg(problem), scheme, terms, records, new AtomicLong(), 0);
  }

  private Run(
      Tecg tecg,
      Scheme scheme,
      Terms terms,
      LongConsumer records,
      AtomicLong steps,
      int flowsAround) {
    this.flowsAround = flowsAround;
    this.tecg = tecg;
    this.scheme = scheme;
    this.terms = terms;
    this.records = records;
    this.steps = steps;
    limitNanos = terms.timeLimit().map(Duration::toNanos).orElse(Long.MAX_VALUE);
  }

  /** A run on one thread at default effort, for work on a schedule that is made. */
  public static Run afterwards(Problem problem, Scheme scheme, Watch watch) {
    return new Run(
        problem, scheme, new Terms(Optional.empty(), 0, new Workers(1), watch), weight -> {});
  }

  /**
   * The same run, for a side search. What that finds is not the run's result, so nobody hears of
   * it.
   */
  public Run aside(Scheme other) {
    return new Run(tecg, other, terms, weight -> {}, steps, flowsAround);
  }

  /** The same run, for the flows that are left when some of the given weight are placed. */
  public Run on(Problem rest, long placedWeight) {
    return new Run(
        new Tecg(rest),
        scheme,
        terms,
        weight -> found(placedWeight + weight),
        new AtomicLong(),
        flowsAround + tecg.flows() - rest.flows().size());
  }

  /** The flows of the whole problem that this run's lacks, since they are placed. */
  public int flowsAround() {
    return flowsAround;
  }

  public Tecg tecg() {
    return tecg;
  }

  public Scheme scheme() {
    return scheme;
  }

  public long seed() {
    return terms.seed();
  }

  public Workers workers() {
    return terms.workers();
  }

  /** The slots after which a frame of the flow has to repeat. */
  public int cycle(int flow) {
    return tecg.cycle(flow, scheme());
  }

  /** Whether the clock ends the search, and not a count of steps. */
  public boolean isTimed() {
    return terms.timeLimit().isPresent();
  }

  /** The share of the time limit that is used up: 0 without one. */
  public double timeUsed() {
    return isTimed() ? (double) (System.nanoTime() - terms.startedNanos()) / limitNanos : 0;
  }

  public boolean isCancelled() {
    return terms.watch().isCancelled();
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
    terms.watch().progress(activity, fraction);
  }

  /** Takes the weight of a schedule that the run could end with. */
  public synchronized void found(long weight) {
    if (weight > bestWeight) {
      bestWeight = weight;
      records.accept(weight);
    }
  }
}
