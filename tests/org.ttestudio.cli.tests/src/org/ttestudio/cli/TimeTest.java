package org.ttestudio.cli;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertNotEquals;
import static org.junit.Assert.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;
import org.ttestudio.support.Invocation;

/** Free releases, cut-through, margins and uneven periods, from the spec to the replay. */
public class TimeTest {
  /** The fixed flow leaves the other no release before 13 us. */
  private static final String PAIR =
      """
      network Pair slot 1 us endsystem s, d switch a link s -- a link a -- d
      flow fixed from s to d period 100 us deadline 26 us size 1500 B
      flow free from s to d period 100 us deadline 26 us offset 0 us to 60 us size 1500 B
      """;

  @Rule public final TemporaryFolder folder = new TemporaryFolder();

  @Test
  public void theCamerasNeedHfs() {
    Path cameras = Invocation.example("cameras");
    Invocation.of("schedule", cameras).exits(0).prints("4 of 4 flows admitted");
    Invocation.of("schedule", cameras, "--scheme", "fcs")
        .exits(1)
        .prints("2 of 4 flows admitted")
        .prints("its period is not a whole number of slots")
        .prints("fits under HFS");
  }

  @Test
  public void theSummaryHasReleasesOnlyWhereSomeAreChosen() throws IOException {
    String out = Invocation.of("schedule", spec(PAIR), "-o", file("a.json")).exits(0).out();
    assertTrue(
        out,
        out.matches(
            "(?s).*flow +release +latency.*free +" + release(file("a.json")) + " us +26 us.*"));
    assertFalse(
        Invocation.of("schedule", Invocation.example("two-periods")).out().contains("release"));
  }

  @Test
  public void keepingKeepsAChosenRelease() throws IOException {
    Invocation.of("schedule", spec(PAIR), "-o", file("a.json")).exits(0);
    Path alone = spec(PAIR.replace("flow fixed from s to d", "flow other from d to s"));
    Invocation.of("schedule", alone, "-o", file("afresh.json")).exits(0);
    Invocation.of("schedule", alone, "--keep", file("a.json"), "-o", file("kept.json")).exits(0);
    assertEquals(release(file("a.json")), release(file("kept.json")));
    assertNotEquals(release(file("a.json")), release(file("afresh.json")));
  }

  @Test
  public void aReleaseOutsideItsRangeIsRefused() throws IOException {
    Invocation.of("schedule", spec(PAIR), "-o", file("a.json")).exits(0);
    Invocation.of("verify", spec(PAIR), file("a.json")).exits(0);
    int chosen = release(file("a.json"));
    for (String range : List.of("0 us to " + (chosen - 1) + " us", (chosen + 1) + " us to 90 us")) {
      Invocation verdict =
          Invocation.of("verify", spec(PAIR.replace("0 us to 60 us", range)), file("a.json"))
              .exits(1);
      assertTrue(
          verdict.toString(), (verdict.out() + verdict.err()).matches("(?s).*free.*release.*"));
    }
  }

  @Test
  public void randomSpecsGenerateAndReplayWithoutFault() throws IOException {
    for (int seed = 0; seed < 16; seed++) {
      String text = timedSpec(new Random(7919L * seed));
      Path config = file("config" + seed);
      Invocation generated =
          Invocation.of(
              "generate", spec(text), "--out", config, "--scheme", seed % 4 == 0 ? "fcs" : "hfs");
      assertTrue(text + generated, generated.status() <= 1 && !generated.out().contains(": 0 of"));
      Invocation replayed = Invocation.of("simulate", spec(text), config);
      assertEquals(text + replayed, 0, replayed.status());
    }
  }

  private static String timedSpec(Random random) {
    StringBuilder text =
        new StringBuilder(
            """
        network Timed mtu 500 B switch n0, n1, n2, n3 endsystem n4, n5
        link n0 -- n1 latency 0.7 us link n1 -- n2 rate 2.5 Gbps link n2 -- n3 link n3 -> n0 link n0 -- n2
        link n4 -- n0 link n4 -- n3 link n5 -- n2 latency 1.2 us
        """);
    text.append(pick(random, "", "slot 1 us\n", "slot 2.5 us\n", "slot 500 ns\n"))
        .append(pick(random, "", "precision 300 ns\n"))
        .append(pick(random, "", "margin 0.6 us\n"))
        .append(pick(random, "", "devices cutthrough 24 B\n", "device n0, n2 cutthrough 64 B\n"));
    for (int flow = 0; flow < 12; flow++) {
      int source = random.nextInt(6);
      int early = random.nextInt(90);
      text.append(
          "flow f%d from n%d to %s period %s %s %s size %d B\n"
              .formatted(
                  flow,
                  source,
                  random
                      .ints(1 + random.nextInt(2), 1, 6)
                      .distinct()
                      .mapToObj(step -> "n" + (source + step) % 6)
                      .collect(Collectors.joining(", ")),
                  pick(
                      random,
                      "100 us",
                      "200 us cyclic",
                      "10000 Hz",
                      "15000 Hz",
                      "1/7 ms",
                      "250/3 us"),
                  pick(
                      random,
                      "",
                      "offset any",
                      "offset " + early + ".3 us",
                      "offset " + early + ".5 us to " + (early + 4 + random.nextInt(60)) + " us"),
                  pick(random, "", "deadline " + (15 + random.nextInt(120)) + ".4 us"),
                  1 + random.nextInt(1200)));
    }
    return text.toString();
  }

  private static String pick(Random random, String... choices) {
    return choices[random.nextInt(choices.length)];
  }

  private static int release(Path schedule) throws IOException {
    Matcher found =
        Pattern.compile("(?s)\"free\".*?\"release\": *(\\d+)").matcher(Files.readString(schedule));
    assertTrue(found.find());
    return Integer.parseInt(found.group(1));
  }

  private Path spec(String text) throws IOException {
    return Files.writeString(file("spec.tte"), text);
  }

  private Path file(String name) {
    return folder.getRoot().toPath().resolve(name);
  }
}
