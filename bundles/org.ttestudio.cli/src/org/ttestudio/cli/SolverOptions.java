package org.ttestudio.cli;

import java.util.Arrays;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.ttestudio.engine.Solver;
import org.ttestudio.engine.problem.Problem;
import org.ttestudio.engine.schedule.Schedule;
import org.ttestudio.engine.schedule.Scheme;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.TypeConversionException;

/** The options of every command that makes one schedule. */
final class SolverOptions {
  @Option(
      names = "--scheme",
      paramLabel = "SCHEME",
      description =
          "hfs (default): each packet gets its own path and slots. fcs: all packets of a flow repeat one.")
  private @Nullable Scheme scheme;

  @Option(
      names = "--solver",
      paramLabel = "SOLVER",
      description =
          "auto (default); llf: one quick pass; exact: Choco Solver; or a baseline, which implies fcs: bfs-s, iras, jras-tseg.")
  private Solver solver = Solver.AUTO;

  @Mixin private EffortOptions effort = new EffortOptions();

  Schedule solve(Problem problem, Terminal terminal) {
    Scheme chosen =
        solver.supports(Scheme.HFS) ? Objects.requireNonNullElse(scheme, Scheme.HFS) : Scheme.FCS;
    if (scheme != null && scheme != chosen) {
      terminal.printError("tte: warning: solver " + solver.id() + " implies --scheme fcs");
    }
    return effort.solve(problem, chosen, solver, terminal);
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
}
