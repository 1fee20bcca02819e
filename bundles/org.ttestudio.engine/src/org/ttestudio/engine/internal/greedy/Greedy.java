package org.ttestudio.engine.internal.greedy;

import java.util.Arrays;
import org.ttestudio.engine.internal.Run;
import org.ttestudio.engine.internal.tecg.Allocation;
import org.ttestudio.engine.internal.tecg.EdgeCosts;
import org.ttestudio.engine.internal.tecg.Tecg;
import org.ttestudio.engine.schedule.Scheme;

/** Solvers that try each flow once, in a given order. */
public final class Greedy {
  /** Tries to admit one flow. */
  @FunctionalInterface
  public interface Rule {
    void admit(FlowPlacer placer, int flow);
  }

  private Greedy() {}

  /**
   * HFS-LLF (Wang et al., section VI), and under FCS the same on the TECG folded by each period.
   */
  public static Allocation lightestLoadFirst(Run run, Scheme scheme, int[] order) {
    Allocation allocation = new Allocation(run.tecg());
    EdgeCosts costs = new LightestLoad(allocation.occupancy());
    return pass(
        run,
        allocation,
        Arrays.stream(order)
            .filter(flow -> !Tecg.isBarred(run.tecg().flow(flow), scheme))
            .toArray(),
        (placer, flow) -> placer.admit(flow, run.tecg().cycle(flow, scheme), costs));
  }

  /** Adds each missing flow cyclically if it can, and packet by packet only if it must and may. */
  public static Allocation cyclicFirst(Run run, Allocation allocation, int[] order) {
    EdgeCosts costs = new ShortAndLight(allocation.occupancy());
    return pass(
        run,
        allocation,
        order,
        (placer, flow) -> placer.admitCyclicFirst(flow, run.cycle(flow), costs));
  }

  /** Applies the rule to each flow that is not yet admitted. */
  public static Allocation pass(Run run, Allocation allocation, int[] order, Rule rule) {
    FlowPlacer placer = new FlowPlacer(allocation, run::isStopped);
    for (int done = 0; done < order.length && !run.isStopped(); done++) {
      run.progress("placing flows", (double) done / order.length);
      if (!allocation.isAdmitted(order[done])) {
        rule.admit(placer, order[done]);
      }
    }
    run.spend(placer.steps());
    return allocation;
  }
}
