package org.ttestudio.engine.internal.keep;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.ttestudio.engine.internal.Result;
import org.ttestudio.engine.internal.Run;
import org.ttestudio.engine.internal.greedy.FlowOrder;
import org.ttestudio.engine.internal.greedy.FlowPlacer;
import org.ttestudio.engine.internal.greedy.ShortAndLight;
import org.ttestudio.engine.internal.tecg.Allocation;
import org.ttestudio.engine.internal.tecg.EdgeCosts;
import org.ttestudio.engine.internal.tecg.FlowPlans;
import org.ttestudio.engine.internal.tecg.FramePaths;
import org.ttestudio.engine.internal.tecg.Routes;
import org.ttestudio.engine.internal.tecg.Snapshot;
import org.ttestudio.engine.internal.tecg.Tecg;
import org.ttestudio.engine.problem.Flow;
import org.ttestudio.engine.problem.Problem;
import org.ttestudio.engine.problem.Reservation;
import org.ttestudio.engine.schedule.FlowPlan;

/** Schedules around flows that keep their plans, by handing the solver their slots as reserved. */
public final class Keeping {
  private Keeping() {}

  /**
   * Places what it can of the others. The kept plans must be valid together. The result has no
   * bound, since it solves another problem. With {@code greedyFirst}, the solver is spared where
   * one pass places all flows.
   */
  public static Snapshot solveAround(
      Run run,
      Map<Integer, FlowPlan> kept,
      int[] others,
      boolean greedyFirst,
      Function<Run, Result> solver) {
    Tecg tecg = run.tecg();
    Problem problem = tecg.problem();
    Map<Integer, FramePaths> paths = new HashMap<>();
    kept.forEach((flow, plan) -> paths.put(flow, FlowPlans.paths(tecg, flow, plan)));

    if (greedyFirst) {
      Allocation quick = snapshot(tecg, paths).allocate(tecg);
      FlowPlacer placer = new FlowPlacer(quick, run::isStopped);
      int[] hopeful =
          Arrays.stream(others).filter(flow -> mayFit(run, quick, placer, flow)).toArray();
      if (placeCyclically(run, quick, hopeful)) {
        run.found(quick.weight());
        return Snapshot.of(quick);
      }
    }
    if (others.length > 0) {
      List<Reservation> reserved = new ArrayList<>(problem.reservations());
      paths.values().forEach(each -> reserve(each, reserved));
      Snapshot found =
          solver
              .apply(
                  run.on(
                      problem.toBuilder()
                          .reservations(reserved)
                          .flows(Arrays.stream(others).mapToObj(tecg::flow).toList())
                          .build(),
                      snapshot(tecg, paths).weight()))
              .schedule();
      Arrays.stream(found.flows()).forEach(flow -> paths.put(others[flow], found.paths(flow)));
    }
    return snapshot(tecg, paths);
  }

  /**
   * Whether all flows fit once those in the way of the rejected ones may move. A no proves nothing.
   */
  public static boolean allFitWithFewMoves(Run run, Snapshot schedule) {
    Tecg tecg = run.tecg();
    int[] rejected = schedule.rejected();
    Routes routes = new Routes(tecg);
    BitSet links = new BitSet();
    Arrays.stream(rejected)
        .flatMap(flow -> Arrays.stream(routes.shortest(flow)))
        .forEach(links::set);
    Allocation allocation = schedule.allocate(tecg);
    int[] inTheWay = allocation.usersOf(links);
    Arrays.stream(inTheWay).forEach(allocation::withdraw);
    return placeCyclically(
        run,
        allocation,
        IntStream.concat(Arrays.stream(rejected), Arrays.stream(inTheWay)).toArray());
  }

  /**
   * False only if some frame surely finds no path: a flow's frames cannot get in each other's way
   * if their lifetimes do not overlap.
   */
  private static boolean mayFit(Run run, Allocation allocation, FlowPlacer placer, int index) {
    Flow flow = run.tecg().flow(index);
    if (Tecg.isBarred(flow, run.scheme())) {
      return false;
    }
    if (flow.copies() > 1
        || flow.hasFreeRelease()
        || flow.packetsPerPeriod() > 1
        || (flow.isMulticast() && run.tecg().timing(flow).cutsThrough())
        || flow.deadline() > flow.period()
        || run.tecg().problem().fragments(flow) > 1) {
      return true;
    }
    boolean fits =
        placer.admitCyclicFirst(index, run.cycle(index), new ShortAndLight(allocation.occupancy()));
    if (fits) {
      allocation.withdraw(index);
    }
    return fits;
  }

  /** Tight deadlines go first. It stops at the first flow that does not fit. */
  private static boolean placeCyclically(Run run, Allocation allocation, int[] flows) {
    FlowPlacer placer = new FlowPlacer(allocation, run::isStopped);
    EdgeCosts costs = new ShortAndLight(allocation.occupancy());
    return Arrays.stream(
            FlowOrder.sorted(
                flows, Comparator.comparingInt(flow -> run.tecg().flow(flow).deadline())))
        .allMatch(
            flow ->
                !Tecg.isBarred(run.tecg().flow(flow), run.scheme())
                    && placer.admit(flow, run.tecg().flow(flow).period(), costs));
  }

  private static Snapshot snapshot(Tecg tecg, Map<Integer, FramePaths> paths) {
    return Snapshot.of(
        tecg.flows(), paths::containsKey, flow -> Objects.requireNonNull(paths.get(flow)));
  }

  private static void reserve(FramePaths paths, List<Reservation> reserved) {
    for (int frame = 0; frame < paths.frames(); frame++) {
      for (int hop = paths.hops(frame) - 1; hop >= 0; hop--) {
        int link = paths.link(frame, hop);
        for (int held = 0; held < paths.timing().hold(link); held++) {
          reserved.add(
              new Reservation(
                  link,
                  paths.cycle(),
                  (paths.release(frame) + paths.start(frame, hop) + held) % paths.cycle()));
        }
      }
    }
  }
}
