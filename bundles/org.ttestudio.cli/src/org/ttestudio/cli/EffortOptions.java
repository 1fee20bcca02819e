package org.ttestudio.cli;

import java.time.Duration;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.ttestudio.core.Solved;
import org.ttestudio.engine.Settings;
import org.ttestudio.engine.Solver;
import org.ttestudio.engine.problem.Problem;
import org.ttestudio.engine.schedule.Scheme;
import org.ttestudio.io.schedule.EarlierSchedule;
import picocli.CommandLine.Option;

/** The options on how hard to search, and the search itself. */
final class EffortOptions {

  @Option(
      names = "--time-limit",
      paramLabel = "TIME",
      description =
          "Search this long, such as 10s, 500ms or 2min, unless the optimum is proved sooner. Without it, effort is counted in steps and results are reproducible.")
  private @Nullable Duration timeLimit;

  @Option(
      names = "--seed",
      paramLabel = "N",
      description = "Seeds the search's random choices. Default: 0.")
  private long seed;

  @Option(
      names = "--threads",
      paramLabel = "N",
      converter = OptionValues.Threads.class,
      description = "Default: all cores.")
  private int threads = Runtime.getRuntime().availableProcessors();

  Solved solve(
      Problem problem,
      Optional<EarlierSchedule> earlier,
      Scheme scheme,
      Solver solver,
      Terminal terminal) {
    Settings settings = new Settings(scheme, solver, Optional.ofNullable(timeLimit), seed, threads);
    Solved solved = terminal.monitored(monitor -> Solved.of(problem, earlier, settings, monitor));
    if (terminal.interruption().isRequested()) {
      terminal.printError("tte: interrupted; this is the best schedule so far");
    }
    return solved;
  }
}
