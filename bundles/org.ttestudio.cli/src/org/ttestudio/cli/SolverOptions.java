package org.ttestudio.cli;

import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.ttestudio.core.Solved;
import org.ttestudio.engine.Solver;
import org.ttestudio.engine.problem.Problem;
import org.ttestudio.engine.schedule.Scheme;
import org.ttestudio.io.files.FileProblem;
import org.ttestudio.io.schedule.BackgroundReading;
import org.ttestudio.io.schedule.EarlierSchedule;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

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

  private @Nullable BackgroundReading keep;

  @Option(
      names = "--keep",
      paramLabel = "EARLIER",
      description =
          "An earlier schedule file, or a folder from 'tte generate'. Flows that are unchanged and still valid keep their routes and slots.")
  void keep(Path source) {
    keep = new BackgroundReading(source);
  }

  @Mixin private EffortOptions effort = new EffortOptions();

  Solved solve(Problem problem, Terminal terminal) throws FileProblem {
    Scheme chosen =
        solver.supports(Scheme.HFS) ? Objects.requireNonNullElse(scheme, Scheme.HFS) : Scheme.FCS;
    if (scheme != null && scheme != chosen) {
      terminal.printError("tte: warning: solver " + solver.id() + " implies --scheme fcs");
    }
    return effort.solve(problem, earlier(problem, chosen), chosen, solver, terminal);
  }

  Optional<EarlierSchedule> earlier(Problem problem, Scheme chosen) throws FileProblem {
    return keep == null ? Optional.empty() : Optional.of(keep.matchedWith(problem, chosen));
  }

  Optional<Path> earlierFile() {
    return Optional.ofNullable(keep).map(BackgroundReading::file);
  }
}
