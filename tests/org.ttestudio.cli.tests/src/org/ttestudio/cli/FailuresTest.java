package org.ttestudio.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertNotEquals;
import static org.junit.Assert.assertTrue;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;
import org.ttestudio.support.Invocation;

public class FailuresTest {
  private static final String RING =
      """
      network Ring slot 10 us switch a, b, c, far endsystem s, t, x, y
      link a -- b link b -- c link c -- a link s -- a link t -- b
      link c -- far link x -- far link y -- far
      flow pinned from s to t period 80 us route s, a, b, t
      flow twice from s to t period 160 us copies 2
      flow aside from x to y period 80 us
      """;
  private static final String ONE_LINK =
      "network N slot 10 us endsystem s, d link s -> d flow f from s to d period 20 us ";
  private static final String URGENT = "flow g from s to d period 20 us deadline 10 us ";

  @Rule public final TemporaryFolder folder = new TemporaryFolder();

  @Test
  public void movesAreAdvisedAndThenMadeAndNamed() throws IOException {
    Invocation.of("generate", spec(ONE_LINK), "--out", at("v1")).exits(0);
    Path spec = spec(ONE_LINK + URGENT);
    Invocation.of("schedule", spec, "--keep", at("v1"))
        .exits(1)
        .prints("no place exists around the kept flows")
        .prints("fits if 1 kept flow moves (f)")
        .prints("1 move would make room for g: allow that with --max-moves 1");
    Invocation.of("generate", spec, "--keep", at("v1"), "--max-moves", 1, "--out", at("v2"))
        .exits(0)
        .prints("Kept 0, moved 1 (f), added 1 (g), dropped 0");
    Invocation.of("simulate", spec, at("v2")).exits(0);
    Invocation.of("schedule", spec, "--max-moves", "-1")
        .exits(2)
        .complains("is not a number of flows");
  }

  @Test
  public void nothingMovesForAFlowThatTheDevicesTurnAway() throws IOException {
    String small =
        "network N slot 10 us switch m endsystem s, d link s -> m link m -> d device m buffer 1600 B flow f from s to m period 80 us size 100 B ";
    Invocation.of("generate", spec(small), "--out", at("v1")).exits(0);
    String added = small + "flow g from s to d period 80 us deadline 20 us size 1000 B weight 5";
    Invocation.of("schedule", spec(added), "--keep", at("v1"), "--max-moves", 1)
        .exits(0)
        .prints("moved 1 (f)");
    Invocation.of(
            "schedule",
            spec(added.replace("1600 B", "500 B")),
            "--keep",
            at("v1"),
            "--max-moves",
            1)
        .exits(1)
        .prints("Kept 1, moved 0, added 0");
  }

  @Test
  public void aFallbackIsVerifiedAndChangesOnlyTheDevicesOnItsWay() throws IOException {
    Path spec = spec(RING);
    Invocation.of("generate", spec, "--out", at("v1")).exits(0);
    Invocation.of("failures", spec, "--schedule", at("v1"), "--out", at("out"))
        .exits(0)
        .prints("12 single failures: 5 without loss");
    JsonObject cable =
        failures().stream()
            .filter(each -> each.get("failed").toString().equals("[\"a\",\"b\"]"))
            .findFirst()
            .orElseThrow();
    assertEquals("[\"pinned\"]", cable.get("restored").toString());
    assertEquals("[\"twice\"]", cable.get("onCopy").toString());
    Path fallback = at("out").resolve(cable.get("schedule").getAsString());
    Invocation.of("verify", spec, fallback).exits(0).prints("valid without a -- b: 3 of 3");
    Invocation.of("generate", spec, "--schedule", fallback, "--keep", at("v1"), "--out", at("v2"))
        .exits(0);
    Invocation.of("verify", spec, at("v2/schedule.json")).exits(0).prints("without a -- b");
    assertEquals(
        Files.readString(at("v1/far/netconf.xml")), Files.readString(at("v2/far/netconf.xml")));
    assertNotEquals(
        Files.readString(at("v1/c/netconf.xml")), Files.readString(at("v2/c/netconf.xml")));
    Invocation.of("failures", spec, "--schedule", fallback)
        .exits(2)
        .complains("it is a fallback already");

    String text = Files.readString(fallback);
    Map.of(
            "[\"c\"]",
            "only by way of c, which has failed",
            "[\"s\"]",
            "no switch or cable of the spec")
        .forEach(
            (part, words) ->
                Invocation.of(
                        "verify",
                        spec,
                        write(
                            "other.json",
                            text.replace("\"failed\": [\"a\", \"b\"]", "\"failed\": " + part)))
                    .exits(1)
                    .complains(words));
  }

