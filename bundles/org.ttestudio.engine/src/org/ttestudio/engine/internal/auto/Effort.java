package org.ttestudio.engine.internal.auto;

import java.util.Arrays;
import org.ttestudio.engine.internal.Incumbent;
import org.ttestudio.engine.internal.Run;
import org.ttestudio.engine.internal.search.FreeReleases;

/**
 * How long the default solver searches without a time limit. It grows with the problem, up to a
 * limit.
 */
final class Effort {
  private static final long MOST_STEPS = 80_000_000;
  private static final long STEPS_PER_FRAME = 10_000;
  private static final long STEPS_PER_CYCLIC_FLOW = 50_000;

  /** Even a few cyclic flows are hard to pack: each pair of them gets some steps, up to a limit. */
  private static final long STEPS_PER_PAIR = 6_000;

  private static final long MOST_PAIR_STEPS = 6_000_000;
  private static final long STEPS_PER_NODE = 600;
  private static final long MOST_NODES = 4_000;

  /**
   * Rescheduling gives up after about this many sweeps of every flow without a gain, or this many
   * steps.
   */
  private static final long SWEEPS_PER_FLOW = 300;

  private static final long MOST_RELEASE_STEPS = 100_000_000;

  /** A network has many fallbacks, so each gets one part in so many of those limits. */
  private static final int STEPS_PER_FALLBACK_STEP = 20;

  private static final int SMALL_FLOWS = 20;

  /** A small problem whose gap stays open is searched for this many steps in all, in each lane. */
  static final long SMALL_STEPS = 1_500_000;

  /** And Choco then gets this many assignments for it, which take about a second. */
  static final long SMALL_ASSIGNMENTS = 3_000_000;

  private Effort() {}

  /** Whether the optimum is in reach, and worth a wait. Fallbacks are too many for that. */
  static boolean isSmall(Run run, Incumbent incumbent) {
    return incumbent.candidates().length + run.flowsAround() <= SMALL_FLOWS
        && run.tecg().problem().failed().isEmpty();
  }

  /** The steps that each lane may spend on free releases without a gain. */
  static long releaseSteps(Run run, Incumbent incumbent) {
    double sweep =
        Arrays.stream(incumbent.candidates())
            .filter(flow -> FreeReleases.canMove(run.tecg(), flow))
            .mapToDouble(
                flow ->
                    (double) run.tecg().flow(flow).period()
                        * run.tecg().corridor(flow).fewestHops())
            .sum();
    return Math.min(most(run, MOST_RELEASE_STEPS), (long) (SWEEPS_PER_FLOW * sweep));
  }

  /** The steps of each lane of the local search. */
  static long steps(Run run, Incumbent incumbent) {
    long flows = incumbent.candidates().length;
    long steps =
        incumbent.isAllCyclic()
            ? Math.max(
                STEPS_PER_CYCLIC_FLOW * flows,
                Math.min(MOST_PAIR_STEPS, STEPS_PER_PAIR * flows * flows))
            : STEPS_PER_FRAME * incumbent.frames();
    return Math.min(most(run, MOST_STEPS), steps);
  }

  private static long most(Run run, long steps) {
    return run.tecg().problem().failed().isPresent() ? steps / STEPS_PER_FALLBACK_STEP : steps;
  }

  /** The nodes that Choco gets after a search of so many steps. */
  static long nodes(long steps) {
    return Math.min(MOST_NODES, steps / STEPS_PER_NODE);
  }
}
