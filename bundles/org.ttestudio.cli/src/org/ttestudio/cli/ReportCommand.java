package org.ttestudio.cli;

import java.nio.file.Path;
import java.util.Optional;
import org.ttestudio.core.failures.Failures;
import org.ttestudio.core.pipeline.Answer;
import org.ttestudio.core.pipeline.Request;
import org.ttestudio.diagram.HtmlReport;
import org.ttestudio.engine.schedule.Schedule;
import org.ttestudio.io.files.FileProblem;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "report", description = "Write one HTML file with the summary and the diagrams.")
final class ReportCommand extends SpecCommand {

  @Option(
      names = {"-o", "--output"},
      required = true,
      paramLabel = "OUT.html",
      description = "The report; it works offline.")
  private Path output = Path.of("");

  @Mixin private FormatOption format = new FormatOption();
  @Mixin private ScheduleSource source = new ScheduleSource();

  ReportCommand(Terminal terminal) {
    super(terminal);
  }

  @Override
  int run(SpecFile file) throws FileProblem {
    file.check(terminal);
    file.checkOutput(output, source.inputs());
    Request request = format.applyTo(source.request(file.spec(), terminal));
    Answer answer = answer(file, request);

    Schedule schedule = answer.schedule();
    Optional<Failures> failures =
        terminal.monitored(
            "the report leaves out the failures",
            monitor -> Failures.ifQuick(request, answer, monitor));
    HtmlReport.write(answer, failures, String.valueOf(file.path().getFileName()), output);
    answer.scheduled().headlines().forEach(terminal::print);
    terminal.print("Wrote " + output);
    return ExitCode.of(schedule);
  }
}
