package org.ttestudio.engine.internal.search;

import java.util.OptionalInt;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import org.ttestudio.engine.internal.tecg.Channels;
import org.ttestudio.engine.internal.tecg.Corridor;
import org.ttestudio.engine.internal.tecg.FramePaths;
import org.ttestudio.engine.internal.tecg.PathFinder;
import org.ttestudio.engine.internal.tecg.SchedulePath;
import org.ttestudio.engine.internal.tecg.SlidingCosts;
import org.ttestudio.engine.internal.tecg.Tecg;

/**
 * Finds room for frames as FPGA routers do (McMurchie and Ebeling's PathFinder): a frame takes its
 * cheapest path even over held slots, the frames that it evicts do the same, and a slot grows
 * dearer each time that it is fought over.
 */
final class Negotiation {
  /** What a fight adds to a slot's toll on average, in a negotiation that is soon concluded. */
  static final int SHARP_RAISE = (int) ContestCosts.BASE;

  private static final int MOVES_PER_FRAME = 25;
  private static final int MOVES_BETWEEN_CHECKS = 16;

  private final Board board;

  private final Tecg tecg;
  private final int hypercycle;
  private final SplittableRandom random;
  private final PathFinder finder;
  private final Channels channels;
  private final ContestCosts costs;
  private final Tolls tolls;
  private final int raise;

  /** Pairs of flow and frame that wait for a path. */
  private final IntStack waiting = new IntStack();

  private final int[] evictions;
  private final IntStack evicted = new IntStack();

  private OptionalInt stranded = OptionalInt.empty();

  Negotiation(Board board, Tolls tolls, int raise, SplittableRandom random) {
    this.tolls = tolls;
    this.raise = raise;
    this.board = board;
    this.random = random;
    tecg = board.tecg();
    hypercycle = tecg.problem().hypercycle();

    channels = new Channels(tecg, random);
    finder = new PathFinder(tecg.topology());
    costs = new ContestCosts(board, tolls.table());
    evictions = new int[tecg.flows()];
  }

  /** The moves after which going on seldom pays, when this many frames need room. */
  static long movesFor(int frames) {
    return MOVES_PER_FRAME * (frames + 1L);
  }

  long steps() {
    return channels.steps() + finder.steps() + costs.steps() + board.steps() + tolls.steps();
  }

  /** The frames without a path. */
  int waiting() {
    return waiting.size() / 2;
  }

  private int waitingFlow(int index) {
    return waiting.get(2 * index);
  }

  /** The flows that lost a slot since the last {@link #conclude}. */
  IntStack evicted() {
    return evicted;
  }

  int evictions(int flow) {
    return evictions[flow];
  }

  /**
   * Admits a flow on the board, at a random release if that is free. Its frames wait for {@link
   * #settle}.
   */
  void enter(int flow, int cycle) {
    int range = Tecg.releaseRange(tecg.flow(flow));
    enter(flow, cycle, range == 0 ? 0 : random.nextInt(range + 1));
  }

  void enter(int flow, int cycle, int postponement) {
    board.enter(flow, channels.blank(flow, cycle, postponement));
    for (int frame = board.paths(flow).frames() - 1; frame >= 0; frame--) {
      waiting.push(flow);
      waiting.push(frame);
    }
  }

  /** Takes a flow off the board, and its frames out of the queue. */
  void drop(int flow) {
    board.leave(flow);
    for (int index = waiting() - 1; index >= 0; index--) {
      if (waitingFlow(index) == flow) {
        takeOut(index);
      }
    }
  }

  /** Places waiting frames until none is left, which it tells, or until the moves are used up. */
  boolean settle(long moves, BooleanSupplier stopped) {
    stranded = OptionalInt.empty();
    for (long move = 0; move < moves && waiting() > 0; move++) {
      if (move % MOVES_BETWEEN_CHECKS == 0 && stopped.getAsBoolean()) {
        return false;
      }
      int index = random.nextInt(waiting());
      int flow = waitingFlow(index);
      int frame = waiting.get(2 * index + 1);
      FramePaths paths = board.paths(flow);

      Corridor corridor = tecg.corridor(tecg.corridor(flow), paths, frame);
      costs.focus(corridor, paths.release(frame), paths.cycle());
      if (finder.find(corridor, costs, SlidingCosts.BLOCKED) == PathFinder.NO_PATH) {
        stranded = OptionalInt.of(flow);
        return false;
      }
      takeOut(index);
      clearTheWay(paths, frame, finder.path());
      board.place(flow, frame, finder.path());
    }
    return waiting() == 0;
  }

  /**
   * The flow that ended the last {@link #settle}, because reserved slots leave a frame of it no
   * path.
   */
  OptionalInt stranded() {
    return stranded;
  }

  /** Empties the queue, for a board that is about to be loaded anew. */
  void dismiss() {
    waiting.clear();
  }

  /** Keeps the changes if every frame has a path, and else undoes them. Then forgets the fights. */
  void conclude() {
    if (waiting() == 0) {
      board.commit();
    } else {
      board.rollBack();
    }
    waiting.clear();
    tolls.forget();
    while (evicted.size() > 0) {
      evictions[evicted.pop()] = 0;
    }
  }

  private void takeOut(int index) {
    waiting.set(2 * index + 1, waiting.get(waiting.size() - 1));
    waiting.set(2 * index, waiting.get(waiting.size() - 2));
    waiting.pop();
    waiting.pop();
  }

  private void clearTheWay(FramePaths paths, int frame, SchedulePath path) {
    for (int hop = 0; hop < path.hops(); hop++) {
      int link = path.link(hop);
      int start = paths.release(frame) + path.start(hop);
      for (int held = 0; held < paths.timing().hold(link); held++) {
        contest(link, (start + held) % paths.cycle(), paths.cycle());
      }
    }
  }

  /** Evicts the holders of a slot in all its repetitions, and if there were any makes it dearer. */
  private void contest(int link, int first, int cycle) {
    int waitingBefore = waiting();
    for (int slot = first; slot < hypercycle; slot += cycle) {
      if (board.holderFlow(link, slot) != Board.NOBODY) {
        evict(link, slot);
      }
    }
    if (waiting() > waitingBefore) {
      tolls.raise(cycle, link, first, raise / 2 + random.nextInt(raise));
    }
  }

  private void evict(int link, int slot) {
    int flow = board.holderFlow(link, slot);
    int frame = board.holderFrame(link, slot);
    board.lift(flow, frame);
    waiting.push(flow);
    waiting.push(frame);
    if (evictions[flow]++ == 0) {
      evicted.push(flow);
    }
  }
}
