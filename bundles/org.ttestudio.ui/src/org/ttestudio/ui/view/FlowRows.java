package org.ttestudio.ui.view;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ttestudio.core.explain.Phrases;
import org.ttestudio.core.pipeline.ScheduledSpec;
import org.ttestudio.engine.problem.Flow;
import org.ttestudio.engine.problem.Problem;
import org.ttestudio.engine.schedule.FlowPlan;
import org.ttestudio.ui.tree.Row;

/** The rows of one flow: the flow, its frames, and their hops. */
record FlowRows(ScheduledSpec scheduled, int index) {
  /** Longer patterns are listed in groups of this many frames. */
  private static final int GROUP = 1000;

  /** A row that belongs to a flow. */
  record Part(int flow, String icon, List<String> cells, int children, IntFunction<Row> childAt)
      implements Row {
    @Override
    public Row child(int index) {
      return childAt.apply(index);
    }
  }

  Row flowRow() {

    List<String> cells =
        Stream.of(FlowColumn.values()).map(column -> column.cell(scheduled, index)).toList();
    Optional<List<Row>> ways = scheduled.delays(index).map(delays -> new DelayRows(delays).rows());
    if (ways.isPresent()) {
      return new Part(index, "flow", cells, ways.get().size(), ways.get()::get);
    }
    if (!scheduled.schedule().isAdmitted(index)) {
      return leaf("rejected", cells);
    }
    FlowPlan plan = scheduled.plan(index);
    return plan.frames() <= GROUP
        ? new Part(index, "flow", cells, plan.frames(), frame -> frameRow(plan, frame))
        : new Part(
            index,
            "flow",
            cells,
            (plan.frames() - 1) / GROUP + 1,
            group -> groupRow(plan, group * GROUP));
  }

  private Row groupRow(FlowPlan plan, int first) {
    int count = Math.min(GROUP, plan.frames() - first);
    String title = "packets " + plan.packet(first) + " to " + plan.packet(first + count - 1);
    return new Part(index, "packet", List.of(title), count, frame -> frameRow(plan, first + frame));
  }

  private Row frameRow(FlowPlan plan, int frame) {
    List<Integer> route = plan.routes().get(plan.route(frame));
    long release = plan.release(flow()) + flow().releaseOf(plan.packet(frame));
    int arrival =
        IntStream.range(0, route.size())
            .map(hop -> plan.slot(frame, hop) + scheduled.measures().transit(index, route.get(hop)))
            .max()
            .orElseThrow();
    String title =
        (plan.packets() == 1 ? "every packet" : "packet " + plan.packet(frame))
            + (plan.fragments() == 1 ? "" : ", fragment " + plan.fragment(frame))
            + (plan.copies() == 1 ? "" : ", " + Phrases.copy(plan.copy(frame)));
    return new Part(
        index,
        "packet",
        cells(title, problem().time(arrival), release, Phrases.route(problem(), route)),
        route.size(),
        hop -> {
          long start = release + plan.slot(frame, hop);
          return leaf(
              "link",
              cells(
                  problem().linkName(route.get(hop)),
                  "",
                  start,
                  "holds "
                      + Phrases.count(scheduled.measures().hold(index, route.get(hop)), "slot")));
        });
  }

  /** Of a frame or a hop, which has nothing in the other columns. */
  private List<String> cells(String name, String latency, long slot, String route) {
    return FlowColumn.cells(
        Map.of(
            FlowColumn.NAME,
            name,
            FlowColumn.LATENCY,
            latency,
            FlowColumn.SLOT,
            slot(slot),
            FlowColumn.TIME,
            time(slot),
            FlowColumn.ROUTE,
            route));
  }

  private Row leaf(String icon, List<String> cells) {
    return new Part(
        index,
        icon,
        cells,
        0,
        child -> {
          throw new IndexOutOfBoundsException(child);
        });
  }

  private String slot(long slot) {
    return String.valueOf(slot % problem().hypercycle());
  }

  private String time(long slot) {
    return problem().time(slot % problem().hypercycle());
  }

  private Problem problem() {
    return scheduled.problem();
  }

  private Flow flow() {
    return problem().flows().get(index);
  }
}
