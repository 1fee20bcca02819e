package org.ttestudio.replay.read;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.ttestudio.io.files.FileProblem;
import org.ttestudio.io.files.TextFiles;
import org.ttestudio.replay.device.Gates;
import org.ttestudio.replay.device.Setup;

/** Reads taprio.sh, shape.sh and police.sh, as a Linux device would run them after boot. */
public final class TaprioReader implements SetupReader {
  private static final String INTERPRETER = "#!";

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
    run(site.files().resolve("taprio.sh"), commands, setup.unknown);
    for (String name : List.of("shape.sh", "police.sh")) {
      if (Files.exists(site.files().resolve(name))) {
        run(site.files().resolve(name), commands, setup.unknown);
      }
    }
    JsonTables.readStreams(site, setup);
    return setup;
  }

  @Override
  public Map<String, Gates> gates(Site site) throws FileProblem {
    Linux linux = new Linux(site);
    run(
        site.files().resolve("taprio.sh"),
        new LinuxCommands(linux, site.epoch()),
        new ArrayList<>());
    Map<String, Gates> gates = new HashMap<>();
    linux.ports.forEach((name, port) -> gates.put(name, port.qdiscs.listed));
    return gates;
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
    if (!site.offloads() && Files.exists(site.files().resolve("shape.sh"))) {
      unread.add(
          "the credit that Linux's software shaper misses while a frame is held up, or spends behind a closed gate");
    }
    return unread;
  }

  /**
   * A shell decodes nothing, so what an editor has saved in another form would not run as it reads.
   */
  private static String script(Path file) throws FileProblem {
    String text = TextFiles.read(file, MOST_BYTES).text();
    if (text.indexOf('\r') >= 0) {
      throw new FileProblem(
          file,
          "its lines end with CR, which a shell takes for part of a word; save it with LF line ends");
    }
    if (!text.startsWith(INTERPRETER)) {
      throw new FileProblem(file, "it does not start with " + INTERPRETER + REMEDY);
    }
    try (InputStream in = Files.newInputStream(file)) {
      if (!new String(in.readNBytes(INTERPRETER.length()), StandardCharsets.ISO_8859_1)
          .equals(INTERPRETER)) {
        throw new FileProblem(
            file,
            "it has a byte order mark or is in UTF-16, and a shell reads neither; save it in plain UTF-8");
      }
    } catch (IOException e) {
      throw FileProblem.reading(file, e);
    }
    return text;
  }

  private static void run(Path file, LinuxCommands commands, List<String> unknown)
      throws FileProblem {
    boolean inFunction = false;
    for (Command command : Command.split(script(file))) {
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
        unknown.add(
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
