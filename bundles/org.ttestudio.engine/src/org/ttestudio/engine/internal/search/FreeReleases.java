package org.ttestudio.engine.internal.search;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.ttestudio.engine.internal.Incumbent;
import org.ttestudio.engine.internal.Run;
import org.ttestudio.engine.internal.greedy.FlowOrder;
import org.ttestudio.engine.internal.tecg.Snapshot;
import org.ttestudio.engine.internal.tecg.Tecg;
import org.ttestudio.engine.problem.Flow;

/** Runs {@link Rescheduling} in two lanes, where some flows may choose their release. */
public final class FreeReleases {
  private static final int LANES = 2;

  /** The lanes compare their results after this many steps. */
  private static final long ROUND_STEPS = 4_000_000;

  /** A sweep takes some 24 bytes for each slot of the period and each hop. */
  private static final int LONGEST_PERIOD = 500_000;

  /** Each frame sweeps its period, so with more slots in all one move would outlast the search. */
  private static final long MOST_SWEPT_SLOTS = 10_000_000;

  private final Incumbent incumbent;
  private final List<Improver> lanes = new ArrayList<>();

  public FreeReleases(Run run, Incumbent incumbent) {

    this.incumbent = incumbent;
    SplittableRandom random = new SplittableRandom(run.seed());
    int[] order = FlowOrder.tightestFirst(run.tecg(), incumbent.candidates());
    while (lanes.size() < LANES) {
      lanes.add(new Rescheduling(run, order, random.split()));
    }
  }

  /** Whether the flow is small enough for this search to place it. */
  public static boolean canMove(Tecg tecg, int flow) {
    Flow spec = tecg.flow(flow);
    long frames = (long) tecg.problem().fragments(spec) * spec.copies() * spec.packetsPerPeriod();
    return spec.period() <= LONGEST_PERIOD && frames * spec.period() <= MOST_SWEPT_SLOTS;
  }

  /** Searches until each lane has spent this many steps without a gain. */
  public void search(long patience) {
    for (long stale = 0; stale < patience && !incumbent.isFinal(); ) {
      incumbent.report("choosing releases", (double) stale / patience);
      Snapshot start = incumbent.schedule();

      long steps = Math.min(patience, ROUND_STEPS);
      incumbent.offerEach(
          LANES, lane -> lanes.get(lane).improve(start, steps, incumbent.bound()).best());
      stale = incumbent.weight() > start.weight() ? 0 : stale + steps;
    }
  }
}
