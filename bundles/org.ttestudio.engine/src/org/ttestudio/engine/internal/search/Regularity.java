package org.ttestudio.engine.internal.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import org.ttestudio.engine.internal.Run;
import org.ttestudio.engine.internal.greedy.FlowOrder;
import org.ttestudio.engine.internal.tecg.FramePaths;
import org.ttestudio.engine.internal.tecg.Routes;
import org.ttestudio.engine.internal.tecg.Snapshot;
import org.ttestudio.engine.internal.tecg.Tecg;
import org.ttestudio.engine.problem.Periods;

/**
 * Makes the flows of a schedule cyclic by negotiation: a flow takes the same slots in every period,
 * and the frames that are in its way move. No flow is dropped, and none that is cyclic stops being
 * so.
 */
public final class Regularity {
  private Regularity() {}

  /**
   * The flexible flows that might become cyclic. One cannot if it must share a link with a cyclic
   * flow whose period always collides with its own.
   */
  static int[] candidates(Tecg tecg, Snapshot schedule) {
    int[] flexible = schedule.flexible();
    if (flexible.length == 0) {
      return flexible;
    }
    Map<Integer, List<Integer>> cyclicOn = new HashMap<>();
    for (int flow : schedule.flows()) {
      if (schedule.paths(flow).isCyclic()) {
        for (int link : schedule.paths(flow).sampledLinks()) {
          cyclicOn.computeIfAbsent(link, unused -> new ArrayList<>()).add(flow);
        }
      }
    }
    Routes routes = new Routes(tecg);
    return Arrays.stream(flexible)
        .filter(
            flow ->
                Arrays.stream(schedule.paths(flow).sampledLinks())
                    .noneMatch(
                        link ->
                            cyclicOn.getOrDefault(link, List.of()).stream()
                                .anyMatch(
                                    other ->
                                        collide(schedule.paths(flow), schedule.paths(other), link)
                                            && routes.isUnavoidable(flow, link)
                                            && routes.isUnavoidable(other, link))))
        .toArray();
  }

  private static boolean collide(FramePaths first, FramePaths second, int link) {
    return first.timing().hold(link) + second.timing().hold(link)
        > Periods.gcd(first.flow().period(), second.flow().period());
  }

  /** Spends about this many steps. */
  public static Snapshot raise(Run run, Snapshot schedule, long steps) {
    Tecg tecg = run.tecg();
    int[] candidates = candidates(tecg, schedule);
    if (!Board.fits(tecg) || candidates.length == 0) {
      return schedule;
    }
    Board board = new Board(tecg);
    board.load(schedule, flow -> schedule.paths(flow).cycle());
    Negotiation negotiation =
        new Negotiation(
            board,
            new Tolls(tecg.problem(), new double[tecg.topology().links()]),
            Negotiation.SHARP_RAISE,
            new SplittableRandom(run.seed()));
    long end = negotiation.steps() + steps;
    BooleanSupplier stopped = () -> negotiation.steps() >= end || run.isStopped();
    int[] flexible =
        FlowOrder.sorted(candidates, Comparator.comparingInt(flow -> -tecg.flow(flow).period()));
    for (int before = Integer.MAX_VALUE; flexible.length < before && !stopped.getAsBoolean(); ) {
      before = flexible.length;
      for (int index = 0; index < flexible.length && !stopped.getAsBoolean(); index++) {
        int flow = flexible[index];
        run.progress("making flows cyclic", 1 - (double) (end - negotiation.steps()) / steps);
        long moves = Negotiation.movesFor(board.paths(flow).frames()) / 4;
        int postponement = board.paths(flow).postponement();
        negotiation.drop(flow);
        negotiation.enter(flow, tecg.flow(flow).period(), postponement);
        negotiation.settle(moves, stopped);
        negotiation.conclude();
      }
      flexible = Arrays.stream(flexible).filter(flow -> !board.paths(flow).isCyclic()).toArray();
    }
    run.spend(negotiation.steps());
    return board.snapshot();
  }
}
