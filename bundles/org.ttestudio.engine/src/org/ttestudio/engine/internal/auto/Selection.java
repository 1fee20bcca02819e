package org.ttestudio.engine.internal.auto;

import java.util.Arrays;
import org.ttestudio.engine.internal.Incumbent;
import org.ttestudio.engine.internal.Run;
import org.ttestudio.engine.internal.greedy.FlowOrder;
import org.ttestudio.engine.internal.greedy.Greedy;
import org.ttestudio.engine.internal.tecg.Allocation;
import org.ttestudio.engine.internal.tecg.Snapshot;
import org.ttestudio.engine.internal.tecg.Tecg;

/**
 * Lets the prices choose the flows, and places the chosen in the order that packs best. Too few
 * leave gaps that the rest cannot use, and too many crowd each other out; so it searches for the
 * best count, which lies between the weight so far and the bound.
 */
final class Selection {
  private Selection() {}

  /** Narrows the count down for about so many steps in each of two lanes. */
  static void offer(Run run, Incumbent incumbent, int[] cheapestFirst, long steps) {
    long end = run.spent() + 2 * steps;
    int low = count(run.tecg(), cheapestFirst, incumbent.weight());
    int high = count(run.tecg(), cheapestFirst, incumbent.bound());
    while (low < high && run.spent() < end && !incumbent.isFinal()) {
      int[] counts = {low + (high - low) / 3, high - (high - low) / 3};
      Snapshot[] found =
          incumbent.offerEach(counts.length, lane -> place(run, cheapestFirst, counts[lane]));
      low =
          Math.max(
              found[0].weight() < found[1].weight() ? counts[0] + 1 : low,
              count(run.tecg(), cheapestFirst, incumbent.weight()));
      high = found[0].weight() < found[1].weight() ? high : counts[1] - 1;
    }
  }

  /** How many of the first flows weigh no more than that. */
  private static int count(Tecg tecg, int[] flows, long weight) {
    int count = 0;
    for (long left = weight;
        count < flows.length && tecg.flow(flows[count]).weight() <= left;
        count++) {
      left -= tecg.flow(flows[count]).weight();
    }
    return count;
  }

  private static Snapshot place(Run run, int[] cheapestFirst, int chosen) {
    int[] order = cheapestFirst.clone();
    System.arraycopy(
        FlowOrder.tightestFirst(run.tecg(), Arrays.copyOf(order, chosen)), 0, order, 0, chosen);
    return Snapshot.of(Greedy.cyclicFirst(run, new Allocation(run.tecg()), order));
  }
}
