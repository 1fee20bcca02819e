package org.ttestudio.diagram;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.ttestudio.core.explain.Phrases;
import org.ttestudio.core.lowering.SinglePoints;
import org.ttestudio.core.pipeline.ScheduledSpec;
import org.ttestudio.dsl.diagnostics.Diagnostic;
import org.ttestudio.dsl.diagnostics.Severity;
import org.ttestudio.engine.problem.Flow;
import org.ttestudio.engine.problem.Problem;

/** The overview's lists of links, deadlines and warnings. */
final class Overview {
  private static final int SHOWN = 5;
  private static final Pattern UNNAMED_PARTS =
      Pattern.compile("(?s)(the copies of flow .*) and \\d+ more(;.*)");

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
    Matcher cut = UNNAMED_PARTS.matcher(warning.message());
    Html words =
        cut.matches()
            ? Html.join(
                Html.text(cut.group(1)),
                Html.andMore(
                    SinglePoints.unnamed(problem, scheduled.spec().flowAt(offset).orElseThrow())
                        .stream()
                        .map(Html::text)
                        .toList()),
                Html.text(cut.group(2)))
            : Html.text(warning.message());
    return Html.tag("li", Html.text("Line " + scheduled.spec().lineOf(offset) + ": "), words);
  }
}
