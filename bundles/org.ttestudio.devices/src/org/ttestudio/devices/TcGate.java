package org.ttestudio.devices;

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
  record Window(long openNanos, long closeNanos, long octets) {}

  /** The octets are 0 where the gate is closed. */
  record Entry(long nanos, long octets) {
    String text() {
      return octets == 0
          ? "sched-entry close " + nanos
          : "sched-entry open " + nanos + " -1 " + octets;
    }
  }

  /** Gates in series that pass frames in the windows alone. Empty if tc cannot express that. */
  static Optional<List<TcGate>> passingOnly(List<Window> windows, long cycle) {
    return series(windows, cycle, 0);
  }

  /** The same, but between the windows everything passes. */
  static Optional<List<TcGate>> limiting(List<Window> windows, long cycle) {
    return series(windows, cycle, UNLIMITED);
  }

  long cycleNanos() {
    return nanos(entries);
  }

  private static Optional<List<TcGate>> series(List<Window> windows, long cycle, long between) {
    List<Window> sorted =
        windows.stream()
            .sorted(Comparator.comparingLong(each -> Math.floorMod(each.openNanos(), cycle)))
            .toList();
    long start = Math.floorMod(sorted.get(0).openNanos(), cycle);
    List<Entry> entries = new ArrayList<>();
    for (int i = 0; i < sorted.size(); i++) {
      Window window = sorted.get(i);
      long length = window.closeNanos() - window.openNanos();
      long next =
          i + 1 < sorted.size()
              ? Math.floorMod(sorted.get(i + 1).openNanos(), cycle)
              : start + cycle;
      long gap = next - Math.floorMod(window.openNanos(), cycle) - length;
      // A window cannot be cut in two, since each entry counts its octets anew.
      if (length <= 0 || length > LONGEST_INTERVAL || gap < 0) {
        return Optional.empty();
      }
      if (window.octets() > Integer.MAX_VALUE) {
        return Optional.empty();
      }
      entries.add(new Entry(length, window.octets()));
      entries.addAll(lasting(gap, between));
    }
    return new TcGate(start, folded(entries)).inParts();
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

  /** In equal pieces, because the kernel's timer loses its place if it misses a short one. */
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
