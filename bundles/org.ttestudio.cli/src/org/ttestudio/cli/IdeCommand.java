package org.ttestudio.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ttestudio.io.files.FileProblem;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "ide",
    description =
        "Open the stand-alone IDE. It is built from a checkout, and is not in the archive.")
final class IdeCommand implements Callable<Integer> {
  private final Terminal terminal;

  @Parameters(paramLabel = "SPEC.tte", arity = "0..1", description = "A spec to open.")
  private @Nullable Path specPath;

  @Option(
      names = "--workspace",
      paramLabel = "DIR",
      description = "Eclipse's workspace. Default: tte-workspace in your home folder.")
  private Path workspace = Path.of(System.getProperty("user.home"), "tte-workspace");

  IdeCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws FileProblem, IOException, InterruptedException {
    String home = System.getenv("TTE_IDE_HOME");
    String system = System.getProperty("os.name");
    if (home == null) {
      return refuse(
          "this archive has no IDE; run ./tte ide in a checkout, or install the update site into Eclipse");
    }
    if (system.equals("Linux")
        && System.getenv("DISPLAY") == null
        && System.getenv("WAYLAND_DISPLAY") == null) {
      return refuse(
          "there is no screen to open the IDE on; run this in a desktop session, or set DISPLAY");
    }
    List<String> command =
        new ArrayList<>(
            List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:MaxRAMPercentage=50"));
    if (system.startsWith("Mac")) {
      command.add("-XstartOnFirstThread");
    }
    if (specPath != null) {
      if (!Files.isRegularFile(specPath) || !specPath.toString().endsWith(".tte")) {
        throw new FileProblem(specPath, "this is not an existing .tte file; check the name");
      }
      command.add("-Dtte.open=" + specPath.toRealPath());
    }
    command.addAll(
        List.of(
            "-jar",
            launcher(Path.of(home)).toString(),
            "-data",
            workspace.toAbsolutePath().toString()));
    return new ProcessBuilder(command).inheritIO().start().waitFor() == 0
        ? ExitCode.SUCCESS
        : ExitCode.INTERNAL_ERROR;
  }

  /** The folders between differ by platform. */
  private static Path launcher(Path home) throws IOException {
    try (Stream<Path> files = Files.walk(home)) {
      return files
          .filter(
              file ->
                  file.getFileName()
                      .toString()
                      .matches("org\\.eclipse\\.equinox\\.launcher_.*\\.jar"))
          .findFirst()
          .orElseThrow();
    }
  }

  private int refuse(String reason) {
    terminal.printError("tte: error: " + reason);
    return ExitCode.BAD_INPUT;
  }
}
