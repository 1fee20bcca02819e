package org.ttestudio.engine.internal.devices;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.LongStream;
import org.ttestudio.engine.internal.tecg.Keyed;

/** The bytes that a node holds of the frames that it forwards, slot by slot. */
final class Buffers {
  /** Above any frame's size, so that bytes can be stored with their sign. */
  private static final int NO_CHANGE = 1 << 20;

  private final int hypercycle;

  /** From each key on, up to the next. */
  private final NavigableMap<Long, Long> levels = new TreeMap<>(Map.of(0L, 0L));

  Buffers(int hypercycle) {
    this.hypercycle = hypercycle;
  }

  /** Adds or removes a train, and returns the effort. */
  long count(Stay stay, int sign) {
    long from = stay.entry();
    long bytes = (long) sign * stay.bytes() * stay.departures().size();
    for (long departure : stay.departures()) {
      for (long start = Math.floorMod(from, stay.cycle());
          start < hypercycle;
          start += stay.cycle()) {
        add(start, Math.min(hypercycle, start + departure - from), bytes);
        add(0, start + departure - from - hypercycle, bytes);
      }
      from = departure;
      bytes -= (long) sign * stay.bytes();
    }
    return 8L * stay.departures().size() * (hypercycle / stay.cycle());
  }

  private void add(long from, long to, long bytes) {
    if (from < to) {
      levels.put(to, levels.floorEntry(to).getValue());
      levels.put(from, levels.floorEntry(from).getValue());
      levels.subMap(from, to).replaceAll((unused, level) -> level + bytes);
      levels.remove(to, levels.lowerEntry(to).getValue());
      if (from > 0) {
        levels.remove(from, levels.lowerEntry(from).getValue());
      }
    }
  }

  /**
   * The last slot of these in which some repetition finds more bytes; one before them if there is
   * none.
   */
  long lastAbove(long bytes, int cycle, long from, long to) {
    long last = -1;
    for (long start = Math.floorMod(from, cycle); start < hypercycle; start += cycle) {
      long end = start + to - from;
      long wrapped = lastAbove(bytes, 0, end - hypercycle);
      last =
          Math.max(
              last,
              (wrapped >= 0
                      ? wrapped + hypercycle
                      : lastAbove(bytes, start, Math.min(hypercycle, end)))
                  - start);
    }
    return from + last;
  }

  private long lastAbove(long bytes, long from, long to) {
    for (long end = to; end > from; ) {
      Map.Entry<Long, Long> level = levels.lowerEntry(end);
      if (level.getValue() > bytes) {
        return end - 1;
      }
      end = level.getKey();
    }
    return -1;
  }

  /**
   * The most bytes that a node of the board holds at once. Where nothing is asked in between,
   * sorting is faster.
   */
  static long peak(Board board, int node) {
    List<Stay> stays =
        Arrays.stream(board.setting().tecg().topology().ports(node))
            .mapToObj(board::staysOn)
            .flatMap(List::stream)
            .filter(stay -> !stay.isAtSource())
            .toList();
    int whole = Stay.commonCycle(stays);
    LongStream.Builder changes = LongStream.builder();
    long level = 0;
    for (Stay stay : stays) {
      for (long departure : stay.departures()) {
        for (int start = Math.floorMod(stay.entry(), stay.cycle());
            start < whole;
            start += stay.cycle()) {
          long end = start + departure - stay.entry();
          // Within a slot, the bytes that go sort before those that come.
          changes
              .add(Keyed.of(start, NO_CHANGE + stay.bytes()))
              .add(Keyed.of((int) (end % whole), NO_CHANGE - stay.bytes()));
          level += end / whole * stay.bytes();
        }
      }
    }
    long peak = 0;
    for (long change : changes.build().sorted().toArray()) {
      level += Keyed.item(change) - NO_CHANGE;
      peak = Math.max(peak, level);
    }
    return peak;
  }
}
