package org.ttestudio.install;

import static java.nio.charset.StandardCharsets.UTF_8;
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
 * Starts what the build has had the p2 director install: the feature from the site in a bare
 * platform, and the stand-alone IDE.
 */
public class InstallationTest {
  private static final Path BUILD =
      Path.of(System.getProperty("tte.root"), "tests/org.ttestudio.install.tests/target");

  @Rule public final TemporaryFolder workspace = new TemporaryFolder();

  /** The bare platform stands for a stock Eclipse. */
  @Test
  public void theInstalledFeatureMarksAFlowThatDoesNotFitAndHasItsHelp() throws Exception {
    String output = run("eclipse", "markers");
    assertTrue(
        output,
        Pattern.compile("line 3: flow g is rejected: .*impossible together with f")
            .matcher(output)
            .find());
    assertTrue(output, output.contains("help: TTE Studio"));
  }

  @Test
  public void everyEntryOfTheStandAloneMenuWorks() throws Exception {
    String output = run("studio", "menu");
    for (String line :
        List.of(
            "Help > Help Contents: TTE Studio Help",
            "Help > Install New Software...: Install",
            "Project > Clean...: Clean",
            "TTE Studio > Generate Device Configuration: Generate Device Configuration: a.tte",
            "The manual shows ",
            "Can install: true",
            "End of the menu")) {
      assertTrue(line + " in " + output, output.contains(line));
    }
    assertFalse(output, Pattern.compile("(?m)^(!ENTRY |Help > .*: $)").matcher(output).find());
  }

  @Test
  public void theSiteNamesThatOfSirius() throws IOException {
    try (JarFile site =
        new JarFile(
            BUILD
                .resolve("../../../releng/org.ttestudio.site/target/repository/content.jar")
                .toFile())) {
      String content =
          new String(site.getInputStream(site.getEntry("content.xml")).readAllBytes(), UTF_8);
      assertTrue(
          Pattern.compile("<repository uri='[^']*/sirius/updates/[^>]*options='1'")
              .matcher(content)
              .find());
      assertTrue(
          Pattern.compile(
                  "name='org.eclipse.sirius.runtime.ide.ui.feature.group'[^>]* optional='true'")
              .matcher(content)
              .find());
    }
  }

  /** Starts an installation with a probe, and returns what it printed, in which no error may be. */
  private String run(String installation, String kind) throws Exception {
    Path probe = find(BUILD, "org.ttestudio.install.tests-.*SNAPSHOT.jar");
    String version;
    try (JarFile jar = new JarFile(probe.toFile())) {
      version = jar.getManifest().getMainAttributes().getValue("Bundle-Version");
    }
    Files.copy(
        probe,
        find(BUILD.resolve(installation), "plugins").resolve("probe.jar"),
        StandardCopyOption.REPLACE_EXISTING);
    Files.writeString(
        find(BUILD.resolve(installation), "bundles.info"),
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
            "-Dprobe=" + kind,
            "-Dtte.browser=false",
            "-jar",
            find(BUILD.resolve(installation), "org.eclipse.equinox.launcher_.*.jar").toString(),
            "-data",
            workspace.getRoot().toString(),
            "-consoleLog"));
    Path console = BUILD.resolve(kind + ".txt");
    Process eclipse =
        new ProcessBuilder(command)
            .redirectErrorStream(true)
            .redirectOutput(console.toFile())
            .start();
    boolean ended = eclipse.waitFor(5, TimeUnit.MINUTES);
    eclipse.destroyForcibly();
    String output = Files.readString(console);
    assertTrue(output, ended);
    assertFalse(output, Pattern.compile("(?m)^!ENTRY \\S+ 4 ").matcher(output).find());
    return output;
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
