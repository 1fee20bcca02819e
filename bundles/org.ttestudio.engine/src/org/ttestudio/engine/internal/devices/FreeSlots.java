package org.ttestudio.engine.internal.devices;

import java.util.Arrays;
import java.util.Optional;
import org.ttestudio.engine.internal.tecg.FramePaths;
import org.ttestudio.engine.internal.tecg.SchedulePath;
import org.ttestudio.engine.internal.tecg.SlotRow;
import org.ttestudio.engine.internal.tecg.Tecg;
import org.ttestudio.engine.internal.tecg.Timing;

/** Lays a frame on a route's slots that are free and suit its folds, whoever is in the queues. */
final class FreeSlots {
  private final QueueBoard board;
  private final Tecg tecg;
  private final SchedulePath path;

  /** It writes into the given path. */
  FreeSlots(QueueBoard board, SchedulePath path) {
    this.board = board;
    this.path = path;
    tecg = board.setting().tecg();
  }

  /**
   * Starts each hop of the path as late as the next allows, so that the frame waits at its source
   * and not in a queue.
   */
  SchedulePath tightened(FramePaths paths, int frame) {
    int[] latest = new int[path.hops()];
    Arrays.fill(latest, Integer.MAX_VALUE);
    for (int hop = path.hops() - 1; hop >= 0; hop--) {
      int link = path.link(hop);
      int start = latest[hop] == Integer.MAX_VALUE ? path.start(hop) : latest[hop];
      while (start > path.start(hop) && !isOpen(paths, frame, link, start)) {
        start--;
      }
      path.set(hop, link, start);
      int feeder = tecg.topology().feeder(path, hop);
      if (feeder >= 0) {
        latest[feeder] =
            Math.min(latest[feeder], start - paths.timing().turn(path.link(feeder), link));
      }
    }
    return path;
  }

  private boolean isOpen(FramePaths paths, int frame, int link, int start) {
    int hold = paths.timing().hold(link);
    long slot = (long) paths.release(frame) + start;
    board.spend(1);
    return board
                .allocation()
                .occupancy()
                .foldedBy(paths.cycle())
                .row(link)
                .countTaken((int) (slot % paths.cycle()), hold)
            == 0
        && board
            .fold(link)
            .map(fold -> fold.mayAllow(paths.cycle(), slot, hold, follows(paths, frame)))
            .orElse(true);
  }

  /** Fills the path with the earliest free slots, and tells whether they are in time. */
  boolean follow(FramePaths paths, int frame, int[] route, int departure) {
    Timing timing = paths.timing();
    path.resize(route.length);
    for (int hop = 0; hop < route.length; hop++) {
      path.set(hop, route[hop], departure);
      int feeder = tecg.topology().feeder(path, hop);
      int ready =
          feeder < 0 ? departure : path.start(feeder) + timing.turn(route[feeder], route[hop]);
      int start = firstStart(paths, frame, route[hop], ready);
      if (start == SlotRow.NONE) {
        return false;
      }
      path.set(hop, route[hop], start);
    }
    return true;
  }

  private int firstStart(FramePaths paths, int frame, int link, int ready) {
    SlotRow row = board.allocation().occupancy().foldedBy(paths.cycle()).row(link);
    int hold = paths.timing().hold(link);
    int latest =
        Math.min(ready + paths.cycle(), paths.flow().deadline() - paths.timing().transit(link));
    Optional<Fold> fold = board.fold(link);
    for (int start = ready; start <= latest; start++) {
      int wait =
          row.waitForFreeRun((paths.release(frame) + start) % paths.cycle(), latest - start, hold);
      board.spend(3);
      if (wait == SlotRow.NONE) {
        break;
      }
      start += wait;
      if (fold.isEmpty()
          || fold.get()
              .mayAllow(
                  paths.cycle(),
                  (long) paths.release(frame) + start,
                  hold,
                  follows(paths, frame))) {
        return start;
      }
    }
    return SlotRow.NONE;
  }

  private static boolean follows(FramePaths paths, int frame) {
    return frame % paths.fragments() > 0;
  }
}
