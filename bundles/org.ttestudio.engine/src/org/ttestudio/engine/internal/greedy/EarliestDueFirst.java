package org.ttestudio.engine.internal.greedy;

import org.ttestudio.engine.internal.Run;
import org.ttestudio.engine.internal.tecg.Allocation;
import org.ttestudio.engine.internal.tecg.EdgeCosts;
import org.ttestudio.engine.internal.tecg.FramePaths;
import org.ttestudio.engine.internal.tecg.Keyed;
import org.ttestudio.engine.internal.tecg.LongHeap;
import org.ttestudio.engine.internal.tecg.Tecg;

/**
 * Places the frames of many flows together, the one that is due soonest first. On one link that
 * fits all that can fit (Liu and Layland), where flow by flow the last ones find only scraps.
 */
final class EarliestDueFirst {
  private static final int FRAMES_BETWEEN_CHECKS = 1024;

  private EarliestDueFirst() {}

  /** Adds those of the flows for whose frames there is room. They must have no copies. */
  static void admit(Run run, Allocation allocation, int[] flows, EdgeCosts costs) {
    Tecg tecg = run.tecg();
    FlowPlacer placer = new FlowPlacer(allocation, run::isStopped);
    int[] next = new int[flows.length];
    LongHeap due = new LongHeap();
    for (int index = 0; index < flows.length; index++) {
      FramePaths paths = new FramePaths(tecg, flows[index], run.cycle(flows[index]), 0);
      allocation.admit(flows[index], paths);
      due.add(Keyed.of(due(paths, 0), index));
    }
    boolean stopped = false;
    for (int done = 0; !due.isEmpty(); done++) {
      stopped |= done % FRAMES_BETWEEN_CHECKS == 0 && run.isStopped();
      int index = Keyed.item(due.removeLeast());
      int flow = flows[index];
      FramePaths paths = allocation.paths(flow);
      if (stopped || !placer.place(flow, tecg.corridor(flow), next[index], costs)) {
        allocation.withdraw(flow);
      } else if (++next[index] < paths.frames()) {
        due.add(Keyed.of(due(paths, next[index]), index));
      }
    }
    run.spend(placer.steps());
  }

  private static int due(FramePaths paths, int frame) {
    return paths.firstRelease(frame) + paths.flow().deadline();
  }
}
