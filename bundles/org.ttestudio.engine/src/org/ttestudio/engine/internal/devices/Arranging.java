package org.ttestudio.engine.internal.devices;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.BooleanSupplier;
import java.util.stream.LongStream;
import org.ttestudio.engine.devices.GateList;
import org.ttestudio.engine.internal.bounds.Analysis;
import org.ttestudio.engine.internal.bounds.ClassLine;
import org.ttestudio.engine.internal.bounds.Outlet;
import org.ttestudio.engine.internal.bounds.Visit;
import org.ttestudio.engine.internal.tecg.Corridor;
import org.ttestudio.engine.internal.tecg.Keyed;
import org.ttestudio.engine.internal.traffic.Admission;
import org.ttestudio.engine.problem.DeviceLimits;
import org.ttestudio.engine.problem.Flow;
import org.ttestudio.engine.problem.Problem;
import org.ttestudio.engine.problem.UnscheduledFlow;

/**
 * Moves scheduled flows to where their windows cost the unscheduled ones least. Each window costs a
 * guard and each long closure a wait, so urgent flows want them spread, and flows that wait long
 * anyway want them bunched. A full analysis of each move would take too long, so it weighs the time
 * that each port loses.
 */
final class Arranging {
  /** A flow that takes less of its deadline has no say. */
  private static final double LEAST_STRAIN = 0.5;

  private static final int TURNS_PER_FLOW = 60;

  /** What waits at a port, and what a picosecond more would cost. */
  private record Need(double work, double cost) {}

  private final Board board;

  private final Analysis analysis;
  private final SplittableRandom random;
  private final Map<Integer, List<Need>> needs = new TreeMap<>();
  private final Map<Integer, Double> frames = new HashMap<>();
  private final Map<Integer, Double> costs = new HashMap<>();

  Arranging(Board board, Admission admission, SplittableRandom random) {
    this.board = board;

    this.random = random;
    analysis = admission.analysis();
    admission.late();
    board.links().forEach(this::noteAdmitted);
    Problem problem = analysis.problem();
    for (int flow : admission.missing()) {
      UnscheduledFlow spec = problem.unscheduled().get(flow);
      for (int link : admission.likelyLinks(flow)) {
        Outlet outlet = analysis.outlet(link);
        double frame = outlet.wire(problem.frameSize(spec));
        double before =
            outlet.lines().stream()
                .skip(spec.priority().orElse(DeviceLimits.PRIORITIES))
                .mapToDouble(ClassLine::burst)
                .sum();
        note(
            link,
            frame,
            new Need(
                before + (problem.fragments(spec) - 1) * frame,
                (double) spec.weight() / Math.max(1, spec.deadlinePicos())));
      }
    }
  }

  private void noteAdmitted(int link) {
    Outlet outlet = analysis.outlet(link);
    for (ClassLine line : outlet.lines()) {
      double cost = 0;
      double wait = 0;
      for (Visit visit : line.isBounded() ? line.visits() : List.<Visit>of()) {
        double strain = analysis.strain(visit.flow());
        cost +=
            strain < LEAST_STRAIN
                ? 0
                : Math.pow(strain, 4) * visit.spec().weight() / visit.spec().deadlinePicos();
        wait = Math.max(wait, visit.waitPicos());
      }
      double guard = outlet.guard(line.priority());
      if (cost > 0) {
        note(
            link,
            guard,
            new Need(
                Math.max(0, wait - outlet.longestClosure(guard)) * outlet.usable(guard), cost));
      }
    }
  }

  /** Needs within a factor of two count as one. */
  private void note(int link, double frame, Need need) {
    frames.merge(link, frame, Math::max);
    List<Need> known = needs.computeIfAbsent(link, unused -> new ArrayList<>());
    Optional<Need> alike =
        known.stream()
            .filter(
                other ->
                    Math.getExponent(other.work + frame) == Math.getExponent(need.work + frame))
            .findFirst();
    alike.ifPresent(known::remove);
    known.add(
        alike
            .map(
                other ->
                    new Need(
                        (other.work * other.cost + need.work * need.cost)
                            / (other.cost + need.cost),
                        other.cost + need.cost))
            .orElse(need));
  }

  /** The flows that have windows where it matters, and may move. */
  List<Integer> movable() {
    return needs.keySet().stream()
        .flatMap(link -> board.flowsOn(link).stream())
        .distinct()
        .filter(flow -> !board.setting().isKept(flow))
        .sorted()
        .toList();
  }

