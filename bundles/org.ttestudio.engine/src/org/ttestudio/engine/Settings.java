package org.ttestudio.engine;

import java.time.Duration;
import java.util.Optional;
import org.ttestudio.engine.schedule.Scheme;

/**
 * How to schedule.
 *
 * @param timeLimit without one, effort is counted in steps and the result is reproducible
 */
public record Settings(Scheme scheme, Solver solver, Optional<Duration> timeLimit) {
  public static Settings of(Scheme scheme, Solver solver) {
    return new Settings(scheme, solver, Optional.empty());
  }
}
