package org.ttestudio.engine.internal.tecg;

import java.util.List;
import org.ttestudio.engine.problem.Flow;

/** Where the frames of one flow may go, and the least that is left to go from there. */
public abstract class Corridor {
  private final Flow flow;
  private final Timing timing;

  Corridor(Flow flow, Timing timing) {
    this.flow = flow;
    this.timing = timing;
  }

  public final Flow flow() {
    return flow;
  }

  public final Timing timing() {
    return timing;
  }

  /** The links to consider at a node that a frame has reached after {@code hops} links. */
  public abstract int[] exits(int node, int hops);

  /**
   * The least slots from the end of an exit to the destination: at least {@link Timing#FOREVER} if
   * it leads nowhere.
   */
  public abstract int transitAfter(int link, int hops);

  /** The fewest links from the end of an exit that leads somewhere to the destination. */
  public abstract int hopsAfter(int link, int hops);

  /** A link other than the first that ends every route, or -1. */
  int lastLink() {
    return -1;
  }

  /** The slots from source to destination on an idle network, or {@link Timing#FOREVER}. */
  public int leastTransit() {
    long least = Timing.FOREVER;
    for (int link : exits(flow.source(), 0)) {
      least = Math.min(least, (long) timing.transit(link) + transitAfter(link, 0));
    }
    return (int) least;
  }

  /** The links of the shortest route, or {@link Timing#FOREVER} if there is none. */
  public int fewestHops() {
    long least = Timing.FOREVER;
    for (int link : exits(flow.source(), 0)) {
      least = Math.min(least, 1L + hopsAfter(link, 0));
    }
    return (int) least;
  }

  /** The same flow, held to one route. It must have one destination. */
  public final Corridor along(List<Integer> route) {
    return new PinnedCorridor(flow, timing, route);
  }

  /** The corridor to each destination. */
  public List<Corridor> branches() {
    return List.of(this);
  }

  /** Where a branch ends. */
  public final int destination() {
    return flow.destinations().get(0);
  }
}
