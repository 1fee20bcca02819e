package org.ttestudio.core.slots;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ttestudio.engine.problem.Link;
import org.ttestudio.engine.problem.Problem;

/** The fastest ways through an idle network, in times that no slot has rounded. */
final class FastestRoutes {
  /** Of a frame of middling size, which weighs a link's rate against its latency. */
  private static final double BITS = 4000;

  private record Reached(double nanos, int node) implements Comparable<Reached> {
    @Override
    public int compareTo(Reached other) {
      int order = Double.compare(nanos, other.nanos);
      return order != 0 ? order : Integer.compare(node, other.node);
    }
  }

  private final Problem wiring;
  private final int[][] outgoing;
  private final int[] heads;
  private final double[] costs;
  private final double[] arrivals;
  private final int[] entries;
  private final PriorityQueue<Reached> open = new PriorityQueue<>();
  private int root = -1;
  private long steps;

  FastestRoutes(Problem wiring) {
    this.wiring = wiring;
    List<Link> links = wiring.links();
    Map<Integer, List<Integer>> byTail =
        IntStream.range(0, links.size())
            .boxed()
            .collect(Collectors.groupingBy(link -> links.get(link).from()));
    outgoing = new int[wiring.nodes().size()][];
    Arrays.setAll(
        outgoing,
        node ->
            byTail.getOrDefault(node, List.of()).stream().mapToInt(Integer::intValue).toArray());
    heads = links.stream().mapToInt(Link::to).toArray();
    costs =
        links.stream()
            .mapToDouble(link -> BITS * 1e9 / link.bitsPerSecond() + link.latencyPicos() / 1e3)
            .toArray();
    arrivals = new double[outgoing.length];
    entries = new int[outgoing.length];
  }

  /** The links looked at so far. */
  long steps() {
    return steps;
  }

  /**
   * Where the search for a source starts. Asking for sources of one root in a row shares that
   * search.
   */
  int rootOf(int source) {
    return outgoing[source].length == 1 && forwards(heads[outgoing[source][0]])
        ? heads[outgoing[source][0]]
        : source;
  }

  /** The links in order; none if there is no way. */
  int[] between(int source, int destination) {
    if (root != rootOf(source)) {
      root = rootOf(source);
      Arrays.fill(arrivals, Double.POSITIVE_INFINITY);
      arrivals[root] = 0;
      open.clear();
      open.add(new Reached(0, root));
    }
    while (!open.isEmpty() && open.element().nanos() < arrivals[destination]) {
      leave(open.remove());
    }
    if (Double.isInfinite(arrivals[destination])) {
      return new int[0];
    }
    int hops = root == source ? 0 : 1;
    for (int node = destination; node != root; node = tailOfEntry(node)) {
      hops++;
    }
    int[] way = new int[hops];
    for (int node = destination; node != root; node = tailOfEntry(node)) {
      way[--hops] = entries[node];
    }
    if (root != source) {
      way[0] = outgoing[source][0];
    }
    return way;
  }

  /** The links that join these nodes, which must be there. */
  int[] along(int[] stops) {
    return IntStream.range(1, stops.length)
        .map(
            stop ->
                Arrays.stream(outgoing[stops[stop - 1]])
                    .filter(link -> heads[link] == stops[stop])
                    .findFirst()
                    .orElseThrow())
        .toArray();
  }

  private void leave(Reached reached) {
    if (reached.nanos() > arrivals[reached.node()]) {
      return;
    }
    steps += outgoing[reached.node()].length;
    for (int link : outgoing[reached.node()]) {
      int head = heads[link];
      if (reached.nanos() + costs[link] < arrivals[head]) {
        arrivals[head] = reached.nanos() + costs[link];
        entries[head] = link;
        if (forwards(head)) {
          open.add(new Reached(arrivals[head], head));
        }
      }
    }
  }

  private int tailOfEntry(int node) {
    return wiring.links().get(entries[node]).from();
  }

  private boolean forwards(int node) {
    return wiring.nodes().get(node).forwards();
  }
}
