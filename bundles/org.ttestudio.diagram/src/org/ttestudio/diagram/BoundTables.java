package org.ttestudio.diagram;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.ttestudio.core.explain.Delays;
import org.ttestudio.core.explain.FlowFacts;
import org.ttestudio.core.explain.Phrases;
import org.ttestudio.core.explain.Time;
import org.ttestudio.core.pipeline.ScheduledSpec;
import org.ttestudio.engine.problem.Problem;

/** The report's tables of unscheduled flows and their bounds. */
final class BoundTables {
  private static final int SHOWN = 8;
  private static final int HOPS_SHOWN = 12;
  private static final int MOST_NAMED = 3;

  private BoundTables() {}

  /** The overview's list, the nearest to its deadline first. Empty if none is admitted. */
  static Html section(ScheduledSpec scheduled) {
    List<Html> rows =
        scheduled.unscheduledByDeadlineUsed().stream()
            .map(facts -> row(scheduled.delays(facts.index()).orElseThrow()))
            .toList();
    return rows.isEmpty()
        ? Html.EMPTY
        : Html.tag(
            "section id=\"unscheduled\"",
            Html.tag("h2", "Unscheduled flows"),
            Html.table(
                List.of("Flow", "Class", "Priority", "Bound", "Deadline", "Slack", "Used"),
                rows,
                SHOWN),
            Html.tag(
                "p class=\"note\"",
                "A bound is the longest that a packet can take from its release until all of it is at a destination. Best effort has none. Click a flow for what each hop adds."));
  }

  private static Html row(Delays delays) {
    FlowFacts facts = delays.facts();
    List<Html> bounds = delays.bounds().stream().map(Html::text).toList();
    Html ends =
        bounds.size() > 1
            ? Html.join(
                Html.text(facts.problem().nodeName(facts.flow().source()) + " \u2192 "),
                Html.few(bounds, MOST_NAMED))
            : Html.text(ReportData.ends(facts.problem(), facts.flow()));
    return Html.row(
        Html.join(
            Html.flow(facts.flow().name()), Html.text(" "), Html.tag("span class=\"note\"", ends)),
        Html.text(facts.flow().trafficClass().id()),
        Html.text(String.valueOf(facts.priority().orElseThrow())),
        cell(facts.latency()),
        cell(facts.deadline()),
        cell(facts.slack()),
        facts.latency().isPresent()
            ? Html.meter(facts.deadlineUsed(), Phrases.percent(facts.deadlineUsed()))
            : Html.EMPTY);
  }

  /** One flow: its bound at each destination, and what each hop adds. */
  static Html ofFlow(Delays delays) {
    FlowFacts facts = delays.facts();
    Html heading = Html.tag("h2", delays.headline());
    if (facts.latency().isEmpty()) {
      return Html.join(
          heading,
          Html.tag(
              "p",
              "A best-effort flow has no deadline. Its frames and its mean rate fit on every port of its route."));
    }
    // Only the slowest copy makes a destination's bound.
    List<Html> destinations =
        delays.byDestination().stream()
            .flatMap(ways -> ways.stream().limit(1))
            .sorted(Comparator.comparingLong(way -> -way.bound().orElseThrow().nanos()))
            .map(way -> destination(facts, way))
            .toList();
    return Html.join(
        heading,
        Html.table(
            List.of("Destination", "Sum of its hops", Delays.OVERLAP, "Bound"),
            destinations,
            SHOWN),
        delays.legs().isEmpty()
            ? Html.tag("p class=\"note\"", "What each hop adds is not known for this schedule.")
            : hops(delays));
  }

  private static Html destination(FlowFacts facts, Delays.Way way) {
    Problem problem = facts.problem();
    String route =
        (facts.flow().copies() > 1 ? Phrases.copy(way.copy()) + ": " : "")
            + Phrases.route(problem, way.links());
    return Html.row(
        Html.join(
            Html.text(problem.nodeName(way.destination()) + " "),
            Html.tag("span class=\"note\"", route)),
        cell(way.correction().map(unused -> Time.ofNanos(problem, way.sumNanos()))),
        cell(way.correction()),
        Html.tag("b", cell(way.bound())));
  }

  private static Html hops(Delays delays) {
    Problem problem = delays.facts().problem();
    double longest = delays.legs().stream().mapToLong(Delays::nanos).max().orElseThrow();
    List<Html> rows =
        delays.legs().stream()
            .map(
                leg ->
                    Html.row(
                        Html.join(
                            Html.link(problem.linkName(leg.link())),
                            Html.text(
                                delays.facts().flow().copies() > 1
                                    ? ", " + Phrases.copy(leg.copy())
                                    : "")),
                        Html.text(problem.time(0, leg.waitNanos())),
                        Html.text(problem.time(0, leg.transitNanos())),
                        Html.meter(
                            Delays.nanos(leg) / longest, problem.time(0, Delays.nanos(leg)))))
            .toList();
    return Html.join(
        Html.table(List.of("Hop", "Wait", "Transit", "Adds at most"), rows, HOPS_SHOWN),
        Html.tag(
            "p class=\"note\"",
            "A frame waits from its arrival at the port until it starts, and is then in transit to the next node. Each figure is that hop's worst case. Where no packet can meet all of them, the bound is less than their sum."));
  }

  private static Html cell(Optional<Time> time) {
    return Html.text(time.map(Time::text).orElse(""));
  }
}
