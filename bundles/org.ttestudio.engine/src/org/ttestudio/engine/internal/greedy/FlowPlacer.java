package org.ttestudio.engine.internal.greedy;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import org.ttestudio.engine.internal.tecg.Allocation;
import org.ttestudio.engine.internal.tecg.Channels;
import org.ttestudio.engine.internal.tecg.Corridor;
import org.ttestudio.engine.internal.tecg.EdgeCosts;
import org.ttestudio.engine.internal.tecg.FramePaths;
import org.ttestudio.engine.internal.tecg.Occupancy;
import org.ttestudio.engine.internal.tecg.PathFinder;
import org.ttestudio.engine.internal.tecg.Tecg;
import org.ttestudio.engine.problem.Flow;

/**
 * Admits a flow on free slots, frame by frame, each on its cheapest path: Algorithm 1 of Wang et
 * al.
 */
public final class FlowPlacer {
  private static final int FRAMES_BETWEEN_CHECKS = 1024;

  /** After placing this many frames in vain, no further release is tried. */
  private static final int MOST_FRAMES_TRIED = 2048;

  private static final int CHANNELS_TRIED = 4;

  private final SplittableRandom random = new SplittableRandom(0);
  private final Channels channels;
  private final EdgeCosts earliest;
  private final Allocation allocation;
  private final PathFinder finder;
  private final BooleanSupplier stopped;
  private long behind;

  public FlowPlacer(Allocation allocation, BooleanSupplier stopped) {
    this.allocation = allocation;
    this.stopped = stopped;
    channels = new Channels(allocation.tecg(), random);
    earliest = new EarliestArrival(allocation.occupancy());
    finder = new PathFinder(allocation.tecg().topology());
  }

  /** The effort so far. */
  public long steps() {
    return behind + finder.steps() + channels.steps();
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
    return admitFrom(0, flow, corridor, cycle, costs);
  }

  /** The same, at the first release that works from the given postponement on. */
  public boolean admitFrom(
      int postponement, int flow, Corridor corridor, int cycle, EdgeCosts costs) {
    if (corridor.flow().copies() == 1) {
      return admitOn(List.of(), postponement, flow, corridor, cycle, costs);
    }
    Occupancy occupancy = allocation.occupancy();
    Set<List<List<Integer>>> tried = new HashSet<>();
    for (int draw = 0; draw < CHANNELS_TRIED; draw++) {
      double noise = draw;
      Optional<List<List<Integer>>> routes =
          channels.draw(
              corridor,
              link ->
                  3.0 * occupancy.taken(link) / occupancy.hypercycle()
                      + noise * noise * random.nextDouble());
      if (routes.isEmpty()) {
        return false;
      }
      if (tried.add(routes.get())
          && admitOn(routes.get(), postponement, flow, corridor, cycle, costs)) {
        return true;
      }
    }
    return false;
  }

  /** Takes the routes of the flow's copies, if it has any. */
  private boolean admitOn(
      List<List<Integer>> routes,
      int postponement,
      int flow,
      Corridor corridor,
      int cycle,
      EdgeCosts costs) {
    int range = Tecg.releaseRange(corridor.flow());
    long framesTried = 0;
    for (int later = postponement; later <= range && framesTried < MOST_FRAMES_TRIED; ) {
      FramePaths paths =
          new FramePaths(
                  allocation.tecg().problem(), corridor.flow(), corridor.timing(), cycle, later)
              .heldTo(routes);
      allocation.admit(flow, paths);
      int placed = placeFrames(flow, corridor, paths, costs);
      if (placed == paths.frames()) {
        return true;
      }
      later +=
          later == range || stopped.getAsBoolean()
              ? range + 1
              : lateness(corridor.flow(), paths, placed, range - later);
      framesTried += placed + 1;
      allocation.withdraw(flow);
    }
    return false;
  }

  /** Returns how many frames it placed before one failed. */
  private int placeFrames(int flow, Corridor corridor, FramePaths paths, EdgeCosts costs) {
    for (int frame = 0; frame < paths.frames(); frame++) {
      if ((frame % FRAMES_BETWEEN_CHECKS == 0 && stopped.getAsBoolean())
          || !place(flow, corridor, frame, costs)) {
        return frame;
      }
    }
    return paths.frames();
  }

  /** Gives one frame of an admitted flow its cheapest path, if it has any. */
  boolean place(int flow, Corridor corridor, int frame, EdgeCosts costs) {
    FramePaths paths = allocation.paths(flow);
    if (allocation.placeBehind(flow, frame, corridor.flow().deadline())) {
      behind += paths.hops(frame);
      return true;
    }
    costs.focus(corridor, paths.release(frame), paths.cycle());
    if (finder.find(allocation.tecg().corridor(corridor, paths, frame), costs, PathFinder.NO_PATH)
        == PathFinder.NO_PATH) {
      return false;
    }
    allocation.place(flow, frame, finder.path());
    return true;
  }

  /**
   * By how much the frame misses its deadline at best, or more than {@code most}. A later release
   * cannot make it arrive sooner, so postponing it by less is of no use.
   */
  private int lateness(Flow flow, FramePaths paths, int frame, int most) {
    Corridor patient =
        allocation
            .tecg()
            .corridor(
                allocation.tecg().corridor(flow.withDeadline(flow.deadline() + most)),
                paths,
                frame);
    earliest.focus(patient, paths.release(frame), paths.cycle());
    int lateness = 1;
    for (Corridor branch : patient.branches()) {
      if (finder.find(branch, earliest, PathFinder.NO_PATH) == PathFinder.NO_PATH) {
        return most + 1;
      }
      int last = finder.path().hops() - 1;
      lateness =
          Math.max(
              lateness,
              finder.path().start(last)
                  + paths.timing().transit(finder.path().link(last))
                  - flow.deadline());
    }
    return lateness;
  }
}
