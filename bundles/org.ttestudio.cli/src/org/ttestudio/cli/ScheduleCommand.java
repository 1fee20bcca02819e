package org.ttestudio.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.ttestudio.engine.problem.Problem;
import org.ttestudio.engine.schedule.Schedule;
import org.ttestudio.io.files.AtomicFiles;
import org.ttestudio.io.files.FileProblem;
import org.ttestudio.io.schedule.ScheduleWriter;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "schedule", description = "Route and schedule every packet, and print a summary.")
final class ScheduleCommand implements Callable<Integer> {
  private final Terminal terminal;

  @Parameters(paramLabel = "SPEC.tte", description = "The network and its flows.")
  private Path specPath = Path.of("");

  @Option(
      names = {"-o", "--output"},
      paramLabel = "OUT.json",
      description = "Write the schedule file. With -, it goes to stdout and the summary to stderr.")
  private @Nullable Path output;

  @Mixin private SolverOptions options = new SolverOptions();

  ScheduleCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws FileProblem, IOException {
    SpecFile file = SpecFile.read(specPath);
    Problem problem = file.problem(terminal);
    boolean toStdout = Path.of("-").equals(output);
    if (output != null && !toStdout) {
      file.checkOutput(output);
    }
    Solved solved = options.solve(problem, terminal);
    Schedule schedule = solved.schedule();
    if (toStdout) {
      ScheduleWriter.write(problem, schedule, terminal.out());
    } else if (output != null) {
      AtomicFiles.write(output, out -> ScheduleWriter.write(problem, schedule, out));
    }
    new Summary(file, problem, schedule)
        .lines(solved.changes())
        .forEach(toStdout ? terminal::printError : terminal::print);
    if (output != null && !toStdout) {
      terminal.print("");
      terminal.print("Wrote " + output);
    }
    return ExitCode.of(schedule);
  }
}
