package org.ttestudio.cli;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.ttestudio.core.Changes;
import org.ttestudio.engine.Incremental;
import org.ttestudio.engine.Solver;
import org.ttestudio.engine.problem.Problem;
import org.ttestudio.engine.schedule.Schedule;
import org.ttestudio.engine.schedule.Scheme;
import org.ttestudio.io.files.FileProblem;
import org.ttestudio.io.schedule.EarlierSchedule;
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

  private EarlierSchedule.@Nullable Reading keep;

  @Option(
      names = "--keep",
      paramLabel = "EARLIER",
      description =
          "An earlier schedule file, or a folder from 'tte generate'. Flows that are unchanged and still valid keep their routes and slots.")
  void keep(Path source) {
    keep = new EarlierSchedule.Reading(source);
  }

  @Mixin private EffortOptions effort = new EffortOptions();

  Solved solve(Problem problem, Terminal terminal) throws FileProblem {
    Scheme chosen =
        solver.supports(Scheme.HFS) ? Objects.requireNonNullElse(scheme, Scheme.HFS) : Scheme.FCS;
    if (scheme != null && scheme != chosen) {
      terminal.printError("tte: warning: solver " + solver.id() + " implies --scheme fcs");
    }
    if (keep == null) {
      return new Solved(effort.solve(problem, Map.of(), chosen, solver, terminal).schedule());
    }
    EarlierSchedule earlier = keep.matchedWith(problem, chosen);
    Incremental result = effort.solve(problem, earlier.kept(), chosen, solver, terminal);
    return new Solved(
        result.schedule(),
        earlier.keptIn(result.schedule()),
        Changes.of(problem, earlier, result).lines());
  }

  /** For a schedule that was made before. */
  Solved adopt(Problem problem, Schedule schedule) throws FileProblem {
    return keep == null
        ? new Solved(schedule)
        : new Solved(
            schedule, keep.matchedWith(problem, schedule.scheme()).keptIn(schedule), List.of());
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
