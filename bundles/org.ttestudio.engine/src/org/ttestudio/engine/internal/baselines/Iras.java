package org.ttestudio.engine.internal.baselines;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.ttestudio.engine.internal.Run;
import org.ttestudio.engine.internal.greedy.Greedy;
import org.ttestudio.engine.internal.tecg.Allocation;
import org.ttestudio.engine.internal.tecg.Corridor;
import org.ttestudio.engine.internal.tecg.FramePaths;
import org.ttestudio.engine.internal.tecg.SchedulePath;
import org.ttestudio.engine.internal.tecg.SlotRow;
import org.ttestudio.engine.internal.tecg.Tecg;
import org.ttestudio.engine.internal.tecg.Timing;
import org.ttestudio.engine.problem.Flow;
import org.ttestudio.engine.reasons.Reason;

/**
 * IRAS: tries a flow's routes by fewest hops, then by fewest flows on their links. A frame waits at
 * its source only, never in a switch.
 */
public final class Iras {
  /** The routes of a meshed network are too many to list. */
  private static final int MOST_ROUTES = 200;

  private static final int MOST_LINKS_TRIED = 50_000;

  private final Run run;
  private final Tecg tecg;
  private final Allocation allocation;
  private final int[] flowsOnLink;
  private final BitSet visited = new BitSet();
  private final List<List<Integer>> routes = new ArrayList<>();
  private int linksTried;

  private Iras(Run run) {
    this.run = run;
    tecg = run.tecg();
    allocation = new Allocation(tecg);
    flowsOnLink = new int[tecg.topology().links()];
  }

  public static Allocation solve(Run run, int[] order) {
    Iras iras = new Iras(run);
    return Greedy.pass(run, iras.allocation, order, (placer, flow) -> iras.admit(flow));
  }

  /** Why this solver does not try the flow, if it does not. */
  public static Optional<Reason> refusal(Flow flow) {
    return flow.isMulticast()
        ? Optional.of(Reason.Untried.MULTICAST_UNKNOWN_TO_SOLVER)
        : flow.copies() > 1
            ? Optional.of(Reason.Untried.COPIES_UNKNOWN_TO_SOLVER)
            : Optional.empty();
  }

  private void admit(int flow) {
    Corridor corridor = tecg.corridor(flow);
    if (refusal(corridor.flow()).isPresent()) {
      return;
    }
    int routesTried = 0;
    linksTried = 0;
    for (int hops = corridor.fewestHops();
        hops < tecg.topology().nodes()
            && routesTried < MOST_ROUTES
            && linksTried < MOST_LINKS_TRIED;
        hops++) {
      routes.clear();
      collect(corridor, new ArrayList<>(), 0, hops);
      routes.sort(
          Comparator.comparingInt(
              route -> route.stream().mapToInt(link -> flowsOnLink[link]).sum()));
      routesTried += routes.size();
      if (routes.stream().anyMatch(route -> admitOn(flow, route))) {
        break;
      }
    }
    run.spend(linksTried + 20L * routesTried);
  }

  /**
   * Collects the timely routes of exactly this many hops that start with the given links, the last
   * of them at the given time.
   */
  private void collect(Corridor corridor, List<Integer> route, long time, int hops) {
    int node =
        route.isEmpty()
            ? corridor.flow().source()
            : tecg.topology().head(route.get(route.size() - 1));
    if (node == corridor.destination()) {
      if (route.size() == hops) {
        routes.add(List.copyOf(route));
      }
      return;
    }
    visited.set(node);
    for (int link : corridor.exits(node, route.size())) {
      long start =
          route.isEmpty() ? 0 : time + corridor.timing().turn(route.get(route.size() - 1), link);
      long arrival = start + corridor.timing().transit(link);
      if (linksTried++ < MOST_LINKS_TRIED
          && routes.size() < MOST_ROUTES
          && !visited.get(tecg.topology().head(link))
          && arrival + corridor.transitAfter(link, route.size()) <= corridor.flow().deadline()
          && route.size() + 1 + corridor.hopsAfter(link, route.size()) <= hops) {
        route.add(link);
        collect(corridor, route, start, hops);
        route.remove(route.size() - 1);
      }
    }
    visited.clear(node);
  }

  private boolean admitOn(int flow, List<Integer> route) {
    Flow spec = tecg.flow(flow);
    int slack = spec.deadline() - tecg.corridor(flow).along(route).leastTransit();
    SchedulePath path = new SchedulePath();
    FramePaths paths = new FramePaths(tecg, flow, spec.period(), 0);
    if (spec.hasFreeRelease()
        && findWithoutWaiting(paths, route, slack + Tecg.releaseRange(spec), path)) {
      paths =
          new FramePaths(
              tecg, flow, spec.period(), Math.min(path.start(0), Tecg.releaseRange(spec)));
    }
    allocation.admit(flow, paths);
    for (int frame = 0; frame < paths.frames(); frame++) {
      if (!findWithoutWaiting(paths, route, slack, path)) {
        allocation.withdraw(flow);
        return false;
      }
      allocation.place(flow, frame, path);
    }
    route.forEach(link -> flowsOnLink[link]++);
    return true;
  }

  /** Whenever the frame would have to wait on its way, it leaves the source that much later. */
  private boolean findWithoutWaiting(
      FramePaths paths, List<Integer> route, int slack, SchedulePath path) {
    Timing timing = paths.timing();
    int latest = Math.min(paths.cycle() - 1, slack);
    path.resize(route.size());
    int departure = 0;
    int time = 0;
    int hop = 0;
    while (hop < route.size()) {
      int link = route.get(hop);
      SlotRow row = allocation.occupancy().foldedBy(paths.cycle()).row(link);
      int wait =
          row.waitForFreeRun(
              (paths.release(0) + time) % paths.cycle(), latest - departure, timing.hold(link));
      if (wait == SlotRow.NONE) {
        return false;
      }
      path.set(hop, link, time);
      departure += wait;
      time =
          wait == 0
              ? time + timing.turn(link, route.get(Math.min(hop + 1, route.size() - 1)))
              : departure;
      hop = wait == 0 ? hop + 1 : 0;
    }
    return true;
  }
}
