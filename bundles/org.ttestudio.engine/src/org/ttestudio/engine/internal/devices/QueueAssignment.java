package org.ttestudio.engine.internal.devices;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import org.ttestudio.engine.internal.devices.QueueBoard.Leave;
import org.ttestudio.engine.internal.greedy.FlowOrder;
import org.ttestudio.engine.internal.tecg.FramePaths;
import org.ttestudio.engine.internal.tecg.Snapshot;

/**
 * Gives every frame a priority, flow by flow. A flow that finds no queue is re-timed or re-routed.
 * If that fails too, the assignment starts again with that flow first.
 */
final class QueueAssignment {
  private static final int ROUNDS = 4;

  private final Setting setting;
  private final QueueBoard board;
  private final Retiming retiming;

  private QueueAssignment(
      Setting setting, Snapshot schedule, Map<Integer, Integer> folds, SplittableRandom random) {
    this.setting = setting;
    board = new QueueBoard(setting, schedule, folds);
    retiming = new Retiming(board, random);
  }

  /** The best board of some rounds. The flows that found no queue are not on it. */
  static QueueBoard of(
      Setting setting, Snapshot schedule, Map<Integer, Integer> folds, Leave most) {
    SplittableRandom random = new SplittableRandom(0);
    // A sender that cannot choose has the fewest ways out; a frame that comes often meets the most
    // others.
    int[] order =
        FlowOrder.sorted(
            schedule.flows(),
            Comparator.<Integer, Boolean>comparing(
                    flow -> setting.tecg().flow(flow).priority() == 0)
                .thenComparingInt(flow -> -setting.weight(flow))
                .thenComparingInt(flow -> schedule.paths(flow).cycle()));
    QueueBoard best = null;
    for (int round = 0; round < ROUNDS; round++) {
      order =
          FlowOrder.sorted(
              order,
              Comparator.comparing(
                  flow ->
                      setting.kept().priorities().containsKey(flow)
                          ? 0
                          : setting.isKept(flow) ? 1 : 2));
      QueueBoard board =
          new QueueAssignment(setting, schedule, folds, random)
              .assign(order, round == 0 && most == Leave.TIGHT ? Leave.ROOMY : most);

      best =
          best == null || board.allocation().weight() > best.allocation().weight() ? board : best;
      if (best.allocation().weight() == schedule.weight() || setting.watch().isCancelled()) {
        break;
      }
      order = FlowOrder.sorted(order, Comparator.comparing(board.allocation()::isAdmitted));
    }
    return Objects.requireNonNull(best);
  }

  private QueueBoard assign(int[] order, Leave leave) {
    List<Integer> failed = new ArrayList<>();

    for (int done = 0; done < order.length; done++) {
      int flow = order[done];
      setting.watch().progress("assigning queues", (double) done / order.length);
      FramePaths paths = board.remove(flow).paths();
      board.allow(leave);
      if (setting.isKept(flow)) {
        keep(flow, paths, leave);
      } else if (!(retiming.wouldScatter(paths) && retiming.placeAnew(flow))
          && !retiming.keep(flow, paths)
          && (setting.watch().isCancelled() || !retiming.adjust(flow, paths, -1))) {
        failed.add(flow);
      }
    }
    board.allow(leave);
    failed.sort(Comparator.comparingDouble(setting::dearness));
    for (int flow : failed) {
      if (!setting.watch().isCancelled()) {
        retiming.placeAnew(flow);
      }
    }
    return board;
  }

  /** A running flow keeps its slots whatever that takes, and its priorities if they still fit. */
  private void keep(int flow, FramePaths given, Leave leave) {
    List<Integer> earlier = setting.kept().priorities().getOrDefault(flow, List.of());
    for (BooleanSupplier way :
        List.<BooleanSupplier>of(
            () -> retiming.keep(flow, given, earlier), () -> retiming.keep(flow, given))) {
      for (Leave each : List.of(leave, Leave.CONTROL, Leave.ABUTTING, Leave.UNFOLDED)) {
        board.allow(each);
        if (way.getAsBoolean()) {
          return;
        }
      }
    }
  }
}
