package org.ttestudio.engine.internal.devices;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ttestudio.engine.devices.GateList;
import org.ttestudio.engine.internal.tecg.FramePaths;
import org.ttestudio.engine.internal.tecg.SchedulePath;
import org.ttestudio.engine.internal.tecg.Snapshot;
import org.ttestudio.engine.problem.Flow;
import org.ttestudio.engine.problem.Periods;
import org.ttestudio.engine.problem.Problem;
import org.ttestudio.engine.problem.Reservation;

/**
 * Chooses the cycle by which each port's list is to be folded, before frames get their queues.
 *
 * @param entriesPerWindow what a window is taken to cost: 2 with the gap after it, and 1 without
 * @param spread how many windows a flow is taken to open for each that it fills. Where that is
 *     small, slow flows have to share a window in turn, and so to wait at their sources
 */
record Folds(double entriesPerWindow, double spread) {
  /** The choices to try, in their order. */
  private static final List<Folds> CHOICES =
      List.of(
          new Folds(2, Double.MAX_VALUE),
          new Folds(2, 1.25),
          new Folds(1.1, Double.MAX_VALUE),
          new Folds(2, 2.5),
          new Folds(1.1, 1.25),
          new Folds(2, 6));

  /**
   * Folded windows may take this share of the time that is not reserved; beyond it, they no longer
   * find places.
   */
  private static final double FULLEST = 0.8;

  /** A fold takes some 50 bytes for each slot of its cycle. */
  private static final long MOST_SLOTS = 4_000_000;

  /**
   * What a flow's packets take of a port in the flow's cycle.
   *
   * @param stay the least for one frame
   */
  private record Use(
      int index, Flow flow, int cycle, int packets, int fragments, int hold, long stay) {}

  /**
   * The choice for one port, given the slots after which each flow's fragments have to form a new
   * train.
   */
  private record Estimate(Folds choice, Port port, List<Use> uses, Map<Integer, Integer> paces) {
    double entries(int cycle) {
      double densest =
          uses.stream().mapToLong(use -> cycle / Periods.gcd(cycle, use.cycle)).max().orElse(0);
      return (1 + (choice.entriesPerWindow - 1) * port.entriesPerGap())
          * Math.max(densest, uses.stream().mapToDouble(use -> windows(use, cycle)).sum());
    }

    boolean hasPlaces(int cycle) {
      double held = 0;
      for (Use use : uses) {
        if (use.stay > Periods.gcd(cycle, use.cycle)) {
          return false;
        }
        held +=
            windows(use, cycle)
                * use.hold
                * -Math.floorDiv(
                    -use.fragments, trainsPerPacket(use.flow, use.fragments, pace(use, cycle)));
      }
      return held <= FULLEST * (cycle - port.barred(cycle).countTaken(0, cycle));
    }

    private double windows(Use use, int cycle) {
      double common = (double) Periods.gcd(cycle, use.cycle);
      int pace = pace(use, cycle);
      int trains = trainsPerPacket(use.flow, use.fragments, pace);
      // Trains that keep one pace share their windows, whichever packet they belong to.
      double unshared =
          use.fragments == 1
              ? use.packets
              : Math.min((double) use.packets * trains, Math.ceil(common / pace));
      return cycle
          / common
          * Math.min(unshared, choice.spread * (use.packets * common * trains / use.cycle));
    }

    private int pace(Use use, int cycle) {
      return (int)
          Math.min(Periods.gcd(cycle, use.cycle), paces.getOrDefault(use.index, use.cycle));
    }
  }

  /**
   * A packet's windows open in every cycle of a folded list anyway, so it is spread over as many as
   * its deadline allows.
   */
  static int trainsPerPacket(Flow flow, int fragments, int common) {
    int time = Math.min(flow.deadline(), flow.period() / flow.packetsPerPeriod());
    return Math.max(1, Math.min(fragments, time / common - 1));
  }

  /**
   * The different ways to fold, in the order in which to try them: each has a cycle by link, for
   * the ports whose lists would not fit as they are. The board holds the flows that cannot move.
   */
  static List<Map<Integer, Integer>> choices(Board board, Snapshot schedule) {
    Map<Integer, List<Use>> uses = uses(board.setting(), schedule);
    Set<Integer> chain = chain(board.setting().problem(), schedule);
    return CHOICES.stream().map(choice -> choice.chooseAll(board, uses, chain)).distinct().toList();
  }

