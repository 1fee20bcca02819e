package org.ttestudio.replay.device;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Time spans that repeat after a cycle, each with a value. They are numbered on through all cycles,
 * in the order in which they open.
 */
public final class Windows {
  public static final long NEVER = Long.MAX_VALUE;

  public record Span(long open, long length, long value) {
    public long close() {
      return open + length;
    }
  }

  public final long cycle;
  private final long[] opens;
  private final long[] closes;
  private final long[] values;

  public Windows(long cycle, List<Span> unsorted) {
    if (cycle <= 0) {
      throw new IllegalArgumentException("a cycle of " + cycle + " ns");
    }
    this.cycle = cycle;
    List<Span> spans = inOneCycle(cycle, unsorted);
    opens = new long[spans.size()];
    closes = new long[opens.length];
    values = new long[opens.length];
    for (int index = 0; index < opens.length; index++) {
      Span span = spans.get(index);
      opens[index] = span.open();
      closes[index] = span.close();
      values[index] = span.value();
    }
  }

  /** Each as it opens in the first cycle, and in that order. */
  public static List<Span> inOneCycle(long cycle, List<Span> unsorted) {
    List<Span> spans = new ArrayList<>(unsorted);
    spans.replaceAll(
        span -> new Span(Math.floorMod(span.open(), cycle), span.length(), span.value()));
    spans.sort((first, second) -> Long.compare(first.open(), second.open()));
    return spans;
  }

  /** How many open in a cycle. The methods below need at least one. */
  public int size() {
    return opens.length;
  }

  public boolean isAlwaysOpen() {
    return size() == 1 && closes[0] - opens[0] >= cycle;
  }

  /** The part of the time that they take, from 0 to 1. */
  public double share() {
    long open = 0;
    for (int index = 0; index < opens.length; index++) {
      open += closes[index] - opens[index];
    }
    return Math.min(1, (double) open / cycle);
  }

  /** The number of the last one that has opened by that time. */
  public long latest(long time) {
    long lap = Math.floorDiv(time, cycle);
    int found = Arrays.binarySearch(opens, time - lap * cycle);
    return lap * opens.length + (found >= 0 ? found : -found - 2);
  }

  public long open(long number) {
    return at(opens, number);
  }

  public long close(long number) {
    return at(closes, number);
  }

  private long at(long[] times, long number) {
    long lap = Math.floorDiv(number, times.length);
    return lap * cycle + times[(int) (number - lap * times.length)];
  }

  public long value(long number) {
    return values[Math.floorMod(number, opens.length)];
  }
}
