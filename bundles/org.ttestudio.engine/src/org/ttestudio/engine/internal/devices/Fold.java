package org.ttestudio.engine.internal.devices;

import java.util.Arrays;
import java.util.List;
import org.ttestudio.engine.devices.Hop;
import org.ttestudio.engine.problem.DeviceLimits;
import org.ttestudio.engine.problem.Periods;
import org.ttestudio.engine.problem.Reservation;

/**
 * The cycle that a port's list is meant to be folded by, and what is in each of its slots so far.
 */
final class Fold {
  private final int cycle;
  private final boolean[] reserved;
  private final int[] anyOpen;

  /** By priority and slot: how many windows, and how many waiting frames. */
  private final int[][] open = new int[DeviceLimits.PRIORITIES][];

  private final int[][] waiting = new int[DeviceLimits.PRIORITIES][];

  Fold(int cycle, List<Reservation> reservations) {
    this.cycle = cycle;
    reserved = new boolean[cycle];
    anyOpen = new int[cycle];
    Arrays.setAll(open, unused -> new int[cycle]);
    Arrays.setAll(waiting, unused -> new int[cycle]);
    for (Reservation each : reservations) {
      int common = (int) Periods.gcd(each.cycle(), cycle);
      for (int slot = each.slot() % common; slot < cycle; slot += common) {
        reserved[slot] = true;
      }
    }
  }

  int cycle() {
    return cycle;
  }

  void count(Hop hop, int change) {
    hop.phases(hop.waitsFrom(), cycle)
        .forEach(
            first -> {
              for (long time = hop.waitsFrom(); time < hop.end(); time++) {
                int slot = (int) ((first + time - hop.waitsFrom()) % cycle);
                (time < hop.start() ? waiting : open)[hop.priority()][slot] += change;
                anyOpen[slot] += time < hop.start() ? 0 : change;
              }
            });
  }

  /**
   * Whether a frame that repeats every {@code own} slots may wait so long and then have this
   * window.
   */
  boolean allows(int priority, int own, long start, int wait, int hold) {
    int common = (int) Periods.gcd(own, cycle);
    boolean allowed = wait + hold <= common;
    for (int first = Math.floorMod(start - wait, common);
        allowed && first < cycle;
        first += common) {
      for (int time = 0; allowed && time < wait + hold; time++) {
        int slot = (first + time) % cycle;
        allowed =
            time < wait
                ? open[priority][slot] == 0
                : !reserved[slot]
                    && waiting[priority][slot] == 0
                    && anyOpen[slot] == open[priority][slot];
      }
    }
    return allowed;
  }

  /**
   * Whether the window suits some priority: it is clear of all others, or opens together with one;
   * a fragment that follows another may also lie within one.
   */
  boolean mayAllow(int own, long start, int hold, boolean follows) {
    int common = (int) Periods.gcd(own, cycle);
    for (int first = Math.floorMod(start, common); first < cycle; first += common) {
      int shared = opensAt(first, follows);
      for (int time = 0; time < hold; time++) {
        int slot = (first + time) % cycle;
        if (reserved[slot] || anyOpen[slot] != open[shared][slot]) {
          return false;
        }
      }
    }
    return true;
  }

  /** The priority whose gate opens in this slot, or just is open; else 0, which has no windows. */
  private int opensAt(int slot, boolean justOpen) {
    for (int priority = 1; anyOpen[slot] > 0 && priority < open.length; priority++) {
      if (open[priority][slot] > 0
          && (justOpen || open[priority][(slot + cycle - 1) % cycle] == 0)) {
        return priority;
      }
    }
    return 0;
  }
}
