package org.ttestudio.engine.internal.prices;

import org.ttestudio.engine.internal.tecg.Corridor;
import org.ttestudio.engine.internal.tecg.EdgeCosts;
import org.ttestudio.engine.internal.tecg.PathFinder;
import org.ttestudio.engine.internal.tecg.Topology;

/**
 * The least that a frame pays. For a path that is exact. A tree pays for each link that it cannot
 * avoid at that link's cheapest start, and for all that its dearest branch costs beyond that. For
 * one thread.
 */
final class LeastCharge {
  /** Hears of each link that is paid for. */
  interface Till {
    void ring(int link, int start);
  }

  private final PathFinder finder;
  private final long[] discounts;
  private final int[] cheapestStarts;

  LeastCharge(Topology topology) {
    finder = new PathFinder(topology);
    discounts = new long[topology.links()];
    cheapestStarts = new int[topology.links()];
  }

  long steps() {
    return finder.steps();
  }

  /** Returns {@link PathFinder#NO_PATH} if that is not below the limit. */
  long of(Corridor corridor, int[] unavoidable, EdgeCosts costs, long limit, Till till) {
    long fixed = 0;
    for (int index = 0; index < unavoidable.length && fixed < limit; index++) {
      fixed += discount(corridor, unavoidable[index], costs, limit);
    }
    long rest =
        fixed >= limit
            ? PathFinder.NO_PATH
            : finder.findDearestBranch(
                corridor,
                fixed == 0 ? costs : new Surcharged(costs, link -> -discounts[link]),
                limit - fixed);
    boolean found = rest != PathFinder.NO_PATH;
    for (int hop = 0; found && hop < finder.path().hops(); hop++) {
      till.ring(finder.path().link(hop), finder.path().start(hop));
      cheapestStarts[finder.path().link(hop)] = EdgeCosts.NONE;
    }
    for (int link : unavoidable) {
      if (found && cheapestStarts[link] != EdgeCosts.NONE) {
        till.ring(link, cheapestStarts[link]);
      }
      discounts[link] = 0;
    }
    return found ? fixed + rest : rest;
  }

  /** Notes and returns what the link costs at its cheapest start, up to the limit. */
  private long discount(Corridor corridor, int link, EdgeCosts costs, long limit) {
    int latest = corridor.flow().deadline() - corridor.timing().transit(link);
    discounts[link] = limit;
    for (int start = 0; start <= latest && discounts[link] > 0; start++) {
      start = costs.firstStartBelow(link, start, latest, discounts[link]);
      if (start == EdgeCosts.NONE) {
        break;
      }
      discounts[link] = costs.cost();
      cheapestStarts[link] = start;
    }
    return discounts[link];
  }
}
