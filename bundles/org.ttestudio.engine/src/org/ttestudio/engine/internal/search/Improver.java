package org.ttestudio.engine.internal.search;

import org.ttestudio.engine.internal.tecg.Snapshot;

/** A local search. For one thread. */
interface Improver {
  /** Where a search got to, and the best schedule that it passed on the way. */
  record Progress(Snapshot current, Snapshot best) {}

  /** Searches from a schedule for about this many steps, or until it has the weight of the goal. */
  Progress improve(Snapshot start, long steps, long goal);
}
