package org.ttestudio.diagram;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.ttestudio.core.explain.FlowFacts;
import org.ttestudio.core.pipeline.ScheduledSpec;
import org.ttestudio.engine.problem.AnyFlow;
import org.ttestudio.engine.problem.Problem;
import org.ttestudio.engine.reasons.Explanation;
import org.ttestudio.engine.reasons.Sentence;

/** Why flows are rejected, with the named flows and links as links. */
final class Rejections {
  private static final int SHOWN = 5;

  private static final int MOST_SPELT_OUT = 20;

  private final ScheduledSpec scheduled;
  private final Problem problem;
  private final Map<String, Integer> flowsByName = new HashMap<>();

  Rejections(ScheduledSpec scheduled) {
    this.scheduled = scheduled;
    problem = scheduled.problem();
    problem.allFlows().forEach(flow -> flowsByName.put(flow.name(), flowsByName.size()));
  }

  /** Empty if all flows are admitted. */
  Html section() {
    List<Html> items =
        scheduled.rejectedFlows().mapToObj(flow -> Html.tag("li", of(flow))).toList();
    return items.isEmpty()
        ? Html.EMPTY
        : Html.tag(
            "section id=\"rejections\"", Html.tag("h2", "Rejected flows"), Html.list(items, SHOWN));
  }

  /** Of a rejected flow: its name and the cause, where it goes, and the whole explanation. */
  Html of(int index) {
    FlowFacts facts = scheduled.facts(index);
    AnyFlow flow = facts.flow();
    Explanation explanation = scheduled.explanation(index).orElseThrow();
    int line = scheduled.spec().lineOf(scheduled.spec().flowName(index).offset());

    return Html.join(
        Html.tag(
            "p class=\"lead\"",
            Html.flow(flow.name()),
            Html.text(" is rejected: "),
            pieces(explanation.cause().pieces()),
            Html.text(".")),
        Html.tag("p", sentences(explanation.rest())),
        Html.tag(
            "small",
            ReportData.ends(problem, flow)
                + (facts.isScheduled() ? "" : ", " + facts.service())
                + facts.deadline().map(time -> ", deadline " + time.text()).orElse("")
                + ", line "
                + line));
  }

  /** All on one line. */
  Html brief(Explanation explanation) {
    return Html.join(
        pieces(explanation.lead().pieces()), Html.text(" "), sentences(explanation.rest()));
  }

  private Html sentences(List<Sentence> sentences) {
    return Html.join(" ", sentences.stream().map(sentence -> pieces(sentence.pieces())).toList());
  }

  private Html pieces(List<Sentence.Piece> pieces) {
    List<Html> parts = new ArrayList<>();
    for (int index = 0; index < pieces.size(); index++) {
      boolean joinsMore =
          index + 1 < pieces.size() && pieces.get(index + 1).kind() == Sentence.Kind.MORE;
      // That "and" is a part of what unfolds.
      if (!joinsMore) {
        parts.add(piece(pieces.get(index)));
      }
    }
    return Html.join("", parts);
  }

  private Html piece(Sentence.Piece piece) {
    return switch (piece.kind()) {
      case WORDS -> Html.text(piece.text());
      case FLOW -> Html.flow(piece.text());
      case LINK -> Html.link(piece.text());
      case MORE -> more(piece.hidden());
    };
  }

  private Html more(List<Sentence.Piece> hidden) {
    return hidden.size() > MOST_SPELT_OUT && hidden.get(0).kind() == Sentence.Kind.FLOW
        ? Html.andMoreFlows(
            hidden.stream().mapToInt(flow -> Objects.requireNonNull(flowsByName.get(flow.text()))))
        : Html.andMore(hidden.stream().map(this::piece).toList());
  }
}
