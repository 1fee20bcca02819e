package org.ttestudio.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import java.util.stream.IntStream;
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

  @Test
  public void anInterruptedSearchStillWritesItsBestSchedule() throws Exception {
    // A ring overloaded with co-prime periods: under FCS no search proves its optimum soon.
    Random random = new Random(1);
    StringBuilder spec = new StringBuilder("network Ring slot 1 us ");
    IntStream.range(0, 12)
        .forEach(
            node ->
                spec.append("switch n%d link n%d -- n%d ".formatted(node, node, (node + 1) % 12)));
    IntStream.range(0, 200)
        .forEach(
            flow ->
                spec.append(
                    "flow f%d from n%d to n%d period %d us "
                        .formatted(
                            flow,
                            flow % 12,
                            (flow + 1 + random.nextInt(5)) % 12,
                            7 + random.nextInt(3))));
    Files.writeString(home.resolve("ring.tte"), spec);
    Process process =
        start(
            "-Dtte.terminal=true",
            "./tte",
            "schedule",
            "ring.tte",
            "--scheme",
            "fcs",
            "--time-limit",
            "1h",
            "-o",
            "out.json");
    while (process.isAlive() && !Files.readString(errors()).contains("searching")) {
      Thread.sleep(50);
    }
    // SIGTERM takes the same way as Ctrl-C, which a process in the background ignores.
    process.toHandle().destroy();
    finish(process).exits(1).complains("interrupted").prints("Wrote out.json");
    assertFalse(
        run("", "./tte", "verify", "ring.tte", "out.json").exits(0).out().contains("valid: 0 of"));
  }

  private Invocation run(String javaOptions, String... command) throws Exception {
    return finish(start(javaOptions, command));
  }

  private Path errors() {
    return folder.getRoot().toPath().resolve("err");
  }

  private Process start(String javaOptions, String... command) throws IOException {
    ProcessBuilder builder =
        new ProcessBuilder(command).directory(home.toFile()).redirectError(errors().toFile());
    builder.environment().put("XDG_CACHE_HOME", folder.getRoot().toString());
    builder.environment().put("TTE_JAVA_OPTS", javaOptions);
    builder.environment().remove("JAVA_TOOL_OPTIONS");
    return builder.start();
  }

  private Invocation finish(Process process) throws Exception {
    String out = new String(process.getInputStream().readAllBytes(), UTF_8);
    return new Invocation(process.waitFor(), out, Files.readString(errors()));
  }
}
