package org.ttestudio.cli;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ttestudio.core.explain.CopyRoutes;
import org.ttestudio.core.explain.FlowFacts;
import org.ttestudio.core.explain.Phrases;
import org.ttestudio.core.explain.Room;
import org.ttestudio.core.explain.Time;
import org.ttestudio.core.pipeline.ScheduledSpec;
import org.ttestudio.engine.problem.Flow;
import org.ttestudio.engine.problem.Problem;
import org.ttestudio.engine.schedule.FlowPlan;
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
    lines.addAll(scheduled.headlines());
    if (scheduled.speaksOfSlots()) {
      addMethod();
    }
    lines.addAll(changes);
    addRejections();
    addLatencies();
    addBounds();
    addLinks();
    scheduled.room().ifPresent(this::addPorts);
    return lines;
  }

  private void addMethod() {
    lines.add(Phrases.method(problem, schedule) + " (" + problem.time(problem.hypercycle()) + ")");
    long admitted = schedule.outcomes().stream().filter(FlowPlan.class::isInstance).count();
    if (schedule.scheme() == Scheme.HFS && admitted > 0) {
      long spread =
          schedule.outcomes().stream()
              .filter(outcome -> outcome instanceof FlowPlan plan && CopyRoutes.isSpread(plan))
              .count();
      lines.add(
          "Flexibility: needed by "
              + Phrases.count(schedule.flexible(), "flow")
              + ", "
              + (admitted - schedule.flexible())
              + " cyclic; "
              + spread
              + " on several routes");
    }
  }

  private void addRejections() {
    int rejected = schedule.size() - schedule.admitted();
    List<String> rows =
        scheduled
            .rejectedFlows()
            .limit(MOST_REJECTIONS)
            .mapToObj(
                flow ->
                    "  "
                        + problem.allFlows().get(flow).name()
                        + " (line "
                        + scheduled.spec().lineOf(scheduled.spec().flowName(flow).offset())
                        + "): "
                        + schedule.rejection(flow).orElseThrow().reason())
            .toList();
    section("Rejected", rows);
    if (rejected > MOST_REJECTIONS) {
      lines.add("  and " + (rejected - MOST_REJECTIONS) + " more; 'tte check' lists all");
    }
  }

  private void addLatencies() {
    boolean releases = problem.flows().stream().anyMatch(Flow::hasFreeRelease);
    addFlows(
        scheduled.hasUnscheduled() ? "scheduled flows" : "flows",
        scheduled.scheduledByDeadlineUsed(),
        row(releases, "flow", "release", "latency", "deadline", "used", "routes", "pattern"),
        facts ->
            row(
                releases,
                facts.flow().name(),
                problem.time(facts.release().orElseThrow()),
                cell(facts.latency()),
                cell(facts.deadline()),
                Phrases.percent(facts.deadlineUsed()),
                String.valueOf(schedule.routes(facts.index()).size()),
                Phrases.pattern(facts.plan().orElseThrow())));
  }

  private void addBounds() {
    addFlows(
        "unscheduled flows",
        scheduled.unscheduledByDeadlineUsed(),
        new String[] {"flow", "class", "priority", "bound", "deadline", "used"},
        facts ->
            new String[] {
              facts.flow().name(),
              facts.flow().trafficClass().id(),
              String.valueOf(facts.priority().orElseThrow()),
              cell(facts.latency()),
              cell(facts.deadline()),
              facts.latency().isPresent() ? Phrases.percent(facts.deadlineUsed()) : "-"
            });
  }

  private static String cell(Optional<Time> time) {
    return time.map(Time::text).orElse("-");
  }

  /** Two tables of flows share the room of one. */
  private void addFlows(
      String kind, List<FlowFacts> flows, String[] headings, Function<FlowFacts, String[]> cells) {
    int most =
        scheduled.hasUnscheduled() && scheduled.speaksOfSlots() ? MOST_FLOWS / 2 : MOST_FLOWS;
    String all = scheduled.hasUnscheduled() ? "Admitted " + kind : "Admitted";
    table(
        flows.size() > most ? "The " + most + " " + kind + " nearest to their deadlines" : all,
        headings,
        flows.stream().limit(most).map(cells).toList());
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
        .filter(link -> scheduled.load(link) > 0)
        .limit(MOST_LINKS)
        .forEach(link -> table.add(load(link)));
    section("Busiest links", table.lines());
  }

  private String[] load(int link) {
    List<String> cells =
        new ArrayList<>(List.of(problem.linkName(link), Phrases.percent(scheduled.load(link))));
    if (scheduled.speaksOfSlots()) {
      cells.add(scheduled.takenSlots(link) + " of " + Phrases.count(problem.hypercycle(), "slot"));
      if (scheduled.hasUnscheduled()) {
        cells.add(Phrases.percent(scheduled.unscheduledLoad(link)) + " unscheduled");
      }
    }
    return cells.toArray(String[]::new);
  }

  private void addPorts(Room room) {
    table(
        "Least room for other traffic",
        Stream.concat(
                Stream.of("port"),
                Room.HEADINGS.stream().map(heading -> heading.toLowerCase(Locale.ROOT)))
            .toArray(String[]::new),
        room.gated().stream()
            .limit(MOST_LINKS)
            .map(
                link ->
                    Stream.concat(Stream.of(problem.linkName(link)), room.cells(link).stream())
                        .toArray(String[]::new))
            .toList());
  }

  private void table(String title, String[] headings, List<String[]> rows) {
    if (!rows.isEmpty()) {
      Table table = new Table();
      table.add(headings);
      rows.forEach(table::add);
      section(title, table.lines());
    }
  }

  private void section(String title, List<String> rows) {
    if (!rows.isEmpty()) {
      lines.add("");
      lines.add(title);
      lines.addAll(rows);
    }
  }
}
