package org.ttestudio.cli;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;
import static org.junit.Assume.assumeTrue;

import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.junit.Rule;
import org.junit.Test;
import org.ttestudio.support.Invocation;

/** Unpacks the built archive somewhere else and runs its start script. */
public class DistributionTest {
  @Rule public final Distribution tte = new Distribution();

  @Test
  public void runsOutsideTheCheckout() throws Exception {
    Invocation first =
        tte.run("", "./tte", "schedule", "examples/avionics.tte", "-o", "out.json")
            .exits(0)
            .prints("9 of 9 flows");
    assertEquals("", first.err());
    tte.run("", "./tte", "verify", "examples/avionics.tte", "out.json").exits(0);
    tte.run("", "./tte", "check", "examples/two-periods.tte", "--scheme", "fcs").exits(1);
    assertTrue(tte.run("", "./tte", "--version").out().matches("tte \\d+\\.\\d+\\.\\d+\\s"));
    assertTrue(Files.readString(tte.file("tte.cmd")).contains("lib\\tte.jar\" %*\r\n"));
  }

  @Test
  public void tooLittleMemoryGetsARemedy() throws Exception {
    Files.writeString(
        tte.file("long.tte"),
        "network N slot 1 us switch a, b link a -> b flow f from a to b period 2 us flow g from a to b period 19999998 slots");
    tte.run("-Xmx48m", "./tte", "schedule", "long.tte", "--solver", "llf")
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
    Files.writeString(tte.file("ring.tte"), spec);
    Process process =
        tte.start(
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
    while (process.isAlive() && !Files.readString(tte.errors()).contains("searching")) {
      Thread.sleep(50);
    }
    // SIGTERM takes the same way as Ctrl-C, which a process in the background ignores.
    process.toHandle().destroy();
    tte.finish(process).exits(1).complains("interrupted").prints("Wrote out.json");
    assertFalse(
        tte.run("", "./tte", "verify", "ring.tte", "out.json")
            .exits(0)
            .out()
            .contains("valid: 0 of"));
  }

  @Test
  public void theEngineServesAsALibrary() throws Exception {
    tte.run(
            "",
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            "-cp",
            "lib/tte.jar",
            "examples/Library.java")
        .exits(0)
        .prints("hfs admits 2")
        .prints("fcs admits 1");
  }

  @Test
  public void scheduleFilesAndTheManualsExampleFitTheSchema() throws Exception {
    String schema = Invocation.ROOT.resolve("docs/schedule.schema.json").toString();
    tte.run(
            "",
            "./tte",
            "schedule",
            "examples/two-periods.tte",
            "--scheme",
            "fcs",
            "-o",
            "out.json")
        .exits(1);
    tte.run("", "jsonschema", "-i", "out.json", schema).exits(0);
    String example =
        Files.readString(Invocation.ROOT.resolve("docs/schedule-file.md")).split("```(json)?")[1];
    Files.writeString(tte.file("out.json"), example);
    tte.run("", "jsonschema", "-i", "out.json", schema).exits(0);
    Files.writeString(tte.file("out.json"), example.replace("delivery", "other"));
    tte.run("", "jsonschema", "-i", "out.json", schema).exits(1);
  }

  @Test
  public void aReaderThatLeavesIsNoErrorButAFullDiskIs() throws Exception {
    Invocation piped =
        tte.run("", "bash", "-o", "pipefail", "-c", "./tte compare examples/two-periods.tte | true")
            .exits(0);
    assertEquals("", piped.err());
    assumeTrue(Files.exists(Path.of("/dev/full")));
    tte.run("", "sh", "-c", "./tte check examples/two-periods.tte >/dev/full")
        .exits(2)
        .complains("cannot write to stdout");
  }

  @Test
  public void aRunWaitsForAnotherProcessInItsFolder() throws Exception {
    Path out = Files.createDirectories(tte.file("contested"));
    Path staged =
        Files.writeString(Files.createDirectory(out.resolve(".tte-staging")).resolve("theirs"), "");
    Process second;
    try (FileChannel lock =
        FileChannel.open(
            out.resolve(".tte-lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
      lock.lock();
      second = tte.start("", "./tte", "generate", "examples/two-periods.tte", "--out", "contested");
      assertFalse(second.waitFor(5, TimeUnit.SECONDS));
      assertTrue(Files.exists(staged));
    }
    tte.finish(second).exits(0);
    assertFalse(Files.exists(out.resolve(".tte-lock")));
    tte.run("", "./tte", "simulate", "examples/two-periods.tte", "contested").exits(0);
  }
}
