package org.ttestudio.cli;

import java.util.Optional;
import org.ttestudio.core.Phrases;
import org.ttestudio.core.ScheduledSpec;
import org.ttestudio.core.Spec;
import org.ttestudio.engine.schedule.Schedule;
import org.ttestudio.io.files.FileProblem;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(name = "check", description = "List a spec's problems and the flows that do not fit.")
final class CheckCommand extends SpecCommand {

  @Mixin private SolverOptions options = new SolverOptions();

  CheckCommand(Terminal terminal) {
    super(terminal);
  }

  @Override
  int run(SpecFile file) throws FileProblem {
    Spec spec = file.spec();
    Optional<Schedule> schedule =
        spec.problem().isEmpty()
            ? Optional.empty()
            : Optional.of(options.solve(spec.problem().get(), terminal).schedule());
    schedule
        .map(found -> new ScheduledSpec(spec, found).diagnostics())
        .orElse(spec.diagnostics())
        .forEach(diagnostic -> terminal.printError(file.format(diagnostic)));
    schedule.ifPresent(
        found -> terminal.print(Phrases.headline(spec.problem().orElseThrow(), found)));
    return schedule.map(ExitCode::of).orElse(ExitCode.BAD_INPUT);
  }
}
