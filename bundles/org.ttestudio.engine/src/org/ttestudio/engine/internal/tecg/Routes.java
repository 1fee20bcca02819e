package org.ttestudio.engine.internal.tecg;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;

/** Answers questions on the timely routes of flows, whatever slots are taken. For one thread. */
public final class Routes {

  private final Tecg tecg;
  private final PathFinder finder;
  private final Map<Integer, int[]> shortest = new HashMap<>();
  private final Map<Integer, int[]> unavoidable = new HashMap<>();

  public Routes(Tecg tecg) {
    this.tecg = tecg;
    finder = new PathFinder(tecg.topology());
  }

  public long steps() {
    return finder.steps();
  }

  /** The links of the cheapest timely route: none if there is no such route. */
  public int[] cheapest(int flow, EdgeCosts costs) {
    boolean found =
        finder.find(tecg.corridor(flow), costs, PathFinder.NO_PATH) != PathFinder.NO_PATH;
    return IntStream.range(0, found ? finder.path().hops() : 0).map(finder.path()::link).toArray();
  }

  /** The links of a timely route with the fewest hops; of one branch where no tree is found. */
  public int[] shortest(int flow) {
    return shortest.computeIfAbsent(
        flow,
        unused -> {
          EdgeCosts hops = new TimelessCosts(link -> 1, 1);
          int[] route = cheapest(flow, hops);
          return route.length > 0 || finder.isHopeless(tecg.corridor(flow), hops)
              ? route
              : IntStream.range(0, finder.path().hops()).map(finder.path()::link).toArray();
        });
  }

  /** The links that lie on every timely route. */
  public int[] unavoidable(int flow) {
    return unavoidable.computeIfAbsent(
        flow,
        unused ->
            Arrays.stream(shortest(flow))
                .filter(
                    closed ->
                        finder.isHopeless(
                            tecg.corridor(flow),
                            new TimelessCosts(link -> link == closed ? PathFinder.NO_PATH : 1, 1)))
                .toArray());
  }

  public boolean isUnavoidable(int flow, int link) {
    return Arrays.stream(unavoidable(flow)).anyMatch(other -> other == link);
  }
}
