package org.ttestudio.engine.internal.devices;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ttestudio.engine.devices.GateList;
import org.ttestudio.engine.devices.Hop;
import org.ttestudio.engine.internal.devices.QueueBoard.Leave;
import org.ttestudio.engine.internal.explain.Obstacle;
import org.ttestudio.engine.internal.explain.Wording;
import org.ttestudio.engine.internal.tecg.FlowPlans;
import org.ttestudio.engine.internal.tecg.FramePaths;
import org.ttestudio.engine.problem.DeviceLimits;
import org.ttestudio.engine.problem.Problem;
import org.ttestudio.engine.schedule.Rejection;
import org.ttestudio.engine.schedule.Remedy;

/**
 * Says why a flow is left out for the devices, and what would let it in. Each remedy has been tried
 * on the board.
 */
final class Omissions {
  private static final int NEIGHBOURS_TRIED = 12;
  private static final int PLACES_TRIED = 6;
  private static final long MOST_STEPS = 20_000_000;
  private static final String ADVICE =
      "try higher limits for the device, another route, or a higher weight, so that other flows give way";

  private final QueueBoard board;
  private final Setting setting;
  private final Problem problem;
  private final LimitFitting fitting;
  private final Wording wording;
  private final long start;

  Omissions(QueueBoard board, LimitFitting fitting) {
    this.board = board;
    this.fitting = fitting;
    setting = board.setting();
    problem = setting.tecg().problem();
    wording = new Wording(problem);
    start = board.steps();
  }

  Rejection of(int flow, FramePaths given) {
    Optional<Remedy> leaveOut = leaveOut(flow);
    for (Leave leave : List.of(Leave.CONTROL, Leave.UNFOLDED, Leave.ALL_QUEUES)) {
      board.allow(leave);
      board.skip(0);
      if (placeWell(flow)) {
        Optional<Rejection> rejection = measure(flow, leaveOut);
        board.remove(flow);
        if (rejection.isPresent()) {
          return rejection.get();
        }
      }
    }
    int link = tightest(given);
    return new Obstacle(
            Rejection.Cause.DEVICE_LIMIT,
            withoutQueue(flow, given, link),
            ADVICE,
            List.of(link),
            List.of())
        .reject(wording, leaveOut.stream().toList());
  }

  /** Puts the flow on the board where it passes the limits least, of a few places. */
  private boolean placeWell(int flow) {
    Optional<QueueBoard.Saved> best = Optional.empty();
    long least = Long.MAX_VALUE;
    for (int tried = 0; tried < (board.steps() - start < MOST_STEPS ? PLACES_TRIED : 1); tried++) {
      if (fitting.place(flow)) {
        long excess =
            board
                .hopsOf(flow)
                .map(Hop::link)
                .distinct()
                .mapToLong(
                    link ->
                        fitting.excess().ofGates(link)
                            + fitting.excess().ofBuffer(problem.links().get(link).from()))
                .sum();
        QueueBoard.Saved saved = board.remove(flow);
        if (excess > 0 && excess < least) {
          least = excess;
          best = Optional.of(saved);
        } else if (best.isEmpty()) {
          best = Optional.of(saved);
        }
      }
    }
    best.ifPresent(saved -> board.restore(flow, saved));
    return best.isPresent();
  }

  /**
   * The port with the fewest queues on the flow's way; among those, the one with the most flows,
   * and then the one after the source.
   */
  int tightest(FramePaths paths) {
    return IntStream.range(0, paths.hops(0))
        .boxed()
        .min(
            Comparator.<Integer>comparingInt(
                    hop -> setting.port(paths.link(0, hop)).limits().queues())
                .thenComparingInt(hop -> -board.flowsOn(paths.link(0, hop)).size())
                .thenComparing(hop -> hop == 0))
        .map(hop -> paths.link(0, hop))
        .orElseThrow();
  }

  String withoutQueue(int flow, FramePaths given, int link) {
    int routes = FlowPlans.of(given).routes().size();
    if (routes > setting.mostRoutes(flow)) {
      return "it was placed on "
          + routes
          + " routes, and may have "
          + setting.mostRoutes(flow)
          + ", one for each VLAN id that it can use";
    }
    int priority = given.flow().priority();
    return "it finds no queue to itself on "
        + problem.linkName(link)
        + ", where "
        + board.flowsOn(link).size()
        + " other flows share "
        + (setting.port(link).limits().queues() - 1)
        + " queues for scheduled frames"
        + (priority > 0 ? " and it must have priority " + priority : "");
  }

