package org.ttestudio.replay;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/**
 * Time spans that repeat after a cycle, each with a value. They are numbered on through all cycles,
 * in the order in which they open.
 */
final class Windows<T> {
  static final long NEVER = Long.MAX_VALUE;

  record Span<T>(long open, long length, T value) {
    long close() {
      return open + length;
    }
  }

  final long cycle;

  /** Those that open in the first cycle. */
  final List<Span<T>> spans;

  private final long[] opens;
  private final long[] closes;
  private final List<T> values;

  Windows(long cycle, List<Span<T>> unsorted) {
    if (cycle <= 0) {
      throw new IllegalArgumentException("a cycle of " + cycle + " ns");
    }
    this.cycle = cycle;
    spans =
        unsorted.stream()
            .map(span -> new Span<>(Math.floorMod(span.open(), cycle), span.length(), span.value()))
            .sorted(Comparator.comparingLong(Span::open))
            .toList();
    opens = spans.stream().mapToLong(Span::open).toArray();
    closes = spans.stream().mapToLong(Span::close).toArray();
    values = spans.stream().map(Span::value).toList();
  }

  /** How many open in a cycle. The methods below need at least one. */
  int size() {
    return opens.length;
  }

  /** The number of the last one that has opened by that time. */
  long latest(long time) {
    long lap = Math.floorDiv(time, cycle);
    int found = Arrays.binarySearch(opens, time - lap * cycle);
    return lap * opens.length + (found >= 0 ? found : -found - 2);
  }

  long open(long number) {
    return Math.floorDiv(number, opens.length) * cycle + opens[Math.floorMod(number, opens.length)];
  }

  long close(long number) {
    long lap = Math.floorDiv(number, opens.length);
    return lap * cycle + closes[(int) (number - lap * opens.length)];
  }

  T value(long number) {
    return values.get(Math.floorMod(number, opens.length));
  }
}
