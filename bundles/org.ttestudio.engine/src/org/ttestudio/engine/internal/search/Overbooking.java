package org.ttestudio.engine.internal.search;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.ttestudio.engine.internal.Run;
import org.ttestudio.engine.internal.prices.Prices;
import org.ttestudio.engine.internal.tecg.Snapshot;
import org.ttestudio.engine.internal.tecg.Tecg;

/**
 * Admits more flows than fit, and lets them negotiate without ever going back. The tolls then show
 * which flows are dear: now and then the dearest makes way for a cheap one, or simply goes, until
 * all frames have paths. Unlike {@link Exchange} it lets the whole network rearrange itself, which
 * packs a saturated one tighter.
 */
final class Overbooking implements Improver {

  /** Among fewer flows, trying exchanges one by one finds more. */
  private static final int FEWEST_FLOWS = 100;

  /**
   * Nothing is gained before all frames have settled, and a frame's move looks at its whole window.
   */
  private static final int STEPS_PER_WINDOW_SLOT = 75;

  /** What a fight adds to a slot's toll, on average. */
  private static final int RAISE = Negotiation.SHARP_RAISE / 2;

  /**
   * Surcharges shrink to this share, this often while the frames on the board move once on average.
   */
  private static final double FADING = 0.9;

  private static final int FADINGS_PER_TURN = 5;

  /**
   * How long frames wait between two reviews: in moves for each frame on the board, if one flow's
   * frames wait.
   */
  private static final double FIRST_PATIENCE = 4;

  /**
   * After this many rounds without a further gain it overbooks anew, and comes down more slowly.
   */
  private static final int STALE_ROUNDS = 10;

  private static final int MOVES_AT_A_TIME = 16;
  private static final int APPLICANTS = 8;

  private final Run run;
  private final Tecg tecg;
  private final int[] candidates;
  private final Prices prices;

  private final Board board;
  private final Tolls tolls;
  private final Negotiation negotiation;
  private final Quotes quotes;

  /** The flows dropped since the last review, which stay out until the next. */
  private final BitSet dropped = new BitSet();

  private long movesSinceFading;

  /** The moves since the last review, each counted once for every frame that was waiting. */
  private double waited;

  private boolean begun;
  private boolean hasGained;
  private int staleRounds;
  private double patience = FIRST_PATIENCE;

  Overbooking(Run run, int[] candidates, Prices prices, SplittableRandom random) {
    this.run = run;
    this.candidates = candidates;
    this.prices = prices;

    tecg = run.tecg();
    board = new Board(tecg);
    tolls = new Tolls(tecg.problem(), prices.scarcity());
    negotiation = new Negotiation(board, tolls, RAISE, random);
    quotes = new Quotes(tecg, tolls);
  }

  /** Whether it is likely to beat {@link Exchange} on these flows within so many steps. */
  static boolean suits(Tecg tecg, int[] candidates, long steps) {
    double windows =
        Arrays.stream(candidates)
            .mapToObj(tecg::flow)
            .mapToDouble(flow -> (double) tecg.problem().frames(flow) * flow.deadline())
            .sum();
    return candidates.length >= FEWEST_FLOWS && steps >= STEPS_PER_WINDOW_SLOT * windows;
  }

  @Override
  public Progress improve(Snapshot start, long steps, long goal) {
    long before = steps();
    if (staleRounds >= STALE_ROUNDS) {
      staleRounds = 0;
      begun = false;
      patience *= 2;
    }
    if (!begun || board.weight() <= start.weight()) {
      beginFrom(start, goal);
    }
    Snapshot best = start;
    while (best.weight() < goal && steps() - before < steps && !run.isSearchOver()) {
      if (negotiation.waiting() == 0) {
        best = board.weight() > best.weight() ? board.snapshot() : best;
        waited = 0;
      } else if (waited < patience * board.frames() * board.frames() / board.flows()) {
        negotiate();
      } else {
        dropped.clear();
        waited = 0;
        drop(dearest());
      }
      while (board.weight() <= best.weight() && best.weight() < goal) {
        admit(cheapestApplicant());
      }
    }
    hasGained |= best.weight() > start.weight();
    staleRounds = best.weight() > start.weight() || !hasGained ? 0 : staleRounds + 1;
    run.spend(steps() - before);
    return new Progress(best, best);
  }

  private long steps() {
    return negotiation.steps() + quotes.steps();
  }

  private void beginFrom(Snapshot start, long goal) {
    negotiation.dismiss();
    board.load(start, run::cycle);

    if (!begun) {

      Arrays.stream(board.rejectedAmong(prices.cheapestFirst()))
          .takeWhile(flow -> board.weight() < goal)
          .forEachOrdered(this::admit);
    }
    begun = true;
    // The newcomers get time to spread before any is judged.
    waited = -1.0 * board.frames() * negotiation.waiting();
  }

  private void negotiate() {
    waited += MOVES_AT_A_TIME * negotiation.waiting();
    negotiation.settle(MOVES_AT_A_TIME, () -> false);
    negotiation.stranded().ifPresent(this::drop);
    board.commit();
    movesSinceFading += MOVES_AT_A_TIME;
    if (movesSinceFading * FADINGS_PER_TURN > board.frames()) {
      movesSinceFading = 0;
      tolls.fade(FADING);
    }
  }

  private int dearest() {
    return cheapest(
        Arrays.stream(candidates).filter(board::isAdmitted),
        flow -> -quotes.paid(board.paths(flow)));
  }

  /** Of the few flows that the prices favour, the one that the tolls do. */
  private int cheapestApplicant() {
    int[] rejected = board.rejectedAmong(prices.cheapestFirst());
    int[] free = Arrays.stream(rejected).filter(flow -> !dropped.get(flow)).toArray();
    return cheapest(
        Arrays.stream(free.length > 0 ? free : rejected).limit(APPLICANTS),
        flow -> quotes.offer(flow, run.cycle(flow)));
  }

  /** For its weight. */
  private int cheapest(IntStream choices, IntToDoubleFunction cost) {
    return choices
        .mapToObj(flow -> Map.entry(flow, cost.applyAsDouble(flow) / tecg.flow(flow).weight()))
        .min(Map.Entry.comparingByValue())
        .orElseThrow()
        .getKey();
  }

  private void admit(int flow) {
    negotiation.enter(flow, run.cycle(flow));
  }

  private void drop(int flow) {

    negotiation.drop(flow);
    dropped.set(flow);
  }
}
