package org.ttestudio.core.lowering;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.stream.Stream;
import org.ttestudio.engine.problem.Part;
import org.ttestudio.engine.problem.Problem;

/**
 * What all routes from one source must pass: the same as the engine's single points, but for all
 * destinations in one go, since the editor asks for every flow after each change. It is the
 * dominator tree of a graph whose vertices are the nodes, and after them the links.
 */
final class Dominators {
  private static final int UNREACHED = -1;

  private final Problem problem;
  private final int nodes;
  private final int[][] successors;

  /** For each vertex, the nearest one that every route to it passes. */
  private final int[] above;

  /** The vertices as a breadth-first search finds them, which puts each after those above it. */
  private final int[] order;

  private final int[] rank;
  private int source = UNREACHED;

  Dominators(Problem problem) {
    this.problem = problem;
    nodes = problem.nodes().size();
    int vertices = nodes + problem.links().size();
    List<List<Integer>> next =
        Stream.<List<Integer>>generate(ArrayList::new).limit(vertices).toList();
    for (int link = 0; link < problem.links().size(); link++) {
      next.get(problem.links().get(link).from()).add(nodes + link);
      next.get(nodes + link).add(problem.links().get(link).to());
    }
    successors =
        next.stream()
            .map(each -> each.stream().mapToInt(Integer::intValue).toArray())
            .toArray(int[][]::new);
    above = new int[vertices];
    order = new int[vertices];
    rank = new int[vertices];
  }

  /**
   * From the source on; none if there is no route. Questions about one source in a row are cheap.
   */
  List<Part> between(int from, int to) {
    if (from != source) {
      source = from;
      refine(search());
    }
    Deque<Part> parts = new ArrayDeque<>();
    for (int vertex = above[to]; vertex != source && vertex != UNREACHED; vertex = above[vertex]) {
      parts.addFirst(
          vertex < nodes
              ? Part.ofSwitch(vertex)
              : Part.ofCable(problem.links().get(vertex - nodes)));
    }
    return List.copyOf(parts);
  }

  /** Starts the tree as that of the search, and tells how many vertices it has. */
  private int search() {
    Arrays.fill(above, UNREACHED);
    above[source] = source;
    order[0] = source;
    int found = 1;
    for (int index = 0; index < found; index++) {
      int vertex = order[index];
      rank[vertex] = index;
      if (leadsOn(vertex)) {
        for (int next : successors[vertex]) {
          if (above[next] == UNREACHED) {
            above[next] = vertex;
            order[found++] = next;
          }
        }
      }
    }
    return found;
  }

  /** Lifts each node until it hangs from a vertex that all links into it lie under. */
  private void refine(int found) {
    for (boolean changed = true; changed; ) {
      changed = false;
      for (int index = 0; index < found; index++) {
        int vertex = order[index];
        if (vertex >= nodes) {
          int head = successors[vertex][0];
          int common = commonAbove(vertex, above[head]);
          changed |= common != above[head];
          above[head] = common;
        }
      }
    }
  }

  private boolean leadsOn(int vertex) {
    return vertex >= nodes || vertex == source || problem.nodes().get(vertex).forwards();
  }

  private int commonAbove(int first, int second) {
    int one = first;
    int other = second;
    while (one != other) {
      if (rank[one] > rank[other]) {
        one = above[one];
      } else {
        other = above[other];
      }
    }
    return one;
  }
}
