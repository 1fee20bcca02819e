package org.ttestudio.engine;

import java.time.Duration;
import java.util.Optional;
import org.ttestudio.engine.schedule.Scheme;

/**
 * How to schedule.
 *
 * @param timeLimit without one, effort is counted in steps, and the same problem and seed give the
 *     same schedule on any machine with any number of threads
 */
public record Settings(
    Scheme scheme, Solver solver, Optional<Duration> timeLimit, long seed, int threads) {
  /**
   * The same as a builder makes.
   *
   * @deprecated use {@link #builder}
   */
  @Deprecated
  public Settings {
    if (!solver.supports(scheme)) {
      throw new IllegalArgumentException("solver " + solver.id() + " needs the scheme FCS");
    }
    if (threads < 1) {
      throw new IllegalArgumentException("threads is " + threads + ", and must be at least 1");
    }
  }

  /** Default effort, seed 0, and all cores. */
  public static Settings of(Scheme scheme, Solver solver) {
    return builder().scheme(scheme).solver(solver).build();
  }

  /**
   * HFS with the default solver and effort, seed 0 and all cores, unless the builder is told
   * otherwise.
   */
  public static Builder builder() {
    return new Builder();
  }

  public Settings withTimeLimit(Duration limit) {
    return new Settings(scheme, solver, Optional.of(limit), seed, threads);
  }

  public Settings withSeed(long other) {
    return new Settings(scheme, solver, timeLimit, other, threads);
  }

  public Settings withThreads(int count) {
    return new Settings(scheme, solver, timeLimit, seed, count);
  }

  /** Each method sets what the settings' method of that name returns. */
  public static final class Builder {
    private Scheme scheme = Scheme.HFS;
    private Solver solver = Solver.AUTO;
    private Optional<Duration> timeLimit = Optional.empty();
    private long seed;
    private int threads = Runtime.getRuntime().availableProcessors();

    private Builder() {}

    public Builder scheme(Scheme value) {
      scheme = value;
      return this;
    }

    public Builder solver(Solver value) {
      solver = value;
      return this;
    }

    public Builder timeLimit(Duration value) {
      timeLimit = Optional.of(value);
      return this;
    }

    public Builder seed(long value) {
      seed = value;
      return this;
    }

    public Builder threads(int value) {
      threads = value;
      return this;
    }

    /**
     * The settings.
     *
     * @throws IllegalArgumentException if the solver does not know the scheme, or there is no
     *     thread
     */
    public Settings build() {
      return new Settings(scheme, solver, timeLimit, seed, threads);
    }
  }
}
