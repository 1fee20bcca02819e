package org.ttestudio.core;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.Test;
import org.ttestudio.dsl.diagnostics.Diagnostic;
import org.ttestudio.dsl.diagnostics.Fix;

public class SoundFixesTest {
  private static final String NET =
      "network N\nslot 10 us\nswitch left, right // core\nlink left -> right\n";
  private static final String VALID =
      """
      network Cell
      slot 10 us
      rate 100 Mbps
      precision 500 ns
      switch left , right , spare
      endsystem sensor , motor
      link sensor -- left latency 1 us
      link left -- right rate 1 Gbps
      link right -> motor
      reserve left -- right every 1 ms at 0 to 2
      device left queues 4 buffer 9000 B
      flow brake from sensor to motor period 500 us deadline 200 us size 100 B
      flow steer from sensor to motor period 1 ms offset 10 us to 40 us route sensor , left , right , motor
      flow video from left to motor , sensor period 100 Hz size 3000 B weight 2
      flow audio from sensor to motor period 125 us jitter 20 us size 200 B class cbs priority 5
      shaper priority 5 slope 50 Mbps
      other share 40 %
      """;

  @Test
  public void aBareNumberIsOfferedOnlyUnitsThatWorkTheLikeliestFirst() {
    assertEquals(
        List.of("Change to 500 us", "Change to 500 ms", "Change to 500 slots", "Change to 500 Hz"),
        labels(NET + "flow f from left to right period 500").stream()
            .filter(label -> !label.endsWith(" s") && !label.endsWith("kHz"))
            .toList());
    assertEquals("Change to 10 ms", labels(NET + "flow f from left to right period 10").get(0));
    assertEquals(
        "Change to 500 us",
        labels(NET.replace("slot 10 us", "") + "flow f from left to right period 500").get(0));
    assertFalse(
        labels(NET.replace("10 us", "15 us") + "flow f from left to right period 500")
            .contains("Change to 500 us"));
  }

  @Test
  public void aMissingNodeIsDeclaredBesideTheOthers() {
    String text = NET + "flow f from left to motor period 1 ms";
    assertEquals(
        List.of("Declare motor as an end system", "Declare motor as a switch"), labels(text));
    assertEquals(
        text.replace("// core\n", "// core\nendsystem motor\n"), first(text).applyTo(text));
    String bare = "network N\r\nlink a -- b\r\n";
    assertEquals("network N\r\nendsystem a\r\nlink a -- b\r\n", first(bare).applyTo(bare));
  }

  @Test
  public void aMissingStopComesWithItsLinksAndIsNoEndSystem() {
    String text = NET + "flow f from left to right period 1 ms route left, hub, right";
    assertEquals(
        List.of("Declare hub as a switch, with link left -- hub and link right -- hub"),
        labels(text));
    assertTrue(Spec.of(first(text).applyTo(text)).problem().isPresent());
  }

  @Test
  public void missingLinksAreDeclaredOrMadeTwoWay() {
    String text = NET + "switch far flow f from far to left period 1 ms route far, right, left";
    assertEquals(List.of("Declare link far -- right and link left -- right"), labels(text));
    assertEquals(
        text.replace("left -> right\n", "left -- right\nlink far -- right\n"),
        first(text).applyTo(text));
    assertEquals(
        List.of("Declare link left -- right"),
        labels(NET + "reserve left -- right every 1 ms at 0"));
  }

  @Test
  public void anotherErrorDoesNotHoldAFixBackHoweverManyThereAre() {
    String text =
        NET
            + IntStream.range(0, 120)
                .mapToObj(flow -> "flow f" + flow + " from left to rihgt period 1 ms\n")
                .collect(Collectors.joining());
    Spec spec = Spec.of(text);
    assertEquals("Change to right", spec.fixes(spec.diagnostics().get(0)).get(0).label());
    assertEquals("Change to right", spec.fixes(spec.diagnostics().get(99)).get(0).label());
  }

  /** With one error, any fix leaves none; with several, fewer. */
  @Test
  public void noFixOfADamagedSpecBringsAnError() {
    assertEquals(0, errors(Spec.of(VALID)));
    Set<String> kinds = new TreeSet<>();
    int offered = 0;
    for (int seed = 0; seed < 250; seed++) {
      String text = damaged(new Random(seed));
      Spec spec = Spec.of(text);
      for (Diagnostic diagnostic : spec.diagnostics()) {
        for (Fix fix : diagnostic.fixes()) {
          long left = errors(Spec.of(fix.applyTo(text)));
          assertTrue(
              "seed " + seed + ": " + fix.label(),
              left <= errors(spec) - (diagnostic.isError() ? 1 : 0));
          kinds.add(fix.label().replaceFirst("^(Declare link|\\w+).*", "$1"));
          offered++;
        }
      }
    }
    assertTrue(
        offered + " of " + kinds,
        offered > 150 && kinds.containsAll(List.of("Change", "Declare", "Declare link")));
  }

  @Test
  public void noFixOfARejectionBringsAnError() {
    int offered = 0;
    for (int seed = 0; seed < 25; seed++) {
      Random random = new Random(seed);
      StringBuilder text = new StringBuilder(NET.replace("10 us", "10 us\nrate 100 Mbps"));
      for (int flow = 0; flow < 5; flow++) {
        text.append("flow f" + flow + " from left to right period ")
            .append(pick(random, "20 us", "30 us", "60 us", "25 kHz", "1/30 ms"))
            .append(
                pick(
                    random,
                    "",
                    " deadline 10 us",
                    " deadline 8 us",
                    " offset 5 us",
                    " offset 0 us to 10 us"))
            .append(pick(random, " size 64 B\n", " size 300 B\n"));
      }
      for (Diagnostic diagnostic : RemedyFixesTest.solve(text.toString()).diagnostics()) {
        for (Fix fix : diagnostic.fixes()) {
          assertEquals(
              "seed " + seed + ": " + fix.label(),
              0,
              errors(Spec.of(fix.applyTo(text.toString()))));
          offered++;
        }
      }
    }
    assertTrue(offered + " fixes", offered > 50);
  }

  private static String damaged(Random random) {
    List<String> words = new ArrayList<>(List.of(VALID.replace("\n", " \n ").split(" ")));
    for (int faults = 1 + random.nextInt(2); faults > 0; faults--) {
      int at = random.nextInt(words.size());
      String word = words.get(at);
      words.set(
          at,
          word.isBlank()
              ? " "
              : switch (random.nextInt(4)) {
                case 0 -> "";
                case 1 -> word.substring(1) + word.charAt(0);
                case 2 ->
                    word.matches("\\d+")
                        ? String.valueOf(random.nextInt(700))
                        : word.replace("--", "->") + (word.matches("\\w+") ? "x" : "");
                default ->
                    word.matches("left|right|motor|sensor")
                        ? pick(random, "spare", "ghost", "a-1")
                        : pick(random, "", "Hz", "KB");
              });
    }
    return String.join(" ", words).replace(" \n ", "\n");
  }

  private static String pick(Random random, String... choices) {
    return choices[random.nextInt(choices.length)];
  }

  private static long errors(Spec spec) {
    return spec.diagnostics().stream().filter(Diagnostic::isError).count();
  }

  private static List<Fix> fixes(String text) {
    return Spec.of(text).diagnostics().stream()
        .filter(Diagnostic::isError)
        .findFirst()
        .orElseThrow()
        .fixes();
  }

  private static List<String> labels(String text) {
    return fixes(text).stream().map(Fix::label).toList();
  }

  private static Fix first(String text) {
    return fixes(text).get(0);
  }
}
