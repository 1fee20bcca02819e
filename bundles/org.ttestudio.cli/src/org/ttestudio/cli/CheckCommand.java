package org.ttestudio.cli;

import java.util.List;
import org.ttestudio.core.Spec;
import org.ttestudio.core.pipeline.Answer;
import org.ttestudio.core.pipeline.Pipeline;
import org.ttestudio.core.pipeline.Request;
import org.ttestudio.core.pipeline.ScheduledSpec;
import org.ttestudio.dsl.diagnostics.Diagnostic;
import org.ttestudio.io.files.FileProblem;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(name = "check", description = "List a spec's problems and the flows that do not fit.")
final class CheckCommand extends SpecCommand {

  @Mixin private FormatOption format = new FormatOption();
  @Mixin private SolverOptions options = new SolverOptions();

  CheckCommand(Terminal terminal) {
    super(terminal);
  }

  @Override
  int run(SpecFile file) throws FileProblem {
    Spec spec = file.spec();
    if (spec.problem().isEmpty()) {
      print(file, spec.diagnostics());
      return ExitCode.BAD_INPUT;
    }
    Request request = format.applyTo(options.request(spec, terminal));
    Answer answer = terminal.monitored(monitor -> Pipeline.run(request, monitor));
    ScheduledSpec scheduled = answer.scheduled();
    print(file, scheduled.diagnostics());
    scheduled.headlines().forEach(terminal::print);
    return answer.unmetLimits() > 0 ? ExitCode.BAD_INPUT : ExitCode.of(scheduled.schedule());
  }

  private void print(SpecFile file, List<Diagnostic> diagnostics) {
    diagnostics.forEach(diagnostic -> terminal.printError(file.format(diagnostic)));
  }
}
