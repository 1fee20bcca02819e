package org.ttestudio.engine.devices;

import java.util.HashMap;
import java.util.Map;

/** Nodes joined by cables, without a loop. */
final class Forest {
  private final Map<Integer, Integer> parents = new HashMap<>();

  /** Adds a cable, unless its ends are joined already, and tells whether it did. */
  boolean join(int one, int other) {
    int first = root(one);
    int second = root(other);
    if (first != second) {
      parents.put(first, second);
    }
    return first != second;
  }

  /** The same for all nodes that are joined. */
  int root(int node) {
    int root = node;
    while (parents.containsKey(root)) {
      root = parents.get(root);
    }
    if (root != node) {
      parents.put(node, root);
    }
    return root;
  }
}
