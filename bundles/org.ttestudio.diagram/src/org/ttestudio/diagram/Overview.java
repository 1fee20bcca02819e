package org.ttestudio.diagram;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.ttestudio.core.explain.FlowFacts;
import org.ttestudio.core.explain.Phrases;
import org.ttestudio.core.explain.Room;
import org.ttestudio.core.lowering.SinglePoints;
import org.ttestudio.core.pipeline.ScheduledSpec;
import org.ttestudio.dsl.diagnostics.Diagnostic;
import org.ttestudio.dsl.diagnostics.Severity;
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
    List<String> headings =
        isMixed()
            ? List.of("Link", "Flows", "Unscheduled", "Load")
            : List.of("Link", "Flows", "Load");
    List<Html> rows =
        Arrays.stream(scheduled.linksByLoad())
            .filter(link -> scheduled.load(link) > 0)
            .mapToObj(link -> load(link, flowsOn.apply(link).size()))
            .toList();
    String slots = "the share of the slots that frames hold, or that are reserved";
    String rates =
        "the share of the link's rate that the unscheduled flows may use in the long run";
    String meaning =
        isMixed() ? slots + ", plus " + rates : scheduled.hasUnscheduled() ? rates : slots;
    return Html.join(
        rows.isEmpty() ? Html.tag("p", "All links are idle.") : Html.table(headings, rows, SHOWN),
        Html.tag("p class=\"note\"", "Load is " + meaning + "."));
  }

  private Html load(int link, int flows) {
    List<Html> cells =
        new ArrayList<>(
            List.of(Html.link(problem.linkName(link)), Html.text(String.valueOf(flows))));
    if (isMixed()) {
      cells.add(Html.text(Phrases.percent(scheduled.unscheduledLoad(link))));
    }
    cells.add(Html.meter(scheduled.load(link), Phrases.percent(scheduled.load(link))));
    return Html.row(cells.toArray(Html[]::new));
  }

  private boolean isMixed() {
    return scheduled.hasUnscheduled() && scheduled.speaksOfSlots();
  }

  /** Empty where the devices' figures are not known, or no port has gates. */
  Html ports() {
    return scheduled
        .room()
        .filter(room -> !room.gated().isEmpty())
        .map(
            room ->
                Html.join(
                    Html.tag("h2", "Room for other traffic"),
                    Html.table(
                        Stream.concat(Stream.of("Port"), Room.HEADINGS.stream()).toList(),
                        room.gated().stream()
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

  /** Of the scheduled flows; the others have a table of their own. */
  Html tightestDeadlines() {
    if (!scheduled.speaksOfSlots()) {
      return Html.EMPTY;
    }
    List<Html> rows = scheduled.scheduledByDeadlineUsed().stream().map(Overview::deadline).toList();
    return Html.tag(
        "section id=\"deadlines\"",
        Html.tag("h2", isMixed() ? "Tightest deadlines of scheduled flows" : "Tightest deadlines"),
        rows.isEmpty()
            ? Html.tag("p", isMixed() ? "None is admitted." : "No flow is admitted.")
            : Html.table(List.of("Flow", "Latency", "Deadline", "Slack", "Used"), rows, SHOWN),
        Html.tag(
            "p class=\"note\"",
            "Latency is from release to delivery. Slack is what it leaves of the deadline."));
  }

  private static Html deadline(FlowFacts facts) {
    return Html.row(
        Html.flow(facts.flow().name()),
        Html.text(facts.latencyText()),
        Html.text(facts.deadline().orElseThrow().text()),
        Html.text(facts.slack().orElseThrow().text()),
        Html.meter(facts.deadlineUsed(), Phrases.percent(facts.deadlineUsed())));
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
