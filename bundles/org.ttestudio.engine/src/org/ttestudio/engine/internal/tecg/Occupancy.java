package org.ttestudio.engine.internal.tecg;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.ttestudio.engine.problem.Problem;
import org.ttestudio.engine.problem.Reservation;

/**
 * The communication edges of the TECG that are taken: a bit row for each directed link. Storage
 * edges have no limit, so nothing is kept for them.
 */
public final class Occupancy {
  private final int hypercycle;
  private final SlotRow idle;
  private final SlotRow[] rows;
  private final int[] taken;
  private final long[] changes;
  private final Map<Integer, Folded> folds = new HashMap<>();

  /** Nothing is taken. */
  public Occupancy(int links, int hypercycle) {
    this.hypercycle = hypercycle;
    idle = new SlotRow(hypercycle);
    rows = new SlotRow[links];
    Arrays.fill(rows, idle);
    taken = new int[links];
    changes = new long[links];
  }

  /** The idle network: only its reserved slots are taken. */
  public Occupancy(Problem problem) {
    this(problem.links().size(), problem.hypercycle());
    for (Reservation reservation : problem.reservations()) {
      for (int slot = reservation.slot(); slot < hypercycle; slot += reservation.cycle()) {
        // Reservations may overlap.
        if (rows[reservation.link()].countTaken(slot, 1) == 0) {
          take(reservation.link(), slot, 1, hypercycle);
        }
      }
    }
  }

  public int hypercycle() {
    return hypercycle;
  }

  public SlotRow row(int link) {
    return rows[link];
  }

  /** The link's taken slots in one hypercycle. */
  public int taken(int link) {
    return taken[link];
  }

  /** Takes {@code hold} free slots from {@code slot} on, once in every {@code cycle} slots. */
  public void take(int link, int slot, int hold, int cycle) {
    taken[link] += flip(link, slot, hold, cycle);
  }

  /** The reverse of {@link #take}. */
  public void free(int link, int slot, int hold, int cycle) {
    taken[link] -= flip(link, slot, hold, cycle);
  }

  private int flip(int link, int slot, int hold, int cycle) {
    if (rows[link] == idle) {
      rows[link] = new SlotRow(hypercycle);
    }
    Folded own = cycle == hypercycle ? null : folds.get(cycle);
    if (own != null) {
      own.follow(link, slot, hold);
    }
    changes[link]++;
    return hold * rows[link].flipEvery(slot, hold, cycle);
  }

  /** The TECG as a frame sees it that repeats every {@code cycle} slots. */
  public Folded foldedBy(int cycle) {
    return folds.computeIfAbsent(cycle, Folded::new);
  }

  /** A live view of the rows, folded on demand. */
  public final class Folded {
    private final int cycle;
    private final SlotRow[] folded = new SlotRow[rows.length];
    private final long[] foldedAt = new long[rows.length];

    private Folded(int cycle) {
      this.cycle = cycle;
      Arrays.fill(folded, new SlotRow(cycle));
    }

    public int cycle() {
      return cycle;
    }

    /** A change that repeats with this cycle is the same change here, which saves folding anew. */
    private void follow(int link, int slot, int hold) {
      // Until its first change a link has the row that all idle ones share.
      if (foldedAt[link] == changes[link] && changes[link] > 0) {
        folded[link].flip(slot, hold);
        foldedAt[link]++;
      }
    }

    public SlotRow row(int link) {
      if (cycle == hypercycle) {
        return rows[link];
      }
      if (foldedAt[link] != changes[link]) {
        folded[link] = rows[link].fold(cycle);
        foldedAt[link] = changes[link];
      }
      return folded[link];
    }
  }
}
