package org.ttestudio.dsl;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import java.util.List;
import java.util.Random;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.Test;
import org.ttestudio.dsl.diagnostics.Diagnostic;

public class RobustnessTest {
  private static final List<String> JUNK =
      List.of(
          "",
          ",",
          "--",
          "-",
          "0",
          "1.",
          "/*",
          "/",
          "/0",
          " Hz",
          " any ",
          " to ",
          "flow",
          "slot",
          "at",
          "\u0007",
          "\ud83d\ude00",
          "99999999999999999999",
          "0.0001",
          "route");

  @Test
  public void aDamagedSpecGetsDiagnosticsWithinItsTextAndNoException() {
    int refused = 0;
    for (int seed = 0; seed < 600; seed++) {
      Random random = new Random(seed);
      String text = RandomSpecs.text(seed % 7);
      int from = random.nextInt(text.length());
      int to = seed % 10 == 0 ? text.length() : Math.min(text.length(), from + random.nextInt(8));
      String damaged =
          text.substring(0, from) + JUNK.get(random.nextInt(JUNK.size())) + text.substring(to);
      ParsedSpec parsed = SpecParser.parse(damaged);
      assertTrue("seed " + seed, parsed.network().isPresent() || parsed.hasErrors());
      for (Diagnostic diagnostic : parsed.diagnostics()) {
        assertTrue(
            "seed " + seed,
            diagnostic.span().offset() >= 0 && diagnostic.span().end() <= damaged.length());
        assertFalse(
            diagnostic.message(),
            diagnostic.message().matches(".*(RULE_|EOF|null|mismatched|viable|cannot be read).*"));
      }
      // The parser takes all that recovery leaves.
      assertTrue("seed " + seed, parsed.network().isPresent() || !damaged.contains("Wild rate"));
      refused += parsed.hasErrors() ? 1 : 0;
    }
    assertTrue(refused > 300);
  }

  @Test
  public void aHugeOrDenseTextIsRefused() {
    for (String text :
        List.of(" ".repeat(8_000_001), "network N switch " + "a,".repeat(1_300_000))) {
      assertTrue(SpecParser.parse(text).diagnostics().get(0).message().contains("above the limit"));
    }
  }

  @Test
  public void garbageGetsABoundedNumberOfMessages() {
    Random random = new Random(1);
    StringBuilder noise = new StringBuilder();
    random.ints(200_000, 0, 128).filter(sign -> sign != '*').forEach(noise::appendCodePoint);
    for (String garbage : List.of(noise.toString(), "link a ? b\n".repeat(20_000))) {
      ParsedSpec parsed = SpecParser.parse("network N\n" + garbage + "\nswitch last");
      assertEquals(101, parsed.diagnostics().size());
      assertEquals(1, parsed.network().orElseThrow().getStatements().size());
    }
  }

  @Test
  public void aNameWithASignGetsOneMessageHoweverOftenItStands() {
    ParsedSpec parsed = SpecParser.parse("network N\nswitch a-1\n" + "device a-1\n".repeat(20_000));
    List<Diagnostic> errors = parsed.diagnostics().stream().filter(Diagnostic::isError).toList();
    assertEquals(1, errors.size());
    assertEquals(20_001, errors.get(0).fixes().get(0).edits().size());
  }

  @Test
  public void recoveryKeepsEveryStatementOfAWildLayout() {
    for (int seed = 0; seed < 50; seed++) {
      String text = RandomSpecs.text(seed);
      ParsedSpec broken = SpecParser.parse(text + "\nlink ?");
      assertEquals(1, broken.diagnostics().stream().filter(Diagnostic::isError).count());
      assertTrue(
          "seed " + seed,
          EcoreUtil.equals(
              SpecParser.parse(text).network().orElseThrow(), broken.network().orElseThrow()));
    }
  }

  @Test
  public void errorsAreCapped() {
    ParsedSpec parsed = SpecParser.parse("network N slot 1 us\n" + "link x -- y\n".repeat(500));
    assertEquals(100, parsed.diagnostics().stream().filter(Diagnostic::isError).count());
    assertTrue(parsed.diagnostics().get(100).message().startsWith("stopped after 100 errors"));
  }
}