  /** What the devices lack, now that the flow is on the board. */
  private Optional<Rejection> measure(int flow, Optional<Remedy> leaveOut) {
    Map<Integer, DeviceLimits> needs = new TreeMap<>();
    Map<Integer, String> faults = new TreeMap<>();
    boolean format = false;
    boolean measured = true;
    Map<Integer, Integer> lowest =
        board
            .hopsOf(flow)
            .collect(Collectors.toMap(Hop::link, Hop::priority, Math::min, TreeMap::new));
    for (var use : lowest.entrySet()) {
      Port port = setting.port(use.getKey());
      int node = problem.links().get(port.link()).from();
      DeviceLimits limits = needs.getOrDefault(node, port.limits());
      int queues = DeviceLimits.PRIORITIES + 1 - use.getValue();
      Optional<String> fault =
          queues > port.limits().queues()
              ? Optional.of(
                  problem.nodeName(node)
                      + " needs "
                      + queues
                      + " queues"
                      + (problem.flows().get(flow).priority() > 0
                          ? " to give priority " + use.getValue() + " one of its own"
                          : "")
                      + ", and has "
                      + port.limits().queues())
              : fault(port.link());
      // With other queues the port would have another list, which has not been tried.
      measured &= queues <= port.limits().queues() || !port.isLimited();
      fault.ifPresent(words -> faults.put(port.link(), words));
      int entries =
          queues > port.limits().queues() || fitting.excess().ofGates(port.link()) == 0
              ? 0
              : port.best(board.hopsOn(port.link())).list().entries().size();
      format |=
          entries > setting.needs().gateEntries() || (entries > 0 && entries <= port.mostEntries());
      DeviceLimits more =
          new DeviceLimits(
              Math.max(queues, limits.queues()),
              Math.max(entries, limits.gateEntries()),
              port.limits().bufferBytes() + fitting.excess().ofBuffer(node));
      if (!more.equals(port.limits())) {
        needs.put(node, more);
      }
    }
    List<Remedy> remedies = new ArrayList<>();
    if (format && needs.isEmpty() && !setting.needs().commonBase()) {
      remedies.add(new Remedy.OtherFormat(setting.needs().format()));
    }
    if (measured && !format && !needs.isEmpty()) {
      remedies.add(
          new Remedy.Devices(
              needs,
              needs.entrySet().stream()
                  .map(need -> words(need.getKey(), need.getValue()))
                  .collect(Collectors.joining(" and "))));
    }
    leaveOut.ifPresent(remedies::add);
    return faults.values().stream()
        .findFirst()
        .map(
            first ->
                new Obstacle(
                        Rejection.Cause.DEVICE_LIMIT,
                        "with it, " + first,
                        ADVICE,
                        List.copyOf(faults.keySet()),
                        List.of())
                    .reject(wording, remedies));
  }

  private String words(int node, DeviceLimits more) {
    DeviceLimits now = problem.nodes().get(node).limits();
    return "'device "
        + problem.nodeName(node)
        + (more.queues() > now.queues() ? " queues " + more.queues() : "")
        + (more.gateEntries() > now.gateEntries() ? " gates " + more.gateEntries() : "")
        + (more.bufferBytes() > now.bufferBytes() ? " buffer " + more.bufferBytes() + " B" : "")
        + "'";
  }

  /** The limit that the link's port or its node passes now, with the figures. */
  Optional<String> fault(int link) {
    Port port = setting.port(link);
    int node = problem.links().get(link).from();
    if (fitting.excess().ofGates(link) == 0) {
      long over = fitting.excess().ofBuffer(node);
      return over == 0
          ? Optional.empty()
          : Optional.of(
              problem.nodeName(node)
                  + " needs "
                  + (port.limits().bufferBytes() + over)
                  + " B of buffer, and has "
                  + port.limits().bufferBytes()
                  + " B");
    }
    GateList list = port.best(board.hopsOn(link)).list();
    String start = "the port for " + problem.linkName(link) + " needs ";
    String format = "the format " + setting.needs().format();
    int shortest = list.entries().stream().mapToInt(GateList.Entry::slots).min().orElseThrow();
    if (list.entries().size() > port.mostEntries()) {
      return Optional.of(
          start
              + list.entries().size()
              + " gate entries, and "
              + (port.mostEntries() < port.limits().gateEntries() ? format + " holds " : "has ")
              + port.mostEntries()
              + traffic(link, list));
    }
    return Optional.of(
        start
            + (shortest < port.shortestInterval()
                ? "a gate interval of "
                    + problem.time(shortest)
                    + ", and "
                    + format
                    + " allows none below the time of "
                    + setting.needs().shortestIntervalBytes()
                    + " B"
                : list.cycle() > port.longestCycle()
                    ? "a gate cycle of "
                        + problem.time(list.cycle())
                        + ", and "
                        + format
                        + " holds "
                        + problem.time(port.longestCycle())
                    : "a window across the common base time"));
  }

  private String traffic(int link, GateList list) {
    var periods =
        board.flowsOn(link).stream()
            .mapToInt(flow -> problem.flows().get(flow).period())
            .summaryStatistics();
    return periods.getMax() == periods.getMin()
        ? ""
        : " (its "
            + periods.getCount()
            + " flows have periods from "
            + problem.time(periods.getMin())
            + " to "
            + problem.time(periods.getMax())
            + ", and its list lasts "
            + problem.time(list.cycle())
            + ")";
  }

  private Optional<Remedy> leaveOut(int flow) {
    board.allow(Leave.CONTROL);
    List<Integer> lightest =
        Arrays.stream(fitting.neighbours(flow))
            .boxed()
            .sorted(Comparator.comparingInt(setting::weight))
            .limit(NEIGHBOURS_TRIED)
            .toList();
    return Stream.concat(
            lightest.stream().map(List::of),
            IntStream.rangeClosed(2, lightest.size()).mapToObj(count -> lightest.subList(0, count)))
        .filter(
            others ->
                board.steps() - start < MOST_STEPS
                    && !setting.watch().isCancelled()
                    && fitting.wouldAdmit(flow, others))
        .findFirst()
        .map(others -> new Remedy.LeaveOut(List.copyOf(others), wording.flows(others)));
  }
}
