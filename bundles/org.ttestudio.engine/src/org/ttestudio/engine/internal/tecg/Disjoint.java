package org.ttestudio.engine.internal.tecg;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ttestudio.engine.problem.Part;

/**
 * Ways from a source to one destination that share only what no route avoids. It is a minimum-cost
 * flow in which each other switch and cable carries one unit, so it finds the ways together: the
 * shortest alone may block a set that exists.
 */
public final class Disjoint {
  private final Topology topology;
  private final int source;
  private final int destination;
  private final Set<Part> unavoidable;

  Disjoint(Topology topology, int source, int destination) {
    this.topology = topology;
    this.source = source;
    this.destination = destination;
    unavoidable = Set.copyOf(new Dominators(topology, source).before(destination));
  }

  /** The single points of failure, in no order. */
  public Set<Part> unavoidable() {
    return unavoidable;
  }

  /** The cables and the inner switches of a way. */
  List<Part> parts(List<Integer> way) {
    return way.stream()
        .flatMap(
            link ->
                topology.head(link) == destination
                    ? Stream.of(topology.cable(link))
                    : Stream.of(topology.cable(link), Part.ofSwitch(topology.head(link))))
        .toList();
  }

  private boolean leadsOn(int link) {
    return topology.head(link) == destination
        || (topology.forwards(topology.head(link)) && topology.head(link) != source);
  }

  /** A search for so many ways, the shortest in sum under lengths above 0. */
  public Search search(int count, IntToLongFunction length) {
    return new Search(count, length);
  }

  /**
   * Each node is two vertices, where links enter and where they leave, with the node's capacity
   * between them.
   */
  public final class Search {
    private final int count;
    private final IntToLongFunction length;
    private final Map<Integer, Integer> onLink = new HashMap<>();
    private final int[] inNode = new int[topology.nodes()];
    private final long[] distance = new long[2 * topology.nodes()];

    /** For each vertex, the link by which the last search came; -1 from the node's other vertex. */
    private final int[] cameBy = new int[distance.length];

    private final Deque<Integer> open = new ArrayDeque<>();
    private final BitSet queued = new BitSet();
    private int found;
    private long steps;

    private Search(int count, IntToLongFunction length) {
      this.count = count;
      this.length = length;
      while (found < count && augment()) {
        found++;
      }
    }

    public boolean succeeded() {
      return found == count;
    }

    long steps() {
      return steps;
    }

    private static int entry(int node) {
      return 2 * node;
    }

    private static int exit(int node) {
      return 2 * node + 1;
    }

    private int capacity(Part part) {
      return unavoidable.contains(part) ? count : 1;
    }

    /** Bellman and Ford's algorithm, since taking a way back has a negative length. */
    private boolean augment() {
      Arrays.fill(distance, Long.MAX_VALUE);
      reach(exit(source), 0, -1);
      while (!open.isEmpty()) {
        int vertex = open.remove();
        queued.clear(vertex);
        if (vertex != entry(destination)) {
          leave(vertex);
        }
      }
      if (distance[entry(destination)] == Long.MAX_VALUE) {
        return false;
      }
      for (int vertex = entry(destination); vertex != exit(source); ) {
        int link = cameBy[vertex];
        int node = vertex / 2;
        boolean entering = vertex == entry(node);
        if (link < 0) {
          inNode[node] += entering ? -1 : 1;
          vertex = entering ? exit(node) : entry(node);
        } else {
          onLink.merge(link, entering ? 1 : -1, Integer::sum);
          vertex = entering ? exit(topology.tail(link)) : entry(topology.head(link));
        }
      }
      return true;
    }

    private void leave(int vertex) {
      int node = vertex / 2;
      long here = distance[vertex];
      if (vertex == exit(node)) {
        for (int link : topology.outgoing(node)) {
          if (leadsOn(link) && onLink.getOrDefault(link, 0) < capacity(topology.cable(link))) {
            reach(entry(topology.head(link)), here + length.applyAsLong(link), link);
          }
        }
        if (inNode[node] > 0) {
          reach(entry(node), here, -1);
        }
      } else {
        for (int link : inNode[node] > 0 ? topology.incoming(node) : new int[0]) {
          if (onLink.getOrDefault(link, 0) > 0) {
            reach(exit(topology.tail(link)), here - length.applyAsLong(link), link);
          }
        }
        if (inNode[node] < capacity(Part.ofSwitch(node))) {
          reach(exit(node), here, -1);
        }
      }
      steps += topology.outgoing(node).length;
    }

    private void reach(int vertex, long through, int link) {
      if (through < distance[vertex]) {
        distance[vertex] = through;
        cameBy[vertex] = link;
        if (!queued.get(vertex)) {
          queued.set(vertex);
          open.add(vertex);
        }
      }
    }

    /** Of a search that succeeded; it can be asked once. */
    List<List<Integer>> ways() {
      List<List<Integer>> ways = new ArrayList<>();
      while (ways.size() < found) {
        List<Integer> way = new ArrayList<>();
        for (int node = source;
            node != destination;
            node = topology.head(way.get(way.size() - 1))) {
          int link =
              Arrays.stream(topology.outgoing(node))
                  .filter(each -> onLink.getOrDefault(each, 0) > 0)
                  .findFirst()
                  .orElseThrow();
          onLink.merge(link, -1, Integer::sum);
          way.add(link);
        }
        ways.add(way);
      }
      return ways;
    }

    /**
     * Of a search that failed: fewer parts than ways, one of which every route takes. None if there
     * is no route.
     */
    public List<Part> cut() {
      IntPredicate reached = vertex -> distance[vertex] < Long.MAX_VALUE;
      return Stream.concat(
              IntStream.range(0, topology.nodes())
                  .filter(
                      node ->
                          inNode[node] > 0
                              && reached.test(entry(node))
                              && !reached.test(exit(node)))
                  .mapToObj(Part::ofSwitch),
              new TreeMap<>(onLink)
                  .entrySet().stream()
                      .filter(
                          link ->
                              link.getValue() > 0
                                  && reached.test(exit(topology.tail(link.getKey())))
                                  && !reached.test(entry(topology.head(link.getKey()))))
                      .map(link -> topology.cable(link.getKey())))
          .toList();
    }
  }
}
