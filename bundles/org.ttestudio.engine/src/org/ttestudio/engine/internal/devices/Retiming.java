package org.ttestudio.engine.internal.devices;

import java.util.HashMap;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.ttestudio.engine.internal.tecg.FramePaths;
import org.ttestudio.engine.internal.tecg.Routes;
import org.ttestudio.engine.internal.tecg.SchedulePath;
import org.ttestudio.engine.internal.tecg.SlotRow;
import org.ttestudio.engine.internal.tecg.Tecg;
import org.ttestudio.engine.internal.tecg.TimelessCosts;
import org.ttestudio.engine.internal.tecg.Timing;

/** Finds a frame other slots, or another route, on which one priority's queues are free. */
final class Retiming {
  private static final int OTHER_ROUTES = 4;

  private final QueueBoard board;
  private final Routes routes;
  private final SplittableRandom random = new SplittableRandom(0);
  private final SchedulePath path = new SchedulePath();

  Retiming(QueueBoard board) {
    this.board = board;
    routes = new Routes(board.tecg());
  }

  /** Places a frame that has no path. It tries the given route first. */
  boolean place(int flow, int frame, int[] route) {
    return Stream.concat(
            Stream.of(route), Stream.generate(() -> anyRoute(flow)).limit(OTHER_ROUTES))
        .anyMatch(each -> placeOn(flow, frame, each, 0));
  }

  /** A flow's frames without paths, at a random release if that is free. */
  FramePaths anyRelease(int flow, int cycle) {
    int range = Tecg.releaseRange(board.tecg().flow(flow));
    return new FramePaths(board.tecg(), flow, cycle, range == 0 ? 0 : random.nextInt(range + 1));
  }

  /** A short timely route, at random. */
  int[] anyRoute(int flow) {
    Map<Integer, Integer> lengths = new HashMap<>();
    return routes.cheapest(
        flow,
        new TimelessCosts(
            link -> lengths.computeIfAbsent(link, unused -> 2 + random.nextInt(9)), 2));
  }

  /** Takes the first departure from {@code earliest} on that works. */
  boolean placeOn(int flow, int frame, int[] route, int earliest) {
    FramePaths paths = board.allocation().paths(flow);
    for (int departure = earliest;
        route.length > 0
            && departure < earliest + paths.cycle()
            && follow(paths, frame, route, departure);
        departure = path.start(0) + 1) {
      if (board.tryEnqueue(flow, frame, path)) {
        board.allocation().place(flow, frame, path);
        return true;
      }
    }
    return false;
  }

  /** Fills the path with the earliest free slots, and tells whether they are in time. */
  private boolean follow(FramePaths paths, int frame, int[] route, int departure) {
    Timing timing = paths.timing();
    path.resize(route.length);
    for (int hop = 0; hop < route.length; hop++) {
      path.set(hop, route[hop], departure);
      int feeder = board.tecg().topology().feeder(path, hop);
      int time =
          feeder < 0 ? departure : path.start(feeder) + timing.turn(route[feeder], route[hop]);
      SlotRow row = board.allocation().occupancy().foldedBy(paths.cycle()).row(route[hop]);
      int slack = paths.flow().deadline() - timing.transit(route[hop]) - time;
      int wait =
          slack < 0
              ? SlotRow.NONE
              : row.waitForFreeRun(
                  (paths.release(frame) + time) % paths.cycle(), slack, timing.hold(route[hop]));
      if (wait == SlotRow.NONE) {
        return false;
      }
      path.set(hop, route[hop], time + wait);
    }
    return true;
  }
}
