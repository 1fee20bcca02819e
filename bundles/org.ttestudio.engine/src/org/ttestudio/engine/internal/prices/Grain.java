package org.ttestudio.engine.internal.prices;

import java.util.Map;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.ttestudio.engine.internal.Run;
import org.ttestudio.engine.internal.tecg.Tecg;
import org.ttestudio.engine.problem.Flow;
import org.ttestudio.engine.problem.Periods;

/**
 * Picks how many slots share a price. A frame covers at least its hold over the grain, rounded
 * down, of the slots that have one, and no two frames cover the same. So the prices give a bound at
 * any grain that divides all cycles, and it is the weaker the more that rounding takes.
 */
final class Grain {
  /** The tables take some 70 bytes for each price. */
  private static final long MOST_PRICES = 1_000_000;

  /** A search looks at each slot of a frame's window about this often. */
  private static final int STEPS_PER_SLOT = 8;

  /** If less of the frames' time is left, prices for whole links tell more. */
  private static final double LEAST_KEPT = 0.75;

  private Grain() {}

  /**
   * The grain that loses least, of those at which a round of pricing takes at most so many steps.
   */
  static OptionalInt pick(Market market, PeriodClasses classes, long stepsPerRound) {
    Run run = market.run;
    Tecg tecg = run.tecg();
    long links = tecg.topology().links();
    long slots = links * IntStream.range(0, classes.count()).mapToLong(classes::cycle).sum();
    long tickets = classes.count() > 1 ? links * market.candidates.length : 0;
    long windows = 0;
    long packets = 0;
    long common = 0;
    Map<Integer, Long> framesByHold = new TreeMap<>();
    for (int flow : market.candidates) {
      Flow spec = tecg.flow(flow);
      packets += spec.packetsIn(run.cycle(flow));
      windows +=
          spec.packetsIn(run.cycle(flow))
              * Math.min(tecg.problem().hypercycle(), spec.deadline() + Tecg.releaseRange(spec));
      common = Periods.gcd(common, run.cycle(flow));
      framesByHold.merge(
          tecg.corridor(flow).timing().leastHold(), tecg.problem().frames(spec), Long::sum);
    }
    OptionalInt best = OptionalInt.empty();
    double most = LEAST_KEPT * kept(framesByHold, 1);
    int longest = framesByHold.keySet().stream().reduce(1, Math::max);
    for (int grain = 1; grain <= Math.min(common, longest); grain++) {
      long prices = slots / grain + tickets;
      if (common % grain == 0
          && prices <= MOST_PRICES
          && prices + STEPS_PER_SLOT * Math.max(packets, windows / grain) <= stepsPerRound
          && kept(framesByHold, grain) > most) {
        best = OptionalInt.of(grain);
        most = kept(framesByHold, grain);
      }
    }
    return best;
  }

  private static double kept(Map<Integer, Long> framesByHold, int grain) {
    return framesByHold.entrySet().stream()
        .mapToDouble(hold -> (double) hold.getValue() * (hold.getKey() - hold.getKey() % grain))
        .sum();
  }
}
