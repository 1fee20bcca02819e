package org.ttestudio.engine.internal.tecg;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import org.ttestudio.engine.problem.Part;

/**
 * The single points of failure from one source to all destinations: the dominator tree of the
 * intact network.
 */
public final class Dominators {
  private static final int NONE = -1;

  private final Topology topology;
  private final int source;

  /** For each node in reach, the nearest one that every route to it passes. */
  private final int[] above;

  /** For each node, the link by which all routes enter it, if there is one. */
  private final int[] onlyEntry;

  /** The nodes that send frames on, as a breadth-first search finds them. */
  private final int[] senders;

  /** A node is deeper than those above it. */
  private final int[] depth;

  private int found;

  public Dominators(Topology topology, int source) {
    this.topology = topology;
    this.source = source;
    above = new int[topology.nodes()];
    onlyEntry = new int[above.length];
    senders = new int[above.length];
    depth = new int[above.length];
    search();
    refine();
  }

  public int source() {
    return source;
  }

  /** What all routes to the node pass, from the source on; none if there is no route. */
  public List<Part> before(int destination) {
    Deque<Part> parts = new ArrayDeque<>();
    for (int node = destination; node != source && above[node] != NONE; node = above[node]) {
      if (node != destination) {
        parts.addFirst(Part.ofSwitch(node));
      }
      if (onlyEntry[node] != NONE) {
        parts.addFirst(topology.cable(onlyEntry[node]));
      }
    }
    return List.copyOf(parts);
  }

  /** Starts the tree as that of the search. */
  private void search() {
    Arrays.fill(above, NONE);
    above[source] = source;
    senders[found++] = source;
    for (int index = 0; index < found; index++) {
      int node = senders[index];
      for (int link : topology.ports(node)) {
        int head = topology.head(link);
        if (above[head] == NONE) {
          above[head] = node;
          onlyEntry[head] = link;
          depth[head] = depth[node] + 1;
          if (topology.forwards(head)) {
            senders[found++] = head;
          }
        }
      }
    }
  }

  /** Lifts each node until all links into it come from under the node above it. */
  private void refine() {
    for (boolean changed = true; changed; ) {
      changed = false;
      for (int index = 0; index < found; index++) {
        for (int link : topology.ports(senders[index])) {
          changed |= enterBy(link);
        }
      }
    }
  }

  /** Tells whether its head is lifted. A link from under the head only leads back to it. */
  private boolean enterBy(int link) {
    int head = topology.head(link);
    int common = link == onlyEntry[head] ? head : commonAbove(topology.tail(link), head);
    if (common == head) {
      return false;
    }
    boolean lifted = common != above[head];
    above[head] = common;
    onlyEntry[head] = NONE;
    return lifted;
  }

  private int commonAbove(int first, int second) {
    int one = first;
    int other = second;
    while (one != other) {
      if (depth[one] > depth[other]) {
        one = above[one];
      } else {
        other = above[other];
      }
    }
    return one;
  }
}
