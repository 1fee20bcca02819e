package org.ttestudio.engine.internal.search;

import java.util.Arrays;
import java.util.Comparator;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import org.ttestudio.engine.internal.Run;
import org.ttestudio.engine.internal.greedy.FlowOrder;
import org.ttestudio.engine.internal.tecg.Snapshot;
import org.ttestudio.engine.internal.tecg.Tecg;

/**
 * Makes the flows of a schedule cyclic by negotiation: a flow takes the same slots in every period,
 * and the frames that are in its way move. No flow is dropped, and none that is cyclic stops being
 * so.
 */
public final class Regularity {
  private Regularity() {}

  /** Spends about this many steps. */
  public static Snapshot raise(Run run, Snapshot schedule, long steps) {
    Tecg tecg = run.tecg();
    if (!Board.fits(tecg) || schedule.flexible().length == 0) {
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
        FlowOrder.sorted(
            schedule.flexible(), Comparator.comparingInt(flow -> -tecg.flow(flow).period()));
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
