package org.ttestudio.engine.internal.traffic;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ttestudio.engine.internal.bounds.Analysis;
import org.ttestudio.engine.internal.bounds.ClassLine;
import org.ttestudio.engine.internal.bounds.Outlet;
import org.ttestudio.engine.internal.bounds.Visit;
import org.ttestudio.engine.internal.greedy.FlowOrder;
import org.ttestudio.engine.problem.DeviceLimits;
import org.ttestudio.engine.problem.Node;
import org.ttestudio.engine.problem.Problem;
import org.ttestudio.engine.problem.UnscheduledFlow;
import org.ttestudio.engine.reasons.Reason;
import org.ttestudio.engine.reasons.TrafficReason;

/** Tells what keeps an unscheduled flow out, by putting it in on trial. */
record Findings(Entry entry) {
  private static final int WAITS_NAMED = 2;
  private static final int FLOWS_NAMED = 3;
  private static final int PRESSINGS = 5;

  private Roster roster() {
    return entry.roster();
  }

  private Analysis analysis() {
    return roster().analysis();
  }

  /** Leaves no trace. */
  Reason of(int flow) {
    return roster()
        .asking(
            () -> {
              if (!entry.enter(flow, 0, false)) {
                return withoutTrial(flow);
              }
              for (int round = 0;
                  round < PRESSINGS
                      && analysis().strain(flow) > 1
                      && !analysis().lacksOnlyBuffer(flow)
                      && roster().shapers().press(flow, 2);
                  round++) {
                roster().late();
              }
              return roster().holds()
                  ? Reason.Untried.HAS_ROOM
                  : analysis().strain(flow) > 1 ? own(flow) : harm(flow);
            });
  }

  /** What a look at the ports of its likely routes shows. */
  Reason withoutTrial(int flow) {
    Optional<List<List<Integer>>> routes =
        entry.router().routes(flow, 0, true).or(() -> entry.router().likely(flow));
    if (routes.isEmpty()) {
      return new TrafficReason.NoSeparateRoutes();
    }
    UnscheduledFlow spec = roster().spec(flow);
    Problem problem = roster().problem();
    int bytes = problem.frameSize(spec);
    int common = roster().allowed(flow);
    for (int link : Choice.links(routes.get()).toArray()) {
      Outlet outlet = analysis().outlet(link);
      Node node = problem.nodes().get(problem.links().get(link).from());
      if (spec.trafficClass().isBounded()
          && spec.priority().orElse(DeviceLimits.PRIORITIES) < node.limits().lowestPriority()) {
        return new Reason.TooFewQueues(link, spec.priority().getAsInt(), true);
      }
      if (!outlet.passes(outlet.wire(bytes))) {
        return new TrafficReason.NoGap(
            link, bytes, node.guardBandBytes() > 0 && bytes > node.guardBandBytes());
      }
      int available = common & outlet.available(spec.trafficClass());
      common &= outlet.offered(spec.trafficClass());
      if (common == 0) {
        return new TrafficReason.NoPriority(
            link,
            numbers(
                Arrays.stream(Entry.bits(available))
                    .flatMap(
                        priority ->
                            Arrays.stream(
                                entry.barring(flow, new Choice(priority, List.of(List.of(link))))))
                    .distinct()));
      }
    }
    IntToDoubleFunction load =
        link ->
            roster().load(link)
                + analysis().outlet(link).wire(bytes)
                    * problem.fragments(spec)
                    / spec.periodPicos();
    int link =
        Choice.links(routes.get())
            .boxed()
            .max(
                Comparator.comparingDouble(
                    each -> load.applyAsDouble(each) - analysis().outlet(each).capacity()))
            .orElseThrow();
    return new TrafficReason.Crowded(
        link,
        load.applyAsDouble(link),
        analysis().outlet(link).capacity(),
        heaviest(flow, visitsOn(link, 0), Visit::load));
  }

