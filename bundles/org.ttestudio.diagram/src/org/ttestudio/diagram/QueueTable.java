package org.ttestudio.diagram;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.ttestudio.core.pipeline.ScheduledSpec;
import org.ttestudio.engine.devices.ClassQueue;

/**
 * The ports' queues for unscheduled flows. There are none where the devices' figures are not known.
 *
 * @param flowsByLink the admitted flows that cross each
 */
record QueueTable(ScheduledSpec scheduled, List<List<Integer>> flowsByLink) {
  private static final int SHOWN = 8;

  /** All ports, the busiest first. */
  Html section() {
    List<Html> rows = Arrays.stream(scheduled.linksByLoad()).boxed().flatMap(this::rows).toList();
    return rows.isEmpty()
        ? Html.EMPTY
        : Html.tag(
            "section id=\"queues\"",
            Html.tag("h2", "Queues of unscheduled flows"),
            table(rows),
            Html.tag(
                "p class=\"note\"",
                "The busiest port comes first, and its highest priority. The backlog is the most that can wait in the queue. The slope is the rate at which a shaper's credit rises while its gate is open."));
  }

  Html ofLink(int link) {
    List<Html> rows = rows(link).toList();
    return rows.isEmpty()
        ? Html.EMPTY
        : Html.join(
            Html.tag(
                "h2",
                "Queues of "
                    + scheduled.problem().linkName(link)
                    + ", load "
                    + scheduled.loadText(link)),
            table(rows));
  }

  private static Html table(List<Html> rows) {
    return Html.table(
        List.of("Port", "Priority", "Class", "Flows", "Largest frame", "Backlog", "Slope"),
        rows,
        SHOWN);
  }

  private Stream<Html> rows(int link) {
    return scheduled.dispatch().stream()
        .flatMap(dispatch -> dispatch.ports().get(link).classQueues().stream())
        .sorted(Comparator.comparingInt(ClassQueue::priority).reversed())
        .map(queue -> row(link, queue));
  }

  private Html row(int link, ClassQueue queue) {
    long flows =
        flowsByLink.get(link).stream()
            .flatMap(flow -> scheduled.schedule().unscheduledPlan(flow).stream())
            .filter(plan -> plan.priority() == queue.priority())
            .count();
    return Html.row(
        Html.link(scheduled.problem().linkName(link)),
        Html.text(String.valueOf(queue.priority())),
        Html.text(queue.serves().id()),
        Html.text(String.valueOf(flows)),
        Html.text(queue.largestFrame() + " B"),
        Html.text(queue.serves().isBounded() ? queue.backlogBytes() + " B" : "no bound"),
        Html.text(
            queue
                .shaper()
                .map(
                    shaper ->
                        BigDecimal.valueOf(shaper.bitsPerSecond(), 6)
                                .stripTrailingZeros()
                                .toPlainString()
                            + " Mbps")
                .orElse("")));
  }
}
