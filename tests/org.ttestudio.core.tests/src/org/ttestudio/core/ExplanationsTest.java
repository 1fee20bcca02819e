package org.ttestudio.core;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.Test;
import org.ttestudio.core.pipeline.ScheduledSpec;
import org.ttestudio.engine.reasons.Explanation;
import org.ttestudio.engine.reasons.Sentence;
import org.ttestudio.engine.schedule.Rejection;

public class ExplanationsTest {
  private static final String NET = "network N slot 10 us switch a, b, c link a -> b\n";

  @Test
  public void aRejectionLeadsWithItsCauseAndMarksTheNames() {
    Explanation explanation =
        ofLast(
            NET
                + "flow a from a to b period 40 us deadline 10 us weight 2\nflow g from a to b period 40 us deadline 10 us");
    assertEquals("flow g is rejected: impossible together with [a].", marked(explanation.lead()));
    assertEquals(
        List.of(
            "They need 2 slots of <a -> b> between 0 ns and 10 us, where there is 1.",
            "It fits with a deadline of 20 us.",
            "It also fits with offset any.",
            "It also fits if [a] is left out."),
        explanation.rest().stream().map(ExplanationsTest::marked).toList());
  }

  @Test
  public void aShortenedListKeepsTheNamesThatItHides() {
    String flows =
        IntStream.range(0, 8)
            .mapToObj(flow -> "flow f" + flow + " from a to b period 80 us weight 2\n")
            .collect(Collectors.joining());
    assertEquals(
        "flow g is rejected: impossible together with [f0], [f1], [f2], [f3] and {4 more: f4 f5 f6 f7}.",
        marked(ofLast(NET + flows + "flow g from a to b period 80 us").lead()));
  }

  @Test
  public void adviceIsNotWordedAsATrial() {
    assertEquals(
        "flow g is rejected: impossible alone. No route leads from a to c. Check the links' directions, and that only switches lie between.",
        ofLast(NET + "flow g from a to c period 40 us").text());
    Explanation reserved =
        ofLast(NET + "reserve a -> b every 1 slot at 0 flow g from a to b period 40 us");
    assertEquals(List.of(), reserved.tried());
    assertTrue(reserved.text(), reserved.untried().get(0).text().startsWith("Try "));
  }

  @Test
  public void roundingLeadsWhereItIsAtFault() {
    Explanation explanation =
        ofLast(NET + "flow g from a to b period 100 us deadline 8 us size 100 B");
    assertEquals("the rounding to slots of 10 us keeps it out", explanation.cause().text());
    assertTrue(
        explanation.text(), explanation.why().get(0).text().startsWith("Impossible alone: "));
    assertEquals("It fits with a slot of 5 us.", explanation.tried().get(0).sentence().text());
  }

  @Test
  public void everyRejectionEndsWithSomethingToDo() {
    Set<List<Object>> met = new HashSet<>();
    for (int seed = 0; seed < 60; seed++) {
      ScheduledSpec scheduled = RemedyFixesTest.solve(crowded(new Random(seed)));
      for (int flow = 0; flow < scheduled.problem().flows().size(); flow++) {
        if (scheduled.schedule().outcomes().get(flow) instanceof Rejection rejection) {
          Explanation explanation = scheduled.explanation(flow).orElseThrow();
          String where = "seed " + seed + ": " + rejection.reason();
          String last = rejection.reason().substring(rejection.reason().lastIndexOf("; ") + 2);
          assertTrue(
              where,
              last.matches(rejection.remedies().isEmpty() ? "(try|check|add) .*" : "fits .*"));
          assertEquals(where, 1, explanation.why().size());
          assertTrue(where, explanation.lead().text().length() <= 100);
          assertEquals(where, rejection.remedies().size(), explanation.tried().size());
          explanation.untried().forEach(order -> assertFalse(where, order.text().contains("fits")));
          met.add(List.of(rejection.cause(), rejection.remedies().isEmpty()));
        }
      }
    }
    assertTrue(met.toString(), met.size() >= 5);
  }

  private static String crowded(Random random) {
    StringBuilder text =
        new StringBuilder("network N slot 10 us switch a, b, c, d link a -- b link b -- c\n");
    text.append(
        List.of("", "reserve b -> c every 1 slot at 0\n", "device b gates 2\n")
            .get(random.nextInt(3)));
    for (int flow = 0; flow < 6; flow++) {
      text.append("flow f" + flow + " from a to " + "bbccd".charAt(random.nextInt(5)))
          .append(
              " period "
                  + (2 + random.nextInt(3))
                  + " slots deadline "
                  + (1 + random.nextInt(4))
                  + " slots")
          .append(random.nextBoolean() ? " cyclic\n" : "\n");
    }
    return text.toString();
  }

  private static Explanation ofLast(String text) {
    ScheduledSpec scheduled = RemedyFixesTest.solve(text);
    return scheduled.explanation(scheduled.problem().flows().size() - 1).orElseThrow();
  }

  private static String marked(Sentence sentence) {
    return sentence.pieces().stream()
        .map(
            piece ->
                switch (piece.kind()) {
                  case WORDS -> piece.text();
                  case FLOW -> "[" + piece.text() + "]";
                  case LINK -> "<" + piece.text() + ">";
                  case MORE ->
                      piece.hidden().stream()
                          .map(Sentence.Piece::text)
                          .collect(Collectors.joining(" ", "{" + piece.text() + ": ", "}"));
                })
        .collect(Collectors.joining());
  }
}
