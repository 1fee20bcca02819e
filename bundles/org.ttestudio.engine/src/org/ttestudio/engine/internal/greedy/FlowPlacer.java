package org.ttestudio.engine.internal.greedy;

import java.util.function.BooleanSupplier;
import org.ttestudio.engine.internal.tecg.Allocation;
import org.ttestudio.engine.internal.tecg.Corridor;
import org.ttestudio.engine.internal.tecg.EdgeCosts;
import org.ttestudio.engine.internal.tecg.FramePaths;
import org.ttestudio.engine.internal.tecg.PathFinder;

/**
 * Admits a flow on free slots, frame by frame, each on its cheapest path: Algorithm 1 of Wang et
 * al.
 */
public final class FlowPlacer {
  private static final int FRAMES_BETWEEN_CHECKS = 1024;

  private final Allocation allocation;
  private final PathFinder finder;
  private final BooleanSupplier stopped;

  public FlowPlacer(Allocation allocation, BooleanSupplier stopped) {
    this.allocation = allocation;
    this.stopped = stopped;
    finder = new PathFinder(allocation.tecg().topology());
  }

  /** The effort so far. */
  public long steps() {
    return finder.steps();
  }

  /** Admits the flow with frames that repeat every {@code cycle} slots, or leaves no trace. */
  public boolean admit(int flow, int cycle, EdgeCosts costs) {
    return admit(flow, allocation.tecg().corridor(flow), cycle, costs);
  }

  /** Tries the flow's period as the cycle, and only then the given one. */
  public boolean admitCyclicFirst(int flow, int cycle, EdgeCosts costs) {
    int period = allocation.tecg().flow(flow).period();
    return admit(flow, period, costs) || (cycle != period && admit(flow, cycle, costs));
  }

  /** Admits the flow within a corridor other than the flow's own. */
  public boolean admit(int flow, Corridor corridor, int cycle, EdgeCosts costs) {
    FramePaths paths = new FramePaths(allocation.tecg(), flow, cycle);
    allocation.admit(flow, paths);
    for (int frame = 0; frame < paths.frames(); frame++) {
      costs.focus(corridor, paths.release(frame), cycle);
      if ((frame % FRAMES_BETWEEN_CHECKS == 0 && stopped.getAsBoolean())
          || finder.find(corridor, costs, PathFinder.NO_PATH) == PathFinder.NO_PATH) {
        allocation.withdraw(flow);
        return false;
      }
      allocation.place(flow, frame, finder.path());
    }
    return true;
  }
}
