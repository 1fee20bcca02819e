package org.ttestudio.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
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
  private static final Set<Integer> RESTART_STATUSES = Set.of(23, 24);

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
    if (specPath != null
        && !(Files.isRegularFile(specPath) && specPath.toString().endsWith(".tte"))) {
      throw new FileProblem(specPath, "this is not an existing .tte file; check the name");
    }
    return run(command, launcher(Path.of(home))) == 0 ? ExitCode.SUCCESS : ExitCode.INTERNAL_ERROR;
  }

  /** Starts the IDE again whenever it asks for that, as Eclipse's native launcher would. */
  private int run(List<String> java, Path launcher) throws IOException, InterruptedException {
    Path relaunch = Files.createTempFile("tte-ide", ".txt");
    try {
      String data = workspace.toAbsolutePath().toString();
      List<String> open =
          specPath == null ? List.of() : List.of("-Dtte.open=" + specPath.toRealPath());
      while (true) {
        List<String> command = new ArrayList<>(java);
        command.addAll(open);
        command.addAll(
            List.of(
                "-Declipse.vm=" + java.get(0),
                "-Dtte.relaunch=" + relaunch,
                "-jar",
                launcher.toString(),
                "-data",
                data));
        int status = new ProcessBuilder(command).inheritIO().start().waitFor();
        if (!RESTART_STATUSES.contains(status)) {
          return status;
        }
        List<String> next = Files.readAllLines(relaunch);
        int option = next.lastIndexOf("-data");
        data = option >= 0 && option + 1 < next.size() ? next.get(option + 1) : data;
        open = List.of();
      }
    } finally {
      Files.deleteIfExists(relaunch);
    }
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
