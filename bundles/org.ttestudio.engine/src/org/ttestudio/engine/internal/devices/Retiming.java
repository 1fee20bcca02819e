package org.ttestudio.engine.internal.devices;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ttestudio.engine.devices.Hop;
import org.ttestudio.engine.internal.greedy.FlowPlacer;
import org.ttestudio.engine.internal.greedy.ShortAndLight;
import org.ttestudio.engine.internal.tecg.Channels;
import org.ttestudio.engine.internal.tecg.FlowPlans;
import org.ttestudio.engine.internal.tecg.FramePaths;
import org.ttestudio.engine.internal.tecg.Routes;
import org.ttestudio.engine.internal.tecg.SchedulePath;
import org.ttestudio.engine.internal.tecg.SlotRow;
import org.ttestudio.engine.internal.tecg.Tecg;
import org.ttestudio.engine.internal.tecg.TimelessCosts;
import org.ttestudio.engine.internal.tecg.Timing;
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
  private final Channels channels;
  private final FlowPlacer placer;
  private final SplittableRandom random;
  private final SchedulePath path = new SchedulePath();

  Retiming(QueueBoard board, SplittableRandom random) {
    this.board = board;
    this.random = random;
    setting = board.setting();
    tecg = setting.tecg();
    routes = new Routes(tecg);
    channels = new Channels(tecg, random);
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

  private boolean placeElsewhere(int flow, int frame) {
    return tecg.flow(flow).copies() == 1
        && setting.mostRoutes(flow) >= board.allocation().paths(flow).frames()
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
    return tecg.flow(flow).copies() <= setting.mostRoutes(flow)
        && enter(
            flow,
            channels.blank(flow, cycle, postponement),
            frame ->
                placeFrame(flow, frame, route, earliest)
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
    FramePaths paths = channels.blank(flow, cycle, promisingRelease(flow));
    int[] route = anyRoute(flow);
    int earliest = random.nextBoolean() ? 0 : random.nextInt(1 + slack(flow));
    board.allocation().admit(flow, paths);
    int placed = 0;
    while (placed < paths.frames() && follow(paths, placed, route, earliest)) {
      board.allocation().place(flow, placed, tightened(paths, placed));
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
        tried < MOST_DEPARTURES
            && departure < earliest + paths.cycle()
            && follow(paths, frame, route, departure);
        tried++) {
      departure = path.start(0) + 1;
      if (board.tryEnqueue(flow, tightened(paths, frame))
          || (follow(paths, frame, route, departure - 1) && board.tryEnqueue(flow, path))) {
        board.allocation().place(flow, frame, path);
        return true;
      }
    }
    return false;
  }

  /**
   * Starts each hop of the path as late as the next allows, so that the frame waits at its source
   * and not in a queue.
   */
  private SchedulePath tightened(FramePaths paths, int frame) {
    int[] latest = new int[path.hops()];
    Arrays.fill(latest, Integer.MAX_VALUE);
    for (int hop = path.hops() - 1; hop >= 0; hop--) {
      int link = path.link(hop);
      int start = latest[hop] == Integer.MAX_VALUE ? path.start(hop) : latest[hop];
      while (start > path.start(hop) && !isOpen(paths, frame, link, start)) {
        start--;
      }
      path.set(hop, link, start);
      int feeder = tecg.topology().feeder(path, hop);
      if (feeder >= 0) {
        latest[feeder] =
            Math.min(latest[feeder], start - paths.timing().turn(path.link(feeder), link));
      }
    }
    return path;
  }

  private boolean isOpen(FramePaths paths, int frame, int link, int start) {
    int hold = paths.timing().hold(link);
    long slot = (long) paths.release(frame) + start;
    board.spend(1);
    return board
                .allocation()
                .occupancy()
                .foldedBy(paths.cycle())
                .row(link)
                .countTaken((int) (slot % paths.cycle()), hold)
            == 0
        && board.fold(link).map(fold -> fold.mayAllow(paths.cycle(), slot, hold)).orElse(true);
  }

  /**
   * Fills the path with the earliest free slots, and tells whether they are in time. A copy keeps
   * to its own route.
   */
  private boolean follow(FramePaths paths, int frame, int[] wanted, int departure) {
    int[] route =
        paths.flow().copies() == 1
            ? wanted
            : paths.heldRoute(frame).stream().mapToInt(Integer::intValue).toArray();
    Timing timing = paths.timing();
    path.resize(route.length);
    for (int hop = 0; hop < route.length; hop++) {
      path.set(hop, route[hop], departure);
      int feeder = tecg.topology().feeder(path, hop);
      int ready =
          feeder < 0 ? departure : path.start(feeder) + timing.turn(route[feeder], route[hop]);
      int start = firstStart(paths, frame, route[hop], ready);
      if (start == SlotRow.NONE) {
        return false;
      }
      path.set(hop, route[hop], start);
    }
    return route.length > 0;
  }

  private int firstStart(FramePaths paths, int frame, int link, int ready) {
    SlotRow row = board.allocation().occupancy().foldedBy(paths.cycle()).row(link);
    int hold = paths.timing().hold(link);
    int latest =
        Math.min(ready + paths.cycle(), paths.flow().deadline() - paths.timing().transit(link));
    Optional<Fold> fold = board.fold(link);
    for (int start = ready; start <= latest; start++) {
      int wait =
          row.waitForFreeRun((paths.release(frame) + start) % paths.cycle(), latest - start, hold);
      board.spend(3);
      if (wait == SlotRow.NONE) {
        break;
      }
      start += wait;
      if (fold.isEmpty()
          || fold.get().mayAllow(paths.cycle(), (long) paths.release(frame) + start, hold)) {
        return start;
      }
    }
    return SlotRow.NONE;
  }
}
