package org.ttestudio.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.ttestudio.core.explain.Phrases;
import org.ttestudio.core.pipeline.FileSlot;
import org.ttestudio.core.pipeline.Pipeline;
import org.ttestudio.core.pipeline.Request;
import org.ttestudio.engine.Settings;
import org.ttestudio.engine.problem.Problem;
import org.ttestudio.engine.schedule.Violation;
import org.ttestudio.io.files.FileProblem;
import org.ttestudio.io.schedule.CheckedSchedule;
import org.ttestudio.io.schedule.ScheduleFile;
import org.ttestudio.io.schedule.StoredSchedule;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
    name = "verify",
    description = "Check a schedule file against its spec.",
    exitCodeList = {
      "0:the schedule is valid",
      "1:the schedule is invalid",
      ExitCode.BAD_INPUT_HELP,
      ExitCode.INTERNAL_ERROR_HELP
    })
final class VerifyCommand extends SpecCommand {
  private static final int MOST_VIOLATIONS = 20;

  @Parameters(index = "1", paramLabel = "SCHEDULE.json", description = "The schedule to check.")
  private Path schedulePath = Path.of("");

  @Mixin private FormatOption format = new FormatOption();

  VerifyCommand(Terminal terminal) {
    super(terminal);
  }

  @Override
  int run(SpecFile file) throws FileProblem {
    file.check(terminal);
    ScheduleFile source = new ScheduleFile(schedulePath);
    StoredSchedule stored = source.content();
    Problem problem = file.settle(FileSlot.applyTo(file.spec(), schedulePath, stored), terminal);
    CheckedSchedule checked = CheckedSchedule.of(problem, stored);
    List<Violation> violations = checked.violations();
    if (violations.isEmpty()) {
      Request request =
          format.applyTo(
              Request.of(file.spec(), Settings.builder().build()).using(Optional.of(source)));
      violations =
          terminal.monitored(
              monitor -> Pipeline.reprove(request, checked.schedule().orElseThrow(), monitor));
    }
    if (violations.isEmpty()) {
      terminal.print(
          "valid"
              + (stored.failed().isEmpty()
                  ? ""
                  : " without " + String.join(" -- ", stored.failed()))
              + ": "
              + Phrases.admission(problem, checked.schedule().orElseThrow()));
      return ExitCode.SUCCESS;
    }
    for (Violation violation : violations.stream().limit(MOST_VIOLATIONS).toList()) {
      String place =
          violation.flow() == Violation.WHOLE_SCHEDULE
              ? schedulePath.toString()
              : file.place(file.spec().flowName(violation.flow()));
      terminal.printError(place + ": error: " + violation.message());
    }
    terminal.print(
        "invalid: "
            + Phrases.count(violations.size(), "fault")
            + "; do not use this schedule, run 'tte schedule' again");
    return ExitCode.FALLS_SHORT;
  }
}
