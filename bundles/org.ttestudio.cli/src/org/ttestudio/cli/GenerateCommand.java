package org.ttestudio.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.ttestudio.core.explain.Phrases;
import org.ttestudio.core.pipeline.Answer;
import org.ttestudio.core.pipeline.ScheduledSpec;
import org.ttestudio.devices.Format;
import org.ttestudio.engine.problem.Problem;
import org.ttestudio.engine.schedule.Rejection;
import org.ttestudio.engine.schedule.Schedule;
import org.ttestudio.io.files.FileProblem;
import org.ttestudio.io.schedule.ScheduleWriter;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "generate", description = "Write the configuration of every device, a folder each.")
final class GenerateCommand extends SpecCommand {

  private static final int MOST_NAMED = 8;

  @Option(
      names = "--out",
      required = true,
      paramLabel = "DIR",
      description = "The folder. An earlier configuration in it is replaced; other files stay.")
  private Path folder = Path.of("");

  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      split = ",",
      description = "tables, yang or taprio; may be repeated. Default: tables and yang.")
  private List<Format> formats = new ArrayList<>();

  @Mixin private ScheduleSource source = new ScheduleSource();

  GenerateCommand(Terminal terminal) {
    super(terminal);
  }

  @Override
  int run(SpecFile file) throws FileProblem {
    file.check(terminal);
    Set<Format> chosen = formats.isEmpty() ? Format.defaults() : EnumSet.copyOf(formats);
    Answer answer = answer(file, source.request(file.spec(), terminal).generating(chosen));
    Problem problem = answer.scheduled().problem();
    Schedule schedule = answer.schedule();
    answer.configuration().orElseThrow().write(folder);
    answer.scheduled().headlines().forEach(terminal::print);
    answer.changes().forEach(terminal::print);
    printLeftOut(file, answer.scheduled());
    if (answer.movedForDevices() > 0) {
      terminal.print(
          "Moved "
              + Phrases.count(answer.movedForDevices(), "flow")
              + " to fit the devices; "
              + folder.resolve(ScheduleWriter.FILE_NAME)
              + " has the result");
    }
    terminal.print("Wrote " + Phrases.configuration(chosen, problem) + " to " + folder);
    return ExitCode.of(schedule);
  }

  /**
   * A plain 'tte check' may admit the flows that the formats or the queues keep out, so they are
   * named here.
   */
  private void printLeftOut(SpecFile file, ScheduledSpec scheduled) {
    Schedule schedule = scheduled.schedule();
    int[] forDevices =
        scheduled
            .rejectedFlows()
            .filter(
                flow ->
                    schedule.rejection(flow).orElseThrow().cause() == Rejection.Cause.DEVICE_LIMIT)
            .toArray();
    int others = schedule.size() - schedule.admitted() - forDevices.length;
    Arrays.stream(forDevices)
        .limit(MOST_NAMED)
        .forEach(flow -> terminal.printError(file.format(scheduled.rejection(flow).orElseThrow())));
    if (others > 0) {
      terminal.print(
          "The configuration leaves out "
              + Phrases.count(others, "rejected flow")
              + "; "
              + (scheduled.problem().failed().isPresent() ? "the fallback's file" : "'tte check'")
              + " says why");
    }
    if (forDevices.length > 0) {
      terminal.print(
          "It leaves out "
              + Phrases.count(forDevices.length, "flow")
              + " for the devices' limits; "
              + folder.resolve(ScheduleWriter.FILE_NAME)
              + " says why");
    }
  }
}
