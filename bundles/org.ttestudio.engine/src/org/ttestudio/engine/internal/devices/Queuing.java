package org.ttestudio.engine.internal.devices;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.ttestudio.engine.devices.PortPlan;
import org.ttestudio.engine.internal.tecg.FlowPlans;
import org.ttestudio.engine.internal.tecg.FramePaths;
import org.ttestudio.engine.problem.DeviceLimits;
import org.ttestudio.engine.problem.Flow;

/** Finds priorities for a flow in the slots that it has. Nothing that fails leaves a trace. */
record Queuing(Board board) {
  private static final int ROTATIONS_TRIED = 4;

  /** Halving a train more often than this is no better than placing the flow anew. */
  private static final int MOST_HALVINGS = 8;

  /** How many priorities a flow may take. */
  enum Variety {
    /** One for each copy. */
    ONE,
    /** One for each train. */
    MIXED,
    /** Also others each time that its pattern repeats. */
    ROTATING
  }

  /** The highest first, and priority 7 last. */
  List<Integer> priorities(Flow flow, IntStream links) {
    if (flow.priority() > 0) {
      return List.of(flow.priority());
    }
    int lowest =
        board.waives(Limit.QUEUES)
            ? 1
            : links
                .map(link -> board.setting().port(link).limits().lowestPriority())
                .max()
                .orElse(1);
    List<Integer> priorities = new ArrayList<>();
    for (int priority = PortPlan.CONTROL_PRIORITY - 1; priority >= lowest; priority--) {
      priorities.add(priority);
    }
    if (priorities.isEmpty() || board.allows(Leave.CONTROL)) {
      // A trial is to show the fewest queues that would do.
      priorities.add(board.waives(Limit.QUEUES) ? 0 : priorities.size(), PortPlan.CONTROL_PRIORITY);
    }
    return priorities;
  }

  /** Enters a flow with the given paths, whose slots must be free. */
  boolean keep(int flow, FramePaths given, Variety variety) {
    int pattern = pattern(given);
    if (variety != Variety.ROTATING) {
      return (variety == Variety.ONE
              || pattern / given.flow().period() * given.framesPerPeriod() > given.flow().copies())
          && enter(flow, given.withCycle(pattern), variety);
    }
    int longest = board.setting().tecg().problem().hypercycle();
    return given.flow().priority() == 0
        && IntStream.concat(
                IntStream.rangeClosed(2, DeviceLimits.PRIORITIES)
                    .filter(times -> longest / pattern % times == 0)
                    .limit(ROTATIONS_TRIED)
                    .map(times -> times * pattern),
                IntStream.of(longest))
            .distinct()
            .anyMatch(
                cycle -> cycle > pattern && enter(flow, given.withCycle(cycle), Variety.MIXED));
  }

  /** The slots after which the paths repeat. */
  static int pattern(FramePaths paths) {
    return FlowPlans.shortestPattern(paths) / paths.framesPerPeriod() * paths.flow().period();
  }

  /** The same with the priorities that its frames have had. */
  boolean keep(int flow, FramePaths given, List<Integer> priorities) {
    int fixed = given.flow().priority();
    if (priorities.isEmpty()
        || priorities.size() % FlowPlans.shortestPattern(given) != 0
        || board.setting().tecg().problem().frames(given.flow()) % priorities.size() != 0
        || priorities.stream().anyMatch(priority -> fixed != 0 && fixed != priority)) {
      return false;
    }
    FramePaths paths =
        given.withCycle(priorities.size() / given.framesPerPeriod() * given.flow().period());
    board.enter(flow, paths);
    return settle(flow, cut(flow, paths, priorities::get).stream().allMatch(board::enqueue));
  }

  private boolean enter(int flow, FramePaths paths, Variety variety) {
    board.enter(flow, paths);
    List<Train> trains = cut(flow, paths, frame -> Itinerary.NO_QUEUE);
    List<Integer> priorities =
        priorities(
            paths.flow(),
            trains.stream().flatMap(train -> train.stays().stream()).mapToInt(Stay::link));
    int copies = paths.flow().copies();
    boolean queued =
        variety == Variety.MIXED
            ? trains.stream().allMatch(train -> enqueueAny(paths, train, priorities, MOST_HALVINGS))
            : enqueueAlike(flow, trains, priorities)
                || (copies > 1
                    && IntStream.range(0, copies)
                        .allMatch(
                            copy ->
                                enqueueAlike(
                                    flow,
                                    trains.stream()
                                        .filter(train -> train.first() % copies == copy)
                                        .toList(),
                                    priorities)));
    return settle(flow, queued);
  }

  List<Train> cut(int flow, FramePaths paths, IntUnaryOperator priorities) {
    board.spend((long) paths.frames() * (2 + 4 * paths.hops(0)));
    return new Trains(board.setting()).cut(flow, paths, priorities, board.allows(Leave.ABUTTING));
  }

  private boolean enqueueAlike(int flow, List<Train> trains, List<Integer> priorities) {
    int before = board.placed(flow).trains().size();
    for (int priority : priorities) {
      if (trains.stream().allMatch(train -> board.enqueue(train.with(priority)))
          && board.gatesFit(board.placed(flow).links())) {
        return true;
      }
      board.dequeue(flow, before);
    }
    return false;
  }

  /** A train that finds no queue as a whole may find them in parts. */
  boolean enqueueAny(FramePaths paths, Train train, List<Integer> priorities, int halvings) {
    if (priorities.stream().anyMatch(priority -> board.enqueue(train.with(priority)))) {
      return true;
    }
    int half = train.frames() / 2;
    return half > 0
        && halvings > 0
        && enqueueAny(paths, part(paths, train, 0, half), priorities, halvings - 1)
        && enqueueAny(
            paths, part(paths, train, half, train.frames() - half), priorities, halvings - 1);
  }

  private Train part(FramePaths paths, Train train, int from, int frames) {
    board.spend(2L * frames * train.stays().size());
    return new Trains(board.setting())
        .of(
            train.stays().get(0).flow(),
            paths,
            train.first() + from * paths.flow().copies(),
            frames,
            Itinerary.NO_QUEUE,
            board.allows(Leave.ABUTTING));
  }

  /**
   * Takes an entered flow off the board, unless all its trains have queues and its ports and routes
   * are within their limits.
   */
  boolean settle(int flow, boolean queued) {
    Placed placed = board.placed(flow);
    int mostRoutes = board.setting().mostRoutes(placed.paths().flow());
    boolean settled =
        queued
            && (placed.trains().size() <= mostRoutes
                || board.waives(Limit.VLANS)
                || placed.routes().size() <= mostRoutes)
            && board.gatesFit(placed.links())
            && board.networkFits();
    if (!settled) {
      board.remove(flow);
    }
    return settled;
  }
}
