package org.ttestudio.devices;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;
import org.ttestudio.support.Invocation;

/** What the Linux scripts say, where that needs no kernel. {@link KernelTest} runs them. */
public class LinuxScriptsTest {
  private static final String CHAIN =
      """
      network Chain
      endsystem s, d
      switch a
      link s -- a
      link a -- d
      """;

  private static final String FLOW = "flow f from s to d period 1 ms size 105 B\n";

  @Rule public final TemporaryFolder folder = new TemporaryFolder();

  private Invocation generate(String spec) throws IOException {
    Path root = folder.getRoot().toPath();
    Path file = Files.writeString(root.resolve("spec.tte"), spec);
    return Invocation.of("generate", file, "--out", root.resolve("out"), "--format", "taprio");
  }

  /** With each command on one line. */
  private String script(String name) throws IOException {
    return Files.readString(folder.getRoot().toPath().resolve("out").resolve(name))
        .replace("\\\n  ", "");
  }

  private void assertHas(String name, String text) throws IOException {
    assertTrue(script(name), script(name).contains(text));
  }

  @Test
  public void gatesCountWhatTheKernelCountsFromTheBaseTime() throws IOException {
    generate(CHAIN + FLOW + "slot 10 us\ndevices basetime 5 s").exits(0);
    assertHas("s/taprio.sh", "base-time 5000000000 cycle-time 1000000 sched-entry S 40 10000 ");
    assertHas("a/police.sh", "action police mtu 97 conform-exceed drop/continue\n");
    assertHas(
        "a/police.sh",
        "base-time 5000010000 cycle-time 1000000 sched-entry close 990000 sched-entry open 10000 -1 83 ");
    assertFalse(script("a/taprio.sh").contains("action gate"));
  }

  @Test
  public void offloadHandsGatesAndRoutesToTheChip() throws IOException {
    generate(CHAIN + FLOW + "slot 10 us\ndevice a offload")
        .exits(0)
        .complains("frames that a switch chip forwards by itself pass it by");
    assertHas("a/taprio.sh", " flags 0x2 ");
    assertHas("a/taprio.sh", "bridge mdb add dev tte port 'eth1' grp 03:");
    assertFalse(script("a/taprio.sh").contains("clockid"));
    assertHas("s/taprio.sh", " clockid CLOCK_TAI ");
  }

  @Test
  public void aWindowWithoutMarginIsWarnedOfOnceADevice() throws IOException {
    String tight = CHAIN + FLOW + FLOW.replace("flow f", "flow g") + "slot 1 us\n";
    assertEquals(2, tightWindows(generate(tight)));
    assertEquals(1, tightWindows(generate(tight + "device s offload")));
    assertEquals(0, tightWindows(generate(tight + "margin 20 us")));
  }

  private static long tightWindows(Invocation run) {
    return run.exits(0)
        .err()
        .lines()
        .filter(line -> line.contains("to spare") && line.contains("add a 'margin'"))
        .count();
  }

  @Test
  public void noEntryOfAPolicingGateIsShorterThanTheMargin() throws IOException {
    generate(CHAIN + FLOW + "slot 1 us\nmargin 50 us").exits(0);
    for (String name : List.of("s/police.sh", "a/police.sh")) {
      List<Long> lengths =
          Pattern.compile("sched-entry \\w+ (\\d+)")
              .matcher(script(name))
              .results()
              .map(entry -> Long.valueOf(entry.group(1)))
              .toList();
      assertEquals(1_000_000, lengths.stream().mapToLong(Long::longValue).sum());
      assertTrue(script(name), lengths.stream().allMatch(length -> length >= 50_000));
    }
  }

  @Test
  public void aStreamThatNoGateHoldsIsWarnedOfAndStillPasses() throws IOException {
    generate(CHAIN + "slot 20 us\nflow long from s to d period 10 ms size 160000 B")
        .exits(0)
        .complains("police.sh checks only the size of the frames of long");
    assertHas("s/police.sh", "action police");
    assertFalse(script("s/police.sh").contains("action gate"));
  }

  @Test
  public void aPortCannotHaveTheNameOfOurInterfaces() throws IOException {
    for (String name : List.of("tte", "tte1.2")) {
      generate(CHAIN.replace("a -- d", "a -- d ports \"" + name + "\", \"eth0\"") + FLOW)
          .exits(2)
          .complains("has a name that taprio.sh keeps for itself; rename it");
    }
  }
}
