package org.ttestudio.engine.internal.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.ttestudio.engine.internal.tecg.SlidingCosts;
import org.ttestudio.engine.problem.Problem;

/**
 * What each slot costs in a negotiation: its link's scarcity, and a surcharge for each fight over
 * it.
 */
final class Tolls {
  private record Fight(int cycle, int link, int slot, int surcharge) {}

  private final int hypercycle;
  private final long[][] table;
  private final long[] floors;

  /** The fights since the last fading. */
  private final List<Fight> fights = new ArrayList<>();

  private long steps;

  /** Takes for each link how scarce it is: at 1, its slots cost twice the base. */
  Tolls(Problem problem, double[] scarcity) {
    hypercycle = problem.hypercycle();
    table = SlidingCosts.idleTolls(problem);
    floors = Arrays.stream(scarcity).mapToLong(each -> (int) (ContestCosts.BASE * each)).toArray();
    for (int link = 0; link < table.length; link++) {
      add(1, link, 0, floors[link]);
    }
  }

  /** By link and slot; it follows every change. */
  long[][] table() {
    return table;
  }

  /** The effort of fading. */
  long steps() {
    return steps;
  }

  /** Makes a slot dearer in every repetition of the cycle. */
  void raise(int cycle, int link, int slot, int surcharge) {
    add(cycle, link, slot, surcharge);
    fights.add(new Fight(cycle, link, slot, surcharge));
  }

  /** Takes back the surcharges since the last fading. */
  void forget() {
    fights.forEach(fight -> add(fight.cycle(), fight.link(), fight.slot(), -fight.surcharge()));
    fights.clear();
  }

  /** Shrinks all surcharges to a share of themselves. */
  void fade(double share) {
    fights.clear();
    for (int link = 0; link < table.length; link++) {
      long[] row = table[link];
      for (int slot = 0; slot < hypercycle; slot++) {
        if (row[slot] < SlidingCosts.BLOCKED) {
          row[slot] = floors[link] + (long) (share * (row[slot] - floors[link]));
        }
      }
    }
    steps += (long) table.length * hypercycle / 16;
  }

  private void add(int cycle, int link, int slot, long amount) {
    for (int at = slot; at < hypercycle; at += cycle) {
      table[link][at] += amount;
    }
  }
}
