package org.ttestudio.engine.internal.greedy;

import org.ttestudio.engine.internal.Run;
import org.ttestudio.engine.internal.tecg.Allocation;
import org.ttestudio.engine.internal.tecg.Tecg;
import org.ttestudio.engine.schedule.Scheme;

/** HFS-LLF (Wang et al., section VI), and under FCS the same on the TECG folded by each period. */
public final class Llf {
  private Llf() {}

  /** Tries each flow once, in the given order. */
  public static Allocation solve(Tecg tecg, Scheme scheme, int[] order, Run run) {
    Allocation allocation = new Allocation(tecg);
    FlowPlacer placer = new FlowPlacer(allocation, run::isStopped);
    LightestLoad costs = new LightestLoad(allocation.occupancy());
    for (int done = 0; done < order.length && !run.isStopped(); done++) {
      run.progress("placing flows", (double) done / order.length);
      placer.admit(order[done], tecg.cycle(order[done], scheme), costs);
    }
    return allocation;
  }
}