  private Reason own(int flow) {
    boolean bounded = roster().spec(flow).trafficClass().isBounded();
    for (Visit visit : analysis().visits(flow)) {
      int link = visit.link();
      Outlet outlet = analysis().outlet(link);
      if (bounded
          ? visit.waitPicos() == Double.POSITIVE_INFINITY
          : outlet.load() > outlet.capacity()) {
        return unbounded(visit, outlet);
      }
    }
    List<Long> bounds = analysis().bounds(flow);
    if (bounds.isEmpty() || Collections.max(bounds) <= roster().spec(flow).deadlinePicos() / 1000) {
      return fullBuffer(flow).orElse(Reason.Untried.HAS_ROOM);
    }
    int destination =
        roster().spec(flow).destinations().get(bounds.indexOf(Collections.max(bounds)));
    List<Visit> longest =
        analysis().ends(flow).stream()
            .filter(end -> roster().problem().links().get(end.link()).to() == destination)
            .max(Comparator.comparingDouble(Visit::latest))
            .orElseThrow()
            .way()
            .stream()
            .filter(visit -> visit.waitPicos() >= 1000)
            .sorted(Comparator.comparingDouble(visit -> -visit.waitPicos()))
            .limit(WAITS_NAMED)
            .toList();
    return new TrafficReason.Late(
        destination,
        Collections.max(bounds),
        longest.stream()
            .map(
                visit ->
                    new TrafficReason.Wait(
                        visit.link(),
                        (long) Math.ceil(visit.waitPicos() / 1000),
                        (long) Math.ceil(analysis().outlet(visit.link()).longestClosure(0) / 1000)))
            .toList(),
        heaviest(
            flow,
            longest.stream().flatMap(visit -> visitsOn(visit.link(), visit.priority())),
            Visit::burst));
  }

  private Reason unbounded(Visit visit, Outlet outlet) {
    ClassLine line = outlet.lines().get(visit.priority());
    int lowest = line.isBounded() ? visit.priority() : 0;
    double load = outlet.lines().stream().skip(lowest).mapToDouble(ClassLine::load).sum();
    double capacity = line.isBounded() ? outlet.usable(outlet.guard(lowest)) : outlet.capacity();
    long needed = 1000 * (long) Math.floor(line.load() / outlet.usable(0) * outlet.rate() / 1000);
    return line.isShaped() && load < capacity && needed >= line.slope()
        ? new TrafficReason.LowSlope(
            visit.link(),
            line.priority(),
            line.slope(),
            needed,
            heaviest(visit.flow(), line.visits().stream(), Visit::load))
        : new TrafficReason.Crowded(
            visit.link(),
            load,
            capacity,
            heaviest(visit.flow(), visitsOn(visit.link(), lowest), Visit::load));
  }

  private Optional<Reason> fullBuffer(int flow) {
    return analysis().visits(flow).stream()
        .map(Visit::link)
        .filter(analysis()::overfills)
        .findFirst()
        .map(
            link ->
                new Reason.BufferFull(
                    link, analysis().bufferBytes(roster().problem().links().get(link).from())));
  }

  private Reason harm(int flow) {
    int[] late = roster().late();
    return Arrays.stream(late)
        .mapToObj(this::fullBuffer)
        .flatMap(Optional::stream)
        .findFirst()
        .orElseGet(
            () -> harm(roster(), analysis().visits(flow).stream().map(Visit::link).toList()));
  }

  /** The late flows, the worst first, and that of these links where they wait longest. */
  static Reason.Harms harm(Roster roster, List<Integer> links) {
    int[] late =
        FlowOrder.sorted(
            roster.late(), Comparator.comparingDouble(other -> -roster.analysis().strain(other)));
    return new Reason.Harms(
        Arrays.stream(late)
            .boxed()
            .flatMap(other -> roster.analysis().visits(other).stream())
            .filter(visit -> links.contains(visit.link()))
            .max(Comparator.comparingDouble(Visit::waitPicos))
            .map(Visit::link)
            .orElse(links.get(0)),
        Arrays.stream(late).mapToObj(roster::number).toList(),
        roster.analysis().bounds(late[0]).stream()
            .mapToLong(Long::longValue)
            .filter(bound -> bound > roster.spec(late[0]).deadlinePicos() / 1000)
            .max());
  }

  private Stream<Visit> visitsOn(int link, int lowest) {
    return analysis().outlet(link).lines().stream()
        .skip(lowest)
        .flatMap(line -> line.visits().stream());
  }

  /** Of the other flows. */
  private List<Integer> heaviest(int flow, Stream<Visit> visits, ToDoubleFunction<Visit> measure) {
    Map<Integer, Double> sums =
        visits
            .filter(visit -> visit.flow() != flow)
            .collect(
                Collectors.groupingBy(
                    Visit::flow, TreeMap::new, Collectors.summingDouble(measure)));
    return numbers(
        sums.entrySet().stream()
            .sorted(Map.Entry.<Integer, Double>comparingByValue().reversed())
            .limit(FLOWS_NAMED)
            .mapToInt(Map.Entry::getKey));
  }

  private List<Integer> numbers(IntStream flows) {
    return flows.mapToObj(roster()::number).toList();
  }
}
