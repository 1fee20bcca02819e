package org.ttestudio.engine.devices;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A port's gate control list. In a window one scheduled queue is open, and no other; in a gap, all
 * queues that no scheduled frame uses; in a guard band, none.
 *
 * @param base the slot in which the first entry starts. No window is cut by the cycle's edge
 */
public record GateList(int base, List<GateList.Entry> entries) {
  /** That of a port without gates. */
  public static final GateList OPEN = new GateList(0, List.of(new Entry(-1, 1)));

  /** Bit q of {@code open} is set if queue q is open. */
  public record Entry(int open, int slots) {
    public boolean isForOtherTraffic() {
      return (open & 1) == 1;
    }
  }

  public int cycle() {
    return entries.stream().mapToInt(Entry::slots).sum();
  }

  /** The share of the time in which other traffic may pass. */
  public double openShare() {
    return (double) entries.stream().filter(Entry::isForOtherTraffic).mapToInt(Entry::slots).sum()
        / cycle();
  }

  /** Only whether other traffic may pass, as the shortest list. */
  public GateList forOtherTraffic() {
    List<Entry> merged = new ArrayList<>();
    for (Entry entry : entries) {
      boolean joins =
          !merged.isEmpty()
              && merged.get(merged.size() - 1).isForOtherTraffic() == entry.isForOtherTraffic();
      merged.add(
          new Entry(
              entry.open() & 1,
              entry.slots() + (joins ? merged.remove(merged.size() - 1).slots() : 0)));
    }
    return new GateList(base, merged).shortest();
  }

  /** The same gates from a slot where they change, with the shortest cycle. */
  public GateList shortest() {
    List<Entry> merged = new ArrayList<>(entries);
    int start = base;
    int last = merged.size() - 1;
    if (last > 0 && merged.get(0).open() == merged.get(last).open()) {
      Entry first = merged.remove(0);
      start += first.slots();
      merged.set(last - 1, new Entry(first.open(), merged.get(last - 1).slots() + first.slots()));
    }
    int size = merged.size();
    int length =
        IntStream.rangeClosed(1, size)
            .filter(
                each ->
                    size % each == 0
                        && merged.subList(each, size).equals(merged.subList(0, size - each)))
            .findFirst()
            .orElseThrow();
    GateList list = new GateList(start, List.copyOf(merged.subList(0, length)));
    return new GateList(start % list.cycle(), list.entries());
  }
}
