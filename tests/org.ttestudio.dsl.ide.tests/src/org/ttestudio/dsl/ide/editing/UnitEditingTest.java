package org.ttestudio.dsl.ide.editing;

import static org.junit.Assert.assertEquals;

import java.util.List;
import java.util.Optional;
import org.junit.Test;
import org.ttestudio.core.Spec;
import org.ttestudio.dsl.diagnostics.Span;

public class UnitEditingTest {
  private static final String NET = "network N\nslot 15 us\nswitch a, b\n";

  @Test
  public void completionOffersTheUsualUnits() {
    assertEquals(List.of("kbps", "Mbps", "Gbps", "Mbit/s", "Gbit/s"), labels("rate 100 "));
    assertEquals(List.of("kB", "KiB"), labels("mtu 2 k"));
  }

  @Test
  public void completionTakesAUnitWithASlashAsOneWord() {
    String text = NET + "rate 100 Mbit/";
    Proposal only = Completions.at(text, text.length()).get(0);
    assertEquals(
        new Proposal(Proposal.Kind.UNIT, "Mbit/s", new Span(text.indexOf("Mbit"), 5), "Mbit/s"),
        only);
    assertEquals(labels("link a -- b rate 1 Gbps "), labels("link a -- b rate 1 Gbit/s "));
  }

  @Test
  public void aUnitWithASlashIsColouredAsOneUnit() {
    assertEquals("[KEYWORD, NUMBER, UNIT, COMMENT]", kinds("rate 1 Gb/s// fast"));
    assertEquals("[KEYWORD, NUMBER, NAME]", kinds("rate 1 Gb/h"));
    assertEquals("[KEYWORD, NUMBER, SIGN, NUMBER, UNIT]", kinds("period 1/3 ms"));
    assertEquals("[KEYWORD, NAME, SIGN, NAME]", kinds("switch bit, kB"));
  }

  @Test
  public void aHoverGivesRatesAndSizesInTheUsualUnit() {
    String text = NET + "rate 12.5 MB/s mtu 2 KiB";
    assertEquals(List.of("12.5 MB/s = 100 Mbps"), hover(text, "MB/s"));
    assertEquals(List.of("2 KiB = 2048 B"), hover(text, "KiB"));
  }

  private static List<String> hover(String text, String word) {
    return Hint.at(Spec.of(text), Optional.empty(), text.indexOf(word)).orElseThrow().lines();
  }

  private static String kinds(String text) {
    return Token.scan(text, 0, text.length()).stream().map(Token::kind).toList().toString();
  }

  private static List<String> labels(String typed) {
    String text = NET + typed;
    return Completions.at(text, text.length()).stream().map(Proposal::label).toList();
  }
}
