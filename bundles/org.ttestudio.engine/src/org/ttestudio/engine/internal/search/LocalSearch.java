package org.ttestudio.engine.internal.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ttestudio.engine.internal.Incumbent;
import org.ttestudio.engine.internal.Run;
import org.ttestudio.engine.internal.prices.Prices;
import org.ttestudio.engine.internal.tecg.Snapshot;
import org.ttestudio.engine.internal.tecg.Tecg;

/**
 * Runs searches side by side in lanes. After each round, the lanes that fell behind go on from the
 * best schedule. Lanes share nothing within a round, so the number of threads changes no result.
 */
public final class LocalSearch {
  private static final int ROUNDS = 8;
  private static final int LANES = 2;

  /** A round is in vain if it gains less than one flow in this many, rounded down. */
  private static final int FLOWS_PER_GAIN = 1000;

  /** Each lane has its own board. */
  private static final long LINK_SLOTS_OF_ALL_LANES = 2 * Board.MOST_LINK_SLOTS;

  private enum Phase {
    NEGOTIATE,
    REBUILD
  }

  private final Run run;
  private final Incumbent incumbent;
  private final Prices prices;
  private final List<Lane> lanes = new ArrayList<>();

  /** What the first lane does, round after round. The other lanes start elsewhere in the list. */
  private final List<Phase> phases;

  private boolean mayOverbook;

  /** Overbooking may yield nothing, so it gets all lanes only once it has shown its worth. */
  private boolean overbookingLeads;

  private int round;
  private int roundsInVain;

  public LocalSearch(Run run, Incumbent incumbent, Prices prices) {
    this.run = run;
    this.incumbent = incumbent;
    this.prices = prices;
    phases = phases();

    long affordable =
        LINK_SLOTS_OF_ALL_LANES / Math.max(1, Board.linkSlots(run.tecg()) + incumbent.frames());
    // Under a time limit the result depends on the machine anyway.
    long count = Math.max(LANES, run.isTimed() ? Math.min(affordable, run.workers().threads()) : 0);
    SplittableRandom random = new SplittableRandom(run.seed());
    while (lanes.size() < count) {
      lanes.add(new Lane(random.split()));
    }
  }

  private List<Phase> phases() {
    Tecg tecg = run.tecg();
    int[] flows = incumbent.candidates();

    if (!Board.fits(tecg)) {
      return List.of(Phase.REBUILD);
    }
    boolean alike =
        !incumbent.isAllCyclic()
            && Arrays.stream(flows)
                .allMatch(
                    flow ->
                        !tecg.flow(flow).cyclic()
                            && tecg.flow(flow).weight() == incumbent.weightUnit()
                            && tecg.corridor(flow).timing().mostHold() == 1);
    return alike
        ? List.of(Phase.NEGOTIATE)
        : Stream.of(Phase.values())
            .flatMap(phase -> Collections.nCopies(ROUNDS / 2, phase).stream())
            .toList();
  }

  /** Spends about this many steps in each lane. */
  public void search(long steps) {
    if (round == 0) {
      mayOverbook =
          !incumbent.isAllCyclic() && Overbooking.suits(run.tecg(), incumbent.candidates(), steps);
    }
    for (int done = 0; done < ROUNDS && !incumbent.isFinal() && !isStale(); done++, round++) {
      long before = incumbent.weight();
      incumbent.report("searching", (double) done / ROUNDS);
      run.workers()
          .forEach(
              lanes.size(),
              index ->
                  lanes
                      .get(index)
                      .advance(
                          negotiates(index),
                          mayOverbook && (overbookingLeads || index % 2 == 1),
                          steps / ROUNDS));
      overbookingLeads |=
          negotiates(1)
              && lanes.get(1).overbooks()
              && lanes.get(1).weight() > lanes.get(0).weight();
      lanes.forEach(lane -> incumbent.offer(lane.progress.best()));
      int flows = incumbent.schedule().flows().length;
      int worthwhile = flows / FLOWS_PER_GAIN;
      boolean inVain =
          (double) (incumbent.weight() - before) * flows < (double) incumbent.weight() * worthwhile;
      roundsInVain = inVain ? roundsInVain + 1 : 0;
    }
  }

  /**
   * Whether the last rounds have gained too little to go on. Overbooking gains late, so it is let
   * be.
   */
  public boolean isStale() {
    return roundsInVain >= 2 && !mayOverbook && !run.isTimed();
  }

  /**
   * The lanes of a pair are half the list apart, and each pair is a round ahead of the one before.
   */
  private boolean negotiates(int lane) {
    int pair = lane / 2;
    int lead = pair + (lane % 2 == 0 ? 0 : phases.size() / 2);
    return phases.get((round + lead) % phases.size()) == Phase.NEGOTIATE;
  }

  private final class Lane {
    private final SplittableRandom random;
    private final Improver rebuild;
    private @Nullable Improver negotiator;
    private Improver.Progress progress =
        new Improver.Progress(incumbent.schedule(), incumbent.schedule());

    Lane(SplittableRandom random) {
      this.random = random;
      rebuild = new Rebuild(run, incumbent.candidates(), random);
    }

    /** The lane has one board, so it negotiates in one way at a time. */
    private Improver negotiator(boolean overbook) {
      if (negotiator == null || overbooks() != overbook) {
        negotiator =
            overbook
                ? new Overbooking(run, incumbent.candidates(), prices, random)
                : new Exchange(run, incumbent.candidates(), prices, random);
      }
      return negotiator;
    }

    boolean overbooks() {
      return negotiator instanceof Overbooking;
    }

    long weight() {
      return progress.best().weight();
    }

    void advance(boolean negotiate, boolean overbook, long steps) {
      Snapshot best = progress.best().orBetter(incumbent.schedule());
      // Negotiation only climbs, so it starts from the top; annealing goes on from where it is.
      Snapshot start =
          negotiate || best.weight() > weight()
              ? progress.current().orBetter(best)
              : progress.current();
      Improver.Progress made =
          (negotiate ? negotiator(overbook) : rebuild).improve(start, steps, incumbent.bound());
      progress = new Improver.Progress(made.current(), made.best().orBetter(best));
    }
  }
}
