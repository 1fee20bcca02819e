package org.ttestudio.engine.internal.explain;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.ttestudio.engine.internal.Run;
import org.ttestudio.engine.internal.greedy.ShortAndLight;
import org.ttestudio.engine.internal.tecg.Allocation;
import org.ttestudio.engine.internal.tecg.Corridor;
import org.ttestudio.engine.internal.tecg.Disjoint;
import org.ttestudio.engine.internal.tecg.EdgeCosts;
import org.ttestudio.engine.internal.tecg.PathFinder;
import org.ttestudio.engine.internal.tecg.Tecg;
import org.ttestudio.engine.internal.tecg.Timing;
import org.ttestudio.engine.problem.Flow;
import org.ttestudio.engine.problem.Part;
import org.ttestudio.engine.problem.Problem;
import org.ttestudio.engine.reasons.Reason;

/** The flows that no schedule admits, even on the idle network. Solvers need not try them. */
public final class Hopeless {
  private final Run run;
  private final Tecg tecg;
  private final int[] flows;
  private final Allocation idle;
  private final PathFinder finder;
  private final Overloads overloads;
  private final Map<Integer, Reason> obstacles = new HashMap<>();

  public Hopeless(Run run) {
    this(run, IntStream.range(0, run.tecg().flows()).toArray());
  }

  /** Looks at these flows only. */
  public Hopeless(Run run, int[] flows) {
    this.flows = flows;
    this.run = run;
    tecg = run.tecg();
    idle = new Allocation(tecg);
    finder = new PathFinder(tecg.topology());
    overloads = new Overloads(tecg, idle.occupancy(), link -> List.of());
    for (int flow : flows) {
      routeObstacle(flow)
          .or(() -> slotObstacle(flow))
          .ifPresent(obstacle -> obstacles.put(flow, obstacle));
    }
  }

  /** All other flows, in the problem's order. */
  public int[] candidates() {
    return Arrays.stream(flows).filter(flow -> !obstacles.containsKey(flow)).toArray();
  }

  public Optional<Reason> obstacle(int flow) {
    return Optional.ofNullable(obstacles.get(flow));
  }

  private Optional<Reason> routeObstacle(int index) {
    Problem problem = tecg.problem();
    Flow flow = tecg.flow(index);
    Corridor corridor = tecg.corridor(index);
    OptionalInt cutOff = tecg.cutOff(index);
    if (cutOff.isPresent()) {
      return Optional.of(new Reason.NoRoute(cutOff.getAsInt()));
    }
    if (Tecg.isBarred(flow, run.scheme())) {
      return Optional.of(new Reason.UnevenPeriod());
    }
    for (int destination : flow.copies() == 1 ? List.<Integer>of() : flow.destinations()) {
      Disjoint.Search search =
          tecg.disjoint(flow.source(), destination).search(flow.copies(), link -> 1);
      if (!search.succeeded()) {
        List<Part> cut = search.cut();
        return Optional.of(
            new Reason.TooFewWays(
                destination,
                cut,
                IntStream.range(0, problem.links().size())
                    .filter(link -> cut.contains(tecg.topology().cable(link)))
                    .boxed()
                    .toList()));
      }
    }
    int transit = corridor.leastTransit();
    if (transit > flow.deadline()) {
      return Optional.of(new Reason.TooLate(transit, transit >= Timing.FOREVER));
    }
    return Optional.empty();
  }

  private Optional<Reason> slotObstacle(int index) {
    Flow flow = tecg.flow(index);
    Corridor corridor = tecg.corridor(index);
    boolean plain =
        tecg.problem().reservations().isEmpty()
            && tecg.problem().fragments(flow) * flow.copies() == 1
            && flow.packetsPerPeriod() == 1
            && corridor.timing().mostHold() <= flow.period();
    if (plain || run.isStopped() || Blockade.find(idle, finder, index, flow.period()).isEmpty()) {
      return Optional.empty();
    }
    int cycle = run.cycle(index);
    return Blockade.find(idle, finder, index, cycle)
        .flatMap(
            blockade ->
                blockade.zones(corridor.timing(), tecg.problem().hypercycle()).stream()
                    .flatMap(zone -> overloads.prove(index, zone).stream())
                    .findFirst()
                    .or(() -> blockedFrame(index, cycle, blockade)));
  }

  /**
   * The frame may have failed only because of the flow's other frames, so it is tried again without
   * them.
   */
  private Optional<Reason> blockedFrame(int flow, int cycle, Blockade blockade) {
    EdgeCosts costs = new ShortAndLight(idle.occupancy());
    costs.focus(tecg.widest(flow), blockade.release(), cycle);
    if (!finder.isHopeless(tecg.widest(flow), costs)) {
      return Optional.empty();
    }
    List<Integer> links =
        blockade.cuts().isEmpty() ? List.of() : Blockade.links(blockade.cuts().get(0));
    return Optional.of(
        new Reason.Reserved(
            tecg.flow(flow).hasFreeRelease()
                ? OptionalInt.empty()
                : OptionalInt.of(blockade.release()),
            tecg.flow(flow).packetsIn(cycle) == 1,
            links));
  }
}
