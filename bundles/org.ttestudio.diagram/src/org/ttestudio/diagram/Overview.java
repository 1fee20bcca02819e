package org.ttestudio.diagram;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.ttestudio.core.explain.Phrases;
import org.ttestudio.core.explain.Room;
import org.ttestudio.core.lowering.SinglePoints;
import org.ttestudio.core.pipeline.ScheduledSpec;
import org.ttestudio.dsl.diagnostics.Diagnostic;
import org.ttestudio.dsl.diagnostics.Severity;
import org.ttestudio.engine.problem.Flow;
import org.ttestudio.engine.problem.Problem;

/** The overview's lists of links, deadlines and warnings. */
final class Overview {
  private static final int SHOWN = 5;

  private final ScheduledSpec scheduled;
  private final Problem problem;

  Overview(ScheduledSpec scheduled) {
    this.scheduled = scheduled;
    problem = scheduled.problem();
  }

  Html busiestLinks(IntFunction<List<Integer>> flowsOn) {
    List<Html> rows =
        Arrays.stream(scheduled.linksByLoad())
            .filter(link -> scheduled.takenSlots(link) > 0)
            .mapToObj(
                link ->
                    Html.row(
                        Html.link(problem.linkName(link)),
                        Html.text(String.valueOf(flowsOn.apply(link).size())),
                        Html.meter(scheduled.load(link), Phrases.percent(scheduled.load(link)))))
            .toList();
    return rows.isEmpty()
        ? Html.tag("p", "All links are idle.")
        : Html.table(List.of("Link", "Flows", "Load"), rows, SHOWN);
  }

  /** Empty where the devices' figures are not known. */
  Html ports() {
    return scheduled
        .room()
        .filter(room -> scheduled.schedule().admitted() > 0)
        .map(
            room ->
                Html.join(
                    Html.tag("h2", "Room for other traffic"),
                    Html.table(
                        Stream.concat(Stream.of("Port"), Room.HEADINGS.stream()).toList(),
                        room.tightestFirst().stream()
                            .filter(link -> room.ports().get(link).isGated())
                            .map(
                                link ->
                                    Html.row(
                                        Stream.concat(
                                                Stream.of(Html.link(problem.linkName(link))),
                                                room.cells(link).stream().map(Html::text))
                                            .toArray(Html[]::new)))
                            .toList(),
                        SHOWN),
                    Html.tag(
                        "p class=\"note\"",
                        "What each port's gates leave to other traffic: the share of time in which they are open to it, and the longest that it has to wait. A shortened gate list closes a port for longer than its frames need.")))
        .orElse(Html.EMPTY);
  }

  Html tightestDeadlines() {
    List<Html> rows = scheduled.flowsByDeadlineUsed().stream().map(this::deadline).toList();
    return rows.isEmpty()
        ? Html.tag("p", "No flow is admitted.")
        : Html.table(List.of("Flow", "Latency", "Deadline", "Slack", "Used"), rows, SHOWN);
  }

  private Html deadline(int index) {
    Flow flow = problem.flows().get(index);
    int delivery = scheduled.plan(index).delivery();
    return Html.row(
        Html.flow(flow.name()),
        Html.text(problem.time(delivery)),
        Html.text(problem.time(flow.deadline())),
        Html.text(problem.time(flow.deadline() - delivery)),
        Html.meter(scheduled.deadlineUsed(index), Phrases.percent(scheduled.deadlineUsed(index))));
  }

  /** Those on the spec and on the devices. Rejections have a list of their own. */
  static List<Diagnostic> warnings(ScheduledSpec scheduled) {
    return Stream.concat(scheduled.onDevices().stream(), scheduled.spec().diagnostics().stream())
        .filter(diagnostic -> diagnostic.severity() != Severity.INFO)
        .toList();
  }

  /** Empty if there are none. */
  Html warningSection() {
    List<Html> items = warnings(scheduled).stream().map(this::warning).toList();
    return items.isEmpty()
        ? Html.EMPTY
        : Html.tag("section id=\"warnings\"", Html.tag("h2", "Warnings"), Html.list(items, SHOWN));
  }

  private Html warning(Diagnostic warning) {
    int offset = warning.span().offset();
    Html words =
        scheduled.spec().flowAt(offset).stream()
            .boxed()
            .flatMap(flow -> SinglePoints.of(problem, scheduled.measures(), flow).stream())
            .filter(
                points -> !points.unnamed().isEmpty() && points.text().equals(warning.message()))
            .map(
                points ->
                    Html.join(
                        Html.text(points.start()),
                        Html.andMore(points.unnamed().stream().map(Html::text).toList()),
                        Html.text(points.end())))
            .findFirst()
            .orElse(Html.text(warning.message()));
    return Html.tag("li", Html.text("Line " + scheduled.spec().lineOf(offset) + ": "), words);
  }
}
