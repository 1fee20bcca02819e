package org.ttestudio.engine.internal.explain;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Collectors;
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

/** The flows that no schedule admits, even on the idle network. Solvers need not try them. */
public final class Hopeless {
  private final Run run;
  private final Tecg tecg;
  private final int[] flows;
  private final Allocation idle;
  private final PathFinder finder;
  private final Overloads overloads;
  private final Map<Integer, Obstacle> obstacles = new HashMap<>();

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

  Optional<Obstacle> obstacle(int flow) {
    return Optional.ofNullable(obstacles.get(flow));
  }

  private Optional<Obstacle> routeObstacle(int index) {
    Problem problem = tecg.problem();
    Flow flow = tecg.flow(index);
    Corridor corridor = tecg.corridor(index);
    OptionalInt cutOff = tecg.cutOff(index);
    if (cutOff.isPresent()) {
      return Optional.of(
          Obstacle.alone(
              "no route leads from "
                  + problem.nodeName(flow.source())
                  + " to "
                  + problem.nodeName(cutOff.getAsInt())
                  + problem.failed().map(part -> " without " + part.name(problem)).orElse(""),
              problem.failed().isPresent()
                  ? "add a link around it"
                  : "check the links' directions, and that only switches lie between",
              List.of()));
    }
    if (Tecg.isBarred(flow, run.scheme())) {
      return Optional.of(
          Obstacle.alone(
              "its period is not a whole number of slots, so its packets cannot repeat the same slots",
              "try a period of whole slots",
              List.of()));
    }
    for (int destination : flow.copies() == 1 ? List.<Integer>of() : flow.destinations()) {
      Disjoint.Search search =
          tecg.disjoint(flow.source(), destination).search(flow.copies(), link -> 1);
      if (!search.succeeded()) {
        List<Part> cut = search.cut();
        return Optional.of(
            Obstacle.alone(
                "its "
                    + flow.copies()
                    + " copies need as many separate ways to "
                    + problem.nodeName(destination)
                    + ", and every route takes one of "
                    + cut.stream()
                        .map(part -> part.name(problem))
                        .collect(Collectors.joining(" and ")),
                "add a way around them, or ask for " + cut.size() + " copies",
                IntStream.range(0, problem.links().size())
                    .filter(link -> cut.contains(tecg.topology().cable(link)))
                    .boxed()
                    .toList()));
      }
    }
    int transit = corridor.leastTransit();
    if (transit > flow.deadline()) {
      return Optional.of(
          Obstacle.alone(
              "its deadline leaves "
                  + problem.time(Math.max(0, flow.deadline()))
                  + ", below the least transit time of "
                  + (transit >= Timing.FOREVER ? "over " : "")
                  + problem.time(transit),
              "try a longer deadline, a shorter route, or faster links",
              List.of()));
    }
    return Optional.empty();
  }

  private Optional<Obstacle> slotObstacle(int index) {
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
  private Optional<Obstacle> blockedFrame(int flow, int cycle, Blockade blockade) {
    EdgeCosts costs = new ShortAndLight(idle.occupancy());
    costs.focus(tecg.widest(flow), blockade.release(), cycle);
    if (!finder.isHopeless(tecg.widest(flow), costs)) {
      return Optional.empty();
    }
    List<Integer> links =
        blockade.cuts().isEmpty() ? List.of() : Blockade.links(blockade.cuts().get(0));
    String packet =
        tecg.flow(flow).packetsIn(cycle) == 1
            ? "a packet that repeats in every period"
            : tecg.flow(flow).hasFreeRelease()
                ? "at every release, a packet"
                : "the packet released at " + tecg.problem().time(blockade.release());
    return Optional.of(
        Obstacle.alone(
            packet
                + " finds no timely path over slots that are not reserved"
                + (links.isEmpty() ? "" : " on " + new Wording(tecg.problem()).links(links)),
            "try a longer deadline, another offset, or fewer reserved slots",
            links));
  }
}
