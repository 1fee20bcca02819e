package org.ttestudio.engine.internal.devices;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ttestudio.engine.devices.GateList;
import org.ttestudio.engine.devices.Hop;
import org.ttestudio.engine.internal.greedy.FlowOrder;
import org.ttestudio.engine.problem.DeviceLimits;
import org.ttestudio.engine.problem.Periods;
import org.ttestudio.engine.problem.Reservation;

/**
 * A port's gates for one cycle. If that is shorter than the span of its hops, the list is
 * <i>folded</i>: a slow flow's window opens in every cycle and is mostly empty. That is sound if no
 * frame waits in a queue while its gate is open. Where the list is still too long, the shortest
 * gaps are <i>closed</i>: the window before lasts on, at the cost of other traffic.
 *
 * @param excess the entries above the limit, and one for each other fault that the port cannot take
 */
record Gating(GateList list, int excess, boolean closesGaps) {
  private record Window(int start, int end, int queue) {}

  double openShare() {
    return (double)
            list.entries().stream()
                .filter(GateList.Entry::isForOtherTraffic)
                .mapToInt(GateList.Entry::slots)
                .sum()
        / list.cycle();
  }

  /** Empty if folding the hops by this cycle is not sound. */
  static Optional<Gating> of(Port port, List<Hop> hops, int cycle) {
    Draft draft = new Draft(port, cycle);
    hops.forEach(draft::open);
    boolean sound = cycle == Hop.commonCycle(hops) || draft.isSound(hops);
    return sound ? Optional.of(draft.finish(hops)) : Optional.empty();
  }

  private static final class Draft {
    private final Port port;
    private final int cycle;
    private final List<BitSet> open = bitsForEachQueue();
    private final BitSet reserved = new BitSet();
    private final List<Window> windows = new ArrayList<>();
    private final List<GateList.Entry> entries = new ArrayList<>();
    private int idle;

    Draft(Port port, int cycle) {
      this.port = port;
      this.cycle = cycle;
      idle = (1 << port.limits().queues()) - 1;
      for (Reservation each : port.isLimited() ? port.reservations() : List.<Reservation>of()) {
        int common = (int) Periods.gcd(each.cycle(), cycle);
        for (int slot = each.slot() % common; slot < cycle; slot += common) {
          reserved.set(slot);
        }
      }
    }

    private static List<BitSet> bitsForEachQueue() {
      return Stream.generate(BitSet::new).limit(DeviceLimits.PRIORITIES).toList();
    }

    void open(Hop hop) {
      idle &= ~(1 << queue(hop));
      mark(open.get(queue(hop)), hop, hop.start(), hop.end());
    }

    private int queue(Hop hop) {
      return port.limits().queueOf(hop.priority());
    }

    private void mark(BitSet slots, Hop hop, long from, long to) {
      int length = (int) Math.min(cycle, to - from);
      hop.phases(from, cycle)
          .forEach(
              first -> {
                slots.set(first, Math.min(cycle, first + length));
                slots.set(0, Math.max(0, first + length - cycle));
              });
    }

    boolean isSound(List<Hop> hops) {
      BitSet taken = (BitSet) reserved.clone();
      for (BitSet queue : open) {
        if (queue.intersects(taken)) {
          return false;
        }
        taken.or(queue);
      }
      List<BitSet> waits = bitsForEachQueue();
      hops.forEach(hop -> mark(waits.get(queue(hop)), hop, hop.waitsFrom(), hop.start()));
      return IntStream.range(0, open.size())
          .noneMatch(queue -> open.get(queue).intersects(waits.get(queue)));
    }

    Gating finish(List<Hop> hops) {
      for (int queue = 0; queue < open.size(); queue++) {
        BitSet slots = open.get(queue);
        for (int start = slots.nextSetBit(0);
            start >= 0;
            start = slots.nextSetBit(slots.nextClearBit(start))) {
          windows.add(new Window(start, slots.nextClearBit(start), queue));
        }
      }
      if (windows.isEmpty()) {
        return new Gating(new GateList(0, List.of(new GateList.Entry(idle, cycle))), 0, false);
      }
      windows.sort(Comparator.comparingInt(Window::start));
      GateList list = list(new BitSet());
      boolean closes = faults(list) > 0;
      list =
          closes
              ? list(
                  gapsToClose(
                      hops,
                      ((long) list.entries().size() - port.mostEntries()) * cycle / list.cycle()))
              : list;
      long cut =
          !port.commonBase()
              ? 0
              : hops.stream()
                  .filter(
                      hop ->
                          hop.phases(hop.start(), cycle)
                              .anyMatch(start -> start + hop.hold() > cycle))
                  .count();
      return new Gating(list, faults(list) + (int) cut, closes);
    }

