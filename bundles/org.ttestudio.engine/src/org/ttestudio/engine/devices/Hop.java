package org.ttestudio.engine.devices;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ttestudio.engine.problem.Periods;

/**
 * One frame of a flow's pattern on one link. All times are in slots.
 *
 * @param cycle after which it repeats
 * @param start of its first repetition, from time 0; it may lie beyond the cycle
 * @param previous the hop that brings the frame to this link's node; empty at the source
 */
public record Hop(
    int flow,
    int frame,
    int cycle,
    int priority,
    int link,
    long start,
    int hold,
    int transit,
    Optional<Hop> previous) {
  /** The starts of its repetitions within a multiple of its cycle. */
  public IntStream startsWithin(int span) {
    return IntStream.iterate((int) (start % cycle), slot -> slot < span, slot -> slot + cycle);
  }

  /** The shortest span in which all these hops repeat. */
  public static int commonCycle(List<Hop> hops) {
    return (int) hops.stream().mapToLong(Hop::cycle).reduce(1, Periods::lcm);
  }
}
