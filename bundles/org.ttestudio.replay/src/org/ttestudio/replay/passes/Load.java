package org.ttestudio.replay.passes;

import java.util.Arrays;
import org.ttestudio.replay.device.Policing;
import org.ttestudio.replay.run.Spans;

/** Amounts of something limited, each held for a span of time with both its ends. */
final class Load {

  private final long limit;
  private long[] starts = new long[0];
  private long[] ends = new long[0];
  private int[] amounts = new int[0];
  private int size;

  Load(long limit) {
    this.limit = limit;
  }

  void add(Spans spans, int amount) {
    if (amount == 0 || limit == Policing.UNLIMITED) {
      return;
    }
    if (size + spans.size() > starts.length) {
      int room = Math.max(2 * size, size + spans.size());
      starts = Arrays.copyOf(starts, room);
      ends = Arrays.copyOf(ends, room);
      amounts = Arrays.copyOf(amounts, room);
    }
    for (int index = 0; index < spans.size(); index++) {
      starts[size] = spans.start(index);
      ends[size] = spans.end(index);
      amounts[size++] = amount;
    }
  }

  /** It is enough to look at the starts, since only there does the load rise. */
  boolean isExceeded() {
    long[] instants = Arrays.copyOf(starts, size);
    Arrays.sort(instants);
    long[] held = new long[size];
    for (int span = 0; span < size; span++) {
      // Of equal instants, the search always finds the same, which so gets the full sum.
      for (int at = Arrays.binarySearch(instants, starts[span]);
          at < size && instants[at] <= ends[span];
          at++) {
        held[at] += amounts[span];
        if (held[at] > limit) {
          return true;
        }
      }
    }
    return false;
  }
}
