package org.ttestudio.engine.internal.explain;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import org.ttestudio.engine.internal.tecg.Corridor;
import org.ttestudio.engine.internal.tecg.EdgeCosts;
import org.ttestudio.engine.internal.tecg.Occupancy;
import org.ttestudio.engine.internal.tecg.PathFinder;
import org.ttestudio.engine.internal.tecg.SlidingCosts;
import org.ttestudio.engine.internal.tecg.Tecg;
import org.ttestudio.engine.internal.tecg.TimelessCosts;
import org.ttestudio.engine.internal.tecg.Timing;
import org.ttestudio.engine.problem.Flow;
import org.ttestudio.engine.problem.Problem;
import org.ttestudio.engine.reasons.Reason;

/** Proves by counting slots that a flow does not fit beside some others, whatever their paths. */
final class Overloads {
  private record Claim(int flow, long slots) {}

  private final Tecg tecg;
  private final Occupancy idle;
  private final Occupancy taken;
  private final IntFunction<List<Integer>> holders;
  private final PathFinder finder;
  private final Map<Zone, List<Claim>> claims = new HashMap<>();
  private long steps;

  /** Takes the slots of the admitted flows, and for each link those that use it. */
  Overloads(Tecg tecg, Occupancy taken, IntFunction<List<Integer>> holders) {
    this.tecg = tecg;
    this.taken = taken;
    idle = new Occupancy(tecg.problem());
    this.holders = holders;
    finder = new PathFinder(tecg.topology());
  }

  long steps() {
    return steps + finder.steps();
  }

  /** Names the fewest flows that overload the zone together with this one. */
  Optional<Reason> prove(int flow, Zone zone) {
    long own = demand(flow, zone);
    // The others need no more than they have now.
    if (own <= zone.supply(taken)) {
      return Optional.empty();
    }
    long supply = zone.supply(idle);
    long demand = own;
    List<Integer> others = new ArrayList<>();
    for (Claim claim :
        own > supply ? List.<Claim>of() : claims.computeIfAbsent(zone, this::claims)) {
      if (demand <= supply) {
        demand += claim.slots();
        others.add(claim.flow());
      }
    }
    steps += others.size();
    if (demand <= supply) {
      return Optional.empty();
    }
    Collections.sort(others);
    return Optional.of(new Reason.Overload(others, zone.links(), demand, supply, when(zone)));
  }

  private static Reason.When when(Zone zone) {
    if (zone.isWhole()) {
      return new Reason.When(0, zone.hypercycle(), true);
    }
    Zone.Stretch stretch = zone.stretches().values().iterator().next();
    return new Reason.When(
        stretch.first(),
        stretch.first() + stretch.length(),
        zone.stretches().values().stream().allMatch(stretch::equals));
  }

  /** Largest first. */
  private List<Claim> claims(Zone zone) {
    return zone.links().stream()
        .flatMap(link -> holders.apply(link).stream())
        .distinct()
        .map(flow -> new Claim(flow, demand(flow, zone)))
        .filter(claim -> claim.slots() > 0)
        .sorted(Comparator.comparingLong(claim -> -claim.slots()))
        .toList();
  }

  /** The fewest slots of the zone that the flow takes in any schedule, or less. */
  private long demand(int index, Zone zone) {
    Corridor corridor = zone.isWhole() ? tecg.corridor(index) : tecg.widest(index);
    Flow flow = corridor.flow();
    Problem problem = tecg.problem();
    steps += 20;
    if (zone.isWhole()) {
      // The frames are alike here. The cap keeps the product within a long.
      long each =
          least(
              corridor,
              new TimelessCosts(
                  link -> zone.stretches().containsKey(link) ? corridor.timing().hold(link) : 0,
                  0));
      return Math.min(each, Timing.FOREVER) * problem.frames(flow);
    }
    SlidingCosts costs = zone.costs(tecg.topology().links());
    long total = 0;
    for (int packet = 0; packet < flow.packetsIn(problem.hypercycle()); packet++) {
      int release = (int) ((flow.release() + flow.releaseOf(packet)) % problem.hypercycle());
      steps += 2;
      if (zone.meets(release, flow.deadline())) {
        costs.focus(corridor, release, problem.hypercycle());
        total +=
            Math.min(least(corridor, costs), Timing.FOREVER)
                * problem.fragments(flow)
                * flow.copies();
      }
    }
    steps += 8 * costs.steps();
    return total;
  }

  private long least(Corridor corridor, EdgeCosts costs) {
    long cost = finder.findDearestBranch(corridor, costs, SlidingCosts.BLOCKED);
    return cost == PathFinder.NO_PATH ? 0 : cost;
  }
}
