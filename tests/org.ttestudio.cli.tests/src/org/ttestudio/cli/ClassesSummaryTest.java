package org.ttestudio.cli;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;
import org.ttestudio.support.Invocation;

/** What the commands say of unscheduled flows. */
public class ClassesSummaryTest {
  /** The scheduled flow is not the first in the text, though it is in the problem. */
  private static final String MIXED =
      """
      network N slot 10 us rate 100 Mbps other none
      switch a, b endsystem s, d, e, f
      link s -- a link a -- b link b -- d link b -- e link a -- f
      flow status from s to d, e period 1 ms size 980 B class rc priority 3
      flow control from s to d period 1 ms size 105 B
      flow late from s to e period 4 ms deadline 1 us size 100 B class rc
      flow audio from s to e period 1 ms size 480 B class cbs priority 5
      flow log from f to d period 1 ms size 1230 B class be
      """;

  private static final String UNSCHEDULED = MIXED.replaceAll("flow control.*| slot 10 us", "");

  @Rule public final TemporaryFolder folder = new TemporaryFolder();

  @Test
  public void everyCommandCountsAllClasses() throws IOException {
    for (Invocation run : everyCommand(spec(MIXED))) {
      run.prints("N: 4 of 5 flows admitted")
          .prints("By class: tt 1 of 1, rc 1 of 2, cbs 1 of 1, be 1 of 1");
    }
  }

  @Test
  public void withoutScheduledFlowsNoCommandSpeaksOfSlots() throws IOException {
    Path spec = spec(UNSCHEDULED);
    List<Invocation> runs = new ArrayList<>(everyCommand(spec));
    runs.add(Invocation.of("compare", spec).exits(1));
    for (Invocation run : runs) {
      run.prints("N: 3 of 4 flows admitted").prints("By class: rc 1 of 2, cbs 1 of 1, be 1 of 1");
      assertFalse(
          run.out(),
          Pattern.compile("(?i)slot|hypercycle|scheme|cyclic|gate").matcher(run.out()).find());
    }
  }

  @Test
  public void theSummaryHasTheBoundsOfTheScheduleFile() throws IOException {
    Path file = folder.getRoot().toPath().resolve("schedule.json");
    String out = words(Invocation.of("schedule", spec(MIXED), "-o", file).exits(1));
    Matcher bounds =
        Pattern.compile("\"d\": ?(\\d+), ?\"e\": ?(\\d+)").matcher(Files.readString(file));
    assertTrue(bounds.find());
    long nanos = Math.max(Long.parseLong(bounds.group(1)), Long.parseLong(bounds.group(2)));
    String micros = BigDecimal.valueOf(nanos, 3).stripTrailingZeros().toPlainString();
    assertHas(
        out,
        "status rc 3 " + micros + " us 1 ms " + Math.round(nanos / 1e4) + "%",
        "audio cbs 5 ",
        "log be 0 - - -",
        "late (line 6): ",
        "needed by 0 flows, 1 cyclic");
  }

  @Test
  public void aLoadHasTheMeanRatesAndCountsReservedTimeOnce() throws IOException {
    // With preamble and gap, status takes 8%, audio 4% and log 10%.
    assertHas(
        words(Invocation.of("schedule", spec(MIXED))),
        "a -> b 23% 1 of 100 slots 22% unscheduled",
        "b -> e 12% 0 of 100 slots 12% unscheduled");
    assertHas(
        words(Invocation.of("schedule", spec(MIXED + "reserve b -> e every 100 slots at 0 to 49"))),
        "b -> e 50% 50 of 100 slots 12% unscheduled");
  }

  @Test
  public void compareCountsTheUnscheduledInItsLastColumn() throws IOException {
    List<String> lines =
        Invocation.of("compare", spec(MIXED))
            .exits(1)
            .prints("N: 5 flows (4 unscheduled)")
            .out()
            .lines()
            .toList();
    assertTrue(lines.get(1), lines.get(1).endsWith("time  unscheduled"));
    assertEquals(
        List.of("3"),
        lines.stream().skip(2).map(line -> line.replaceFirst(".* ", "")).distinct().toList());
  }

  @Test
  public void aDiagramOfAnUnscheduledFlowSaysWhatItLacks() throws IOException {
    Path out = folder.newFolder().toPath();
    Invocation.of("diagram", spec(MIXED), "--flow", "status", "--out", out)
        .prints("Wrote the diagrams of status")
        .prints("no schedule-paths");
    Invocation.of("diagram", spec(MIXED), "--flow", "late", "--out", out)
        .exits(1)
        .complains("nothing to draw: flow late is rejected");
  }

  @Test
  public void aShutPortIsNoFaultWhereThereIsNoOtherTraffic() throws IOException {
    String full =
        "network N slot 10 us endsystem s, d link s -> d flow f from s to d period 10 us ";
    Invocation.of("generate", spec(full), "--out", folder.newFolder())
        .complains("never open to other traffic");
    assertEquals(
        "",
        Invocation.of("generate", spec(full + "\nother none"), "--out", folder.newFolder())
            .exits(0)
            .err());
  }

  private List<Invocation> everyCommand(Path spec) throws IOException {
    return List.of(
        Invocation.of("check", spec).exits(1).complains(":6:6: warning: flow late is rejected"),
        Invocation.of("schedule", spec).exits(1),
        Invocation.of("generate", spec, "--out", folder.newFolder())
            .exits(1)
            .prints("leaves out 1 rejected flow"),
        Invocation.of("report", spec, "-o", folder.newFile()).exits(1),
        Invocation.of("diagram", spec, "--out", folder.newFolder()).exits(1).prints("Wrote"),
        Invocation.of("failures", spec).exits(0));
  }

  private Path spec(String text) throws IOException {
    return Files.writeString(folder.newFile().toPath(), text);
  }

  private static String words(Invocation run) {
    return run.out().replaceAll(" +", " ");
  }

  private static void assertHas(String text, String... parts) {
    for (String part : parts) {
      assertTrue("'" + part + "' should be in: " + text, text.contains(part));
    }
  }
}
