package org.ttestudio.engine.devices;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.ttestudio.engine.internal.tecg.Keyed;
import org.ttestudio.engine.problem.DeviceLimits;

/**
 * A port's gate control list. In a frame's window only its queue is open; in unused time, all
 * queues that no scheduled frame uses.
 *
 * @param base the slot in which the first entry starts. The list starts where the gates change, so
 *     that no window is cut by the cycle's edge
 */
public record GateList(int base, List<GateList.Entry> entries) {
  /** Bit q of {@code open} is set if queue q is open. */
  public record Entry(int open, int slots) {}

  public int cycle() {
    return entries.stream().mapToInt(Entry::slots).sum();
  }

  /** The shortest list for a port's hops. */
  public static GateList of(List<Hop> hops, DeviceLimits limits) {
    int idle = (1 << limits.queues()) - 1;
    int span = Hop.commonCycle(hops);
    LongStream.Builder windows = LongStream.builder();
    for (int index = 0; index < hops.size(); index++) {
      int item = index;
      idle &= ~(1 << limits.queueOf(hops.get(index).priority()));
      hops.get(index).startsWithin(span).forEach(slot -> windows.add(Keyed.of(slot, item)));
    }
    long[] sorted = windows.build().sorted().toArray();
    int base = sorted.length == 0 ? 0 : Keyed.key(sorted[0]);
    List<Entry> entries = new ArrayList<>();
    int time = base;
    for (long window : sorted) {
      Hop hop = hops.get(Keyed.item(window));
      append(entries, idle, Keyed.key(window) - time);
      append(entries, 1 << limits.queueOf(hop.priority()), hop.hold());
      time = Keyed.key(window) + hop.hold();
    }
    append(entries, idle, base + span - time);
    return shortest(base, entries);
  }

  private static void append(List<Entry> entries, int open, int slots) {
    int last = entries.size() - 1;
    if (last >= 0 && entries.get(last).open() == open) {
      entries.set(last, new Entry(open, entries.get(last).slots() + slots));
    } else if (slots > 0) {
      entries.add(new Entry(open, slots));
    }
  }

  private static GateList shortest(int base, List<Entry> entries) {
    int start = base;
    if (entries.size() > 1 && entries.get(0).open() == entries.get(entries.size() - 1).open()) {
      Entry first = entries.remove(0);
      start += first.slots();
      append(entries, first.open(), first.slots());
    }
    int size = entries.size();
    int length =
        IntStream.rangeClosed(1, size)
            .filter(
                each ->
                    size % each == 0
                        && entries.subList(each, size).equals(entries.subList(0, size - each)))
            .findFirst()
            .orElseThrow();
    GateList list = new GateList(start, List.copyOf(entries.subList(0, length)));
    return new GateList(start % list.cycle(), list.entries());
  }
}
