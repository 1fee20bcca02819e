package org.ttestudio.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ttestudio.core.pipeline.Answer;
import org.ttestudio.engine.schedule.Schedule;
import org.ttestudio.io.files.AtomicFiles;
import org.ttestudio.io.files.FileProblem;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "schedule", description = "Route and schedule every packet, and print a summary.")
final class ScheduleCommand extends SpecCommand {

  @Option(
      names = {"-o", "--output"},
      paramLabel = "OUT.json",
      description = "Write the schedule file. With -, it goes to stdout and the summary to stderr.")
  private @Nullable Path output;

  @Mixin private FormatOption format = new FormatOption();
  @Mixin private SolverOptions options = new SolverOptions();

  ScheduleCommand(Terminal terminal) {
    super(terminal);
  }

  @Override
  int run(SpecFile file) throws FileProblem, IOException {
    file.check(terminal);
    boolean toStdout = Path.of("-").equals(output);
    if (output != null && !toStdout) {
      // A new schedule may replace the one that it keeps to.
      file.checkOutput(output, List.of());
    }
    Answer answer = answer(file, format.applyTo(options.request(file.spec(), terminal)));
    Schedule schedule = answer.schedule();
    if (toStdout) {
      answer.scheduled().write(terminal.out());
    } else if (output != null) {
      AtomicFiles.write(output, answer.scheduled()::write);
    }
    new Summary(answer.scheduled())
        .lines(answer.changes())
        .forEach(toStdout ? terminal::printError : terminal::print);
    if (output != null && !toStdout) {
      terminal.print("");
      terminal.print("Wrote " + output);
    }
    return ExitCode.of(schedule);
  }
}
