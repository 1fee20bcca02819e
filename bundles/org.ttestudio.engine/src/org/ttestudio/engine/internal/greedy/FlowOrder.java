package org.ttestudio.engine.internal.greedy;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.ttestudio.engine.internal.tecg.Tecg;

/** Orders in which to try the flows. */
public final class FlowOrder {
  private FlowOrder() {}

  public static int[] asGiven(Tecg tecg) {
    return IntStream.range(0, tecg.flows()).toArray();
  }

  /** Short periods first, since longer ones fit into their gaps; then those with the least time. */
  public static int[] tightestFirst(Tecg tecg) {
    return sorted(
        asGiven(tecg),
        Comparator.<Integer>comparingInt(flow -> tecg.flow(flow).period())
            .thenComparingInt(flow -> tecg.flow(flow).deadline())
            .thenComparingInt(flow -> -tecg.flow(flow).size()));
  }

  /** A stable sort. */
  public static int[] sorted(int[] flows, Comparator<Integer> order) {
    return Arrays.stream(flows).boxed().sorted(order).mapToInt(Integer::intValue).toArray();
  }
}
