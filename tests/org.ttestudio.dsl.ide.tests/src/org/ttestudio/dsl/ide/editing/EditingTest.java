package org.ttestudio.dsl.ide.editing;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.Test;
import org.ttestudio.core.Spec;
import org.ttestudio.core.pipeline.Pipeline;
import org.ttestudio.core.pipeline.Request;
import org.ttestudio.core.pipeline.ScheduledSpec;
import org.ttestudio.dsl.SpecParser;
import org.ttestudio.dsl.diagnostics.Span;
import org.ttestudio.engine.Monitor;
import org.ttestudio.engine.Settings;
import org.ttestudio.engine.Solver;
import org.ttestudio.engine.schedule.Scheme;
import org.ttestudio.io.files.FileProblem;

public class EditingTest {
  private static final String NET =
      "network N\nslot 15 us\nswitch alpha, beta\nendsystem link\nlink alpha -- beta\n";

  @Test
  public void completionFollowsTheGrammar() {
    assertEquals(List.of("network", "network Name slot 15 us"), labels("|"));
    assertEquals(List.of("alpha", "beta", "link"), labels(NET + "flow f from |"));
    assertEquals(List.of("beta"), labels(NET + "flow f from alpha to B|"));
    assertEquals(List.of("to"), labels(NET + "flow f from alpha |"));
    assertEquals(List.of(), labels(NET + "flow |"));
    assertEquals(List.of("deadline"), labels(NET + "flow f from alpha to beta period 1 slot dea|"));
    assertEquals(List.of(), labels(NET + "flow f from alpha to beta period 1 slot pe|"));
    assertEquals(
        Set.of("latency", "link", "link a -- b latency 2 us"),
        Set.copyOf(labels(NET + "link alpha -- link rate 1 Gbps l|")));
    assertEquals(List.of(), labels(NET + "// fl|"));
    assertEquals(List.of(), labels(NET + "/* fl|"));
  }

  @Test
  public void completionOffersTheUnitsThatFit() {
    assertEquals(
        List.of("kbps", "Mbps", "Gbps", "Mbit/s", "Gbit/s"),
        labels(NET + "link alpha -- link rate 10 |"));
    assertEquals(List.of("s", "slots"), labels(NET + "flow f from alpha to beta period 2s|"));
    assertEquals(List.of("ns", "us", "ms", "s"), labels("network N slot 1|"));
  }

  @Test
  public void completionSurvivesErrorsAndSeesLaterNodes() {
    assertEquals(List.of("late"), labels("network N ??? \nlink la|\nswitch late"));
  }

  @Test
  public void aKeywordUsedAsANameIsAName() {
    String text = "/* a\nflow */ flow rate from link period 2 slot cyclic";
    assertEquals(
        "[COMMENT, KEYWORD, NAME, KEYWORD, NAME, KEYWORD, NUMBER, UNIT, KEYWORD]",
        Token.scan(text, 6, text.length()).stream().map(Token::kind).toList().toString());
  }

  @Test
  public void renamingANodeLeavesFlowsKeywordsAndCommentsAlone() {
    String text =
        NET
            + "link link -- beta // link\nflow link from link to beta period 1 slot route link, beta";
    Symbol node = Symbol.at(SpecParser.parse(text), text.lastIndexOf("link") + 4).orElseThrow();
    assertEquals(NET.indexOf("link"), node.declaration().offset());
    assertEquals(
        NET.replace("endsystem link", "endsystem x")
            + "link x -- beta // link\nflow link from x to beta period 1 slot route x, beta",
        node.rename("x").applyTo(text));
    assertEquals(
        List.of(true, true, true, false),
        Stream.of("beta", "1x", "a b", "flow")
            .map(name -> node.objectionTo(name).isPresent())
            .toList());
    assertTrue(Symbol.at(SpecParser.parse(text), text.indexOf("slot")).isEmpty());
  }

  @Test
  public void hintsShowTimesLoadsAndSchedules() throws FileProblem {
    Spec spec = Spec.of(NET + "flow f from alpha to beta period 60 us deadline 50 us");
    Optional<ScheduledSpec> scheduled =
        Optional.of(
            Pipeline.run(Request.of(spec, Settings.of(Scheme.HFS, Solver.AUTO)), Monitor.SILENT)
                .scheduled());
    Function<String, List<String>> hint =
        word -> Hint.at(spec, scheduled, spec.parsed().text().indexOf(word)).orElseThrow().lines();
    assertEquals(List.of("50 us = 3.333 slots of 15 us"), hint.apply("50 us"));
    assertEquals(
        List.of("alpha -> beta: 25% taken, 1 of 4 slots", "beta -> alpha: 0% taken, 0 of 4 slots"),
        hint.apply("--"));
    assertEquals("f: latency 15 us, deadline 45 us", hint.apply("f from").get(0));
    assertTrue(
        Hint.at(Spec.of(spec.parsed().text() + " "), scheduled, NET.indexOf("--"))
            .orElseThrow()
            .lines()
            .get(2)
            .contains("has changed"));
  }

  @Test
  public void commentsToggleByTheLine() {
    String text = "a\r\n  b\r\n\r\n// c\r\nd";
    String commented = Comments.toggle(text, new Span(4, text.indexOf('d') - 4)).applyTo(text);
    assertEquals("a\r\n//   b\r\n\r\n// // c\r\nd", commented);
    assertEquals(
        text,
        Comments.toggle(commented, new Span(4, commented.indexOf('d') - 4)).applyTo(commented));
  }

