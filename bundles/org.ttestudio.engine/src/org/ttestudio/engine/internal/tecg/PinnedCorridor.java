package org.ttestudio.engine.internal.tecg;

import java.util.List;
import org.ttestudio.engine.problem.Flow;

/** One route. */
final class PinnedCorridor extends Corridor {
  private final int[][] exits;
  private final int[] transitAfter;

  PinnedCorridor(Flow flow, Timing timing, List<Integer> route) {
    super(flow, timing);
    exits = route.stream().map(link -> new int[] {link}).toArray(int[][]::new);
    transitAfter = new int[route.size()];
    for (int hop = route.size() - 2; hop >= 0; hop--) {
      int link = route.get(hop);
      int next = route.get(hop + 1);
      long after =
          (long) transitAfter[hop + 1]
              + timing.transit(next)
              + timing.turn(link, next)
              - timing.transit(link);
      transitAfter[hop] = (int) Math.min(Timing.FOREVER, after);
    }
  }

  @Override
  public int[] exits(int node, int hops) {
    return exits[hops];
  }

  @Override
  public int transitAfter(int link, int hops) {
    return transitAfter[hops];
  }

  @Override
  public int hopsAfter(int link, int hops) {
    return exits.length - hops - 1;
  }
}
