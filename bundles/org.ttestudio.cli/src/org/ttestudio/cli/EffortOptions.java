package org.ttestudio.cli;

import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.ttestudio.engine.Incremental;
import org.ttestudio.engine.Scheduler;
import org.ttestudio.engine.Settings;
import org.ttestudio.engine.Solver;
import org.ttestudio.engine.problem.Problem;
import org.ttestudio.engine.schedule.FlowPlan;
import org.ttestudio.engine.schedule.Scheme;
import picocli.CommandLine.Option;
import picocli.CommandLine.TypeConversionException;

/** The options on how hard to search, and the search itself. */
final class EffortOptions {
  private static final Pattern DURATION =
      Pattern.compile("(\\d{1,6}(?:\\.\\d{1,9})?) ?(ms|s|m|min|h|)");
  private static final int MOST_THREADS = 1024;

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
      converter = Threads.class,
      description = "Default: all cores.")
  private int threads = Runtime.getRuntime().availableProcessors();

  Incremental solve(
      Problem problem,
      Map<Integer, FlowPlan> kept,
      Scheme scheme,
      Solver solver,
      Terminal terminal) {
    Settings settings = new Settings(scheme, solver, Optional.ofNullable(timeLimit), seed, threads);
    Incremental result =
        terminal.monitored(monitor -> Scheduler.scheduleAround(problem, kept, settings, monitor));
    if (terminal.interruption().isRequested()) {
      terminal.printError("tte: interrupted; this is the best schedule so far");
    }
    return result;
  }

  static Duration duration(String text) {
    Matcher parts = DURATION.matcher(text);
    if (!parts.matches() || Double.parseDouble(parts.group(1)) == 0) {
      throw new TypeConversionException(
          "'" + text + "' is not a time above zero, such as 10s, 500ms or 2min");
    }
    double seconds =
        switch (parts.group(2)) {
          case "ms" -> 0.001;
          case "m", "min" -> 60;
          case "h" -> 3600;
          default -> 1;
        };
    return Duration.ofNanos(
        Math.max(1, Math.round(Double.parseDouble(parts.group(1)) * seconds * 1e9)));
  }

  static final class Threads implements picocli.CommandLine.ITypeConverter<Integer> {
    @Override
    public Integer convert(String text) {
      if (!text.matches("[1-9]\\d{0,3}") || Integer.parseInt(text) > MOST_THREADS) {
        throw new TypeConversionException(
            "'" + text + "' is not a number from 1 to " + MOST_THREADS);
      }
      return Integer.valueOf(text);
    }
  }
}
