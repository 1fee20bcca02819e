package org.ttestudio.dsl.ide.editing;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.junit.Test;
import org.ttestudio.core.Spec;
import org.ttestudio.core.pipeline.Pipeline;
import org.ttestudio.core.pipeline.Request;
import org.ttestudio.core.pipeline.ScheduledSpec;
import org.ttestudio.engine.Monitor;
import org.ttestudio.engine.Settings;
import org.ttestudio.io.files.FileProblem;

public class ClassEditingTest {
  private static final String NET =
      "network N slot 10 us switch a endsystem s, d, e link s -- a link a -- d link a -- e\n";
  private static final String FLOW = "flow f from s to d period 1 ms size 100 B ";

  @Test
  public void completionKnowsTheClassesAndWhatEachTakes() {
    assertEquals(List.of("tt", "rc", "cbs", "be"), labels(FLOW + "class "));
    assertEquals(List.of("cbs"), labels(FLOW + "class c"));
    assertEquals(List.of("jitter"), labels(FLOW + "ji"));
    assertEquals(List.of("jitter"), labels(FLOW + "class rc ji"));
    assertEquals(List.of(), labels(FLOW + "class tt ji"));
    assertEquals(List.of(), labels(FLOW + "class rc off"));
    assertEquals(List.of("deadline"), labels(FLOW + "class cbs dea"));
    assertEquals(List.of(), labels(FLOW + "class be dea"));
    assertEquals(List.of("ms"), labels(FLOW + "class rc jitter 1 m"));
  }

  @Test
  public void completionLeadsThroughTheNewStatements() {
    assertEquals(List.of("shaper", "shaper priority 5 slope 50 Mbps"), labels("sha"));
    assertEquals(List.of("priority"), labels("shaper "));
    assertEquals(List.of("slope"), labels("shaper priority 5 "));
    assertEquals(List.of("Gbps", "Gbit/s"), labels("shaper priority 5 slope 1 G"));
    assertEquals(Set.of("share", "none"), Set.copyOf(labels("other ")));
    assertEquals(List.of("%"), labels("other share 40 "));
    assertEquals(List.of("other", "other share 40 %"), labels("other share 40 % ot"));
  }

  @Test
  public void completionOffersARouteForEachDestination() {
    String multicast = "flow f from s to d, e period 1 ms route s, a, d ";
    assertEquals(List.of("route"), labels(multicast + "ro"));
    assertEquals(List.of(), labels(multicast + "route s, a, e ro"));
    assertEquals(List.of(), labels(FLOW + "route s, a, d ro"));
  }

  @Test
  public void aClassIsColouredOnlyAsAClass() {
    String text = "flow rc from class to be class be other share 4 %";
    assertEquals(
        "KEYWORD NAME KEYWORD NAME KEYWORD NAME KEYWORD KEYWORD KEYWORD KEYWORD NUMBER UNIT",
        Token.scan(text, 0, text.length()).stream()
            .map(token -> token.kind().name())
            .collect(Collectors.joining(" ")));
  }

  @Test
  public void hoversExplainTheWordsWithoutASchedule() {
    Spec spec =
        Spec.of(
            NET
                + "flow f from s to d period 60 Hz deadline 25 us jitter 2 slots size 64 B class cbs\nshaper priority 5 slope 1 MB/s\nother none");
    assertEquals(List.of("60 Hz = 16.666666666 ms, not rounded to slots"), hint(spec, "60"));
    assertEquals(List.of("25 us, not rounded to slots"), hint(spec, "25"));
    assertEquals(
        List.of(
            "in any time t the flow releases at most 1 + (t + jitter) / period packets",
            "2 slots = 20 us, not rounded to slots"),
        hint(spec, "jitter"));
    assertTrue(hint(spec, "cbs").get(0).startsWith("credit-shaped"));
    assertEquals("1 MB/s = 8 Mbps", hint(spec, "slope").get(1));
    assertEquals(List.of("the bounds count no traffic but the declared flows"), hint(spec, "none"));
  }

  @Test
  public void aHoverShowsHowAnUnscheduledFlowIsServed() throws FileProblem {
    Spec spec =
        Spec.of(
            NET
                + """
    other none
    flow news from s to d, e period 2 ms size 105 B class rc priority 4
    flow bulk from d to s period 10 ms size 3000 B class be
    flow late from e to s period 1 ms deadline 1 us size 105 B class rc
    """);
    Optional<ScheduledSpec> scheduled =
        Optional.of(
            Pipeline.run(Request.of(spec, Settings.builder().build()), Monitor.SILENT).scheduled());
    Function<String, List<String>> hover =
        name -> Hint.at(spec, scheduled, spec.parsed().text().indexOf(name)).orElseThrow().lines();
    assertEquals(
        List.of(
            "news: class rc, priority 4, bound 2 us, deadline 2 ms",
            "by destination: d 2 us, e 2 us",
            "route s, a, d; a, e"),
        hover.apply("news"));
    assertEquals(
        List.of("bulk: class be, priority 0, no bound", "2 fragments a packet", "route d, a, s"),
        hover.apply("bulk"));
    assertTrue(
        hover.apply("late").toString(),
        String.join(" ", hover.apply("late")).contains("fits with a deadline of"));
  }

  @Test
  public void theOutlineHasAGroupForEachClass() {
    Spec spec = Spec.of(NET + FLOW + "class be\n" + FLOW.replace("f from", "g from"));
    assertEquals(
        List.of("Flows (1): g", "Best-effort flows (1): f"),
        OutlineItem.of(spec.parsed().network().orElseThrow()).stream()
            .filter(group -> group.kind() == OutlineItem.Kind.FLOW)
            .map(group -> group.label() + ": " + group.children().get(0).label())
            .toList());
  }

  private static List<String> hint(Spec spec, String word) {
    return Hint.at(spec, Optional.empty(), spec.parsed().text().indexOf(word))
        .orElseThrow()
        .lines();
  }

  private static List<String> labels(String typed) {
    return Completions.at(NET + typed, (NET + typed).length()).stream()
        .map(Proposal::label)
        .toList();
  }
}
