package org.ttestudio.engine.internal.devices;

import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.ttestudio.engine.devices.Needs;
import org.ttestudio.engine.devices.Wire;
import org.ttestudio.engine.internal.tecg.SlotRow;
import org.ttestudio.engine.problem.DeviceLimits;
import org.ttestudio.engine.problem.Limits;
import org.ttestudio.engine.problem.Link;
import org.ttestudio.engine.problem.Periods;
import org.ttestudio.engine.problem.Problem;
import org.ttestudio.engine.problem.Reservation;

/** The port that a link leaves by, with its limits in slots. For one thread. */
final class Port {
  private final int node;
  private final List<Reservation> reservations;
  private final DeviceLimits limits;
  private final int mostEntries;
  private final int shortestInterval;
  private final int longestCycle;
  private final int guardBand;
  private final boolean commonBase;
  private final double leastOpen;
  private final int taken;
  private final boolean limited;
  private final Map<Integer, SlotRow> barred = new HashMap<>();

  /** Takes, as bits, the priorities that running unscheduled flows have here. */
  Port(Problem problem, int index, List<Reservation> reservations, Needs needs, int taken) {
    this.taken = taken;
    Link link = problem.links().get(index);
    node = link.from();
    this.reservations = reservations;
    int guardBytes = problem.nodes().get(node).guardBandBytes();
    limits = problem.nodes().get(node).limits();
    mostEntries = Math.min(limits.gateEntries(), needs.gateEntries());
    shortestInterval = slots(problem, link, 8L * needs.shortestIntervalBytes());
    longestCycle =
        (int)
            Math.max(
                1, Math.min(Integer.MAX_VALUE, needs.longestCycleNanos() / problem.slotNanos()));
    guardBand = guardBytes == 0 ? 0 : slots(problem, link, Wire.bits(guardBytes));
    commonBase = needs.commonBase();
    leastOpen = problem.otherTraffic().share();
    limited =
        leastOpen > 0
            || mostEntries < Integer.MAX_VALUE
            || shortestInterval > 1
            || longestCycle < problem.hypercycle()
            || commonBase;
  }

  private static int slots(Problem problem, Link link, long bits) {
    return (int)
        Math.min(Limits.HYPERCYCLE, -Math.floorDiv(-Wire.nanos(bits, link), problem.slotNanos()));
  }

  int node() {
    return node;
  }

  DeviceLimits limits() {
    return limits;
  }

  int mostEntries() {
    return mostEntries;
  }

  int shortestInterval() {
    return shortestInterval;
  }

  int longestCycle() {
    return longestCycle;
  }

  int guardBand() {
    return guardBand;
  }

  boolean commonBase() {
    return commonBase;
  }

  /** Whether some list could break its limits. */
  boolean isLimited() {
    return limited;
  }

  /** Whether this share of its time is enough for unscheduled traffic. */
  boolean isOpenEnough(double share) {
    return leastOpen == 0 || share >= leastOpen - 1e-12;
  }

  /** Whether no running unscheduled flow has the priority. */
  boolean leaves(int priority) {
    return (taken >> priority & 1) == 0;
  }

  boolean hasLimitedBuffer() {
    return limits.bufferBytes() < Long.MAX_VALUE;
  }

  /** The entries that a gap between two windows takes. */
  int entriesPerGap() {
    return guardBand > 0 ? 2 : 1;
  }

  /**
   * For how long before its window a source keeps the queue for a frame. With one scheduled queue,
   * frames that touch could not be handed over ahead of time.
   */
  int lead() {
    return limits.queues() == 2 ? 0 : Math.max(1, shortestInterval);
  }

  /** The shortest cycle of its reservations, if it has any. */
  int shortestReservation() {
    return reservations.stream().mapToInt(Reservation::cycle).min().orElse(Integer.MAX_VALUE);
  }

  /** Whether a window could close reserved time by its guard band. */
  boolean guardsReserved() {
    return guardBand > 0 && !reservations.isEmpty();
  }

  /**
   * The slots of a cycle in which no window may lie: the reserved ones, and a guard band after
   * them.
   */
  SlotRow barred(int cycle) {
    return barred.computeIfAbsent(
        cycle,
        unused -> reserved(cycle, guardBand == 0 ? 0 : Math.max(guardBand, shortestInterval)));
  }

  /** The slots of a cycle that are reserved in some repetition, and so many after each. */
  SlotRow reserved(int cycle, int after) {
    BitSet slots = new BitSet();
    for (Reservation each : reservations) {
      int common = (int) Periods.gcd(each.cycle(), cycle);
      for (int slot = each.slot() % common; slot < cycle; slot += common) {
        slots.set(slot, Math.min(cycle, slot + 1 + after));
        slots.set(0, Math.max(0, Math.min(cycle, slot + 1 + after - cycle)));
      }
    }
    SlotRow row = new SlotRow(cycle);
    slots.stream().forEach(slot -> row.flip(slot, 1));
    return row;
  }
}
