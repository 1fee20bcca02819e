package org.ttestudio.engine.internal.exact;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import org.ttestudio.engine.internal.tecg.Corridor;
import org.ttestudio.engine.internal.tecg.Occupancy;
import org.ttestudio.engine.internal.tecg.SlotRow;
import org.ttestudio.engine.internal.tecg.Tecg;
import org.ttestudio.engine.internal.tecg.Topology;
import org.ttestudio.engine.internal.tecg.Window;

/** Lists the edges that lie on some timely path of a frame over free slots. */
final class TimelyEdges {
  /** How many starts on each link a sample holds. */
  private static final int SAMPLED_STARTS = 6;

  private final Topology topology;
  private final Corridor corridor;
  private final Occupancy.Folded rows;
  private final List<Window> windows;

  TimelyEdges(Topology topology, Corridor corridor, Occupancy.Folded rows) {
    this.topology = topology;
    this.corridor = corridor;
    this.rows = rows;
    // No frame gains by waiting a whole cycle in one node, which limits very long deadlines.
    List<Window> all = Window.allOf(topology, corridor);
    long useful =
        all.stream()
                .mapToLong(window -> rows.cycle() + corridor.timing().transit(window.link()))
                .sum()
            + Tecg.releaseRange(corridor.flow());
    windows =
        all.stream().map(window -> window.until((int) Math.min(useful, window.latest()))).toList();
  }

  /** At least as many as {@link #all} gives. */
  long most() {
    return windows.stream().mapToLong(window -> window.latest() - window.earliest() + 1L).sum();
  }

  /** In the order of their starts. */
  List<Edge> all(int release) {
    List<Edge> edges = new ArrayList<>();
    windows.forEach(window -> addStarts(edges, window, release, Integer.MAX_VALUE, 1));
    return connected(edges);
  }

  /** The given edges, and a few starts on each link of the nearly shortest routes. */
  List<Edge> sample(int release, List<Edge> given) {
    List<Edge> edges = new ArrayList<>(given);
    int mostHops = corridor.fewestHops() + 1;
    for (Window window : windows) {
      if (window.routeHops() <= mostHops) {
        addStarts(edges, window, release, SAMPLED_STARTS, corridor.timing().hold(window.link()));
      }
    }
    return connected(new ArrayList<>(new LinkedHashSet<>(edges)));
  }

  private void addStarts(List<Edge> edges, Window window, int release, int most, int spacing) {
    SlotRow row = rows.row(window.link());
    int hold = corridor.timing().hold(window.link());
    int start = window.earliest();
    for (int count = 0; count < most && start <= window.latest(); count++) {
      int wait =
          row.waitForFreeRun((release + start) % rows.cycle(), window.latest() - start, hold);
      if (wait == SlotRow.NONE) {
        return;
      }
      edges.add(new Edge(window.link(), start + wait));
      start += wait + spacing;
    }
  }

  /** Drops the edges that the frame cannot get to, and then those that it cannot go on from. */
  private List<Edge> connected(List<Edge> edges) {
    edges.sort(Comparator.comparingInt(Edge::start));
    Map<Integer, Integer> firstArrival = new HashMap<>(Map.of(corridor.flow().source(), 0));
    List<Edge> reached = new ArrayList<>();
    for (Edge edge : edges) {
      if (firstArrival.getOrDefault(topology.tail(edge.link()), Integer.MAX_VALUE)
          <= edge.start()) {
        firstArrival.merge(topology.head(edge.link()), ready(edge), Math::min);
        reached.add(edge);
      }
    }
    Collections.reverse(reached);
    Map<Integer, Integer> lastDeparture = new HashMap<>();
    corridor.flow().destinations().forEach(node -> lastDeparture.put(node, Integer.MAX_VALUE));
    List<Edge> useful = new ArrayList<>();
    for (Edge edge : reached) {
      if (lastDeparture.getOrDefault(topology.head(edge.link()), -1) >= ready(edge)) {
        lastDeparture.merge(topology.tail(edge.link()), edge.start(), Math::max);
        useful.add(edge);
      }
    }
    Collections.reverse(useful);
    return useful;
  }

  /** The soonest that the frame may go on after the edge. */
  private int ready(Edge edge) {
    return edge.start() + corridor.timing().soonestTurn(edge.link());
  }
}
