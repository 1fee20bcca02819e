package org.ttestudio.engine.internal.devices;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ttestudio.engine.internal.devices.Queuing.Variety;
import org.ttestudio.engine.internal.tecg.Channels;
import org.ttestudio.engine.internal.tecg.Corridor;
import org.ttestudio.engine.internal.tecg.EdgeCosts;
import org.ttestudio.engine.internal.tecg.FramePaths;
import org.ttestudio.engine.internal.tecg.PathFinder;
import org.ttestudio.engine.internal.tecg.Tecg;
import org.ttestudio.engine.internal.tecg.TimelessCosts;
import org.ttestudio.engine.problem.DeviceLimits;
import org.ttestudio.engine.problem.Flow;
import org.ttestudio.engine.problem.Problem;
import org.ttestudio.engine.schedule.Scheme;

/**
 * Puts one flow on the board within all limits: in the slots that it has, or in others, or on
 * another route.
 */
final class Placer {
  private final Board board;
  private final Setting setting;
  private final Queuing queuing;
  private final PathFinder finder;
  private final Channels channels;
  private final SplittableRandom random;
  private final BooleanSupplier stopped;

  /** Once stopped, it only keeps flows where they are. */
  Placer(Board board, SplittableRandom random, BooleanSupplier stopped) {
    this.board = board;
    this.random = random;
    this.stopped = stopped;
    setting = board.setting();
    queuing = new Queuing(board);
    finder = new PathFinder(setting.given().topology());
    channels = new Channels(setting.given(), random);
  }

  /** Whether the link's device could serve the flow if it had nothing else to do. */
  static boolean mayUse(Problem problem, Flow flow, int link) {
    int node = problem.links().get(link).from();
    DeviceLimits limits = problem.nodes().get(node).limits();
    return (flow.priority() == 0 || flow.priority() >= limits.lowestPriority())
        && (node == flow.source() || limits.bufferBytes() >= Trains.bytes(problem, flow));
  }

  /** Tries with one step of leave after the other, up to the given one. */
  boolean carefully(Leave most, BooleanSupplier attempt) {
    for (Leave leave : Leave.values()) {
      if (most.allows(leave)
          && (board.hasFolds() || (leave != Leave.CLOSING && leave != Leave.UNFOLDED))) {
        board.allow(leave);
        if (attempt.getAsBoolean()) {
          return true;
        }
      }
    }
    return false;
  }

  /** In the given slots, which must be free. */
  boolean keep(int flow, FramePaths given) {
    return Stream.of(Variety.values()).anyMatch(variety -> queuing.keep(flow, given, variety));
  }

  /**
   * In the given slots, which must be free, unless others give it one priority where those would
   * not.
   */
  boolean placeNear(int flow, Corridor corridor, FramePaths given) {
    if (queuing.keep(flow, given, Variety.ONE)) {
      return true;
    }
    List<List<Integer>> routes = routesOf(given);
    int pattern = Queuing.pattern(given);
    boolean whole = given.fragments() == 1;
    return (!whole && placeOn(flow, corridor, routes, 0, Variety.ONE))
        || queuing.keep(flow, given, Variety.MIXED)
        || (whole
            && pattern > corridor.flow().period()
            && !stopped.getAsBoolean()
            && layout(flow, corridor, pattern, routes).mend(given))
        || placeOn(flow, corridor, routes, 0, Variety.MIXED)
        || (!stopped.getAsBoolean() && queuing.keep(flow, given, Variety.ROTATING));
  }

  static List<List<Integer>> routesOf(FramePaths paths) {
    return IntStream.range(0, paths.flow().copies())
        .mapToObj(
            copy ->
                IntStream.range(0, paths.hops(copy))
                    .mapToObj(hop -> paths.link(copy, hop))
                    .toList())
        .toList();
  }

  /** On random routes, and at times from a random slot on, with as little leave as it can. */
  boolean placeAnywhere(int flow, Corridor corridor, Leave most) {
    List<List<Integer>> routes = stopped.getAsBoolean() ? List.of() : draw(corridor);
    int delay = anyDelay(corridor);
    return carefully(most, () -> placeOn(flow, corridor, routes, delay, Variety.MIXED));
  }

  /**
   * On a route for each copy, as early as it can: cyclically, or else packet by packet if it may.
   */
  boolean placeOn(
      int flow, Corridor corridor, List<List<Integer>> routes, int delay, Variety variety) {
    if (routes.isEmpty() || stopped.getAsBoolean()) {
      return false;
    }
    return cycles(corridor.flow())
        .anyMatch(
            cycle -> {
              Layout layout = layout(flow, corridor, cycle, routes);
              return layout.needsRotation()
                  ? variety != Variety.ONE
                      && layout
                          .draft(delay)
                          .filter(paths -> queuing.keep(flow, paths, Variety.ROTATING))
                          .isPresent()
                  : layout.place(delay, variety, stopped);
            });
  }

  /** Paths over free slots on random routes, whoever is in the queues. */
  Optional<FramePaths> draft(int flow, Corridor corridor) {
    List<List<Integer>> routes = draw(corridor);
    int delay = anyDelay(corridor);
    return cycles(corridor.flow())
        .filter(cycle -> !routes.isEmpty())
        .boxed()
        .flatMap(cycle -> layout(flow, corridor, cycle, routes).draft(delay).stream())
        .findFirst();
  }

  private IntStream cycles(Flow flow) {
    int hypercycle = setting.problem().hypercycle();
    return setting.scheme() == Scheme.FCS || flow.cyclic() || flow.period() == hypercycle
        ? IntStream.of(flow.period())
        : IntStream.of(flow.period(), hypercycle);
  }

  private Layout layout(int flow, Corridor corridor, int cycle, List<List<Integer>> routes) {
    return new Layout(
        board,
        flow,
        corridor,
        cycle,
        routes,
        () -> draw(corridor).stream().findFirst().orElse(List.of()));
  }

  int anyDelay(Corridor corridor) {
    Flow flow = corridor.flow();
    long slack = (long) Tecg.releaseRange(flow) + flow.deadline() - corridor.leastTransit();
    return random.nextBoolean()
        ? 0
        : random.nextInt(1 + (int) Math.max(0, Math.min(flow.period() - 1, slack)));
  }

  /** A short timely route for each copy, at random; none if there is no such route. */
  List<List<Integer>> draw(Corridor corridor) {
    Flow flow = corridor.flow();
    IntPredicate usable =
        link ->
            board.waives(Limit.QUEUES)
                || board.waives(Limit.BUFFER)
                || mayUse(setting.problem(), flow, link);
    long before = finder.steps() + channels.steps();
    List<List<Integer>> routes;
    if (flow.copies() > 1) {
      routes =
          channels
              .draw(
                  corridor,
                  link -> usable.test(link) ? 3 * random.nextDouble() : setting.ports().size())
              .orElse(List.of());
    } else {
      Map<Integer, Long> lengths = new HashMap<>();
      EdgeCosts costs =
          new TimelessCosts(
              link ->
                  usable.test(link)
                      ? lengths.computeIfAbsent(link, unused -> 2 + random.nextLong(9))
                      : PathFinder.NO_PATH,
              2);
      routes =
          finder.find(corridor, costs, PathFinder.NO_PATH) == PathFinder.NO_PATH
              ? List.of()
              : List.of(finder.path().route());
    }
    board.spend(20 + 4 * (finder.steps() + channels.steps() - before));
    return routes;
  }
}
