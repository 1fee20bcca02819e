package org.ttestudio.cli;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ttestudio.core.Spec;
import org.ttestudio.core.explain.Phrases;
import org.ttestudio.core.pipeline.FileSlot;
import org.ttestudio.engine.problem.Problem;
import org.ttestudio.io.files.FileProblem;
import org.ttestudio.io.folder.Installation;
import org.ttestudio.io.folder.Manifest;
import org.ttestudio.io.schedule.ScheduleReader;
import org.ttestudio.io.schedule.ScheduleWriter;
import org.ttestudio.replay.Replay;
import org.ttestudio.replay.Report;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "simulate",
    description = "Run frames through the generated files, for each format on its own.",
    exitCodeList = {
      "0:no fault",
      "1:some format has a fault",
      ExitCode.BAD_INPUT_HELP,
      ExitCode.INTERNAL_ERROR_HELP
    })
final class SimulateCommand extends SpecCommand {
  private static final int MOST_ROWS = 20;

  @Parameters(
      index = "1",
      paramLabel = "DIR",
      description = "The folder that 'tte generate' wrote.")
  private Path folder = Path.of("");

  @Option(
      names = "--all",
      description = "List every flow, port and fault, not just the first " + MOST_ROWS + ".")
  private boolean all;

  @Option(
      names = "--fail",
      paramLabel = "PART",
      description = "Replay with a switch dead, or a cable: 'A -- B'.")
  private @Nullable String failed;

  SimulateCommand(Terminal terminal) {
    super(terminal);
  }

  @Override
  int run(SpecFile file) throws FileProblem {
    file.check(terminal);
    Manifest manifest = Manifest.read(folder);
    Spec spec = file.spec();
    if (spec.picksSlot()) {
      Path schedule = folder.resolve(ScheduleWriter.FILE_NAME);
      spec = FileSlot.applyTo(spec, schedule, ScheduleReader.read(schedule));
    }
    Problem problem = file.settle(spec, terminal);
    Installation installation = spec.installation();
    if (!manifest.specSha256().equals(installation.specHash())) {
      terminal.printError(folder + ": warning: it was generated from another text of the spec");
    }
    boolean faultless = true;
    List<Report> reports =
        failed == null
            ? Replay.of(problem, installation, folder, manifest)
            : Replay.without(
                List.of(FailedPart.named(failed, problem, file.path())),
                problem,
                installation,
                folder,
                manifest);
    for (Report report : reports) {
      print(new ReplaySummary(problem, installation, report, all ? Long.MAX_VALUE : MOST_ROWS));
      faultless &= report.isFaultless();
    }
    for (String format : manifest.formats()) {
      if (reports.stream().noneMatch(report -> report.format().equals(format))) {
        terminal.print("Unknown to this version, and so not replayed: the format " + format);
      }
    }
    if (!manifest.rejected().isEmpty()) {
      terminal.print(
          "Not configured, and so not replayed: "
              + Phrases.count(manifest.rejected().size(), "rejected flow"));
    }
    return faultless ? ExitCode.SUCCESS : ExitCode.FALLS_SHORT;
  }

  private void print(ReplaySummary summary) {
    terminal.print(summary.headline());
    String place = folder + ": error: " + summary.report().format() + ": ";
    summary.faults().forEach(fault -> terminal.printError(place + fault));
    summary.details().forEach(terminal::print);
  }
}