  @Test
  public void theOutlineGroupsWhatIsThere() {
    List<OutlineItem> items =
        OutlineItem.of(SpecParser.parse(NET + "link alpha->nowhere").network().orElseThrow());
    assertEquals(
        List.of("Switches (2)", "End systems (1)", "Links (2)"),
        items.stream().map(OutlineItem::label).toList());
    assertEquals("alpha -> nowhere", items.get(2).children().get(1).label());
  }

  @Test
  public void aSyntaxErrorLeavesTheOutlineButStopsRenaming() {
    String text = NET + "link alpha - link\nflow f from alpha to beta period 1 slot";
    assertEquals(
        List.of("Switches (2)", "End systems (1)", "Links (1)", "Flows (1)"),
        OutlineItem.of(SpecParser.parse(text).network().orElseThrow()).stream()
            .map(OutlineItem::label)
            .toList());
    assertTrue(Symbol.at(SpecParser.parse(text), text.indexOf("alpha")).isEmpty());
  }

  @Test
  public void reservedRangesAreCompletedAndExplained() {
    String text = NET + "reserve alpha -> beta every 10 slots at 0 to 1, 40";
    assertTrue(labels(text + " |").containsAll(List.of("us", "slots", "to", "flow")));
    assertEquals(List.of("us"), labels(text + " us to 50 u|"));
    Spec spec = Spec.of(text + " us to 50 us");
    assertEquals(
        List.of("reserves slots 2 to 3, from 30 us to 60 us"),
        Hint.at(spec, Optional.empty(), text.indexOf("40")).orElseThrow().lines());
  }

  private static List<String> labels(String marked) {
    return Completions.at(marked.replace("|", ""), marked.indexOf('|')).stream()
        .map(Proposal::label)
        .toList();
  }

  @Test
  public void completionKnowsReleasesFrequenciesAndMargins() {
    String flow = NET + "flow f from alpha to beta ";
    assertEquals(List.of("any"), labels(flow + "offset |"));
    assertTrue(labels(flow + "offset 1 us |").containsAll(List.of("to", "period")));
    assertEquals(List.of("ns", "us", "ms", "s", "slots"), labels(flow + "offset 1 us to 5 |"));
    assertEquals(List.of("period"), labels(flow + "offset any pe|"));
    assertEquals(List.of("Hz"), labels(flow + "period 60 h|"));
    assertEquals(List.of("ms"), labels(flow + "period 1/3 m|"));
    assertEquals(List.of(), labels(flow + "deadline 60 h|"));
    assertEquals(List.of("cutthrough"), labels(NET + "devices cu|"));
    assertEquals(List.of("B", "kB", "KiB", "bit"), labels(NET + "devices cutthrough 24 |"));
    assertEquals(List.of("precision"), labels(NET + "pr|"));
    assertEquals(List.of("ns"), labels(NET + "margin 5 n|"));
  }

  @Test
  public void theWordsOfTimeAreColouredByTheirPlace() {
    String text = "to any, Hz period 1/3 Hz offset any margin";
    assertEquals(
        "[KEYWORD, NAME, SIGN, NAME, KEYWORD, NUMBER, SIGN, NUMBER, UNIT, KEYWORD, KEYWORD, KEYWORD]",
        Token.scan(text, 0, text.length()).stream().map(Token::kind).toList().toString());
  }

  @Test
  public void hintsShowFrequenciesChosenReleasesAndThePacketsThatDiffer() throws FileProblem {
    Spec spec =
        Spec.of(
            """
      network N slot 1 ms switch a, b link a -> b reserve a -> b every 50 slots at 0 to 2, 20
      flow cam from a to b period 60 Hz offset 3 ms
      flow free from a to b period 50 ms deadline 1 ms offset 2 ms to 4 ms
      """);
    Optional<ScheduledSpec> scheduled =
        Optional.of(
            Pipeline.run(Request.of(spec, Settings.of(Scheme.HFS, Solver.AUTO)), Monitor.SILENT)
                .scheduled());
    Function<String, List<String>> hint =
        word -> Hint.at(spec, scheduled, spec.parsed().text().indexOf(word)).orElseThrow().lines();
    assertEquals(
        List.of(
            "60 Hz = 16.667 slots of 1 ms",
            "3 packets in 50 ms, each release rounded up to a slot",
            "not whole slots, so only HFS admits it"),
        hint.apply("60 Hz"));
    assertEquals(List.of("4 ms = 4 slots of 1 ms"), hint.apply("4 ms"));
    assertEquals("releases in slots 3, 20, 37, and again every 50 ms", hint.apply("cam").get(2));
    assertTrue(
        hint.apply("cam").toString(),
        hint.apply("cam").get(3).matches("packets? [12].* from packet 0 in route or slots"));
    assertTrue(
        hint.apply("free").toString(),
        hint.apply("free").get(2).matches("released at [34] ms, chosen from 2 ms to 4 ms"));
  }

  @Test
  public void anInvalidPeriodHasNoHintButStaysInTheOutline() {
    for (String period : List.of("0 Hz", "1/0 ms", "1/3", "1 ms deadline 60 Hz")) {
      String text = NET + "margin 1 us flow f from alpha to beta offset any period " + period;
      assertEquals(
          period, Optional.empty(), Hint.at(Spec.of(text), Optional.empty(), text.length() - 1));
      assertEquals(
          "f",
          OutlineItem.of(SpecParser.parse(text).network().orElseThrow())
              .get(3)
              .children()
              .get(0)
              .label());
    }
  }
}
