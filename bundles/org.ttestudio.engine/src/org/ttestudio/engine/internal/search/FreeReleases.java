package org.ttestudio.engine.internal.search;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.ttestudio.engine.internal.Incumbent;
import org.ttestudio.engine.internal.Run;
import org.ttestudio.engine.internal.greedy.FlowOrder;
import org.ttestudio.engine.internal.tecg.Snapshot;

/** Runs {@link Rescheduling} in two lanes, where some flows may choose their release. */
public final class FreeReleases {
  private static final int LANES = 2;

  /** The lanes compare their results after this many steps. */
  private static final long ROUND_STEPS = 4_000_000;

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
