package org.ttestudio.engine.internal.devices;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.SplittableRandom;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ttestudio.engine.devices.Hop;
import org.ttestudio.engine.internal.greedy.FlowPlacer;
import org.ttestudio.engine.internal.greedy.ShortAndLight;
import org.ttestudio.engine.internal.tecg.FlowPlans;
import org.ttestudio.engine.internal.tecg.FramePaths;
import org.ttestudio.engine.internal.tecg.Routes;
import org.ttestudio.engine.internal.tecg.SchedulePath;
import org.ttestudio.engine.internal.tecg.Tecg;
import org.ttestudio.engine.internal.tecg.TimelessCosts;
import org.ttestudio.engine.problem.DeviceLimits;
import org.ttestudio.engine.problem.Flow;
import org.ttestudio.engine.problem.Periods;

/**
 * Finds queues for a flow's frames: in the slots that they have, or in others, or on another route.
 */
final class Retiming {
  private static final int OTHER_ROUTES = 3;
  private static final int ROTATIONS_TRIED = 4;
  private static final int MOST_DEPARTURES = 2000;

  private final QueueBoard board;
  private final Setting setting;
  private final Tecg tecg;
  private final Routes routes;
  private final FlowPlacer placer;
  private final SplittableRandom random;
  private final SchedulePath path = new SchedulePath();
  private final FreeSlots slots;

  Retiming(QueueBoard board, SplittableRandom random) {
    this.board = board;
    this.random = random;
    setting = board.setting();
    tecg = setting.tecg();
    routes = new Routes(tecg);
    slots = new FreeSlots(board, path);
    placer = new FlowPlacer(board.allocation(), () -> false);
  }

  /**
   * Enters a flow with the given paths, whose slots must be free. Its packets may take turns in
   * priority.
   */
  boolean keep(int flow, FramePaths given) {
    int pattern =
        FlowPlans.shortestPattern(given) / given.framesPerPeriod() * given.flow().period();
    int longest = tecg.problem().hypercycle();
    return hasFewRoutes(flow, given)
        && IntStream.concat(
                IntStream.rangeClosed(1, DeviceLimits.PRIORITIES)
                    .filter(times -> longest / pattern % times == 0)
                    .limit(ROTATIONS_TRIED)
                    .map(times -> times * pattern),
                IntStream.of(longest))
            .distinct()
            .anyMatch(
                cycle -> enter(flow, given.withCycle(cycle), frame -> keepFrame(flow, frame)));
  }

  /** The same with the given priorities. */
  boolean keep(int flow, FramePaths given, List<Integer> priorities) {
    return !priorities.isEmpty()
        && priorities.size() % FlowPlans.shortestPattern(given) == 0
        && tecg.problem().frames(given.flow()) % priorities.size() == 0
        && hasFewRoutes(flow, given)
        && priorities.stream()
            .allMatch(
                priority -> given.flow().priority() == 0 || given.flow().priority() == priority)
        && enter(
            flow,
            given.withCycle(priorities.size() / given.framesPerPeriod() * given.flow().period()),
            frame -> {
              board.allocation().paths(flow).read(frame, path);
              return board.tryEnqueue(flow, path, priorities.get(frame));
            });
  }

  /**
   * Enters it with the given paths, of which those move that find no queue, and the one frame if it
   * is not -1.
   */
  boolean adjust(int flow, FramePaths given, int moved) {
    FramePaths paths =
        given.withCycle(
            FlowPlans.shortestPattern(given) / given.framesPerPeriod() * given.flow().period());

    return hasFewRoutes(flow, given)
        && enter(
            flow,
            paths,
            frame -> {
              if (frame != moved && keepFrame(flow, frame)) {
                return true;
              }
              int[] own =
                  IntStream.range(0, paths.hops(frame))
                      .map(hop -> paths.link(frame, hop))
                      .toArray();
              board.allocation().lift(flow, frame);
              return placeFrame(
                      flow, frame, own, frame == moved ? random.nextInt(1 + slack(flow)) : 0)
                  || placeElsewhere(flow, frame);
            });
  }

  /** Places a flow that is not on the board: cyclically if it can. */
  boolean placeAnew(int flow) {
    int period = tecg.flow(flow).period();
    int[] route = anyRoute(flow);
    return place(flow, period, route, promisingRelease(flow), 0)
        || placeRotating(flow)
        || (setting.cycle(flow) != period
            && place(flow, setting.cycle(flow), route, promisingRelease(flow), 0));
  }

  /**
   * The same, so that its window on a link opens with that of the given hop, or right after it.
   * That is bunching.
   */
  boolean placeBeside(int flow, Hop other) {
    int[] route = anyRoute(flow);
    Flow spec = tecg.flow(flow);
    int lag = 0;
    for (int hop = 0; hop + 1 < route.length && route[hop] != other.link(); hop++) {
      lag += tecg.corridor(flow).timing().turn(route[hop], route[hop + 1]);
    }
    int step =
        (int)
            Periods.gcd(
                spec.period(), board.fold(other.link()).map(Fold::cycle).orElse(other.cycle()));
    int range = Tecg.releaseRange(spec);
    int first =
        Math.floorMod(
            (random.nextBoolean() ? other.start() : other.end()) - lag - spec.release(), step);
    int delay = first + step * random.nextInt(1 + Math.max(0, range + slack(flow) - first) / step);
    return place(
        flow, spec.period(), route, Math.min(range, delay), delay - Math.min(range, delay));
  }

