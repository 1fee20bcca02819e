package org.ttestudio.engine.internal.greedy;

import java.util.Arrays;
import java.util.Comparator;
import java.util.SplittableRandom;
import org.ttestudio.engine.internal.tecg.Tecg;

/** Orders in which to try the flows. */
public final class FlowOrder {
  private FlowOrder() {}

  /** Short periods first, since longer ones fit into their gaps; then those with the least time. */
  public static int[] tightestFirst(Tecg tecg, int[] flows) {
    return sorted(
        flows,
        Comparator.<Integer>comparingInt(flow -> tecg.flow(flow).period())
            .thenComparingInt(flow -> tecg.flow(flow).deadline())
            .thenComparingInt(flow -> -tecg.flow(flow).size()));
  }

  /** Up to {@code count} of the flows, at random. */
  public static int[] sample(int[] flows, int count, SplittableRandom random) {
    int[] pool = flows.clone();
    int[] chosen = new int[Math.min(count, pool.length)];
    for (int index = 0; index < chosen.length; index++) {
      int pick = index + random.nextInt(pool.length - index);
      chosen[index] = pool[pick];
      pool[pick] = pool[index];
    }
    return chosen;
  }

  /** A stable sort. */
  public static int[] sorted(int[] flows, Comparator<Integer> order) {
    return Arrays.stream(flows).boxed().sorted(order).mapToInt(Integer::intValue).toArray();
  }
}
