package org.ttestudio.replay;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.ttestudio.io.files.FileProblem;
import org.ttestudio.io.files.TextFiles;

/** Reads taprio.sh and then police.sh, as a Linux device would run them after boot. */
final class TaprioReader implements SetupReader {
  /** They clear an earlier configuration away and wait for carrier. Their bodies are not read. */
  private static final List<String> FUNCTIONS = List.of("release()", "forget()", "await()");

  /** These are about how the script runs, not about the device. */
  private static final List<String[]> HOUSEKEEPING =
      List.of(
          new String[] {"set", "-eu"},
          new String[] {"patience=${TTE_WAIT:-30}"},
          new String[] {"status=0"},
          new String[] {"[", "\"$status\"", "=", "0", "]"});

  @Override
  public String format() {
    return "taprio";
  }

  @Override
  public Setup read(Site site) throws FileProblem {
    Linux linux = new Linux(site);
    Setup setup = new Setup(linux);
    LinuxCommands commands = new LinuxCommands(linux, site.epoch());
    run(site.files().resolve("taprio.sh"), commands, setup);
    if (Files.exists(site.files().resolve("police.sh"))) {
      run(site.files().resolve("police.sh"), commands, setup);
    }
    JsonTables.readStreams(site, setup);
    return setup;
  }

  @Override
  public List<String> unread(Site site) {
    List<String> unread = new ArrayList<>();
    if (Files.exists(site.files().resolve("police.sh"))) {
      unread.add("the scripts' functions, which clear an earlier set-up away and wait for carrier");
    }
    if (site.offloads() && site.node().forwards()) {
      unread.add("frames that a switch chip forwards by itself, past the filters");
    }
    return unread;
  }

  private static void run(Path file, LinuxCommands commands, Setup setup) throws FileProblem {
    boolean inFunction = false;
    for (Command command : Command.split(TextFiles.read(file, MOST_BYTES).text())) {
      try {
        if (inFunction) {
          inFunction = !command.take("}");
        } else if (FUNCTIONS.stream().anyMatch(name -> command.take(name, "{"))) {
          inFunction = true;
          command.expectEnd();
        } else if (HOUSEKEEPING.stream().anyMatch(command::take)) {
          command.expectEnd();
        } else {
          commands.run(command);
        }
      } catch (IllegalArgumentException | IndexOutOfBoundsException | ArithmeticException e) {
        setup.unknown.add(
            SetupReader.unknown(
                file + ":" + command.line,
                "the command '" + command.start() + "' (" + e.getMessage() + ")"));
      }
    }
    if (inFunction) {
      throw new FileProblem(file, "it ends within a function" + REMEDY);
    }
  }
}
