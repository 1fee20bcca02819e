package org.ttestudio.cli;

import java.time.Duration;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.ttestudio.engine.Monitor;
import org.ttestudio.engine.Scheduler;
import org.ttestudio.engine.Settings;
import org.ttestudio.engine.Solver;
import org.ttestudio.engine.problem.Problem;
import org.ttestudio.engine.schedule.Schedule;
import org.ttestudio.engine.schedule.Scheme;
import picocli.CommandLine.Option;
import picocli.CommandLine.TypeConversionException;

/** The options of every command that schedules. */
final class SolverOptions {
  private static final Pattern DURATION =
      Pattern.compile("(\\d{1,6}(?:\\.\\d{1,9})?) ?(ms|s|m|min|h|)");

  @Option(
      names = "--scheme",
      paramLabel = "SCHEME",
      description =
          "hfs (default): each packet gets its own path and slots. fcs: all packets of a flow repeat one.")
  private Scheme scheme = Scheme.HFS;

  @Option(
      names = "--solver",
      paramLabel = "SOLVER",
      description = "auto (default), or llf: one pass in the order of the file.")
  private Solver solver = Solver.AUTO;

  @Option(
      names = "--time-limit",
      paramLabel = "TIME",
      description = "Search for at most this long, such as 10s, 500ms or 2min.")
  private @Nullable Duration timeLimit;

  Schedule solve(Problem problem, Terminal terminal) {
    try (ProgressLine line = new ProgressLine(terminal, System::nanoTime)) {
      return Scheduler.schedule(
          problem,
          new Settings(scheme, solver, Optional.ofNullable(timeLimit)),
          new Monitor() {
            @Override
            public void progress(String activity, double fraction) {
              line.show(activity, fraction);
            }
          });
    }
  }

  static <T> T choice(String text, T[] choices, Function<T, String> id) {
    return Arrays.stream(choices)
        .filter(choice -> id.apply(choice).equalsIgnoreCase(text))
        .findFirst()
        .orElseThrow(
            () ->
                new TypeConversionException(
                    "'"
                        + text
                        + "' is not one of "
                        + Arrays.stream(choices).map(id).collect(Collectors.joining(", "))));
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
    return Duration.ofNanos(Math.round(Double.parseDouble(parts.group(1)) * seconds * 1e9));
  }
}
