package org.ttestudio.ui.view;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.ttestudio.core.explain.Delays;
import org.ttestudio.core.explain.FlowFacts;
import org.ttestudio.core.explain.Phrases;
import org.ttestudio.core.explain.Time;
import org.ttestudio.engine.devices.Leg;
import org.ttestudio.engine.problem.Problem;
import org.ttestudio.ui.tree.Row;

/** The rows below an admitted unscheduled flow: its ways, if it has several, and their hops. */
record DelayRows(Delays delays) {
  List<Row> rows() {
    List<List<Delays.Way>> ways = delays.byDestination();
    if (ways.size() == 1 && ways.get(0).size() == 1) {
      return hops(ways.get(0).get(0), true);
    }
    List<Row> rows = new ArrayList<>();
    ways.forEach(copies -> copies.forEach(way -> rows.add(way(way, way.equals(copies.get(0))))));
    return rows;
  }

  /** The destination's bound is that of its slowest copy, and so holds for the others too. */
  private Row way(Delays.Way way, boolean slowest) {
    FlowFacts facts = delays.facts();
    return part(
        "node",
        Map.of(
            FlowColumn.NAME,
            "to "
                + problem().nodeName(way.destination())
                + (facts.flow().copies() > 1 ? ", " + Phrases.copy(way.copy()) : ""),
            FlowColumn.LATENCY,
            way.bound().map(Time::asBound).orElse(""),
            FlowColumn.SLACK,
            way.bound().map(bound -> facts.deadline().orElseThrow().minus(bound).text()).orElse(""),
            FlowColumn.ROUTE,
            Phrases.route(problem(), way.links())),
        hops(way, slowest));
  }

  private List<Row> hops(Delays.Way way, boolean slowest) {
    if (way.legs().isEmpty()) {
      return way.links().stream()
          .map(link -> part("link", Map.of(FlowColumn.NAME, problem().linkName(link)), List.of()))
          .toList();
    }
    List<Row> rows = new ArrayList<>(way.legs().stream().map(this::hop).toList());
    way.correction()
        .filter(time -> slowest && time.nanos() != 0)
        .ifPresent(
            time ->
                rows.add(
                    part(
                        "packet",
                        Map.of(
                            FlowColumn.NAME,
                            Delays.OVERLAP,
                            FlowColumn.LATENCY,
                            time.text(),
                            FlowColumn.ROUTE,
                            "no packet meets the worst of each hop"),
                        List.of())));
    return rows;
  }

  private Row hop(Leg leg) {
    return part(
        "link",
        Map.of(
            FlowColumn.NAME,
            problem().linkName(leg.link()),
            FlowColumn.LATENCY,
            Time.ofNanos(problem(), Delays.nanos(leg)).asBound(),
            FlowColumn.ROUTE,
            "wait "
                + problem().time(0, leg.waitNanos())
                + ", transit "
                + problem().time(0, leg.transitNanos())),
        List.of());
  }

  private Row part(String icon, Map<FlowColumn, String> cells, List<Row> children) {
    return new FlowRows.Part(
        delays.facts().index(), icon, FlowColumn.cells(cells), children.size(), children::get);
  }

  private Problem problem() {
    return delays.facts().problem();
  }
}
