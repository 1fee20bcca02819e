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
    return new Settings(
        scheme, solver, Optional.empty(), 0, Runtime.getRuntime().availableProcessors());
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
}
