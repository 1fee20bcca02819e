package org.ttestudio.cli;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ttestudio.core.explain.CopyRoutes;
import org.ttestudio.core.explain.Phrases;
import org.ttestudio.core.explain.Room;
import org.ttestudio.core.pipeline.ScheduledSpec;
import org.ttestudio.engine.problem.Flow;
import org.ttestudio.engine.problem.Problem;
import org.ttestudio.engine.schedule.FlowPlan;
import org.ttestudio.engine.schedule.Rejection;
import org.ttestudio.engine.schedule.Schedule;
import org.ttestudio.engine.schedule.Scheme;

/** A schedule for people: one screen, however many flows there are. */
final class Summary {
  private static final int MOST_REJECTIONS = 8;
  private static final int MOST_FLOWS = 10;
  private static final int MOST_LINKS = 5;

  private final Problem problem;
  private final Schedule schedule;
  private final ScheduledSpec scheduled;
  private final List<String> lines = new ArrayList<>();

  Summary(ScheduledSpec scheduled) {
    this.scheduled = scheduled;
    problem = scheduled.problem();
    schedule = scheduled.schedule();
  }

  List<String> lines(List<String> changes) {
    lines.add(scheduled.headline());
    lines.add(Phrases.method(problem, schedule) + " (" + problem.time(problem.hypercycle()) + ")");
    if (schedule.scheme() == Scheme.HFS && schedule.admitted() > 0) {
      long spread =
          schedule.outcomes().stream()
              .filter(outcome -> outcome instanceof FlowPlan plan && CopyRoutes.isSpread(plan))
              .count();
      lines.add(
          "Flexibility: needed by "
              + Phrases.count(schedule.flexible(), "flow")
              + ", "
              + (schedule.admitted() - schedule.flexible())
              + " cyclic; "
              + spread
              + " on several routes");
    }
    lines.addAll(changes);
    addRejections();
    addLatencies();
    addLinks();
    addPorts();
    return lines;
  }

  private void addRejections() {
    int rejected = schedule.outcomes().size() - schedule.admitted();
    List<String> rows =
        scheduled
            .rejectedFlows()
            .limit(MOST_REJECTIONS)
            .mapToObj(
                flow ->
                    "  "
                        + problem.flows().get(flow).name()
                        + " (line "
                        + scheduled.spec().lineOf(scheduled.spec().flowName(flow).offset())
                        + "): "
                        + ((Rejection) schedule.outcomes().get(flow)).reason())
            .toList();
    section("Rejected", rows);
    if (rejected > MOST_REJECTIONS) {
      lines.add("  and " + (rejected - MOST_REJECTIONS) + " more; 'tte check' lists all");
    }
  }

  private void addLatencies() {
    if (schedule.admitted() == 0) {
      return;
    }
    Table table = new Table();
    boolean releases = problem.flows().stream().anyMatch(Flow::hasFreeRelease);
    table.add(row(releases, "flow", "release", "latency", "deadline", "used", "routes", "pattern"));
    scheduled.flowsByDeadlineUsed().stream()
        .limit(MOST_FLOWS)
        .forEach(
            flow ->
                table.add(
                    row(
                        releases,
                        problem.flows().get(flow).name(),
                        problem.time(scheduled.plan(flow).release(problem.flows().get(flow))),
                        problem.time(scheduled.plan(flow).delivery()),
                        problem.time(problem.flows().get(flow).deadline()),
                        Phrases.percent(scheduled.deadlineUsed(flow)),
                        String.valueOf(scheduled.plan(flow).routes().size()),
                        Phrases.pattern(scheduled.plan(flow)))));
    section(
        schedule.admitted() > MOST_FLOWS
            ? "The " + MOST_FLOWS + " flows nearest to their deadlines"
            : "Admitted",
        table.lines());
  }

  /** The second cell is the release, which is news only where the scheduler chose some. */
  private static String[] row(boolean withRelease, String... cells) {
    return IntStream.range(0, cells.length)
        .filter(cell -> withRelease || cell != 1)
        .mapToObj(cell -> cells[cell])
        .toArray(String[]::new);
  }

  private void addLinks() {
    Table table = new Table();
    Arrays.stream(scheduled.linksByLoad())
        .filter(link -> scheduled.takenSlots(link) > 0)
        .limit(MOST_LINKS)
        .forEach(
            link ->
                table.add(
                    problem.linkName(link),
                    Phrases.percent(scheduled.load(link)),
                    scheduled.takenSlots(link)
                        + " of "
                        + Phrases.count(problem.hypercycle(), "slot")));
    section("Busiest links", table.lines());
  }

  private void addPorts() {
    scheduled
        .room()
        .filter(room -> schedule.admitted() > 0)
        .ifPresent(
            room -> {
              Table table = new Table();
              table.add(
                  Stream.concat(
                          Stream.of("port"),
                          Room.HEADINGS.stream().map(heading -> heading.toLowerCase(Locale.ROOT)))
                      .toArray(String[]::new));
              room.tightestFirst().stream()
                  .filter(link -> room.ports().get(link).isGated())
                  .limit(MOST_LINKS)
                  .forEach(
                      link ->
                          table.add(
                              Stream.concat(
                                      Stream.of(problem.linkName(link)), room.cells(link).stream())
                                  .toArray(String[]::new)));
              section("Least room for other traffic", table.lines());
            });
  }

  private void section(String title, List<String> rows) {
    if (!rows.isEmpty()) {
      lines.add("");
      lines.add(title);
      lines.addAll(rows);
    }
  }
}
