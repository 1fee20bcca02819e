package org.ttestudio.cli;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;
import org.ttestudio.support.Invocation;

public class KeepTest {
  private static final String RING =
      """
    network Ring slot 10 us switch a, b, c endsystem s, t, x, y
    link a -- b link b -- c link c -- a link s -- a link t -- b link x -- c link y -- c
    flow f from s to t period 80 us
    flow g from s to x, y period 160 us
    """;

  @Rule public final TemporaryFolder folder = new TemporaryFolder();

  @Test
  public void onlyNewChangedAndBrokenFlowsArePlaced() throws IOException {
    Path earlier = schedule(RING);
    assertChanges(
        RING + "flow h from s to t period 240 us",
        earlier,
        "Kept 2, moved 0, added 1 (h), dropped 0");
    assertChanges(
        RING.replace("link a -- b", ""), earlier, "Kept 1, moved 1 (f), added 0, dropped 0");
    assertChanges(RING.replace("160 us", "320 us"), earlier, "Kept 1, moved 1 (g), added 0");
    assertChanges(RING.replace("x, y period", "x period"), earlier, "Kept 1, moved 1 (g), added 0");
    assertChanges(
        RING.replace("flow f from s to t period 80 us", ""),
        earlier,
        "Kept 1, moved 0, added 0, dropped 1 (f)");
  }

  @Test
  public void itSaysWhenAFullReplanWouldAdmitMore() throws IOException {
    String one = "network N slot 1 us endsystem s, d link s -> d flow f from s to d period 2 us ";
    Path earlier = schedule(one);
    Invocation.of(
            "schedule",
            spec(one + "flow g from s to d period 2 us deadline 1 us"),
            "--keep",
            earlier)
        .exits(1)
        .prints("A full re-plan would admit more");
  }

  @Test
  public void aFileThatCannotBeKeptIsRefusedAndLeftAlone() throws IOException {
    Path earlier = schedule(RING);
    Invocation.of("schedule", spec(RING.replace("Ring", "Other")), "--keep", earlier)
        .exits(2)
        .complains("of the network 'Ring'");
    Invocation.of("schedule", spec(RING.replace("slot 10", "slot 20")), "--keep", earlier)
        .exits(2)
        .complains("its slot is 10000 ns");
    String text = Files.readString(earlier);
    for (int length : new Random(0).ints(30, 0, text.length() - 2).toArray()) {
      Files.writeString(earlier, text.substring(0, length));
      Invocation.of("schedule", spec(RING), "--keep", earlier, "-o", earlier)
          .exits(2)
          .complains("earlier.json");
      assertEquals(length, Files.size(earlier));
    }
  }

  @Test
  public void untouchedDevicesKeepTheirFilesByteForByte() throws IOException {
    Path first = folder.getRoot().toPath().resolve("first");
    Path second = first.resolveSibling("second");
    String busy = RING + "flow k from s to t period 80 us\n";
    Invocation.of("generate", spec(busy), "--out", first).exits(0);
    Path more = spec(busy.replace("flow f", "flow new from x to y period 30 us flow f"));
    Invocation.of("generate", more, "--out", second, "--keep", first).exits(0).prints("Kept 3");
    Invocation.of("simulate", more, second).exits(0);
    for (String device : List.of("a", "b", "s", "t")) {
      for (String file : List.of("tables.json", "netconf.xml")) {
        assertEquals(
            Files.readString(first.resolve(device).resolve(file)),
            Files.readString(second.resolve(device).resolve(file)));
      }
    }
  }

  @Test
  public void keptFlowsKeepTheirPriorities() throws IOException {
    Path out = folder.getRoot().toPath().resolve("out");
    Invocation.of("generate", spec(RING), "--out", out).exits(0);
    Files.writeString(out.resolve("priorities.json"), "{\"f\": [3], \"g\": [2]}");
    Invocation.of("generate", spec(RING), "--out", out, "--keep", out).exits(0);
    assertTrue(Files.readString(out.resolve("s/tables.json")).contains("\"priority\": 3"));
    Files.writeString(out.resolve("priorities.json"), "{\"f\": [9]}");
    Invocation.of("generate", spec(RING), "--out", out, "--keep", out)
        .exits(2)
        .complains("from 1 to 7");
  }

  private void assertChanges(String text, Path earlier, String changes) throws IOException {
    Invocation.of("schedule", spec(text), "--keep", earlier).exits(0).prints(changes);
  }

  private Path schedule(String text) throws IOException {
    Path file = folder.getRoot().toPath().resolve("earlier.json");
    Invocation.of("schedule", spec(text), "-o", file).exits(0);
    return file;
  }

  private Path spec(String text) throws IOException {
    return Files.writeString(folder.getRoot().toPath().resolve("a.tte"), text);
  }
}
