package org.ttestudio.engine.internal.devices;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ttestudio.engine.devices.Hop;
import org.ttestudio.engine.internal.greedy.FlowOrder;
import org.ttestudio.engine.internal.tecg.Allocation;
import org.ttestudio.engine.internal.tecg.FlowPlans;
import org.ttestudio.engine.internal.tecg.FramePaths;
import org.ttestudio.engine.problem.DeviceLimits;

/**
 * Brings a board within the devices' limits: first by moving flows, then by leaving some out. At
 * last it admits again what it can, in exchange for lighter flows if need be.
 */
final class LimitFitting {
  private static final int MOVES_PER_FLOW = 300;
  private static final long MOVING_STEPS = 40_000_000;
  private static final long READMITTING_STEPS = 80_000_000;

  /**
   * Readmitting ends after this many turns of all missing flows without a gain, or one for each
   * flow if that is more.
   */
  private static final int STALE_TURNS = 100;

  private static final int MOST_NEIGHBOURS = 3;

  private final QueueBoard board;
  private final Setting setting;
  private final Allocation allocation;
  private final SplittableRandom random = new SplittableRandom(0);
  private final Retiming retiming;
  private final Excess excess;

  LimitFitting(QueueBoard board) {
    this.board = board;
    setting = board.setting();
    allocation = board.allocation();
    retiming = new Retiming(board, random);
    excess = new Excess(board);
  }

  /**
   * Moves one flow of an overfull device at a time, at random, and keeps each move that makes the
   * excess no larger.
   */
  void move(int flows) {
    long start = board.steps();
    for (long move = 0;
        move < (long) MOVES_PER_FLOW * flows
            && !excess.links().isEmpty()
            && hasTime(start, MOVING_STEPS, "shortening gate lists");
        move++) {
      List<Hop> hops = excess.causes(pick(excess.links()));
      int flow = pick(hops).flow();
      varyPriorities();
      if (!setting.isKept(flow)) {
        change(
            List.of(flow),
            List.of(),
            saved -> {
              FramePaths old = Objects.requireNonNull(saved.get(flow)).paths();
              int pattern = FlowPlans.shortestPattern(old);
              return (pattern > old.framesPerPeriod() && random.nextBoolean())
                  ? retiming.adjust(flow, old, random.nextInt(pattern))
                  : retiming.placeBeside(flow, pick(hops));
            });
      }
    }
  }

  /**
   * Leaves out the flows that weigh least for their frames, until the limits hold or only kept
   * flows pass them.
   */
  void shed() {
    Set<Integer> hopeless = new HashSet<>();
    while (!hopeless.containsAll(excess.links())) {
      int link =
          excess.links().stream()
              .filter(each -> !hopeless.contains(each))
              .findFirst()
              .orElseThrow();
      Map<Integer, Double> frames =
          excess.causes(link).stream()
              .filter(hop -> !setting.isKept(hop.flow()))
              .collect(
                  Collectors.groupingBy(
                      Hop::flow, TreeMap::new, Collectors.summingDouble(hop -> 1.0 / hop.cycle())));
      frames.entrySet().stream()
          .min(Comparator.comparingDouble(flow -> setting.weight(flow.getKey()) / flow.getValue()))
          .ifPresentOrElse(
              lightest -> {
                Set<Integer> links = links(List.of(lightest.getKey()));
                board.remove(lightest.getKey());
                excess.update(links);
              },
              () -> hopeless.add(link));
    }
  }

  /** Takes the flows that should be admitted. */
  void readmit(int[] wanted) {
    long start = board.steps();
    boolean first = true;
    int turns = Math.max(STALE_TURNS, wanted.length);
    for (int stale = 0; stale < turns && excess.links().isEmpty(); stale++) {
      long weight = allocation.weight();
      int[] missing =
          FlowOrder.sorted(
              Arrays.stream(wanted)
                  .filter(flow -> !allocation.isAdmitted(flow) && !setting.isKept(flow))
                  .toArray(),
              Comparator.comparingDouble(setting::dearness));
      for (int flow : missing) {
        if (!hasTime(start, READMITTING_STEPS, "fitting flows to the devices")) {
          return;
        }
        if (!first || !admit(flow, List.of())) {
          exchange(flow);
        }
      }
      first = false;
      stale = missing.length == 0 ? turns : allocation.weight() > weight ? 0 : stale;
    }
  }

  /** Admits a flow within the limits, in place of some others. */
  boolean admit(int flow, List<Integer> instead) {
    return change(instead, List.of(flow), saved -> place(flow));
  }

  /** Whether it would; nothing changes. */
  boolean wouldAdmit(int flow, List<Integer> instead) {
    Map<Integer, QueueBoard.Saved> saved = new LinkedHashMap<>();
    Set<Integer> links = links(instead);
    instead.forEach(other -> saved.put(other, board.remove(other)));
    boolean fits = place(flow);
    if (fits) {
      links.addAll(links(List.of(flow)));
      fits = excess.accept(links);
      board.remove(flow);
    }
    saved.forEach(board::restore);
    excess.update(links);
    return fits;
  }

