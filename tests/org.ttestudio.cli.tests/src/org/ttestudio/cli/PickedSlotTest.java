package org.ttestudio.cli;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.Before;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;
import org.ttestudio.support.Invocation;

/** A spec without a slot, with files that were made when another was picked. */
public class PickedSlotTest {
  private static final String NET =
      "network N switch s endsystem a, b link a -- s link s -- b\nflow slow from a to b period 1 ms size 100 B\n";
  private static final String FAST =
      "flow fast from b to a period 1 ms deadline 10 us size 100 B\n";

  @Rule public final TemporaryFolder folder = new TemporaryFolder();
  private Path spec;
  private Path schedule;

  @Before
  public void scheduleWithAnotherSlot() throws IOException {
    spec = Files.writeString(file("n.tte"), NET + "slot 40 us");
    schedule = file("n.json");
    Invocation.of("schedule", spec, "-o", schedule).exits(0);
    Files.writeString(spec, NET);
  }

  @Test
  public void everyCommandTakesTheFilesSlotAndSaysSoOnce() {
    Path out = file("out");
    for (Invocation run :
        List.of(
            Invocation.of("verify", spec, schedule),
            Invocation.of("check", spec, "--keep", schedule),
            Invocation.of("schedule", spec, "--keep", schedule)
                .prints("Kept 1")
                .prints("slots of 40 us"),
            Invocation.of("report", spec, "--schedule", schedule, "-o", file("n.html")),
            Invocation.of("diagram", spec, "--schedule", schedule, "--out", file("diagram")),
            Invocation.of("generate", spec, "--schedule", schedule, "--out", out),
            Invocation.of("simulate", spec, out))) {
      assertNames("40 us", run.exits(0));
    }
    assertNames("25 us", Invocation.of("schedule", spec).exits(0));
  }

  @Test
  public void aSlotThatIsReplacedIsNeverNamed() throws IOException {
    Files.writeString(
        spec,
        NET.replace(" B", " B cyclic") + "flow odd from a to b period 1010 us size 100 B cyclic");
    assertNames("5 us", Invocation.of("schedule", spec, "-o", schedule).exits(0));
    assertNames("5 us", Invocation.of("verify", spec, schedule).exits(0));
    assertNames("5 us", Invocation.of("generate", spec, "--out", file("out")).exits(0));
    assertNames("5 us", Invocation.of("simulate", spec, file("out")).exits(0));
  }

  @Test
  public void aKeptSlotThatCostsAFlowIsBlamed() throws IOException {
    Files.writeString(spec, NET + FAST);
    Invocation.of("check", spec, "--keep", schedule)
        .exits(1)
        .complains("the rounding to slots of 40 us keeps it out")
        .complains("fits with a slot of 5 us");
  }

  @Test
  public void aSlotThatDoesNotSuitIsRefused() throws IOException {
    String text = Files.readString(schedule);
    for (String slot : List.of("0", "-5", "0.5", "1e30")) {
      Path broken =
          Files.writeString(
              file("broken.json"), text.replace("\"slotNs\": 40000", "\"slotNs\": " + slot));
      Invocation.of("verify", spec, broken).exits(2).complains("broken.json: error: its slot of");
    }
    Files.writeString(spec, NET + "flow odd from b to a period 250 us size 100 B");
    Invocation.of("schedule", spec, "--keep", schedule)
        .exits(2)
        .complains(
            "n.json: error: its slot of 40 us does not suit line 3 of the spec: a period of 250 us");
  }

  private static void assertNames(String slot, Invocation run) {
    List<String> lines = run.err().lines().filter(line -> line.contains("is picked")).toList();
    assertEquals(run.err(), 1, lines.size());
    assertTrue(run.err(), lines.get(0).contains("a slot of " + slot + " "));
  }

  private Path file(String name) {
    return folder.getRoot().toPath().resolve(name);
  }
}
