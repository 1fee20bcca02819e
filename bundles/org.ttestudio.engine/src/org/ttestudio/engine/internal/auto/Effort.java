package org.ttestudio.engine.internal.auto;

import org.ttestudio.engine.internal.Incumbent;
import org.ttestudio.engine.internal.Run;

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

  private Effort() {}

  /** The steps of each lane of the local search. */
  static long steps(Run run, Incumbent incumbent) {
    long flows = incumbent.candidates().length;
    long steps =
        incumbent.isAllCyclic()
            ? Math.max(
                STEPS_PER_CYCLIC_FLOW * flows,
                Math.min(MOST_PAIR_STEPS, STEPS_PER_PAIR * flows * flows))
            : STEPS_PER_FRAME * incumbent.frames();
    return Math.min(MOST_STEPS, steps);
  }

  /** The nodes that Choco gets after a search of so many steps. */
  static long nodes(long steps) {
    return Math.min(MOST_NODES, steps / STEPS_PER_NODE);
  }
}