  private Map<Integer, Integer> chooseAll(
      Board board, Map<Integer, List<Use>> uses, Set<Integer> chain) {
    Map<Integer, Integer> paces = new HashMap<>();
    uses.forEach(
        (link, there) -> {
          // A long packet has to make way for whatever comes more often.
          int shortest =
              Math.min(
                  board.setting().port(link).shortestReservation(),
                  there.stream()
                      .mapToInt(use -> use.flow.period() / use.flow.packetsPerPeriod())
                      .min()
                      .orElseThrow());
          there.stream()
              .filter(use -> use.fragments > 1 && (long) use.fragments * use.hold > shortest)
              .forEach(use -> paces.merge(use.index, shortest, Math::min));
        });
    while (true) {
      Map<Integer, Integer> folds = new TreeMap<>();
      Map<Integer, Integer> before = Map.copyOf(paces);
      long slots = 0;
      for (var link : uses.entrySet()) {
        Optional<Integer> cycle =
            choose(
                board,
                link.getKey(),
                new Estimate(this, board.setting().port(link.getKey()), link.getValue(), before),
                chain);
        if (cycle.isPresent() && slots + cycle.get() <= MOST_SLOTS) {
          folds.put(link.getKey(), cycle.get());
          slots += cycle.get();
          // A train is as short on all its ports as the shortest list makes it.
          link.getValue().stream()
              .filter(use -> use.fragments > 1)
              .forEach(
                  use ->
                      paces.merge(use.index, (int) Periods.gcd(cycle.get(), use.cycle), Math::min));
        }
      }
      if (paces.equals(before)) {
        return folds;
      }
    }
  }

  /** The longest cycle that is expected to fit, or else that with the fewest entries. */
  private static Optional<Integer> choose(
      Board board, int link, Estimate estimate, Set<Integer> chain) {
    Port port = estimate.port;
    List<Use> uses = estimate.uses;
    int whole = (int) uses.stream().mapToLong(Use::cycle).reduce(1, Periods::lcm);
    board.spend(4L * uses.size() * chain.size());
    if (whole <= port.longestCycle()
        && (1 + port.entriesPerGap())
                * uses.stream()
                    .mapToDouble(use -> (double) whole / use.cycle * use.packets * use.fragments)
                    .sum()
            <= port.mostEntries()) {
      return Optional.empty();
    }
    List<Stay> fixed = board.staysOn(link);
    Map<Integer, Double> entries = new HashMap<>();
    Stream.of(
            chain.stream(),
            uses.stream().map(use -> use.flow.period()),
            Stream.ofNullable(board.setting().running().gates().get(link)).map(GateList::cycle),
            Stream.of(whole))
        .flatMap(cycles -> cycles)
        .distinct()
        .filter(
            cycle ->
                whole % cycle == 0
                    && cycle <= port.longestCycle()
                    && (cycle == whole || estimate.hasPlaces(cycle)))
        .forEach(
            cycle -> entries.put(cycle, Math.max(port.mostEntries(), estimate.entries(cycle))));
    return entries.entrySet().stream()
        .sorted(
            Map.Entry.<Integer, Double>comparingByValue()
                .thenComparing(Map.Entry.<Integer, Double>comparingByKey().reversed()))
        .map(Map.Entry::getKey)
        .filter(cycle -> fixed.isEmpty() || board.lists().fits(link, fixed, cycle))
        .findFirst();
  }

  /**
   * Cycles that divide each other, so that a window which is shared on one port can be on the next.
   */
  private static Set<Integer> chain(Problem problem, Snapshot schedule) {
    Set<Integer> chain = new TreeSet<>(Set.of(1));
    int cycle = 1;
    for (int period :
        IntStream.concat(
                Arrays.stream(schedule.flows()).map(flow -> schedule.paths(flow).flow().period()),
                problem.reservations().stream().mapToInt(Reservation::cycle))
            .distinct()
            .sorted()
            .toArray()) {
      Deque<Integer> factors = new ArrayDeque<>();
      int rest = (int) (period / Periods.gcd(period, cycle));
      for (int factor = 2; rest > 1; factor = factor * factor > rest ? rest : factor + 1) {
        for (; rest % factor == 0; rest /= factor) {
          factors.push(factor);
        }
      }
      for (int factor : factors) {
        cycle *= factor;
        chain.add(cycle);
      }
    }
    return chain;
  }

  private static Map<Integer, List<Use>> uses(Setting setting, Snapshot schedule) {
    Map<Integer, List<Use>> uses = new TreeMap<>();
    SchedulePath path = new SchedulePath();
    for (int flow : schedule.flows()) {
      FramePaths paths = schedule.paths(flow);
      Map<Integer, Use> own = new HashMap<>();
      int copies = paths.flow().copies();
      for (int leader = 0; leader < paths.frames() / paths.fragments(); leader++) {
        paths.read(leader / copies * paths.framesPerPacket() + leader % copies, path);
        for (int hop = 0; hop < path.hops(); hop++) {
          int link = path.link(hop);
          if (setting.port(link).isLimited()) {
            int feeder = setting.tecg().topology().feeder(path, hop);
            int hold = paths.timing().hold(link);
            long wait =
                feeder < 0
                    ? setting.port(link).lead()
                    : setting.skew() + paths.timing().turn(path.link(feeder), link);
            own.put(
                link,
                new Use(
                    flow,
                    paths.flow(),
                    paths.cycle(),
                    own.containsKey(link) ? own.get(link).packets + 1 : 1,
                    paths.fragments(),
                    hold,
                    wait + hold));
          }
        }
      }
      own.forEach((link, use) -> uses.computeIfAbsent(link, unused -> new ArrayList<>()).add(use));
    }
    return uses;
  }
}
