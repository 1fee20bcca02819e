package org.ttestudio.engine.internal.search;

import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import org.ttestudio.engine.internal.Run;
import org.ttestudio.engine.internal.prices.Prices;
import org.ttestudio.engine.internal.tecg.Snapshot;
import org.ttestudio.engine.internal.tecg.Tecg;

/**
 * Negotiates room for one rejected flow after the other. Where that fails, it drops the flow that
 * is most in the way and negotiates on; where that fails too, it undoes the attempt. So the weight
 * never falls, and the flows on the board grow cheaper until another one fits.
 */
final class Exchange implements Improver {

  private static final int MOST_VICTIMS = 4;

  /** By how much, on average, a victim may be cheaper than the flow that replaces it. */
  private static final double LENIENCE = 0.08;

  private final Run run;
  private final Tecg tecg;
  private final int[] candidates;
  private final Prices prices;
  private final SplittableRandom random;
  private final Board board;
  private final Negotiation negotiation;

  private boolean swept;

  Exchange(Run run, int[] candidates, Prices prices, SplittableRandom random) {
    this.run = run;
    this.candidates = candidates;
    this.prices = prices;
    this.random = random;
    tecg = run.tecg();
    board = new Board(tecg);

    negotiation =
        new Negotiation(
            board, new Tolls(tecg.problem(), prices.scarcity()), Negotiation.SHARP_RAISE, random);
  }

  @Override
  public Progress improve(Snapshot start, long steps, long goal) {
    board.load(start, run::cycle);
    long before = negotiation.steps();
    BooleanSupplier spent = () -> negotiation.steps() - before >= steps || run.isSearchOver();
    // The first time, every rejected flow gets its turn.
    for (int flow : swept ? new int[0] : prices.cheapestFirst()) {
      if (!board.isAdmitted(flow)
          && board.weight() < goal
          && !spent.getAsBoolean()
          && prices.dearness(flow) < 1) {
        attempt(flow, steps);
      }
    }
    swept = true;
    while (board.weight() < goal && !spent.getAsBoolean()) {
      int[] rejected = board.rejectedAmong(candidates);
      attempt(rejected[random.nextInt(rejected.length)], steps);
    }

    run.spend(negotiation.steps() - before);
    Snapshot reached = board.snapshot();
    return new Progress(reached, reached);
  }

  private void attempt(int flow, long mostSteps) {
    long end = negotiation.steps() + mostSteps;
    BooleanSupplier stopped = () -> negotiation.steps() >= end || run.isSearchOver();
    long weight = board.weight();
    negotiation.enter(flow, run.cycle(flow));
    long moves = Negotiation.movesFor(board.paths(flow).frames());
    boolean settled = negotiation.settle(moves, stopped);
    for (int victims = 0; !settled && victims < MOST_VICTIMS; victims++) {
      int victim = victim(flow, board.weight() - weight);
      if (victim == Board.NOBODY) {
        break;
      }
      negotiation.drop(victim);
      settled = negotiation.settle(moves, stopped);
    }
    negotiation.conclude();
  }

  /**
   * The most evicted of the flows that weigh less than the gain so far, or as much and are dearer.
   */
  private int victim(int newcomer, long gain) {
    double leastDearness =
        prices.dearness(newcomer) + LENIENCE * StrictMath.log(1 - random.nextDouble());
    int best = Board.NOBODY;

    for (int index = 0; index < negotiation.evicted().size(); index++) {
      int flow = negotiation.evicted().get(index);
      int weight = tecg.flow(flow).weight();
      if (flow != newcomer
          && board.isAdmitted(flow)
          && (weight < gain || (weight == gain && prices.dearness(flow) >= leastDearness))
          && (best == Board.NOBODY || negotiation.evictions(flow) > negotiation.evictions(best))) {
        best = flow;
      }
    }
    return best;
  }
}
