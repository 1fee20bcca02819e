package org.ttestudio.engine.internal.tecg;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ttestudio.engine.devices.Wire;
import org.ttestudio.engine.problem.Link;
import org.ttestudio.engine.problem.Node;
import org.ttestudio.engine.problem.Problem;

/** How frames of one size cross each link, in slots. */
public final class Timing {
  /** Longer than any deadline, and small enough to be added to itself. */
  public static final int FOREVER = Integer.MAX_VALUE / 2;

  private final int[] holds;
  private final int[] transits;

  private final int[] soonestTurns;
  private final List<Link> links;
  private final boolean cutsThrough;
  private final int leastHold;
  private final int mostHold;

  /** A {@code frameSize} of 0 has no wire time. */
  Timing(Problem problem, int frameSize) {
    long bits = frameSize == 0 ? 0 : Wire.bits(frameSize);
    long slotPicos = Math.multiplyExact(problem.slotNanos(), 1000);
    holds = new int[problem.links().size()];
    transits = new int[holds.length];

    soonestTurns = new int[holds.length];
    links = problem.links();
    for (int index = 0; index < holds.length; index++) {
      Link link = problem.links().get(index);
      // Slot and latency are whole picoseconds, so rounding up here changes no result.
      long wirePicos = Wire.picos(bits, link);
      long delayPicos = problem.marginPicos() + link.latencyPicos() + problem.precisionPicos();
      Node head = problem.nodes().get(link.to());
      long neededBits =
          head.forwards() && head.cutThroughBytes() > 0
              ? Math.min(bits, 8L * head.cutThroughBytes())
              : bits;

      holds[index] = slots(wirePicos + problem.marginPicos(), slotPicos);
      transits[index] = slots(wirePicos + delayPicos, slotPicos);
      soonestTurns[index] = slots(Wire.picos(neededBits, link) + delayPicos, slotPicos);
    }
    cutsThrough = !Arrays.equals(soonestTurns, transits);
    leastHold = Arrays.stream(holds).min().orElse(1);
    mostHold = Arrays.stream(holds).max().orElse(1);
  }

  private Timing(Timing fine, int grain) {
    holds = Arrays.stream(fine.holds).map(slots -> slots / grain).toArray();
    transits = Arrays.stream(fine.soonestTurns).map(slots -> slots / grain).toArray();
    soonestTurns = transits;
    links = fine.links;
    cutsThrough = false;
    leastHold = fine.leastHold / grain;
    mostHold = fine.mostHold / grain;
  }

  /** In units of so many slots. No time is longer than it really is, and some may be 0. */
  Timing coarser(int grain) {
    return grain == 1 ? this : new Timing(this, grain);
  }

  private static int slots(long picos, long slotPicos) {
    return (int) Math.min(FOREVER, Math.max(1, -Math.floorDiv(-picos, slotPicos)));
  }

  /** For how many slots a frame holds the link. */
  public int hold(int link) {
    return holds[link];
  }

  /** The hold on the fastest link. */
  public int leastHold() {
    return leastHold;
  }

  /** The hold on the slowest link. */
  public int mostHold() {
    return mostHold;
  }

  /** How many slots after its start a frame is at the next node. */
  public int transit(int link) {
    return transits[link];
  }

  /**
   * The slots from a frame's start on one link to its earliest start on the next. A switch that
   * cuts through never lets it arrive at the end of the second sooner than at the end of the first,
   * so a detour that returns to a node gains nothing.
   */
  public int turn(int link, int next) {
    return cutsThrough && links.get(link).bitsPerSecond() == links.get(next).bitsPerSecond()
        ? soonestTurns[link]
        : transits[link];
  }

  /** The least {@link #turn} that any next link could have. */
  public int soonestTurn(int link) {
    return soonestTurns[link];
  }

  /** Whether some turn is shorter than a transit. */
  public boolean cutsThrough() {
    return cutsThrough;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Timing timing
        && Arrays.equals(holds, timing.holds)
        && Arrays.equals(transits, timing.transits)
        && Arrays.equals(soonestTurns, timing.soonestTurns);
  }

  @Override
  public int hashCode() {
    return 31 * Arrays.hashCode(holds) + Arrays.hashCode(transits);
  }
}
