package org.ttestudio.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.util.concurrent.Callable;
import org.ttestudio.dsl.ide.server.ServerSession;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "lsp",
    description = "Run the language server on stdin and stdout, for other editors.")
final class LspCommand implements Callable<Integer> {
  @SuppressWarnings("unused") // Many clients pass it unasked.
  @Option(names = "--stdio", hidden = true)
  private boolean stdio;

  @Override
  public Integer call() {
    // Anything that a library prints must stay out of the protocol.
    System.setOut(System.err);
    return ServerSession.serve(System.in, new FileOutputStream(FileDescriptor.out))
        ? ExitCode.SUCCESS
        : ExitCode.FALLS_SHORT;
  }
}
