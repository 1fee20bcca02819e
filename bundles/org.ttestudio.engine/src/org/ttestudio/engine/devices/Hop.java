package org.ttestudio.engine.devices;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ttestudio.engine.problem.Periods;

/**
 * One frame of a flow's pattern on one link. All times are in slots, those of its first repetition,
 * from time 0; they may lie before that, or beyond the cycle.
 *
 * <p>Fragments that follow each other closely form a <i>train</i>: they share a queue, and one may
 * leave in the window of another before it. Any other frame is a train of one.
 *
 * @param cycle after which it repeats
 * @param leader the first frame of its train
 * @param entry from when its train may be in the queue: a latency is only a limit, and clocks
 *     differ
 * @param previous the hop that brings the frame to this link's node; empty at the source
 */
public record Hop(
    int flow,
    int frame,
    int cycle,
    int priority,
    int link,
    int leader,
    long entry,
    long start,
    int hold,
    int transit,
    Optional<Hop> previous) {

  public long end() {
    return start + hold;
  }

  /** The starts of its repetitions within a multiple of its cycle. */
  public IntStream startsWithin(int span) {
    return phases(start, span);
  }

  /** Where a time of this hop falls in some repetition, modulo any other cycle. */
  public IntStream phases(long time, int other) {
    int common = (int) Periods.gcd(cycle, other);
    return IntStream.iterate(
        Math.floorMod(time, common), slot -> slot < other, slot -> slot + common);
  }

  /** The shortest span in which all these hops repeat. */
  public static int commonCycle(List<Hop> hops) {
    return (int) hops.stream().mapToLong(Hop::cycle).reduce(1, Periods::lcm);
  }
}
