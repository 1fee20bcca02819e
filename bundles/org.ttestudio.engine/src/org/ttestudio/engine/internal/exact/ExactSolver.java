package org.ttestudio.engine.internal.exact;

import java.util.OptionalLong;
import org.ttestudio.engine.internal.Incumbent;
import org.ttestudio.engine.internal.Result;
import org.ttestudio.engine.internal.Run;
import org.ttestudio.engine.internal.greedy.Greedy;
import org.ttestudio.engine.internal.prices.Prices;
import org.ttestudio.engine.internal.search.Tidy;
import org.ttestudio.engine.internal.tecg.Snapshot;

/** Choco alone, from LLF's schedule and the Lagrangian bound. */
public final class ExactSolver {
  private static final long DEFAULT_NODES = 500_000;
  private static final long PRICING_STEPS = 40_000_000;
  private static final long TIDYING_STEPS_PER_FRAME = 1_000;

  private ExactSolver() {}

  /** The candidates are in the problem's order. */
  public static Result solve(Run run, int[] candidates) {
    Incumbent incumbent =
        new Incumbent(
            run, candidates, Snapshot.of(Greedy.lightestLoadFirst(run, run.scheme(), candidates)));
    if (!incumbent.isFinal()) {
      Prices prices = new Prices(run, incumbent);
      prices.refine(Math.min(PRICING_STEPS, 10_000 * incumbent.frames()));
      new ExactSearch(run, incumbent, prices)
          .closeGap(run.isTimed() ? Long.MAX_VALUE : DEFAULT_NODES);
    }
    long steps = Math.min(PRICING_STEPS, TIDYING_STEPS_PER_FRAME * incumbent.frames());
    return new Result(
        Tidy.of(run, incumbent.schedule(), steps), OptionalLong.of(incumbent.bound()));
  }
}
