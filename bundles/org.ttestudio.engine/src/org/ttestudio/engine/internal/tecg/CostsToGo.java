package org.ttestudio.engine.internal.tecg;

import java.util.Arrays;
import java.util.function.IntPredicate;

/**
 * The least that a frame pays from each node to its destination, whatever slots are taken. It is
 * Dijkstra's algorithm, backwards, up to the first node where the frame may start.
 */
final class CostsToGo {
  private final Topology topology;
  private final long[] costs;

  /** A binary heap of nodes, each with the cost at which it was queued. */
  private final int[] queued;

  private final long[] queuedAt;
  private int size;

  private long reach;

  CostsToGo(Topology topology) {
    this.topology = topology;
    costs = new long[topology.nodes()];
    queued = new int[topology.links() + 1];
    queuedAt = new long[queued.length];
  }

  /**
   * The frame may start at its source, and at some switches. Returns the links that it looked at.
   */
  long compute(int source, int destination, IntPredicate isStart, FreeSlotCosts links) {
    Arrays.fill(costs, PathFinder.NO_PATH);
    size = 0;
    offer(destination, 0);
    int[] firstLinks = topology.forwards(source) ? new int[0] : topology.outgoing(source);
    long steps = 0;
    while (size > 0) {
      int node = queued[0];
      long cost = queuedAt[0];
      removeFirst();
      if (cost > costs[node]) {
        continue;
      }
      reach = cost;
      if (isStart.test(node)) {
        break;
      }
      for (int link : topology.fromRelays(node)) {
        int tail = topology.tail(link);
        if (costs[tail] > cost) {
          offer(tail, cost + links.of(link));
          steps++;
        }
      }
      for (int link : firstLinks) {
        if (topology.head(link) == node) {
          offer(source, cost + links.of(link));
          steps++;
        }
      }
    }
    return steps;
  }

  private void offer(int node, long cost) {
    if (cost < costs[node]) {
      costs[node] = cost;
      rise(size++, node, cost);
    }
  }

  /**
   * Sinks the gap to the bottom and lets the last entry rise from there, which saves comparisons.
   */
  private void removeFirst() {
    int last = --size;
    int at = 0;
    for (int child = 1; child < last; child = 2 * at + 1) {
      child += (int) ((queuedAt[child + 1] - queuedAt[child]) >>> 63);
      queued[at] = queued[child];
      queuedAt[at] = queuedAt[child];
      at = child;
    }
    if (at < last) {
      rise(at, queued[last], queuedAt[last]);
    }
  }

  private void rise(int from, int node, long cost) {
    int at = from;
    while (at > 0 && cost < queuedAt[(at - 1) >> 1]) {
      int parent = (at - 1) >> 1;
      queued[at] = queued[parent];
      queuedAt[at] = queuedAt[parent];
      at = parent;
    }
    queued[at] = node;
    queuedAt[at] = cost;
  }

  long from(int node) {
    return Math.min(reach, costs[node]);
  }
}
