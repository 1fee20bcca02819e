package org.ttestudio.engine.internal.keep;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import org.ttestudio.engine.internal.Run;
import org.ttestudio.engine.internal.search.Displacement;
import org.ttestudio.engine.internal.tecg.FramePaths;
import org.ttestudio.engine.internal.tecg.Snapshot;

/** Admits further flows by moving few of the kept ones. No kept flow is left out. */
public final class Moves {
  private static final long MOST_STEPS = 60_000_000;
  private static final long MOST_ADVICE_STEPS = 10_000_000;

  /** Up to here, each number of moves gets a search of its own. */
  private static final int FEW = 6;

  /** A search keeps an object for each hop of each frame. */
  private static final long MOST_FRAMES = 500_000;

  private final Run run;
  private final Map<Integer, FramePaths> homes = new TreeMap<>();
  private final IntPredicate pinned;

  /** The schedule has the kept flows where they were. The pinned ones among them never move. */
  public Moves(Run run, Snapshot schedule, Set<Integer> kept, IntPredicate pinned) {
    this.run = run;
    this.pinned = pinned;
    kept.forEach(flow -> homes.put(flow, schedule.paths(flow)));
  }

  /** The kept flows that are still where they were. */
  public Set<Integer> unmoved(Snapshot schedule) {
    return homes.keySet().stream()
        .filter(flow -> schedule.paths(flow).equals(homes.get(flow)))
        .collect(Collectors.toSet());
  }

  /** The heavier of two schedules, or else that with fewer moves, or else the first. */
  public Snapshot better(Snapshot first, Snapshot second) {
    return first.weight() == second.weight() && unmoved(second).size() > unmoved(first).size()
        ? second
        : first.orBetter(second);
  }

  /** Adds what it can of the wanted flows, with at most so many moves in all. */
  public Snapshot admit(Snapshot start, int[] wanted, int most) {
    if (isTooLarge(start) || Arrays.stream(wanted).allMatch(start::isAdmitted)) {
      return start;
    }
    Snapshot found = heaviestFirst(start, wanted, most);
    int heaviestMissing =
        Arrays.stream(wanted)
            .filter(flow -> !found.isAdmitted(flow))
            .map(this::weight)
            .max()
            .orElse(0);
    if (Arrays.stream(wanted)
        .noneMatch(flow -> start.isAdmitted(flow) && weight(flow) < heaviestMissing)) {
      return found;
    }
    // A light newcomer may have taken the place that moves would open to a heavy one.
    Snapshot withoutLight =
        Snapshot.of(
            run.tecg().flows(),
            flow ->
                start.isAdmitted(flow)
                    && (homes.containsKey(flow) || weight(flow) >= heaviestMissing),
            start::paths);
    return better(found, heaviestFirst(withoutLight, wanted, most));
  }

  /** Among flows of one weight, those that need the fewest moves go first. */
  private Snapshot heaviestFirst(Snapshot start, int[] wanted, int most) {
    Displacement board = new Displacement(run, start, homes, pinned);
    long end = board.steps() + MOST_STEPS;
    Map<Integer, List<Integer>> byWeight =
        Arrays.stream(wanted)
            .boxed()
            .collect(
                Collectors.groupingBy(flow -> -weight(flow), TreeMap::new, Collectors.toList()));
    int limit = Math.min(most, homes.size());
    for (List<Integer> flows : byWeight.values()) {
      for (int moves = 0;
          moves <= reach(limit - board.moved().size());
          moves = next(moves, limit - board.moved().size())) {
        for (int flow : flows) {
          if (!board.isAdmitted(flow)
              && moves <= reach(limit - board.moved().size())
              && board.steps() < end) {
            run.progress("moving kept flows", 1 - (double) (end - board.steps()) / MOST_STEPS);
            if (board.admit(flow, moves) && board.moved().size() > limit) {
              board.undo();
            }
          }
        }
      }
    }
    run.spend(board.steps());
    return board.snapshot();
  }

  /** A search that may move more flows can end with fewer. So all advice can be followed. */
  private int reach(int left) {
    return left == 0 ? 0 : Math.max(left, Math.min(FEW, homes.size()));
  }

  private static int next(int moves, int left) {
    return moves < FEW || moves >= left ? moves + 1 : Math.min(left, 2 * moves);
  }

  /**
   * For those of the rejected flows that further moves admit, each by itself: the flows to move.
   */
  Map<Integer, List<Integer>> advise(Snapshot schedule, int[] rejected) {
    Map<Integer, List<Integer>> advice = new TreeMap<>();
    if (rejected.length == 0 || isTooLarge(schedule)) {
      return advice;
    }
    Displacement board = new Displacement(run, schedule, homes, pinned);
    long end = board.steps() + MOST_ADVICE_STEPS;
    List<Integer> before = board.moved();
    for (int moves = 1; moves <= Math.min(FEW, homes.size()); moves++) {
      for (int flow : rejected) {
        if (!advice.containsKey(flow) && board.steps() < end && board.admit(flow, moves)) {
          advice.put(
              flow, board.moved().stream().filter(other -> !before.contains(other)).toList());
          board.undo();
        }
      }
    }
    advice.values().removeIf(List::isEmpty);
    return advice;
  }

  private boolean isTooLarge(Snapshot schedule) {
    return Arrays.stream(schedule.flows()).mapToLong(flow -> schedule.paths(flow).frames()).sum()
        > MOST_FRAMES;
  }

  private int weight(int flow) {
    return run.tecg().flow(flow).weight();
  }
}
