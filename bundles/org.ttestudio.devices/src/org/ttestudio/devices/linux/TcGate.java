package org.ttestudio.devices.linux;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * One gate action of tc.
 *
 * @param startNanos when its first entry starts, from time 0 of the schedule
 */
record TcGate(long startNanos, List<TcGate.Entry> entries) {
  static final long LONGEST_INTERVAL = 0xFFFFFFFFL;

  /** Behind a stream's keys, no more fit into the request that tc 6.1 builds. */
  static final int MOST_ENTRIES = 27;

  private static final long UNLIMITED = -1;

  /** So many octets may pass from its opening to its close. */
  record Window(long openNanos, long closeNanos, long octets) {
    private Window moved(long nanos) {
      return new Window(openNanos + nanos, closeNanos + nanos, octets);
    }
  }

  /** The octets are 0 where the gate is closed. */
  record Entry(long nanos, long octets) {
    String text() {
      return octets == 0
          ? "sched-entry close " + nanos
          : "sched-entry open " + nanos + " -1 " + octets;
    }
  }

  /**
   * Gates in series that pass frames in the windows alone. Empty if tc cannot express that.
   *
   * @param lateness how late a timer may be. A gate whose timer misses a whole entry never finds
   *     its place again, so a shorter gap becomes part of the window after it
   */
  static Optional<List<TcGate>> passingOnly(List<Window> windows, long cycle, long lateness) {
    return series(windows, cycle, 0, lateness);
  }

  /** The same, but between the windows everything passes. */
  static Optional<List<TcGate>> limiting(List<Window> windows, long cycle) {
    return series(windows, cycle, UNLIMITED, 0);
  }

  long cycleNanos() {
    return nanos(entries);
  }

  private static Optional<List<TcGate>> series(
      List<Window> windows, long cycle, long between, long lateness) {
    List<Window> sorted =
        windows.stream()
            .map(each -> each.moved(-Math.floorDiv(each.openNanos(), cycle) * cycle))
            .sorted(Comparator.comparingLong(Window::openNanos))
            .toList();
    long start = sorted.get(sorted.size() - 1).closeNanos() - cycle;
    long time = start;
    List<Entry> entries = new ArrayList<>();
    for (Window window : sorted) {
      long open = window.openNanos() - time < lateness ? time : window.openNanos();
      long length = window.closeNanos() - open;
      // A window cannot be cut in two, since each entry counts its octets anew.
      if (window.openNanos() < time
          || length <= 0
          || length > LONGEST_INTERVAL
          || window.octets() > Integer.MAX_VALUE) {
        return Optional.empty();
      }
      entries.addAll(lasting(open - time, between));
      entries.add(new Entry(length, window.octets()));
      time = window.closeNanos();
    }
    List<Entry> folded = folded(entries);
    return new TcGate(Math.floorMod(start, nanos(folded)), folded).inParts();
  }

  /** Each part of a long list has a gate, which is wide open for the rest of the cycle. */
  private Optional<List<TcGate>> inParts() {
    if (entries.size() <= MOST_ENTRIES) {
      return Optional.of(List.of(this));
    }
    long cycle = cycleNanos();
    int room = MOST_ENTRIES - lasting(cycle, UNLIMITED).size();
    if (room <= 0) {
      return Optional.empty();
    }
    List<TcGate> parts = new ArrayList<>();
    long start = startNanos;
    for (int from = 0; from < entries.size(); from += room) {
      List<Entry> part =
          new ArrayList<>(entries.subList(from, Math.min(entries.size(), from + room)));
      long length = nanos(part);
      part.addAll(lasting(cycle - length, UNLIMITED));
      parts.add(new TcGate(start % cycle, part));
      start += length;
    }
    return Optional.of(parts);
  }

  /** In equal pieces, so that none is short. */
  private static List<Entry> lasting(long nanos, long octets) {
    List<Entry> pieces = new ArrayList<>();
    long left = nanos;
    for (long count = -Math.floorDiv(-nanos, LONGEST_INTERVAL); count > 0; count--) {
      pieces.add(new Entry(left / count, octets));
      left -= left / count;
    }
    return pieces;
  }

  private static List<Entry> folded(List<Entry> entries) {
    int size = entries.size();
    return IntStream.rangeClosed(1, size)
        .filter(
            length ->
                size % length == 0
                    && entries.subList(length, size).equals(entries.subList(0, size - length)))
        .mapToObj(length -> entries.subList(0, length))
        .findFirst()
        .orElseThrow();
  }

  private static long nanos(List<Entry> entries) {
    return entries.stream().mapToLong(Entry::nanos).sum();
  }
}
