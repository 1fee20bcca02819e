package org.ttestudio.engine.internal.devices;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ttestudio.engine.devices.Needs;
import org.ttestudio.engine.devices.Running;
import org.ttestudio.engine.internal.tecg.Corridor;
import org.ttestudio.engine.internal.tecg.FramePaths;
import org.ttestudio.engine.internal.tecg.SchedulePath;
import org.ttestudio.engine.internal.tecg.Snapshot;
import org.ttestudio.engine.internal.tecg.Tecg;
import org.ttestudio.engine.problem.DeviceLimits;
import org.ttestudio.engine.problem.Flow;
import org.ttestudio.engine.problem.Limits;
import org.ttestudio.engine.problem.Periods;
import org.ttestudio.engine.problem.Problem;
import org.ttestudio.engine.problem.Reservation;
import org.ttestudio.engine.progress.Watch;
import org.ttestudio.engine.schedule.Scheme;

/**
 * What stays the same while a schedule is fitted to the devices.
 *
 * @param given the problem's graph, whose hypercycle is that of routes and slots
 * @param tecg its hypercycle is that of the priorities, which may be a multiple of the problem's
 * @param running its priorities may include those that other flows have had in these slots
 */
record Setting(
    Tecg given,
    Tecg tecg,
    Scheme scheme,
    List<Port> ports,
    Running running,
    Needs needs,
    Watch watch) {
  static Setting of(
      Tecg given, Scheme scheme, Snapshot schedule, Running running, Needs needs, Watch watch) {
    Tecg tecg = rotating(given, schedule, running);
    Problem problem = tecg.problem();
    Map<Integer, List<Reservation>> reserved =
        problem.reservations().stream().collect(Collectors.groupingBy(Reservation::link));
    int[] taken = new int[problem.links().size()];
    running
        .unscheduled()
        .values()
        .forEach(
            plan ->
                plan.routes()
                    .forEach(route -> route.forEach(link -> taken[link] |= 1 << plan.priority())));
    return new Setting(
        given,
        tecg,
        scheme,
        IntStream.range(0, problem.links().size())
            .mapToObj(
                link ->
                    new Port(
                        problem, link, reserved.getOrDefault(link, List.of()), needs, taken[link]))
            .toList(),
        running,
        needs,
        watch);
  }

  /**
   * A frame that stays in a queue for longer than a hypercycle meets its own next repetition, which
   * so needs another priority. A flow that is never admitted lengthens the hypercycle for that.
   */
  private static Tecg rotating(Tecg tecg, Snapshot schedule, Running running) {
    Problem problem = tecg.problem();
    int hypercycle = problem.hypercycle();
    long longest = 1;
    SchedulePath path = new SchedulePath();
    for (int flow : schedule.flows()) {
      FramePaths paths = schedule.paths(flow);
      for (int frame = 0; frame < paths.frames(); frame++) {
        paths.read(frame, path);
        for (int hop = 0; hop < path.hops(); hop++) {
          int feeder = tecg.topology().feeder(path, hop);
          long entry = feeder < 0 ? path.start(hop) - 1 : path.start(feeder) - skew(problem);
          longest =
              Math.max(longest, path.start(hop) + paths.timing().hold(path.link(hop)) - entry);
        }
      }
    }
    long times = Math.min(DeviceLimits.PRIORITIES - 1, -Math.floorDiv(-longest, hypercycle));
    for (var earlier : running.priorities().entrySet()) {
      long frames = problem.frames(tecg.flow(earlier.getKey()));
      long needed =
          Periods.lcm(times, Periods.lcm(frames, Math.max(1, earlier.getValue().size())) / frames);
      times = needed <= DeviceLimits.PRIORITIES * DeviceLimits.PRIORITIES ? needed : times;
    }
    if (times == 1
        || times * hypercycle > Limits.HYPERCYCLE
        || times * hypercycle * problem.links().size() > Limits.LINK_SLOTS) {
      return tecg;
    }
    Flow first = tecg.flow(0);
    Flow longer =
        Flow.builder("")
            .from(first.source())
            .to(first.destinations())
            .period((int) times * hypercycle)
            .build();
    return new Tecg(
        problem.withFlows(Stream.concat(problem.flows().stream(), Stream.of(longer)).toList()));
  }

  Problem problem() {
    return given.problem();
  }

  /** The slots by which a switch lets a frame in before its neighbour's window starts. */
  long skew() {
    return skew(problem());
  }

  private static long skew(Problem problem) {
    return -Math.floorDiv(-problem.precisionPicos(), 1000 * problem.slotNanos());
  }

  Port port(int link) {
    return ports.get(link);
  }

  boolean isKept(int flow) {
    return running.plans().containsKey(flow);
  }

  int weight(int flow) {
    return tecg.flow(flow).weight();
  }

  /** The least share of the links' time that the flow takes, for its weight. */
  double dearness(int flow) {
    Corridor corridor = given.corridor(flow);
    return (double) problem().frames(given.flow(flow))
        * corridor.fewestHops()
        * corridor.timing().leastHold()
        / weight(flow);
  }

  /** The slots after which the flow's routes and slots have to repeat. */
  int cycle(int flow) {
    return given.cycle(flow, scheme);
  }

  int mostRoutes(Flow flow) {
    return flow.oneRoute() ? 1 : needs.vlans().count();
  }
}