  void arrange(BooleanSupplier stopped) {
    List<Integer> flows = movable();
    Placer placer = new Placer(board, random, stopped);
    for (int turn = 0; turn < TURNS_PER_FLOW * flows.size() && !stopped.getAsBoolean(); turn++) {
      move(flows.get(turn % flows.size()), placer);
    }
  }

  private void move(int flow, Placer placer) {
    board.placed(flow).links().forEach(link -> costs.computeIfAbsent(link, this::cost));
    Placed old = board.remove(flow);
    Corridor corridor = board.setting().given().corridor(flow);
    List<List<Integer>> routes =
        random.nextInt(4) == 0 ? placer.draw(corridor) : Placer.routesOf(old.paths());
    Set<Integer> links = new TreeSet<>(old.links());
    routes.forEach(
        route ->
            route.forEach(
                link -> {
                  costs.computeIfAbsent(link, this::cost);
                  links.add(link);
                }));
    int delay = random.nextInt(3) == 0 ? placer.anyDelay(corridor) : touching(old).orElse(0);
    if (placer.carefully(
        Leave.CLOSING,
        () -> placer.placeOn(flow, corridor, routes, delay, Queuing.Variety.MIXED))) {
      Map<Integer, Double> now = new HashMap<>();
      links.forEach(link -> now.put(link, cost(link)));
      double gain =
          links.stream()
              .mapToDouble(
                  link ->
                      Objects.requireNonNull(costs.get(link))
                          - Objects.requireNonNull(now.get(link)))
              .sum();
      if (gain > 0
          && links.containsAll(board.placed(flow).links())
          && board.gatesFit(old.links())) {
        costs.putAll(now);
        return;
      }
      board.remove(flow);
    }
    board.restore(flow, old);
  }

  /** A delay with which the flow's first window on some port would touch another there. */
  private OptionalInt touching(Placed old) {
    List<Stay> own = old.trains().get(0).stays();
    Stay stay = own.get(random.nextInt(own.size()));
    List<Stay> others = board.staysOn(stay.link());
    if (others.isEmpty()) {
      return OptionalInt.empty();
    }
    Stay other = others.get(random.nextInt(others.size()));
    Flow flow = old.paths().flow();
    long start =
        (random.nextBoolean() ? other.end() : other.start() - (stay.end() - stay.start()))
            + (long) other.cycle() * random.nextInt(1 + flow.period() / other.cycle());
    return OptionalInt.of(
        Math.floorMod(
            start - (stay.start() - own.get(0).start()) - flow.release(),
            Math.max(1, flow.period() / flow.packetsPerPeriod())));
  }

  private double cost(int link) {
    List<Need> there = needs.getOrDefault(link, List.of());
    if (there.isEmpty()) {
      return 0;
    }
    double slot = 1e3 * analysis.problem().slotNanos();
    List<Stay> stays = board.staysOn(link);
    LongStream.Builder closures = LongStream.builder();
    int cycle =
        board.setting().port(link).isLimited()
            ? listed(board.lists().best(link, stays).list(), closures)
            : unfolded(board.setting().port(link), stays, closures);
    long[] all = closures.build().toArray();
    board.spend(20 + (2L + there.size() / 2) * all.length);
    Losses losses = new Losses(all, cycle, Objects.requireNonNull(frames.get(link)) / slot);
    double cost = 0;
    for (Need need : there) {
      cost += need.cost * losses.before(need.work / slot);
    }
    return cost;
  }

  /** Adds the list's closures, and gives its cycle. */
  private static int listed(GateList list, LongStream.Builder closures) {
    int start = 0;
    for (GateList.Entry entry : list.entries()) {
      if (!entry.isForOtherTraffic()) {
        closures.add(Keyed.of(start, entry.slots()));
      }
      start += entry.slots();
    }
    return start;
  }

  /** The same for a port without limits, which is quicker without the list. */
  private static int unfolded(Port port, List<Stay> stays, LongStream.Builder closures) {
    int cycle = Stay.commonCycle(stays);
    for (Stay stay : stays) {
      for (Span window : stay.windows()) {
        for (int start = Math.floorMod(window.start() - port.guardBand(), stay.cycle());
            start < cycle;
            start += stay.cycle()) {
          closures.add(Keyed.of(start, (int) window.length() + port.guardBand()));
        }
      }
    }
    return cycle;
  }
}
