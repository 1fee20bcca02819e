package org.ttestudio.engine.internal.baselines;

import java.util.function.Function;
import org.ttestudio.engine.internal.Run;
import org.ttestudio.engine.internal.greedy.EarliestArrival;
import org.ttestudio.engine.internal.greedy.Greedy;
import org.ttestudio.engine.internal.tecg.Allocation;
import org.ttestudio.engine.internal.tecg.EdgeCosts;
import org.ttestudio.engine.internal.tecg.FreeSlotCosts;
import org.ttestudio.engine.internal.tecg.Occupancy;

/** The baselines that search the folded TECG for one cyclic path, flow by flow. */
public final class Baselines {
  private static final long HOP = 1 << 20;

  private Baselines() {}

  /** BFS-S: a breadth-first search meets the destination first on the path that arrives first. */
  public static Allocation breadthFirst(Run run, int[] order) {
    return cheapestPaths(run, order, EarliestArrival::new);
  }

  /** JRAS-TSEG: the shortest path, where an edge weighs 1 plus its link's load. */
  public static Allocation jrasTseg(Run run, int[] order) {
    return cheapestPaths(
        run,
        order,
        taken ->
            new FreeSlotCosts(taken) {
              @Override
              protected long linkCost(int link, int release, int deadline) {
                return HOP + HOP * occupancy.taken(link) / occupancy.hypercycle();
              }

              @Override
              public long floor() {
                return HOP;
              }
            });
  }

  private static Allocation cheapestPaths(
      Run run, int[] order, Function<Occupancy, EdgeCosts> weights) {
    Allocation allocation = new Allocation(run.tecg());
    EdgeCosts costs = weights.apply(allocation.occupancy());
    return Greedy.pass(
        run,
        allocation,
        order,
        (placer, flow) -> placer.admit(flow, run.tecg().flow(flow).period(), costs));
  }
}
