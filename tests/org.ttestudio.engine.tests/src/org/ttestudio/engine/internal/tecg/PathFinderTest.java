package org.ttestudio.engine.internal.tecg;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.Test;
import org.ttestudio.engine.RandomProblems;
import org.ttestudio.engine.schedule.Scheme;

public class PathFinderTest {
  @Test
  public void agreesWithTheExplicitGraphOnFreeSlots() {
    int found = 0;
    for (int seed = 0; seed < 150; seed++) {
      Tecg tecg = new Tecg(RandomProblems.medium(seed));
      SplittableRandom random = new SplittableRandom(seed);
      Occupancy occupancy = randomlyTaken(tecg, random);
      long[] prices = random.longs(tecg.topology().links(), 0, 4).toArray();
      FreeSlotCosts costs =
          new FreeSlotCosts(occupancy) {
            @Override
            protected long linkCost(int link, int release, int deadline) {
              return prices[link];
            }

            @Override
            public long floor() {
              return 0;
            }
          };
      for (int flow = 0; flow < tecg.flows(); flow++) {
        int cycle = tecg.cycle(flow, Scheme.HFS);
        int release = random.nextInt(cycle);
        Timing timing = tecg.corridor(flow).timing();
        costs.focus(tecg.corridor(flow), release, cycle);
        found +=
            compare(
                tecg,
                flow,
                costs,
                (link, start) ->
                    isFree(occupancy, link, release + start, timing.hold(link), cycle)
                        ? prices[link]
                        : -1);
      }
    }
    assertTrue(found > 500);
  }

  @Test
  public void agreesWithTheExplicitGraphWhereEachEdgeHasItsOwnCost() {
    int found = 0;
    for (int seed = 0; seed < 150; seed++) {
      Tecg tecg = new Tecg(RandomProblems.medium(seed));
      long[] table = new SplittableRandom(seed).longs(997, 2, 12).toArray();
      ExplicitTecg.Edges edges = (link, start) -> table[(link * 151 + start) % table.length];
      for (int flow = 0; flow < tecg.flows(); flow++) {
        found += compare(tecg, flow, new TableCosts(edges), edges);
      }
    }
    assertTrue(found > 500);
  }

  /** Returns the number of paths found. */
  private static int compare(Tecg tecg, int flow, EdgeCosts costs, ExplicitTecg.Edges edges) {
    Corridor corridor = tecg.corridor(flow);
    Optional<ExplicitTecg.Best> best =
        ExplicitTecg.search(tecg.problem(), tecg.flow(flow), corridor.timing(), edges);
    PathFinder finder = new PathFinder(tecg.topology());
    assertEquals(
        (long) best.map(ExplicitTecg.Best::cost).orElse(PathFinder.NO_PATH),
        finder.find(corridor, costs, PathFinder.NO_PATH));
    if (best.isEmpty()) {
      return 0;
    }
    SchedulePath path = finder.path();
    Set<Integer> entered = new HashSet<>(Set.of(tecg.flow(flow).source()));
    long cost = 0;
    int ready = 0;
    for (int hop = 0; hop < path.hops(); hop++) {
      assertTrue(path.start(hop) >= ready && edges.cost(path.link(hop), path.start(hop)) >= 0);
      assertTrue(entered.add(tecg.topology().head(path.link(hop))));
      cost += edges.cost(path.link(hop), path.start(hop));
      ready = path.start(hop) + corridor.timing().transit(path.link(hop));
    }
    assertEquals(best.get(), new ExplicitTecg.Best(cost, ready));
    assertEquals(PathFinder.NO_PATH, finder.find(corridor, costs, cost));
    return 1;
  }

  private static Occupancy randomlyTaken(Tecg tecg, SplittableRandom random) {
    Occupancy occupancy = new Occupancy(tecg.problem());
    for (int link = 0; link < tecg.topology().links(); link++) {
      for (int slot = 0; slot < occupancy.hypercycle(); slot++) {
        if (random.nextInt(8) == 0 && occupancy.row(link).countTaken(slot, 1) == 0) {
          occupancy.take(link, slot, 1, occupancy.hypercycle());
        }
      }
    }
    return occupancy;
  }

  private static boolean isFree(Occupancy occupancy, int link, int start, int hold, int cycle) {
    return hold <= cycle
        && IntStream.range(0, occupancy.hypercycle())
            .noneMatch(
                slot ->
                    Math.floorMod(slot - start, cycle) < hold
                        && occupancy.row(link).countTaken(slot, 1) > 0);
  }

  private static final class TableCosts implements EdgeCosts {
    private final ExplicitTecg.Edges edges;
    private long cost;

    TableCosts(ExplicitTecg.Edges edges) {
      this.edges = edges;
    }

    @Override
    public void focus(Corridor corridor, int release, int cycle) {}

    @Override
    public int firstStartBelow(int link, int earliest, int latest, long ceiling) {
      for (int start = earliest; start <= latest; start++) {
        cost = edges.cost(link, start);
        if (cost < ceiling) {
          return start;
        }
      }
      return NONE;
    }

    @Override
    public long cost() {
      return cost;
    }

    @Override
    public long floor() {
      return 2;
    }
  }
}
