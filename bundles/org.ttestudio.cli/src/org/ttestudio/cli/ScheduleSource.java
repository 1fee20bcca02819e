package org.ttestudio.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ttestudio.core.Spec;
import org.ttestudio.core.pipeline.Request;
import org.ttestudio.io.schedule.ScheduleFile;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options of a command that takes a schedule from a file, or else makes one. */
final class ScheduleSource {
  @Option(
      names = "--schedule",
      paramLabel = "S.json",
      description =
          "Use this schedule, or that of a folder from 'tte generate', instead of making one.")
  private @Nullable Path stored;

  @Mixin private SolverOptions options = new SolverOptions();

  Request request(Spec spec, Terminal terminal) {
    return options
        .request(spec, terminal)
        .using(Optional.ofNullable(stored).map(ScheduleFile::new));
  }

  /** The files that the options name. */
  List<Path> inputs() {
    return Stream.concat(
            Stream.ofNullable(stored).map(ScheduleFile::pathOf), options.earlierFile().stream())
        .toList();
  }
}
