package org.ttestudio.cli;

import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.ttestudio.core.Phrases;
import org.ttestudio.core.ScheduledSpec;
import org.ttestudio.core.Spec;
import org.ttestudio.engine.schedule.Schedule;
import org.ttestudio.io.files.FileProblem;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(name = "check", description = "List a spec's problems and the flows that do not fit.")
final class CheckCommand implements Callable<Integer> {
  private final Terminal terminal;

  @Parameters(paramLabel = "SPEC.tte", description = "The network and its flows.")
  private Path specPath = Path.of("");

  @Mixin private SolverOptions options = new SolverOptions();

  CheckCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws FileProblem {
    SpecFile file = SpecFile.read(specPath);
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
