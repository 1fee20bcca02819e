package org.ttestudio.install;

import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.jar.JarFile;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;

/**
 * Starts the bare platform into which the build has had the p2 director install the feature from
 * the site.
 */
public class InstallationTest {
  private static final Path BUILD =
      Path.of(System.getProperty("tte.root"), "tests/org.ttestudio.install.tests/target");

  @Rule public final TemporaryFolder workspace = new TemporaryFolder();

  @Test
  public void theInstalledFeatureMarksAFlowThatDoesNotFit() throws Exception {
    Path probe = find(BUILD, "org.ttestudio.install.tests-.*SNAPSHOT.jar");
    String version;
    try (JarFile jar = new JarFile(probe.toFile())) {
      version = jar.getManifest().getMainAttributes().getValue("Bundle-Version");
    }
    Files.copy(
        probe,
        find(BUILD.resolve("eclipse"), "plugins").resolve("probe.jar"),
        StandardCopyOption.REPLACE_EXISTING);
    Files.writeString(
        find(BUILD.resolve("eclipse"), "bundles.info"),
        "org.ttestudio.install.tests," + version + ",plugins/probe.jar,4,false\n",
        StandardOpenOption.APPEND);
    List<String> command =
        new ArrayList<>(
            List.of(Path.of(System.getProperty("java.home"), "bin", "java").toString()));
    if (System.getProperty("os.name").startsWith("Mac")) {
      command.add("-XstartOnFirstThread");
    }
    command.addAll(
        List.of(
            "-jar",
            find(BUILD.resolve("eclipse"), "org.eclipse.equinox.launcher_.*.jar").toString(),
            "-data",
            workspace.getRoot().toString(),
            "-consoleLog"));
    Path console = BUILD.resolve("console.txt");
    Process eclipse =
        new ProcessBuilder(command)
            .redirectErrorStream(true)
            .redirectOutput(console.toFile())
            .start();
    boolean ended = eclipse.waitFor(2, TimeUnit.MINUTES);
    eclipse.destroyForcibly();
    String output = Files.readString(console);
    assertTrue(
        output, ended && output.contains("line 3: flow g is rejected: impossible together with f"));
    assertFalse(output, Pattern.compile("(?m)^!ENTRY \\S+ 4 ").matcher(output).find());
  }

  private static Path find(Path folder, String name) throws IOException {
    try (Stream<Path> files = Files.walk(folder)) {
      return files
          .filter(file -> file.getFileName().toString().matches(name))
          .findFirst()
          .orElseThrow();
    }
  }
}
