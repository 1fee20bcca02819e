package org.ttestudio.replay.bursts;

import java.util.SplittableRandom;
import org.ttestudio.engine.problem.Problem;

/**
 * What the spec leaves open in one trial.
 *
 * @param slow whether links take their full latency, or else none
 * @param tardy whether hops take the margin too, and gates open that late
 * @param cutsThrough whether the switches that can do so, or else store every frame
 * @param clocks picks the clocks that are ahead by the precision: those of the nodes whose bit is
 *     set, mod 64
 */
record Weather(boolean slow, boolean tardy, boolean cutsThrough, long clocks) {
  static final Weather SLOWEST = new Weather(true, true, false, 0);
  static final Weather FASTEST = new Weather(false, false, true, 0);

  /** Mostly slow, since that makes for long delays. */
  static Weather draw(SplittableRandom random) {
    return new Weather(true, random.nextInt(4) > 0, random.nextInt(3) == 0, random.nextLong());
  }

  long clockAhead(Problem problem, int node) {
    return (clocks >> node & 1) * problem.precisionPicos();
  }
}
