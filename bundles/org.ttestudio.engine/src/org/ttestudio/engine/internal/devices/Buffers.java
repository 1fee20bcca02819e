package org.ttestudio.engine.internal.devices;

import java.util.Arrays;
import java.util.List;
import java.util.stream.LongStream;
import org.ttestudio.engine.devices.Hop;
import org.ttestudio.engine.internal.tecg.Keyed;
import org.ttestudio.engine.problem.Problem;

/** How much memory a node needs for the frames that it forwards. */
final class Buffers {
  /** Above any frame's size, so that bytes can be stored with their sign. */
  private static final int NO_CHANGE = 1 << 20;

  private Buffers() {}

  /**
   * A frame counts from its train's entry to its window's end; without a size, as one of the mtu.
   */
  static long peak(QueueBoard board, int node) {
    Problem problem = board.setting().tecg().problem();
    List<Hop> hops = forwarded(board, node);
    int span = Hop.commonCycle(hops);

    LongStream.Builder changes = LongStream.builder();
    long level = 0;
    for (Hop hop : hops) {
      int size = problem.frameSize(problem.flows().get(hop.flow()));
      int bytes = size == 0 ? problem.mtu() : Math.max(64, size);
      long stay = hop.end() - hop.entry();
      for (int start : hop.phases(hop.entry(), span).toArray()) {
        board.spend(10);
        changes.add(change(start, bytes)).add(change((int) ((start + stay) % span), -bytes));
        level += (start + stay) / span * bytes;
      }
    }
    long peak = 0;
    for (long change : changes.build().sorted().toArray()) {
      level += Keyed.item(change) - NO_CHANGE;
      peak = Math.max(peak, level);
    }
    return peak;
  }

  /** Within a slot, the bytes that go sort before those that come. */
  private static long change(int slot, int bytes) {
    return Keyed.of(slot, NO_CHANGE + bytes);
  }

  static List<Hop> forwarded(QueueBoard board, int node) {
    return Arrays.stream(board.setting().tecg().topology().ports(node))
        .mapToObj(board::hopsOn)
        .flatMap(List::stream)
        .filter(hop -> hop.previous().isPresent())
        .toList();
  }
}
