package org.ttestudio.cli;

import java.nio.file.Path;
import org.ttestudio.core.explain.Phrases;
import org.ttestudio.core.pipeline.FileSlot;
import org.ttestudio.engine.problem.Problem;
import org.ttestudio.engine.schedule.Violation;
import org.ttestudio.io.files.FileProblem;
import org.ttestudio.io.schedule.CheckedSchedule;
import org.ttestudio.io.schedule.ScheduleReader;
import org.ttestudio.io.schedule.StoredSchedule;
import picocli.CommandLine.Command;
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

  VerifyCommand(Terminal terminal) {
    super(terminal);
  }

  @Override
  int run(SpecFile file) throws FileProblem {
    file.check(terminal);
    StoredSchedule stored = ScheduleReader.read(schedulePath);
    Problem problem = file.settle(FileSlot.applyTo(file.spec(), schedulePath, stored), terminal);
    CheckedSchedule checked = CheckedSchedule.of(problem, stored);
    if (checked.schedule().isPresent()) {
      terminal.print(
          "valid"
              + (stored.failed().isEmpty()
                  ? ""
                  : " without " + String.join(" -- ", stored.failed()))
              + ": "
              + Phrases.admission(problem, checked.schedule().get()));
      return ExitCode.SUCCESS;
    }
    for (Violation violation : checked.violations().stream().limit(MOST_VIOLATIONS).toList()) {
      String place =
          violation.flow() == Violation.WHOLE_SCHEDULE
              ? schedulePath.toString()
              : file.place(file.spec().flowName(violation.flow()));
      terminal.printError(place + ": error: " + violation.message());
    }
    terminal.print(
        "invalid: "
            + Phrases.count(checked.violations().size(), "fault")
            + "; do not use this schedule, run 'tte schedule' again");
    return ExitCode.FALLS_SHORT;
  }
}
