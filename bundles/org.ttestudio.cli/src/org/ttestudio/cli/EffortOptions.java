package org.ttestudio.cli;

import java.time.Duration;
import org.jspecify.annotations.Nullable;
import org.ttestudio.engine.Settings;
import org.ttestudio.engine.Solver;
import org.ttestudio.engine.schedule.Scheme;
import picocli.CommandLine.Option;

/** The options on how hard to search. */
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

  Settings settings(Scheme scheme, Solver solver) {
    Settings.Builder settings =
        Settings.builder().scheme(scheme).solver(solver).seed(seed).threads(threads);
    return (timeLimit == null ? settings : settings.timeLimit(timeLimit)).build();
  }
}
