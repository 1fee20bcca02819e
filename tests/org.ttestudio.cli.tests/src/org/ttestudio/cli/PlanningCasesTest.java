package org.ttestudio.cli;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;
import org.ttestudio.support.Invocation;

/** The reference cases on which planning once failed. */
public class PlanningCasesTest {
  @Rule public final TemporaryFolder folder = new TemporaryFolder();

  @Test
  public void eachIsConfiguredAndReplaysWithoutFault() throws IOException {
    assertConfigures("camera-buffer", "yang", "1 of 1 flow");
    assertConfigures("camera-line", "taprio", "25 of 25 flows");
    assertConfigures("camera-linux", "taprio", "14 of 14 flows");
    assertConfigures("displace", "tables", "1 of 2 flows");
    assertConfigures("fan-in", "tables", "203 of 203 flows");
    assertConfigures("folded", "yang", "2 of 2 flows");
    assertConfigures("mixed-rates", "tables", "8 of 8 flows");
    assertConfigures("three-cameras", "tables", "12 of 12 flows");
  }

  @Test
  public void smallSpecsGetTheOptimum() {
    Invocation.of("schedule", spec("planning/small-1")).prints("weight 28 of");
    Invocation.of("schedule", spec("planning/small-2")).prints("weight 24 of");
  }

  @Test
  public void everyFallbackGeneratesWithTheFlowsThatItPromises() throws IOException {
    Path spec = spec("planning/fallback");
    assertFallbacksHold(spec, generate(spec, "tables"));
  }

  @Test
  public void noFallbackOfAGrownNetworkMovesAFlowInSilence() throws IOException {
    Path spec = spec("changes/grown");
    assertFallbacksHold(spec, spec.resolveSibling("grown.config"));
  }

  private void assertFallbacksHold(Path spec, Path running) throws IOException {
    Path fallbacks = folder.newFolder().toPath();
    Invocation.of("failures", spec, "--schedule", running, "--out", fallbacks).prints("Wrote");
    List<String> before = plans(running.resolve("schedule.json"));
    List<String> failures =
        Files.readAllLines(fallbacks.resolve("failures.json")).stream()
            .filter(line -> line.contains("\"schedule\""))
            .toList();
    assertFalse(failures.isEmpty());
    for (String failure : failures) {
      Path fallback = fallbacks.resolve(failure.replaceAll(".*\"schedule\": \"([^\"]*).*", "$1"));
      Path out = folder.newFolder().toPath();
      Invocation.of(
          "generate",
          spec,
          "--schedule",
          fallback,
          "--keep",
          running,
          "--out",
          out,
          "--format",
          "tables");
      List<String> promised = plans(fallback);
      assertEquals(failure, promised, plans(out.resolve("schedule.json")));
      assertEquals(
          failure,
          List.of(),
          before.stream()
              .filter(plan -> !promised.contains(plan))
              .map(plan -> plan.substring(0, plan.indexOf(',')))
              .filter(name -> !failure.substring(failure.indexOf("\"moved\"")).contains(name))
              .toList());
    }
  }

  /** Of each admitted flow: its name in quotes, then its release, routes and slots. */
  private static List<String> plans(Path schedule) throws IOException {
    return Stream.of(Files.readString(schedule).split("\\{\"name\": ", -1))
        .filter(flow -> flow.contains("\"admitted\": true"))
        .map(flow -> flow.replaceAll("\"priorities\": \\[[^]]*], |[]},\\s]+$", ""))
        .toList();
  }

  private void assertConfigures(String name, String format, String admitted) throws IOException {
    Path spec = spec("planning/" + name);
    Invocation.of("check", spec, "--format", format).prints(admitted);
    Invocation.of("simulate", spec, generate(spec, format))
        .exits(0)
        .prints(format + ": no fault; " + admitted.substring(0, admitted.indexOf(' ')) + " flow");
  }

  private Path generate(Path spec, String format) throws IOException {
    Path out = folder.newFolder().toPath();
    Invocation.of("generate", spec, "--out", out, "--format", format);
    return out;
  }

  private static Path spec(String name) {
    return Invocation.shared().resolve("cases/" + name + ".tte");
  }
}
