package org.ttestudio.engine.internal.devices;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.ttestudio.engine.internal.tecg.Snapshot;

/** Puts the flows on a board that have to stay where they are, whatever limits that passes. */
record Loading(Board board, Snapshot schedule) {
  private static final Set<Limit> WHATEVER_IT_TAKES =
      Set.of(Limit.GATES, Limit.BUFFER, Limit.RESERVE, Limit.BOUNDS);

  /** Those of these flows get their old priorities that still can. */
  void withPriorities(int[] flows) {
    board.waive(WHATEVER_IT_TAKES);
    boolean all = load(flows, Leave.CONTROL);
    board.waive(Set.of(Limit.BUFFER, Limit.RESERVE, Limit.BOUNDS));
    if (all && board.gatesFit(board.links())) {
      board.waive(Set.of());
      return;
    }
    // Some may have shared a window at their source. Which ones is not stored, so all start that
    // way.
    board.flows().forEach(board::remove);
    board.waive(WHATEVER_IT_TAKES);
    load(flows, Leave.ABUTTING);
    board.waive(Set.of(Limit.BUFFER, Limit.RESERVE, Limit.BOUNDS));
    for (int flow : board.flows()) {
      Placed abutting = board.remove(flow);
      if (!load(new int[] {flow}, Leave.CONTROL)) {
        board.restore(flow, abutting);
      }
    }
    board.waive(Set.of());
  }

  private boolean load(int[] flows, Leave leave) {
    board.allow(leave);
    Map<Integer, List<Integer>> priorities = board.setting().running().priorities();
    Queuing queuing = new Queuing(board);
    return Arrays.stream(flows)
            .filter(
                flow ->
                    !queuing.keep(
                        flow, schedule.paths(flow), priorities.getOrDefault(flow, List.of())))
            .toArray()
            .length
        == 0;
  }

  /** With any priorities, and within the limits if it can. Tells whether it found queues. */
  boolean withAnyPriorities(int flow, Placer placer) {
    boolean queued =
        Stream.of(Set.<Limit>of(), Set.of(Limit.RESERVE), WHATEVER_IT_TAKES)
            .anyMatch(
                waived -> {
                  board.waive(waived);
                  return placer.carefully(
                      Leave.UNFOLDED, () -> placer.keep(flow, schedule.paths(flow)));
                });
    board.waive(Set.of());
    return queued;
  }
}