  @Test
  public void everyFallbackSuitsDevicesWithLimits() throws IOException {
    Path spec = spec(RING + "devices gates 12 buffer 4000 B");
    Invocation.of("failures", spec, "--out", at("out")).exits(0);
    for (JsonObject failure : failures()) {
      Invocation.of(
              "generate",
              spec,
              "--schedule",
              at("out").resolve(failure.get("schedule").getAsString()),
              "--out",
              at("v"))
          .exits(failure.getAsJsonArray("lost").isEmpty() ? 0 : 1);
    }
  }

  @Test
  public void losingAFlowThatHasARouteFailsAndIsExplained() throws IOException {
    Path spec = spec(RING + "flow urgent from t to s period 80 us deadline 30 us");
    Invocation.of("failures", spec)
        .exits(1)
        .prints("cable a -- b, flow urgent: impossible alone: its deadline");
    Invocation.of("report", spec, "-o", at("r.html")).exits(0);
    assertTrue(
        Files.readString(at("r.html"))
            .contains("<td>cable a -- b<ul><li>flow urgent is rejected: impossible alone"));
  }

  @Test
  public void anInterruptedRunWritesNothing() {
    Interruption interruption = new Interruption();
    interruption.request();
    StringWriter text = new StringWriter();
    PrintWriter both = new PrintWriter(text);
    assertEquals(
        1,
        Main.run(
            new Terminal(both, both, false, interruption, () -> false),
            "failures",
            spec(RING).toString(),
            "--out",
            at("out").toString()));
    assertTrue(text.toString().contains("so nothing was written"));
    assertFalse(Files.exists(at("out")));
  }

  @Test
  public void filesStayApartWhateverTheNamesAndStaleOnesGo() throws IOException {
    Invocation.of("failures", spec(RING), "--out", at("out")).exits(0);
    Path spec =
        spec(
            "network N slot 10 us switch ab, AB, äb, öb, "
                + "n".repeat(300)
                + " link ab -- AB flow f from ab to AB period 20 us");
    Invocation.of("failures", spec, "--out", at("out")).exits(0);
    try (Stream<Path> files = Files.list(at("out"))) {
      assertEquals(
          6,
          files
              .map(file -> file.getFileName().toString().toLowerCase(Locale.ROOT))
              .filter(name -> name.matches("fallback-[\\w-]{1,80}\\.json"))
              .distinct()
              .count());
    }
  }

  @Test
  public void theAvionicsStreamsOutliveEveryCableBetweenSwitches() throws Exception {
    Path spec = Invocation.shared().resolve("bench/thales-241.tte");
    Invocation.of("failures", spec, "--max-moves", 5, "--out", at("out")).exits(0);
    List<JsonObject> trunks =
        failures().stream()
            .filter(each -> each.get("failed").toString().matches(".\"SW.\",\"SW.\"."))
            .toList();
    assertEquals(8, trunks.size());
    for (JsonObject failure : trunks) {
      assertTrue(failure.getAsJsonArray("moved").size() <= 5);
      Process checker =
          new ProcessBuilder(
                  "python3",
                  Invocation.shared().resolve("check_schedule.py").toString(),
                  spec.toString(),
                  at("out").resolve(failure.get("schedule").getAsString()).toString(),
                  "--failed",
                  failure.getAsJsonArray("failed").get(0).getAsString(),
                  failure.getAsJsonArray("failed").get(1).getAsString())
              .redirectErrorStream(true)
              .start();
      assertEquals(
          "valid: weight 241 of 241",
          new String(checker.getInputStream().readAllBytes(), UTF_8).strip());
    }
  }

  private List<JsonObject> failures() throws IOException {
    return JsonParser.parseString(Files.readString(at("out/failures.json")))
        .getAsJsonObject()
        .getAsJsonArray("failures")
        .asList()
        .stream()
        .map(JsonElement::getAsJsonObject)
        .toList();
  }

  private Path spec(String text) {
    return write("spec.tte", text);
  }

  private Path write(String name, String text) {
    try {
      return Files.writeString(at(name), text);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private Path at(String name) {
    return folder.getRoot().toPath().resolve(name);
  }
}