  /**
   * On a folded route, a frame of a later packet waits for the windows of the first, and so needs
   * none of its own.
   */
  private boolean placeAligned(int flow, int frame, int[] route) {
    FramePaths paths = board.allocation().paths(flow);
    int model = frame % paths.fragments();
    OptionalInt cycle =
        Arrays.stream(route)
            .mapToObj(board::fold)
            .flatMap(Optional::stream)
            .mapToInt(Fold::cycle)
            .min();
    return model != frame
        && cycle.isPresent()
        && placeFrame(
            flow,
            frame,
            route,
            paths.start(model, 0)
                + Math.floorMod(
                    paths.firstRelease(0) - paths.firstRelease(frame), cycle.getAsInt()));
  }

  /** Whether the packets differ, and meet a folded port. */
  boolean wouldScatter(FramePaths paths) {
    return FlowPlans.shortestPattern(paths) > paths.fragments()
        && IntStream.range(0, paths.hops(0))
            .anyMatch(hop -> board.fold(paths.link(0, hop)).isPresent());
  }

  private boolean placeElsewhere(int flow, int frame) {
    return setting.mostRoutes(flow) >= board.allocation().paths(flow).frames()
        && Stream.generate(() -> anyRoute(flow))
            .limit(OTHER_ROUTES)
            .anyMatch(route -> placeFrame(flow, frame, route, 0));
  }

  /** Of paths over free slots; the last frame if all find one. */
  int firstWithoutQueue(int flow, FramePaths paths) {
    board.enter(flow, paths);
    int frame = 0;
    while (frame < paths.frames() - 1 && keepFrame(flow, frame)) {
      frame++;
    }
    board.remove(flow);
    return frame;
  }

  private int slack(int flow) {
    return Math.max(
        0,
        Math.min(
            tecg.flow(flow).period(),
            tecg.flow(flow).deadline() - tecg.corridor(flow).leastTransit()));
  }

  private boolean place(int flow, int cycle, int[] route, int postponement, int earliest) {
    return enter(
        flow,
        new FramePaths(tecg, flow, cycle, postponement),
        frame ->
            placeAligned(flow, frame, route)
                || placeFrame(flow, frame, route, earliest)
                || (cycle > tecg.flow(flow).period() && placeElsewhere(flow, frame)));
  }

  /** For a flow that is in its own way in some queue. */
  private boolean placeRotating(int flow) {
    return draft(flow, tecg.flow(flow).period()).filter(paths -> keep(flow, paths)).isPresent();
  }

  /** One at which the links have room, from a random one on. */
  private int promisingRelease(int flow) {
    int range = Tecg.releaseRange(tecg.flow(flow));
    return range == 0
        ? 0
        : onFreeSlots(flow, random.nextInt(range + 1))
            .map(paths -> paths.releasedLate().postponement())
            .orElse(0);
  }

  /**
   * Paths over free slots, on a random route and from a random time on, whoever is in the queues.
   */
  Optional<FramePaths> draft(int flow, int cycle) {
    FramePaths paths = new FramePaths(tecg, flow, cycle, promisingRelease(flow));
    int[] route = anyRoute(flow);
    int earliest = random.nextBoolean() ? 0 : random.nextInt(1 + slack(flow));
    board.allocation().admit(flow, paths);
    int placed = 0;
    while (route.length > 0
        && placed < paths.frames()
        && slots.follow(paths, placed, route, earliest)) {
      board.allocation().place(flow, placed, slots.tightened(paths, placed));
      placed++;
    }
    board.allocation().withdraw(flow);
    return placed == paths.frames() ? Optional.of(paths) : Optional.empty();
  }

  private Optional<FramePaths> onFreeSlots(int flow, int postponement) {
    long before = placer.steps();
    boolean placed =
        placer.admitFrom(
            postponement,
            flow,
            tecg.corridor(flow),
            tecg.flow(flow).period(),
            new ShortAndLight(board.allocation().occupancy()));
    board.spend(placer.steps() - before);
    return placed ? Optional.of(board.allocation().withdraw(flow)) : Optional.empty();
  }

  private boolean hasFewRoutes(int flow, FramePaths paths) {
    return setting.mostRoutes(flow) >= paths.frames()
        || FlowPlans.of(paths).routes().size() <= setting.mostRoutes(flow);
  }

  /** Leaves no trace unless every frame gets its queue. */
  private boolean enter(int flow, FramePaths paths, IntPredicate enqueue) {
    board.enter(flow, paths);
    for (int frame = 0; frame < paths.frames(); frame++) {
      if (!enqueue.test(frame)) {
        board.remove(flow);
        return false;
      }
    }
    return true;
  }

  private boolean keepFrame(int flow, int frame) {
    board.allocation().paths(flow).read(frame, path);
    return board.tryEnqueue(flow, path);
  }

  /** A short timely route, at random. */
  int[] anyRoute(int flow) {
    Map<Integer, Integer> lengths = new HashMap<>();
    long before = routes.steps();
    int[] route =
        routes.cheapest(
            flow,
            new TimelessCosts(
                link -> lengths.computeIfAbsent(link, unused -> 2 + random.nextInt(9)), 2));
    board.spend(20 + 4 * (routes.steps() - before));
    return route;
  }

  /** Takes the first departure from {@code earliest} on that works. */
  private boolean placeFrame(int flow, int frame, int[] route, int earliest) {
    FramePaths paths = board.allocation().paths(flow);
    int departure = earliest;
    for (int tried = 0;
        route.length > 0
            && tried < MOST_DEPARTURES
            && departure < earliest + paths.cycle()
            && slots.follow(paths, frame, route, departure);
        tried++) {
      departure = path.start(0) + 1;
      if (board.tryEnqueue(flow, slots.tightened(paths, frame))
          || (slots.follow(paths, frame, route, departure - 1) && board.tryEnqueue(flow, path))) {
        board.allocation().place(flow, frame, path);
        return true;
      }
    }
    return false;
  }
}
