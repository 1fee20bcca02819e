package org.ttestudio.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.Before;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;

/** Unpacks the built archive somewhere else and runs its start script. */
public class DistributionTest {
  @Rule public final TemporaryFolder folder = new TemporaryFolder();

  private Path home;

  @Before
  public void unpack() throws Exception {
    Path archive;
    try (Stream<Path> built =
        Files.list(Invocation.ROOT.resolve("releng/org.ttestudio.cli.dist/target"))) {
      archive = built.filter(file -> file.toString().endsWith(".tar.gz")).findFirst().orElseThrow();
    }
    home = folder.newFolder("with space").toPath();
    run("", "tar", "-xzf", archive.toString(), "--strip-components=1").exits(0);
  }

  @Test
  public void runsOutsideTheCheckout() throws Exception {
    Invocation first =
        run("", "./tte", "schedule", "examples/avionics.tte", "-o", "out.json")
            .exits(0)
            .prints("9 of 9 flows");
    assertEquals("", first.err());
    run("", "./tte", "verify", "examples/avionics.tte", "out.json").exits(0);
    run("", "./tte", "check", "examples/two-periods.tte", "--scheme", "fcs").exits(1);
    assertTrue(run("", "./tte", "--version").out().matches("tte \\d+\\.\\d+\\.\\d+\\s"));
    assertTrue(Files.readString(home.resolve("tte.cmd")).contains("lib\\tte.jar\" %*\r\n"));
  }

  @Test
  public void tooLittleMemoryGetsARemedy() throws Exception {
    Files.writeString(
        home.resolve("long.tte"),
        "network N slot 1 us switch a, b link a -> b flow f from a to b period 2 us flow g from a to b period 19999998 slots");
    run("-Xmx48m", "./tte", "schedule", "long.tte", "--solver", "llf")
        .exits(2)
        .complains("TTE_JAVA_OPTS=-Xmx");
  }

  private Invocation run(String javaOptions, String... command) throws Exception {
    Path err = folder.getRoot().toPath().resolve("err");
    ProcessBuilder builder =
        new ProcessBuilder(command).directory(home.toFile()).redirectError(err.toFile());
    builder.environment().put("XDG_CACHE_HOME", folder.getRoot().toString());
    builder.environment().put("TTE_JAVA_OPTS", javaOptions);
    builder.environment().remove("JAVA_TOOL_OPTIONS");
    Process process = builder.start();
    String out = new String(process.getInputStream().readAllBytes(), UTF_8);
    return new Invocation(process.waitFor(), out, Files.readString(err));
  }
}
