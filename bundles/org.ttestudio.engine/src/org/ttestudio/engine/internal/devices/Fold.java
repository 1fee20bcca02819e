package org.ttestudio.engine.internal.devices;

import org.ttestudio.engine.internal.tecg.Occupancy;
import org.ttestudio.engine.internal.tecg.SlotRow;
import org.ttestudio.engine.problem.DeviceLimits;
import org.ttestudio.engine.problem.Periods;

/**
 * The cycle that a port's list is meant to have, and what is in each of its slots so far. It steers
 * new windows to where they are sound, and for which there are entries.
 */
final class Fold {
  /** No start will do. */
  static final long NEVER = Long.MAX_VALUE / 2;

  /** A row for each priority's windows, one for its waiting trains, and one for all windows. */
  private static final int WAITING = DeviceLimits.PRIORITIES;

  private static final int ANY = 2 * DeviceLimits.PRIORITIES;

  private final Port port;
  private final int cycle;
  private final Occupancy rows;

  /** By row and slot, how many trains are there. */
  private final int[][] counts = new int[ANY + 1][0];

  /** The windows of the list, and the gaps between them, before any gap is closed. */
  private int windows;

  private int gaps;
  private boolean sound = true;
  private long steps;

  Fold(Port port, int cycle) {
    this.port = port;
    this.cycle = cycle;
    rows = new Occupancy(counts.length, cycle);
  }

  int cycle() {
    return cycle;
  }

  /** The effort since the last call. */
  long takeSteps() {
    long taken = steps;
    steps = 0;
    return taken;
  }

  /** False once a train has come that does not suit the cycle. */
  boolean isSound() {
    return sound;
  }

  /** Whether the list surely meets the port's limits, without closing a gap. */
  boolean hasRoom() {
    return sound
        && entries() <= port.mostEntries()
        && port.shortestInterval() <= 1
        && !port.commonBase()
        && cycle - rows.taken(ANY) > (long) gaps * port.guardBand()
        && port.isOpenEnough(1 - (rows.taken(ANY) + (double) gaps * port.guardBand()) / cycle);
  }

  private long entries() {
    return windows + (long) port.entriesPerGap() * gaps;
  }

  /** The slots after which a train of this cycle meets the same ones of the list again. */
  int common(int own) {
    return (int) Periods.gcd(own, cycle);
  }

  /** Adds or removes a train. */
  void count(Stay stay, boolean add) {
    sound &= !add || suits(stay);
    int change = add ? 1 : -1;
    count(
        WAITING + stay.priority(),
        stay.cycle(),
        new Span(/* start= */ stay.entry(), /* end= */ stay.start()),
        change);
    for (Span window : stay.windows()) {
      windows += count(stay.priority(), stay.cycle(), window, change);
      gaps += count(ANY, stay.cycle(), window, change);
    }
  }

  /** Returns by how many the row's runs of slots have grown. */
  private int count(int row, int own, Span span, int change) {
    if (counts[row].length == 0) {
      counts[row] = new int[cycle];
    }
    int[] slots = counts[row];
    int common = common(own);
    int length = (int) Math.min(common, span.length());
    int runs = 0;
    for (int start = Math.floorMod(span.start(), common); start < cycle; start += common) {
      steps += 1 + length / 4;
      for (int done = 0, slot = start;
          done < length;
          done++, slot = slot + 1 == cycle ? 0 : slot + 1) {
        slots[slot] += change;
        if (slots[slot] == (change > 0 ? 1 : 0)) {
          int neighbours =
              Integer.signum(slots[slot == 0 ? cycle - 1 : slot - 1])
                  + Integer.signum(slots[slot + 1 == cycle ? 0 : slot + 1]);
          runs += cycle == 1 ? 0 : change * (1 - neighbours);
          flip(row, slot, change);
        }
      }
    }
    return runs;
  }

  private void flip(int row, int slot, int change) {
    if (change > 0) {
      rows.take(row, slot, 1, cycle);
    } else {
      rows.free(row, slot, 1, cycle);
    }
  }

  /** Whether the list stays sound with the train. */
  boolean suits(Stay stay) {
    return (stay.entry() == stay.start()
            || stay.windows().get(0).end() - stay.entry() <= common(stay.cycle()))
        && lastOpen(stay.priority(), stay.cycle(), stay.entry(), stay.start()) < stay.entry()
        && stay.windows().stream()
            .allMatch(
                window ->
                    nextClear(stay.priority(), stay.cycle(), window.start(), window.length())
                        == window.start())
        && (stay.windows().size() == 1 || stay.end() - stay.entry() <= common(stay.cycle()));
  }

  /**
   * The last slot of these in which the priority's gate is open; one before them if there is none.
   */
  long lastOpen(int priority, int own, long from, long to) {
    int common = common(own);
    int count = (int) Math.min(common, to - from);
    steps += 2 + count / 256;
    int last =
        rows.foldedBy(common).row(priority).lastTaken(Math.floorMod(to - count, common), count);
    return last == SlotRow.NONE ? from - 1 : to - count + last;
  }

  /**
   * The start if the window keeps clear of all that the priority must not meet; else a later one to
   * try.
   */
  long nextClear(int priority, int own, long start, long length) {
    int common = common(own);
    Occupancy.Folded folded = rows.foldedBy(common);
    for (int row = 0; row <= DeviceLimits.PRIORITIES - 1; row++) {
      int barring = row == priority ? WAITING + priority : row;
      if (row == 0 || rows.taken(barring) > 0) {
        steps += 2 + length / 256;
        SlotRow slots = row == 0 ? port.barred(common) : folded.row(barring);
        int wait =
            length > common
                ? SlotRow.NONE
                : slots.waitForFreeRun(Math.floorMod(start, common), common, (int) length);
        if (wait != 0) {
          return wait == SlotRow.NONE ? NEVER : start + wait;
        }
      }
    }
    return start;
  }

  /**
   * The start if the port has the entries for a window that is clear; else a later one to try. It
   * takes fewer if it touches or shares another.
   *
   * @param closing whether gaps may be closed for it
   */
  long nextAffordable(int priority, int own, long start, long length, boolean closing) {
    int common = common(own);
    if (entries() + (1L + port.entriesPerGap()) * (cycle / common) <= port.mostEntries()) {
      return start;
    }
    int moreWindows = 0;
    int moreGaps = 0;
    int untilTouch = cycle;
    int around = (int) Math.min(cycle, length + 2);
    for (int slot = Math.floorMod(start, common); slot < cycle; slot += common) {
      int before = slot == 0 ? cycle - 1 : slot - 1;
      steps += 3 + length / 128;
      moreWindows += 1 - rows.row(priority).countRuns(before, around);
      moreGaps += 1 - rows.row(ANY).countRuns(before, around);
      untilTouch = rows.row(ANY).waitForTaken((int) ((slot + length + 1) % cycle), untilTouch);
    }
    long more = moreWindows + (long) port.entriesPerGap() * moreGaps;
    boolean affordable =
        more <= 0
            || entries() + more <= port.mostEntries()
            || (closing
                && (long) windows + moreWindows + port.entriesPerGap() <= port.mostEntries());
    return affordable ? start : start + 1 + untilTouch;
  }
}
