package org.ttestudio.engine.internal.tecg;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.ttestudio.engine.problem.Flow;

/**
 * When a frame may start on a link of an idle network and still be in time, in slots after its
 * release.
 *
 * @param routeHops the hops of a fast route over the link
 */
public record Window(int link, int earliest, int latest, int routeHops) {
  /** The windows on all links that a flow can use. */
  public static List<Window> allOf(Topology topology, Corridor corridor) {
    if (!corridor.flow().isMulticast()) {
      return ofBranch(topology, corridor);
    }
    Map<Integer, Window> byLink = new LinkedHashMap<>();
    corridor.branches().stream()
        .flatMap(branch -> ofBranch(topology, branch).stream())
        .forEach(window -> byLink.merge(window.link, window, Window::union));
    return List.copyOf(byLink.values());
  }

  private Window union(Window other) {
    return new Window(
        link,
        Math.min(earliest, other.earliest),
        Math.max(latest, other.latest),
        Math.min(routeHops, other.routeHops));
  }

  private static List<Window> ofBranch(Topology topology, Corridor corridor) {
    Flow flow = corridor.flow();
    List<Window> windows = new ArrayList<>();
    Map<Integer, Integer> arrivals = new HashMap<>(Map.of(flow.source(), 0));
    Map<Integer, Integer> hopsTo = new HashMap<>(Map.of(flow.source(), 0));
    LongHeap open = new LongHeap();
    open.add(Keyed.of(0, flow.source()));
    while (!open.isEmpty()) {
      long entry = open.removeLeast();
      int node = Keyed.item(entry);
      int time = Keyed.key(entry);
      if (node == corridor.destination() || time > arrivals.getOrDefault(node, 0)) {
        continue;
      }
      int hops = hopsTo.getOrDefault(node, 0);
      for (int link : corridor.exits(node, hops)) {
        int head = topology.head(link);
        int transit = corridor.timing().transit(link);
        long latest = (long) flow.deadline() - transit - corridor.transitAfter(link, hops);
        if (latest >= time && head != flow.source()) {
          windows.add(
              new Window(link, time, (int) latest, hops + 1 + corridor.hopsAfter(link, hops)));
          int ready = time + corridor.timing().soonestTurn(link);
          if (ready < arrivals.getOrDefault(head, Integer.MAX_VALUE)) {
            arrivals.put(head, ready);
            hopsTo.put(head, hops + 1);
            open.add(Keyed.of(ready, head));
          }
        }
      }
    }
    return windows;
  }

  public Window until(int otherLatest) {
    return new Window(link, earliest, otherLatest, routeHops);
  }
}
