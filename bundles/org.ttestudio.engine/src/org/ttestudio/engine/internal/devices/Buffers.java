package org.ttestudio.engine.internal.devices;

import java.util.Arrays;
import java.util.List;
import java.util.stream.LongStream;
import org.ttestudio.engine.devices.Hop;
import org.ttestudio.engine.problem.Problem;

/** How much memory a node needs for the frames that it forwards. */
public final class Buffers {
  private Buffers() {}

  /**
   * A frame counts from its first bit's arrival to its window's end; without a size, as one of the
   * mtu.
   */
  public static long peak(QueueBoard board, int node) {
    Problem problem = board.tecg().problem();
    List<Hop> hops =
        Arrays.stream(board.tecg().topology().outgoing(node))
            .mapToObj(board::hopsOn)
            .flatMap(List::stream)
            .filter(hop -> hop.previous().isPresent())
            .toList();
    int span = Hop.commonCycle(hops);
    // Each change is a slot and, offset to be positive, the bytes that come or go; those that go
    // sort first.
    long offset = 1 << 20;
    LongStream.Builder changes = LongStream.builder();
    long level = 0;
    for (Hop hop : hops) {
      int size = problem.frameSize(problem.flows().get(hop.flow()));
      long bytes = size == 0 ? problem.mtu() : Math.max(64, size);
      long stay = hop.start() + hop.hold() - hop.previous().orElseThrow().start();
      for (int start : hop.previous().orElseThrow().startsWithin(span).toArray()) {
        changes
            .add((long) start << 32 | (offset + bytes))
            .add((start + stay) % span << 32 | (offset - bytes));
        level += (start + stay) / span * bytes;
      }
    }
    long peak = 0;
    for (long change : changes.build().sorted().toArray()) {
      level += (int) change - offset;
      peak = Math.max(peak, level);
    }
    return peak;
  }
}