  boolean place(int flow) {
    List<Hop> others =
        Arrays.stream(retiming.anyRoute(flow))
            .filter(link -> setting.port(link).isLimited())
            .mapToObj(board::hopsOn)
            .flatMap(List::stream)
            .toList();
    if (!others.isEmpty()) {
      varyPriorities();
    }
    return (!others.isEmpty() && random.nextBoolean() && retiming.placeBeside(flow, pick(others)))
        || retiming.placeAnew(flow);
  }

  /** The flows that may move on a route of this one. */
  int[] neighbours(int flow) {
    return Arrays.stream(retiming.anyRoute(flow))
        .mapToObj(board::flowsOn)
        .flatMap(Set::stream)
        .mapToInt(Integer::intValue)
        .filter(other -> !setting.isKept(other))
        .distinct()
        .toArray();
  }

  /**
   * Places the flow before those in its queues, or else before a few of its neighbours. They may
   * stay out if the weight rises, or stays and takes less room, which later lets more in.
   */
  private void exchange(int flow) {
    Optional<FramePaths> draft =
        retiming
            .draft(flow, setting.tecg().flow(flow).period())
            .or(() -> retiming.draft(flow, setting.cycle(flow)));
    List<List<Integer>> blockers =
        draft
            .map(paths -> board.inTheWay(paths, retiming.firstWithoutQueue(flow, paths)))
            .orElse(Map.of())
            .values()
            .stream()
            .filter(
                flows ->
                    flows.size() <= MOST_NEIGHBOURS && flows.stream().noneMatch(setting::isKept))
            .map(List::copyOf)
            .sorted(Comparator.comparingInt(List::size))
            .limit(2)
            .toList();
    List<Integer> others =
        blockers.isEmpty()
            ? Arrays.stream(
                    FlowOrder.sample(neighbours(flow), 1 + random.nextInt(MOST_NEIGHBOURS), random))
                .boxed()
                .toList()
            : pick(blockers);
    long weight = allocation.weight();
    double room = room(others);
    change(
        others,
        List.of(flow),
        saved -> {
          if (draft
                  .filter(paths -> retiming.keep(flow, paths) || retiming.adjust(flow, paths, -1))
                  .isEmpty()
              && !place(flow)) {
            return false;
          }
          others.forEach(
              other -> placeOrGiveUp(other, Objects.requireNonNull(saved.get(other)).paths()));
          return allocation.weight() > weight
              || (allocation.weight() == weight && room(others) + room(List.of(flow)) <= room);
        });
  }

  /** The share of their time for which the flows hold queues. */
  private double room(List<Integer> flows) {
    return flows.stream()
        .flatMap(board::hopsOf)
        .mapToDouble(hop -> (double) (hop.end() - hop.waitsFrom()) / hop.cycle())
        .sum();
  }

  private void placeOrGiveUp(int flow, FramePaths old) {
    if (((allocation.isFree(old) && (retiming.keep(flow, old) || retiming.adjust(flow, old, -1)))
            || place(flow))
        && links(List.of(flow)).stream().anyMatch(link -> excess.ofGates(link) > 0)) {
      board.remove(flow);
    }
  }

  /**
   * Takes flows off the board and makes a change, which it undoes if that fails or adds to the
   * excess.
   */
  private boolean change(
      List<Integer> leaving,
      List<Integer> coming,
      Predicate<Map<Integer, QueueBoard.Saved>> change) {
    Set<Integer> links = links(leaving);
    Map<Integer, QueueBoard.Saved> saved = new LinkedHashMap<>();
    leaving.forEach(flow -> saved.put(flow, board.remove(flow)));
    List<Integer> all = Stream.concat(leaving.stream(), coming.stream()).toList();
    if (change.test(saved)) {
      links.addAll(links(all));
      if (excess.accept(links)) {
        return true;
      }
    }
    all.stream().filter(allocation::isAdmitted).forEach(board::remove);
    saved.forEach(board::restore);
    return false;
  }

  private Set<Integer> links(List<Integer> flows) {
    return flows.stream()
        .flatMap(board::hopsOf)
        .map(Hop::link)
        .collect(Collectors.toCollection(TreeSet::new));
  }

  private boolean hasTime(long start, long steps, String activity) {
    setting.watch().progress(activity, (double) (board.steps() - start) / steps);
    return board.steps() - start < steps && !setting.watch().isCancelled();
  }

  private void varyPriorities() {
    board.skip(random.nextInt(DeviceLimits.PRIORITIES));
  }

  private <T> T pick(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  Excess excess() {
    return excess;
  }
}
