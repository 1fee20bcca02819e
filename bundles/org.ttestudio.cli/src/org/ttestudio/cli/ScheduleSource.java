package org.ttestudio.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ttestudio.core.Solved;
import org.ttestudio.engine.problem.Problem;
import org.ttestudio.engine.schedule.Schedule;
import org.ttestudio.io.files.FileProblem;
import org.ttestudio.io.schedule.CheckedSchedule;
import org.ttestudio.io.schedule.ScheduleReader;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options of a command that takes a schedule from a file, or else makes one. */
final class ScheduleSource {
  @Option(
      names = "--schedule",
      paramLabel = "S.json",
      description = "Use this schedule instead of making one.")
  private @Nullable Path stored;

  @Mixin private SolverOptions options = new SolverOptions();

  Solved get(Problem problem, Terminal terminal) throws FileProblem {
    if (stored == null) {
      return options.solve(problem, terminal);
    }
    CheckedSchedule checked = CheckedSchedule.of(problem, ScheduleReader.read(stored));
    if (checked.schedule().isEmpty()) {
      throw new FileProblem(
          stored,
          "it is no valid schedule for this spec: "
              + checked.violations().get(0).message()
              + "; run 'tte schedule' again");
    }
    Schedule schedule = checked.schedule().get();
    return Solved.adopting(schedule, options.earlier(problem, schedule.scheme()));
  }

  /** The files that the options name. */
  List<Path> inputs() {
    return Stream.concat(Stream.ofNullable(stored), options.earlierFile().stream()).toList();
  }
}
