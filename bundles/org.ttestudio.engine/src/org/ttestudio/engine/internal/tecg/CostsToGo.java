package org.ttestudio.engine.internal.tecg;

import java.util.Arrays;
import java.util.function.IntPredicate;

/**
 * The least that a frame pays from each node to its destination, whatever slots are taken. It is
 * Dijkstra's algorithm, backwards, up to the first node where the frame may start.
 */
final class CostsToGo {
  private final Topology topology;
  private final Labels open = new Labels();
  private final long[] costs;
  private long reach;

  CostsToGo(Topology topology) {
    this.topology = topology;
    costs = new long[topology.nodes()];
  }

  /** Returns the links that it looked at. */
  long compute(int destination, IntPredicate isStart, FreeSlotCosts links) {
    Arrays.fill(costs, PathFinder.NO_PATH);
    open.clear();
    offer(destination, 0);
    long steps = 0;
    while (open.hasOpen()) {
      int label = open.closeBest();
      int node = open.place[label];
      if (open.cost[label] > costs[node]) {
        continue;
      }
      reach = costs[node];
      if (isStart.test(node)) {
        break;
      }
      for (int link : topology.incoming(node)) {
        int tail = topology.tail(link);
        if (costs[tail] > reach && (topology.forwards(tail) || isStart.test(tail))) {
          offer(tail, reach + links.of(link));
          steps++;
        }
      }
    }
    return steps;
  }

  private void offer(int node, long cost) {
    if (cost < costs[node]) {
      costs[node] = cost;
      int label = open.open(cost, 0);
      open.place[label] = node;
      open.cost[label] = cost;
    }
  }

  long from(int node) {
    return Math.min(reach, costs[node]);
  }
}
