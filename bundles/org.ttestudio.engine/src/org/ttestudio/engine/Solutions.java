package org.ttestudio.engine;

import java.util.Arrays;
import java.util.BitSet;
import java.util.OptionalDouble;
import org.ttestudio.engine.internal.tecg.Corridor;
import org.ttestudio.engine.internal.tecg.Occupancy;
import org.ttestudio.engine.internal.tecg.Tecg;
import org.ttestudio.engine.problem.Flow;
import org.ttestudio.engine.problem.Problem;
import org.ttestudio.engine.schedule.Scheme;

/**
 * Counts the ways to place one flow on the idle network (Wang et al., section VII-B). A flow's
 * frames are counted as if they could not get in each other's way. For one thread.
 */
public final class Solutions {
  private static final long MOST_STEPS = 5_000_000;

  private final Tecg tecg;
  private final Occupancy idle;

  public Solutions(Problem problem) {
    tecg = new Tecg(problem);
    idle = new Occupancy(problem);
  }

  /**
   * As a power of ten, which is negative infinity for none. Each release counts on its own. Empty
   * for multicast and copies, for a free release beside reserved slots, and where counting would
   * take too long.
   */
  public OptionalDouble log10(int index, Scheme scheme) {
    Flow flow = tecg.flow(index);
    if (Tecg.isBarred(flow, scheme)) {
      return OptionalDouble.of(Double.NEGATIVE_INFINITY);
    }
    boolean idleAlike = tecg.problem().reservations().isEmpty();
    if (flow.isMulticast()
        || flow.copies() > 1
        || flow.deadline() > MOST_STEPS
        || (flow.hasFreeRelease() && !idleAlike)) {
      return OptionalDouble.empty();
    }
    int cycle = tecg.cycle(index, scheme);
    int packets = (int) flow.packetsIn(cycle);
    // Without reserved slots all packets are alike.
    int distinct = idleAlike ? 1 : packets;
    Walk walk = new Walk(tecg.corridor(index), cycle);
    double sum = 0;
    for (int packet = 0; packet < distinct && walk.steps <= MOST_STEPS; packet++) {
      sum += Math.log10(walk.paths((int) ((flow.release() + flow.releaseOf(packet)) % cycle)));
    }
    return walk.steps > MOST_STEPS
        ? OptionalDouble.empty()
        : OptionalDouble.of(
            sum * packets / distinct * tecg.problem().fragments(flow)
                + Math.log10(Tecg.releaseRange(flow) + 1));
  }

  /** Goes along every route without a loop, and counts the timetables on it. */
  private final class Walk {
    private final Corridor corridor;
    private final int cycle;
    private final BitSet visited = new BitSet();
    private long steps;

    Walk(Corridor corridor, int cycle) {
      this.corridor = corridor;
      this.cycle = cycle;
    }

    double paths(int release) {
      double[] arrivals = new double[Math.max(0, corridor.flow().deadline()) + 1];
      arrivals[0] = 1;
      return from(corridor.flow().source(), -1, 0, release, arrivals);
    }

    /**
     * Takes, for each time, the number of ways to arrive at the node by the given link just then.
     */
    private double from(int node, int cameBy, int hops, int release, double[] arrivals) {
      if (node == corridor.destination()) {
        return Arrays.stream(arrivals).sum();
      }
      visited.set(node);
      double total = 0;
      for (int link : corridor.exits(node, hops)) {
        int head = tecg.topology().head(link);
        int transit = corridor.timing().transit(link);
        long latest =
            (long) corridor.flow().deadline() - transit - corridor.transitAfter(link, hops);
        if (visited.get(head) || latest < 0 || steps > MOST_STEPS) {
          continue;
        }
        // The constant also keeps the recursion shallow.
        steps += arrivals.length + 10L * hops;
        double[] next = new double[arrivals.length];
        double waiting = 0;
        int lead =
            cameBy < 0
                ? 0
                : corridor.timing().transit(cameBy) - corridor.timing().turn(cameBy, link);
        for (int start = 0; start <= latest; start++) {
          waiting += arrivals[start + lead];
          next[start + transit] = isFree(link, release + start) ? waiting : 0;
        }
        total += waiting == 0 ? 0 : from(head, link, hops + 1, release, next);
      }
      visited.clear(node);
      return total;
    }

    private boolean isFree(int link, int slot) {
      int hold = corridor.timing().hold(link);
      return hold <= cycle && idle.foldedBy(cycle).row(link).countTaken(slot % cycle, hold) == 0;
    }
  }
}
