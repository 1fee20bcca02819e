package org.ttestudio.engine.internal.explain;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ttestudio.engine.internal.greedy.ShortAndLight;
import org.ttestudio.engine.internal.tecg.Allocation;
import org.ttestudio.engine.internal.tecg.Corridor;
import org.ttestudio.engine.internal.tecg.EdgeCosts;
import org.ttestudio.engine.internal.tecg.FramePaths;
import org.ttestudio.engine.internal.tecg.PathFinder;
import org.ttestudio.engine.internal.tecg.Tecg;
import org.ttestudio.engine.internal.tecg.Timing;
import org.ttestudio.engine.internal.tecg.Topology;
import org.ttestudio.engine.internal.tecg.Window;
import org.ttestudio.engine.problem.Flow;

/**
 * Where a frame of a flow finds no free path.
 *
 * @param cuts sets of full links, one of which every timely route takes; none if the links all have
 *     free slots, only not in the right order
 */
record Blockade(int release, List<List<Window>> cuts) {
  /**
   * Places the flow's frames, from its earliest release, until one fails, and takes them back.
   * Empty if none fails.
   */
  static Optional<Blockade> find(Allocation allocation, PathFinder finder, int flow, int cycle) {
    Tecg tecg = allocation.tecg();
    Corridor corridor = tecg.corridor(flow);
    EdgeCosts costs = new ShortAndLight(allocation.occupancy());
    FramePaths paths = new FramePaths(tecg, flow, cycle, 0);
    allocation.admit(flow, paths);
    try {
      for (int frame = 0; frame < paths.frames(); frame++) {
        if (allocation.placeBehind(flow, frame, corridor.flow().deadline())) {
          continue;
        }
        costs.focus(corridor, paths.release(frame), cycle);
        if (finder.find(corridor, costs, PathFinder.NO_PATH) == PathFinder.NO_PATH) {
          return Optional.of(
              new Blockade(
                  paths.release(frame),
                  corridor.branches().stream()
                      .flatMap(branch -> cuts(tecg.topology(), branch, costs).stream())
                      .distinct()
                      .toList()));
        }
        allocation.place(flow, frame, finder.path());
      }
      return Optional.empty();
    } finally {
      allocation.withdraw(flow);
    }
  }

  /**
   * The full links nearest to the source, and those nearest to the destination; the fewer first.
   */
  private static List<List<Window>> cuts(Topology topology, Corridor corridor, EdgeCosts costs) {
    List<Window> windows = Window.allOf(topology, corridor);
    Predicate<Window> full =
        window ->
            costs.firstStartBelow(
                    window.link(), window.earliest(), window.latest(), PathFinder.NO_PATH)
                == EdgeCosts.NONE;
    Flow flow = corridor.flow();
    return Stream.of(
            frontier(
                windows,
                full,
                flow.source(),
                corridor.destination(),
                topology::tail,
                topology::head),
            frontier(
                windows,
                full,
                corridor.destination(),
                flow.source(),
                topology::head,
                topology::tail))
        .filter(cut -> !cut.isEmpty())
        .distinct()
        .sorted(Comparator.comparingInt(List::size))
        .toList();
  }

  private static List<Window> frontier(
      List<Window> windows,
      Predicate<Window> full,
      int from,
      int to,
      IntUnaryOperator near,
      IntUnaryOperator far) {
    Map<Integer, List<Window>> exits =
        windows.stream().collect(Collectors.groupingBy(window -> near.applyAsInt(window.link())));
    Set<Integer> reached = new HashSet<>(Set.of(from));
    Deque<Integer> open = new ArrayDeque<>(reached);
    List<Window> stops = new ArrayList<>();
    while (!open.isEmpty()) {
      for (Window window : exits.getOrDefault(open.pop(), List.of())) {
        if (full.test(window)) {
          stops.add(window);
        } else if (far.applyAsInt(window.link()) == to) {
          return List.of();
        } else if (reached.add(far.applyAsInt(window.link()))) {
          open.push(far.applyAsInt(window.link()));
        }
      }
    }
    return stops.stream()
        .filter(window -> !reached.contains(far.applyAsInt(window.link())))
        .sorted(Comparator.comparingInt(Window::link))
        .toList();
  }

  /**
   * The zones worth counting: each cut for the whole hypercycle, then for the frame's time only.
   */
  List<Zone> zones(Timing timing, int hypercycle) {
    return Stream.concat(
            cuts.stream().map(cut -> Zone.whole(links(cut), hypercycle)),
            cuts.stream().map(cut -> Zone.of(cut, timing, release, hypercycle)))
        .toList();
  }

  static List<Integer> links(List<Window> cut) {
    return cut.stream().map(Window::link).toList();
  }
}