    private int faults(GateList list) {
      return Math.max(0, list.entries().size() - port.mostEntries())
          + (list.cycle() > port.longestCycle() ? 1 : 0)
          + (int)
              list.entries().stream()
                  .filter(entry -> entry.slots() < port.shortestInterval())
                  .count();
    }

    private Window next(int window) {
      return windows.get((window + 1) % windows.size());
    }

    private int gapAfter(int window) {
      return next(window).start()
          + (window == windows.size() - 1 ? cycle : 0)
          - windows.get(window).end();
    }

    /**
     * By the windows before them. The longest gap stays open, unless it is too short for an entry.
     */
    private BitSet gapsToClose(List<Hop> hops, long tooMany) {
      List<BitSet> waits = bitsForEachQueue();
      hops.stream()
          .filter(Hop::leads)
          .forEach(hop -> mark(waits.get(queue(hop)), hop, hop.entry(), hop.start()));
      int[] gaps =
          FlowOrder.sorted(
              IntStream.range(0, windows.size()).filter(window -> gapAfter(window) > 0).toArray(),
              Comparator.comparingInt(this::gapAfter));
      BitSet closed = new BitSet();
      long left = tooMany;
      for (int index = 0; index < gaps.length; index++) {
        int window = gaps[index];
        int queue = windows.get(window).queue();
        boolean wanted =
            gapAfter(window) < port.shortestInterval() || (left > 0 && index < gaps.length - 1);
        if (wanted && isClear(reserved, window) && isClear(waits.get(queue), window)) {
          closed.set(window);
          left -=
              1
                  + (next(window).queue() == queue ? 1 : 0)
                  + (port.guardBand() > 0 && openPart(gapAfter(window)) > 0 ? 1 : 0);
        }
      }
      return closed;
    }

    private boolean isClear(BitSet slots, int window) {
      int from = windows.get(window).end();
      int first =
          slots.nextSetBit(from) >= 0 ? slots.nextSetBit(from) : slots.nextSetBit(0) + cycle;
      return slots.isEmpty() || first >= from + gapAfter(window);
    }

    /** What the guard band leaves of a gap. */
    private int openPart(int gap) {
      int part =
          port.guardBand() == 0 ? gap : gap - Math.max(port.guardBand(), port.shortestInterval());
      return port.guardBand() > 0 && part < Math.max(1, port.shortestInterval()) ? 0 : part;
    }

    private GateList list(BitSet closed) {
      entries.clear();
      for (int index = 0; index < windows.size(); index++) {
        Window window = windows.get(index);
        int gap = closed.get(index) ? 0 : gapAfter(index);
        append(1 << window.queue(), window.end() - window.start() + gapAfter(index) - gap);
        append(idle, openPart(gap));
        append(0, gap - openPart(gap));
      }
      return port.commonBase()
          ? fromZero(windows.get(0).start())
          : new GateList(windows.get(0).start(), entries).shortest();
    }

    /** The entries that lie past the cycle's end come first. */
    private GateList fromZero(int base) {
      List<GateList.Entry> all = List.copyOf(entries);
      entries.clear();
      for (int lap : new int[] {-cycle, 0}) {
        int time = base + lap;
        for (GateList.Entry entry : all) {
          append(entry.open(), Math.min(cycle, time + entry.slots()) - Math.max(0, time));
          time += entry.slots();
        }
      }
      return new GateList(0, List.copyOf(entries));
    }

    private void append(int gates, int slots) {
      int last = entries.size() - 1;
      if (slots > 0 && last >= 0 && entries.get(last).open() == gates) {
        entries.set(last, new GateList.Entry(gates, entries.get(last).slots() + slots));
      } else if (slots > 0) {
        entries.add(new GateList.Entry(gates, slots));
      }
    }
  }
}
