package org.ttestudio.engine.verify;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.HashMap;
import java.util.Map;
import org.ttestudio.engine.problem.Flow;
import org.ttestudio.engine.problem.Link;
import org.ttestudio.engine.problem.Problem;

/**
 * Fragments, hold and transit, worked out from the rules of the language in exact fractions. The
 * solvers' own arithmetic is left unused on purpose.
 */
final class WireModel {
  private static final long HEADER = 22;
  private static final long SHORTEST_FRAME = 64;
  private static final long PREAMBLE_AND_GAP = 20;
  private static final BigDecimal PICOS_PER_SECOND = BigDecimal.TEN.pow(12);
  private static final BigDecimal FOREVER = BigDecimal.valueOf(Long.MAX_VALUE / 4);

  /**
   * The slots for which a frame holds a link, after which it is at the next node, and after which
   * that node may send it on at the same rate.
   */
  record Crossing(long hold, long transit, long cutThrough) {}

  private record Key(long bits, long headerBits, long bitsPerSecond, long latencyPicos) {}

  private final Problem problem;
  private final Map<Key, Crossing> known = new HashMap<>();

  WireModel(Problem problem) {
    this.problem = problem;
  }

  long fragments(Flow flow) {
    return flow.size() > problem.mtu()
        ? -Math.floorDiv(HEADER - flow.size(), problem.mtu() - HEADER)
        : 1;
  }

  Crossing crossing(Flow flow, Link link) {
    long frame = HEADER - Math.floorDiv(HEADER - flow.size(), fragments(flow));
    long bits = flow.size() == 0 ? 0 : 8 * (Math.max(frame, SHORTEST_FRAME) + PREAMBLE_AND_GAP);
    return known.computeIfAbsent(
        new Key(
            bits,
            8L * problem.nodes().get(link.to()).cutThroughBytes(),
            link.bitsPerSecond(),
            link.latencyPicos()),
        this::compute);
  }

  private Crossing compute(Key key) {
    // Every time is multiplied by the rate, so that nothing is divided before the rounding.
    BigDecimal rate = BigDecimal.valueOf(key.bitsPerSecond());
    BigDecimal margin = BigDecimal.valueOf(problem.marginPicos()).multiply(rate);
    BigDecimal wire = BigDecimal.valueOf(key.bits()).multiply(PICOS_PER_SECOND).add(margin);
    BigDecimal header = BigDecimal.valueOf(key.headerBits()).multiply(PICOS_PER_SECOND).add(margin);
    BigDecimal delay =
        BigDecimal.valueOf(key.latencyPicos() + problem.precisionPicos()).multiply(rate);
    BigDecimal slot = BigDecimal.valueOf(problem.slotNanos()).movePointRight(3).multiply(rate);
    return new Crossing(
        slots(wire, slot),
        slots(wire.add(delay), slot),
        slots((key.headerBits() == 0 ? wire : wire.min(header)).add(delay), slot));
  }

  private static long slots(BigDecimal time, BigDecimal slot) {
    return time.divide(slot, 0, RoundingMode.CEILING)
        .max(BigDecimal.ONE)
        .min(FOREVER)
        .longValueExact();
  }
}
