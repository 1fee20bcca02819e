package org.ttestudio.engine.internal.search;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.ttestudio.engine.internal.tecg.Corridor;
import org.ttestudio.engine.internal.tecg.SlidingCosts;
import org.ttestudio.engine.problem.Periods;

/**
 * What a frame pays in a negotiation: the tolls of its slots, and a fee for each frame that it
 * evicts.
 */
final class ContestCosts extends SlidingCosts {
  /** What any slot costs, so that frames take short routes. */
  static final long BASE = 64;

  private static final long EVICTION = 2 * BASE;

  private final Board board;
  private final long[][] tolls;
  private final Map<Integer, long[]> feesByCycle = new HashMap<>();
  private long[] fees = new long[0];

  ContestCosts(Board board, long[][] tolls) {
    super(board.tecg().problem().hypercycle(), BASE);
    this.board = board;
    this.tolls = tolls;
  }

  @Override
  public void focus(Corridor corridor, int release, int frameCycle) {
    if (frameCycle != cycle || fees.length == 0) {
      fees = feesByCycle.computeIfAbsent(frameCycle, this::fees);
    }
    super.focus(corridor, release, frameCycle);
  }

  /**
   * The fee for a slot by its holder's rhythm. Frames of two cycles meet once in their least common
   * multiple, so the fee is spread in such a way that every evicted frame costs the same.
   */
  private long[] fees(int frameCycle) {
    return Arrays.stream(board.rhythms())
        .mapToLong(other -> other == 0 ? 0 : EVICTION * other / Periods.gcd(other, frameCycle))
        .toArray();
  }

  @Override
  protected long toll(int link, int slot) {
    long[] row = tolls[link];
    short[] rhythms = board.holderRhythms(link);
    long sum = row[slot] + fees[rhythms[slot]];
    for (int at = slot + cycle; at < hypercycle; at += cycle) {
      sum += row[at] + fees[rhythms[at]];
    }
    return sum;
  }
}
