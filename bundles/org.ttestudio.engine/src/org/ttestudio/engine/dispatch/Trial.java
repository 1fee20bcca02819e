package org.ttestudio.engine.dispatch;

import java.util.Arrays;
import java.util.Collection;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.ttestudio.engine.internal.Run;
import org.ttestudio.engine.internal.greedy.FlowOrder;
import org.ttestudio.engine.internal.greedy.FlowPlacer;
import org.ttestudio.engine.internal.greedy.Greedy;
import org.ttestudio.engine.internal.greedy.ShortAndLight;
import org.ttestudio.engine.internal.tecg.Allocation;
import org.ttestudio.engine.internal.tecg.EdgeCosts;
import org.ttestudio.engine.internal.tecg.Tecg;
import org.ttestudio.engine.problem.Problem;
import org.ttestudio.engine.progress.Watch;
import org.ttestudio.engine.schedule.FlowPlan;
import org.ttestudio.engine.schedule.Schedule;

/**
 * Tells which rejected flows would fit into another form of their problem, beside the admitted
 * ones.
 */
public final class Trial {
  private Trial() {}

  /**
   * Places the flows that the schedule admits anew, in one quick pass, and then tries each of the
   * others alone. None if that pass fails. The problem has the flows of the schedule's own.
   */
  public static Set<Integer> fitting(
      Problem problem, Schedule schedule, Collection<Integer> rejected, Watch watch) {
    Run run = Run.afterwards(problem, schedule.scheme(), watch);
    int[] admitted =
        IntStream.range(0, problem.flows().size())
            .filter(flow -> schedule.outcomes().get(flow) instanceof FlowPlan)
            .toArray();
    if (Arrays.stream(admitted)
        .anyMatch(flow -> Tecg.isBarred(run.tecg().flow(flow), run.scheme()))) {
      return Set.of();
    }
    Allocation allocation =
        Greedy.cyclicFirst(
            run, new Allocation(run.tecg()), FlowOrder.tightestFirst(run.tecg(), admitted));
    if (allocation.weight() < schedule.weight()) {
      return Set.of();
    }
    FlowPlacer placer = new FlowPlacer(allocation, run::isStopped);
    EdgeCosts costs = new ShortAndLight(allocation.occupancy());
    Set<Integer> fitting = new TreeSet<>();
    for (int flow : rejected) {
      if (!Tecg.isBarred(run.tecg().flow(flow), run.scheme())
          && placer.admitCyclicFirst(flow, run.cycle(flow), costs)) {
        allocation.withdraw(flow);
        fitting.add(flow);
      }
    }
    return fitting;
  }
}
