package org.ttestudio.engine.internal.devices;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.ttestudio.engine.devices.GateList;
import org.ttestudio.engine.internal.tecg.SlotRow;
import org.ttestudio.engine.problem.DeviceLimits;
import org.ttestudio.engine.problem.Periods;

/** A gate list that a port runs already. It may stay for as long as it serves the port's trains. */
final class RunningList {
  private final Port port;
  private final GateList list;
  private final int cycle;

  /** By queue, the slots in which its gate is open. */
  private final SlotRow[] open = new SlotRow[DeviceLimits.PRIORITIES];

  private final boolean suitsPort;

  RunningList(Port port, GateList list) {
    this.port = port;
    this.list = list;
    cycle = list.cycle();
    Arrays.setAll(open, unused -> new SlotRow(cycle));
    forEachEntry(
        (entry, start) ->
            IntStream.range(0, open.length)
                .filter(queue -> (entry.open() >> queue & 1) == 1)
                .forEach(queue -> open[queue].flip(start, entry.slots())));
    SlotRow reserved = port.reserved(cycle, 0);
    int guard = Math.min(cycle, port.guardBand());
    List<Boolean> sound = new ArrayList<>(List.of(!port.commonBase() || list.base() == 0));
    forEachEntry(
        (entry, start) ->
            sound.add(
                entry.open() >> port.limits().queues() == 0
                    && (!isWindow(entry)
                        || (Integer.bitCount(entry.open()) == 1
                            && reserved.countTaken(start, entry.slots()) == 0
                            && open[0].countTaken(Math.floorMod(start - guard, cycle), guard)
                                == 0))));
    suitsPort = !sound.contains(false);
  }

  private void forEachEntry(BiConsumer<GateList.Entry, Integer> action) {
    int start = Math.floorMod(list.base(), cycle);
    for (GateList.Entry entry : list.entries()) {
      action.accept(entry, start);
      start = (start + entry.slots()) % cycle;
    }
  }

  private static boolean isWindow(GateList.Entry entry) {
    return entry.open() != 0 && !entry.isForOtherTraffic();
  }

  GateList list() {
    return list;
  }

  /**
   * Whether it meets the port's limits, and opens each train's queue alone, in its windows and not
   * before.
   */
  boolean serves(List<Stay> stays) {
    int shared =
        list.entries().stream()
            .filter(GateList.Entry::isForOtherTraffic)
            .mapToInt(GateList.Entry::open)
            .reduce(0, (one, other) -> one | other);
    return suitsPort
        && Gating.faults(port, stays, list, cycle) == 0
        && stays.stream().allMatch(stay -> (shared >> queue(stay) & 1) == 0 && isServed(stay));
  }

  private boolean isServed(Stay stay) {
    long wait = stay.isAtSource() ? 0 : stay.start() - stay.entry();
    return countsOpen(stay, stay.entry(), wait).allMatch(count -> count == 0)
        && stay.windows().stream()
            .allMatch(
                window ->
                    countsOpen(stay, window.start(), window.length())
                        .allMatch(count -> count == Math.min(cycle, window.length())));
  }

  /** For each repetition. */
  private IntStream countsOpen(Stay stay, long from, long length) {
    return phases(stay, from)
        .map(start -> open[queue(stay)].countTaken(start, (int) Math.min(cycle, length)));
  }

  private IntStream phases(Stay stay, long time) {
    int common = (int) Periods.gcd(stay.cycle(), cycle);
    return IntStream.iterate(
        Math.floorMod(time, common), start -> start < cycle, start -> start + common);
  }

  private int queue(Stay stay) {
    return port.limits().queueOf(stay.priority());
  }

  /** Whether it has a window that none of these trains uses. */
  boolean hasIdleWindow(List<Stay> stays) {
    BitSet used = new BitSet();
    for (Stay stay : stays) {
      stay.windows()
          .forEach(
              window ->
                  phases(stay, window.start())
                      .forEach(
                          start -> {
                            used.set(start, (int) Math.min(cycle, start + window.length()));
                            used.set(
                                0,
                                (int)
                                    Math.min(cycle, Math.max(0, start + window.length() - cycle)));
                          }));
    }
    List<Boolean> idle = new ArrayList<>();
    forEachEntry(
        (entry, start) ->
            idle.add(
                isWindow(entry)
                    && used.get(start, start + entry.slots()).isEmpty()
                    && used.get(0, Math.max(0, start + entry.slots() - cycle)).isEmpty()));
    // With a common base time, a window that the cycle's edge parts may have its trains in one
    // half.
    boolean parted =
        port.commonBase()
            && list.entries().size() > 1
            && list.entries().get(0).open() == list.entries().get(idle.size() - 1).open();
    return (parted ? idle.subList(1, idle.size()) : idle).contains(true);
  }
}
