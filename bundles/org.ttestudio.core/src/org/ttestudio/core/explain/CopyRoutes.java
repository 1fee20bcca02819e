package org.ttestudio.core.explain;

import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ttestudio.engine.schedule.FlowPlan;

/** How a plan's routes fall to its copies. */
public final class CopyRoutes {
  private CopyRoutes() {}

  /** For each route, the copies that take it in some packet, in order. */
  public static List<List<Integer>> copiesByRoute(FlowPlan plan) {
    List<BitSet> copies = Stream.generate(BitSet::new).limit(plan.routes().size()).toList();
    for (int frame = 0; frame < plan.frames(); frame++) {
      copies.get(plan.route(frame)).set(plan.copy(frame));
    }
    return copies.stream().map(each -> each.stream().boxed().toList()).toList();
  }

  /** The same for an admitted flow of any class. An unscheduled one has a route for each copy. */
  public static List<List<Integer>> copiesByRoute(FlowFacts flow) {
    return flow.plan()
        .map(CopyRoutes::copiesByRoute)
        .orElseGet(
            () ->
                IntStream.range(0, flow.schedule().routes(flow.index()).size())
                    .mapToObj(List::of)
                    .toList());
  }

  /** Whether the flow takes more routes than the copies of its first frame do. */
  public static boolean isSpread(FlowPlan plan) {
    return plan.routes().size()
        > IntStream.range(0, plan.copies()).map(plan::route).distinct().count();
  }
}
