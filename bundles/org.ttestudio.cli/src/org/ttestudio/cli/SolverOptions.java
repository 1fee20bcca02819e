package org.ttestudio.cli;

import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.ttestudio.core.Spec;
import org.ttestudio.core.pipeline.Request;
import org.ttestudio.engine.Solver;
import org.ttestudio.engine.schedule.Scheme;
import org.ttestudio.io.schedule.ScheduleFile;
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

  private @Nullable ScheduleFile keep;

  @Option(
      names = "--keep",
      paramLabel = "EARLIER",
      description =
          "An earlier schedule file, or a folder from 'tte generate'. Flows that are unchanged and still valid keep their routes and slots.")
  void keep(Path source) {
    keep = new ScheduleFile(source);
  }

  @Option(
      names = "--max-moves",
      paramLabel = "N",
      converter = OptionValues.Moves.class,
      description =
          "Up to N flows that would be kept, by --keep or in a fallback, may move where that admits more weight. Default: 0.")
  private int mostMoves;

  @Mixin private EffortOptions effort = new EffortOptions();

  Request request(Spec spec, Terminal terminal) {
    Scheme chosen =
        solver.supports(Scheme.HFS) ? Objects.requireNonNullElse(scheme, Scheme.HFS) : Scheme.FCS;
    if (scheme != null && scheme != chosen) {
      terminal.printError("tte: warning: solver " + solver.id() + " implies --scheme fcs");
    }
    return Request.of(spec, effort.settings(chosen, solver))
        .keeping(Optional.ofNullable(keep))
        .moving(mostMoves);
  }

  Optional<Path> earlierFile() {
    return Optional.ofNullable(keep).map(ScheduleFile::path);
  }
}
