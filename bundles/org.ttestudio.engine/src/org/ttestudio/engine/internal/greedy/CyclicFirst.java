package org.ttestudio.engine.internal.greedy;

import org.ttestudio.engine.internal.Run;
import org.ttestudio.engine.internal.tecg.Allocation;
import org.ttestudio.engine.internal.tecg.Tecg;
import org.ttestudio.engine.schedule.Scheme;

/** Places each flow cyclically if it can, and packet by packet only if it must and may. */
public final class CyclicFirst {
  private CyclicFirst() {}

  public static Allocation solve(Tecg tecg, Scheme scheme, int[] order, Run run) {
    Allocation allocation = new Allocation(tecg);
    FlowPlacer placer = new FlowPlacer(allocation, run::isStopped);
    ShortAndLight costs = new ShortAndLight(allocation.occupancy());
    for (int done = 0; done < order.length && !run.isStopped(); done++) {
      run.progress("placing flows", (double) done / order.length);
      int flow = order[done];
      int period = tecg.flow(flow).period();
      if (!placer.admit(flow, period, costs) && tecg.cycle(flow, scheme) != period) {
        placer.admit(flow, tecg.cycle(flow, scheme), costs);
      }
    }
    return allocation;
  }
}
