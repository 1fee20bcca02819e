package org.ttestudio.replay;

import java.util.Arrays;

/** A union of time spans, each with both its ends. */
final class Spans {
  private long[] starts = new long[8];
  private long[] ends = new long[8];
  private int size;

  void add(long start, long end) {
    int found = Arrays.binarySearch(ends, 0, size, start);
    int first = found >= 0 ? found : -found - 1;
    int after = first;
    while (after < size && starts[after] <= end) {
      after++;
    }
    long from = after > first ? Math.min(start, starts[first]) : start;
    long to = after > first ? Math.max(end, ends[after - 1]) : end;
    if (after != first + 1) {
      if (size == starts.length) {
        starts = Arrays.copyOf(starts, 2 * size);
        ends = Arrays.copyOf(ends, 2 * size);
      }
      System.arraycopy(starts, after, starts, first + 1, size - after);
      System.arraycopy(ends, after, ends, first + 1, size - after);
      size += first + 1 - after;
    }
    starts[first] = from;
    ends[first] = to;
  }

  int size() {
    return size;
  }

  long start(int index) {
    return starts[index];
  }

  long end(int index) {
    return ends[index];
  }
}
