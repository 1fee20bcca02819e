package org.ttestudio.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.ttestudio.core.Spec;
import org.ttestudio.io.files.FileProblem;
import picocli.CommandLine.Parameters;

/** A command whose first parameter is a spec. */
abstract class SpecCommand implements Callable<Integer> {
  final Terminal terminal;

  @Parameters(index = "0", paramLabel = "SPEC.tte", description = "The network and its flows.")
  private Path specPath = Path.of("");

  SpecCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  /** Returns the exit status. */
  abstract int run(SpecFile file) throws FileProblem, IOException;

  @Override
  public final Integer call() throws FileProblem, IOException {
    return run(new SpecFile(specPath, Spec.read(specPath)));
  }
}
