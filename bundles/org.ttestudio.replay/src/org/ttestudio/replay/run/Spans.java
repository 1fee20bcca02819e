package org.ttestudio.replay.run;

import java.util.Arrays;

/**
 * A union of time spans, each with both its ends. Each pass adds them in the order of time, so the
 * arrays have a gap where the last one went.
 */
public final class Spans {
  private long[] starts = new long[8];
  private long[] ends = new long[8];
  private int gapStart;
  private int gapEnd = starts.length;

  public void add(long start, long end) {
    while (gapStart > 0 && ends[gapStart - 1] >= start) {
      move(--gapStart, --gapEnd);
    }
    while (gapEnd < ends.length && ends[gapEnd] < start) {
      move(gapEnd++, gapStart++);
    }
    long from = start;
    long to = end;
    for (; gapEnd < ends.length && starts[gapEnd] <= end; gapEnd++) {
      from = Math.min(from, starts[gapEnd]);
      to = Math.max(to, ends[gapEnd]);
    }
    if (gapStart == gapEnd) {
      starts = widened(starts);
      ends = widened(ends);
      gapEnd += ends.length / 2;
    }
    starts[gapStart] = from;
    ends[gapStart++] = to;
  }

  private void move(int from, int to) {
    starts[to] = starts[from];
    ends[to] = ends[from];
  }

  private long[] widened(long[] full) {
    long[] wider = Arrays.copyOf(full, 2 * full.length);
    System.arraycopy(full, gapEnd, wider, gapEnd + full.length, full.length - gapEnd);
    return wider;
  }

  public int size() {
    return starts.length - (gapEnd - gapStart);
  }

  public long start(int index) {
    return starts[place(index)];
  }

  public long end(int index) {
    return ends[place(index)];
  }

  private int place(int index) {
    return index < gapStart ? index : index + gapEnd - gapStart;
  }
}
