package org.ttestudio.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.ttestudio.core.Spec;
import org.ttestudio.core.explain.Phrases;
import org.ttestudio.core.pipeline.Answer;
import org.ttestudio.core.pipeline.Pipeline;
import org.ttestudio.core.pipeline.Request;
import org.ttestudio.dsl.diagnostics.Diagnostic;
import org.ttestudio.io.files.FileProblem;
import picocli.CommandLine.Parameters;

/** A command whose first parameter is a spec. */
abstract class SpecCommand implements Callable<Integer> {
  private static final int MOST_LIMITS = 20;

  final Terminal terminal;

  @Parameters(index = "0", paramLabel = "SPEC.tte", description = "The network and its flows.")
  private Path specPath = Path.of("");

  SpecCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  /** Returns the exit status. */
  abstract int run(SpecFile file) throws FileProblem, IOException;

  /**
   * Runs the pipeline, on a file that has passed its check. Prints the remarks that were held back,
   * and the limits that it could not meet.
   *
   * @throws BadInput if those keep a configuration that was asked for from being written
   */
  final Answer answer(SpecFile file, Request request) throws FileProblem {
    Answer answer = terminal.monitored(monitor -> Pipeline.run(request, monitor));
    file.settle(answer.scheduled().spec(), terminal);
    List<Diagnostic> onDevices = answer.scheduled().onDevices();
    onDevices.stream().limit(MOST_LIMITS).map(file::format).forEach(terminal::printError);
    if (onDevices.size() > MOST_LIMITS) {
      terminal.printError(
          file.path() + ": info: " + (onDevices.size() - MOST_LIMITS) + " more remarks on devices");
    }
    if (answer.unmetLimits() > 0) {
      terminal.printError(
          "tte: "
              + Phrases.count(answer.unmetLimits(), "limit")
              + " could not be met, so nothing was written");
      throw new BadInput();
    }
    return answer;
  }

  @Override
  public final Integer call() throws FileProblem, IOException {
    return run(new SpecFile(specPath, Spec.read(specPath)));
  }
}
