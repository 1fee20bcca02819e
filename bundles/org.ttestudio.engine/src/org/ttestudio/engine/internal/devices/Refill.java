package org.ttestudio.engine.internal.devices;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.ttestudio.engine.internal.greedy.FlowOrder;
import org.ttestudio.engine.internal.tecg.Corridor;
import org.ttestudio.engine.internal.tecg.FramePaths;
import org.ttestudio.engine.internal.tecg.Snapshot;
import org.ttestudio.engine.problem.Flow;
import org.ttestudio.engine.problem.Periods;

/**
 * Admits the flows that a board lacks, whoever turned them away. A flow that finds no place turns a
 * few others out, which look for room in turn. The board stays within its limits throughout.
 */
final class Refill {
  private static final int MOST_TURNED_OUT = 3;

  /**
   * Up to so many flows, a search also goes downhill now and then, and turns more flows out at
   * once.
   */
  private static final int FEW_FLOWS = 30;

  /** It accepts the loss of this share of an average flow's weight about one time in three. */
  private static final double TEMPERATURE = 0.3;

  private static final long STEPS_OF_LAST_PASS = 1_000_000;

  private static final int GAMBLES = 4;

  /** Setting up a fold takes time in proportion to its slots. */
  private static final int LONGEST_REFOLDED = 20_000;

  /** It ends after this many exchanges without a gain for each pair of flows. */
  private static final int STALE_PER_PAIR = 120;

  private final Board board;
  private final Setting setting;
  private final Snapshot schedule;
  private final SplittableRandom random;
  private final Placer placer;
  private final long end;
  private int mostMoves;

  /** Of the best board so far. */
  private long weight;

  private double temperature;

  /** Takes the schedule that the board was made from, whose slots flows try first. */
  Refill(Board board, Snapshot schedule, SplittableRandom random, long steps) {
    this.board = board;
    this.schedule = schedule;
    this.random = random;
    setting = board.setting();
    end = board.steps() + steps;
    placer = new Placer(board, random, this::isOver);
  }

  /** Lets so many running flows be turned out too. They must find room again. */
  Refill moving(int flows) {
    mostMoves = flows;
    return this;
  }

  private boolean mayGo(int flow) {
    // A flow that has lost a copy has no other way.
    return !board.isPinned(flow)
        || (board.displaced().size() < mostMoves
            && (setting.problem().failed().isEmpty() || setting.given().flow(flow).copies() == 1));
  }

  private boolean isOver() {
    return board.steps() >= end || setting.watch().isCancelled();
  }

  /** Leaves the board as it is unless its weight rises. It stops at the given weight. */
  void admit(int[] wanted, long enough, Leave most) {
    long start = board.steps();
    weight = board.allocation().weight();
    Map<Integer, Placed> best = movable();
    temperature = TEMPERATURE * Arrays.stream(wanted).map(setting::weight).average().orElse(1);
    long patience =
        (long) STALE_PER_PAIR
            * wanted.length
            * wanted.length
            / (most.allows(Leave.CONTROL) ? 1 : 4);
    for (int turn = 0, stale = 0;
        stale < patience && weight < enough && missing(wanted).length > 0 && !isOver();
        turn++) {
      for (int flow :
          FlowOrder.sorted(missing(wanted), Comparator.comparingDouble(setting::dearness))) {
        setting
            .watch()
            .progress(
                "admitting flows that the devices left out",
                (double) (board.steps() - start) / (end - start));
        if (!board.isAdmitted(flow)
            && weight < enough
            && !isOver()
            && (turn > 0 || !place(flow, given(flow), most))) {
          exchange(flow, wanted, most);
        }
        stale++;
        if (board.allocation().weight() > weight) {
          weight = board.allocation().weight();
          best = movable();
          stale = 0;
        }
      }
    }
    Map<Integer, Placed> wantedBack = best;
    movable()
        .forEach(
            (flow, now) -> {
              if (!now.equals(wantedBack.get(flow))) {
                board.remove(flow);
              }
            });
    best.forEach(
        (flow, placed) -> {
          if (!board.isAdmitted(flow)) {
            board.restore(flow, placed);
          }
        });
    if (wanted.length <= FEW_FLOWS) {
      // No flow may be left out that simply fits, and the gambles have tried none with care.
      Placer careful = new Placer(board, random, spending(STEPS_OF_LAST_PASS));
      for (int flow :
          FlowOrder.sorted(missing(wanted), Comparator.comparingDouble(setting::dearness))) {
        careful.placeAnywhere(flow, setting.given().corridor(flow), most);
      }
    }
  }

  private BooleanSupplier spending(long steps) {
    long last = board.steps() + steps;
    return () -> board.steps() >= last || setting.watch().isCancelled();
  }

  /** Places the flows that needed leave once more, in case the others have since made room. */
  void polish() {
    for (int flow : movable().keySet()) {
      if (Score.needsLeave(board, flow) && !isOver()) {
        Placed old = board.remove(flow);
        if (!place(flow, Optional.of(old.paths()), Leave.CLOSING) || !isSound(old.links())) {
          undo(List.of(flow), Map.of(flow, old));
        }
      }
    }
  }

  private Map<Integer, Placed> movable() {
    Map<Integer, Placed> all = new TreeMap<>();
    board.flows().stream()
        .filter(flow -> !board.isPinned(flow))
        .forEach(flow -> all.put(flow, board.placed(flow)));
    board.spend(2L * all.size());
    return all;
  }

  private int[] missing(int[] wanted) {
    return Arrays.stream(wanted).filter(flow -> !board.isAdmitted(flow)).toArray();
  }

  private Optional<FramePaths> given(int flow) {
    return schedule.isAdmitted(flow) ? Optional.of(schedule.paths(flow)) : Optional.empty();
  }

  private boolean place(int flow, Optional<FramePaths> old, Leave most) {
    Corridor corridor = setting.given().corridor(flow);
    return old.filter(board.allocation()::isFree)
            .filter(paths -> placer.carefully(most, () -> placer.placeNear(flow, corridor, paths)))
            .isPresent()
        || placer.placeAnywhere(flow, corridor, most);
  }

  /**
   * A few quick tries, each with its own leave, route, time and folds. A small search gains most
   * from trying much.
   */
  private boolean gamble(int flow, Optional<FramePaths> old, Leave most) {
    Corridor corridor = setting.given().corridor(flow);
    for (int tried = 0; tried < GAMBLES; tried++) {
      board.allow(most.draw(random));
      if (tried == 0
          && random.nextBoolean()
          && old.filter(board.allocation()::isFree)
              .filter(paths -> placer.keep(flow, paths))
              .isPresent()) {
        return true;
      }
      List<List<Integer>> routes = placer.draw(corridor);
      if (!board.allows(Leave.UNFOLDED)) {
        routes.stream()
            .flatMap(List::stream)
            .distinct()
            .filter(link -> setting.port(link).isLimited())
            .forEach(link -> refold(link, corridor.flow()));
      }
      if (placer.placeOn(
          flow, corridor, routes, placer.anyDelay(corridor), Queuing.Variety.MIXED)) {
        return true;
      }
    }
    return false;
  }

  /** By any cycle that suits the port's trains, the longer ones more often. */
  private void refold(int link, Flow flow) {
    int[] cycles =
        Arrays.stream(board.lists().fitting(link, board.staysOn(link), flow.period()))
            .filter(cycle -> cycle <= LONGEST_REFOLDED && Periods.gcd(cycle, flow.period()) > 2)
            .toArray();
    if (cycles.length > 0) {
      board.fold(
          Map.of(
              link,
              cycles[Math.max(random.nextInt(cycles.length), random.nextInt(cycles.length))]));
    }
  }

  /**
   * The others may stay out if the weight rises, or stays and takes less room, which later lets
   * more in.
   */
  private void exchange(int flow, int[] wanted, Leave most) {
    boolean few = wanted.length <= FEW_FLOWS;
    Optional<FramePaths> draft =
        few
            ? Optional.empty()
            : given(flow)
                .filter(paths -> random.nextBoolean() && board.allocation().isFree(paths))
                .or(() -> placer.draft(flow, setting.given().corridor(flow)));
    List<Integer> others =
        draft.flatMap(paths -> blockers(flow, paths)).orElseGet(() -> neighbours(flow, few));
    List<Integer> pinned = others.stream().filter(board::isPinned).toList();
    if (board.displaced().size() + pinned.size() > mostMoves) {
      return;
    }
    board.displaced().addAll(pinned);
    long before = board.allocation().weight();
    double room = room(others);
    Map<Integer, Placed> saved = new LinkedHashMap<>();
    others.forEach(other -> saved.put(other, board.remove(other)));
    List<Integer> tried = new ArrayList<>(List.of(flow));
    if (few ? gamble(flow, Optional.empty(), most) : place(flow, draft, most)) {
      int[] rest =
          IntStream.concat(
                  others.stream().mapToInt(Integer::intValue),
                  Arrays.stream(
                      few
                          ? FlowOrder.sample(missing(wanted), others.size() + 1, random)
                          : new int[0]))
              .distinct()
              .toArray();
      for (int other : FlowOrder.sample(rest, rest.length, random)) {
        tried.add(other);
        Optional<FramePaths> old = Optional.ofNullable(saved.get(other)).map(Placed::paths);
        if (few) {
          gamble(other, old, most);
        } else {
          place(other, old, most);
        }
      }
      long gain = board.allocation().weight() - before;
      boolean worthwhile =
          gain > 0
              || (few
                  ? random.nextDouble() < Math.exp(gain / temperature)
                  : gain == 0 && room(tried) <= room);
      if (worthwhile
          && (pinned.isEmpty() || board.allocation().weight() > weight)
          && others.stream().filter(setting::isKept).allMatch(board::isAdmitted)
          && isSound(
              saved.values().stream()
                  .flatMap(placed -> placed.links().stream())
                  .distinct()
                  .toList())) {
        return;
      }
    }
    undo(tried, saved);
    pinned.forEach(board.displaced()::remove);
  }

  /**
   * A window that goes may part a gate entry in two, and a route that goes may change the others'
   * VLANs.
   */
  private boolean isSound(Collection<Integer> left) {
    return board.gatesFit(left) && board.networkFits();
  }

  private void undo(List<Integer> tried, Map<Integer, Placed> saved) {
    tried.stream().filter(board::isAdmitted).forEach(board::remove);
    saved.forEach(board::restore);
  }

  /** The few flows that keep the first train without a queue out of one. */
  private Optional<List<Integer>> blockers(int flow, FramePaths paths) {
    Queuing queuing = new Queuing(board);
    board.enter(flow, paths);
    List<Integer> priorities =
        queuing.priorities(paths.flow(), Arrays.stream(paths.sampledLinks()));
    List<Stay> stays =
        queuing.cut(flow, paths, frame -> Itinerary.NO_QUEUE).stream()
            .filter(train -> !queuing.enqueueAny(paths, train, priorities, 0))
            .findFirst()
            .map(Train::stays)
            .orElse(List.of());
    board.remove(flow);
    Map<Integer, Set<Integer>> byPriority = new TreeMap<>();
    for (Stay stay : stays) {
      List<Stay> there = board.staysOn(stay.link());
      board.spend(there.size());
      there.stream()
          .filter(stay::meets)
          .forEach(
              other ->
                  byPriority
                      .computeIfAbsent(other.priority(), unused -> new TreeSet<>())
                      .add(other.flow()));
    }
    byPriority.keySet().retainAll(priorities);
    List<List<Integer>> fewest =
        byPriority.size() < priorities.size()
            ? List.of()
            : byPriority.values().stream()
                .filter(
                    flows ->
                        flows.size() <= MOST_TURNED_OUT && flows.stream().allMatch(this::mayGo))
                .map(List::copyOf)
                .sorted(Comparator.comparingInt(List::size))
                .limit(2)
                .toList();
    return fewest.isEmpty()
        ? Optional.empty()
        : Optional.of(fewest.get(random.nextInt(fewest.size())));
  }

  /** Some flows that share a link with it, or a buffer. */
  private List<Integer> neighbours(int flow, boolean few) {
    int[] all =
        placer.draw(setting.given().corridor(flow)).stream()
            .flatMap(List::stream)
            .flatMapToInt(
                link ->
                    setting.port(link).hasLimitedBuffer()
                        ? Arrays.stream(setting.given().topology().ports(setting.port(link).node()))
                        : IntStream.of(link))
            .flatMap(link -> board.flowsOn(link).stream().mapToInt(Integer::intValue))
            .filter(this::mayGo)
            .distinct()
            .toArray();
    board.spend(2L * all.length);
    return Arrays.stream(
            FlowOrder.sample(
                all, 1 + random.nextInt(few ? 2 * MOST_TURNED_OUT - 1 : MOST_TURNED_OUT), random))
        .boxed()
        .toList();
  }

  /** The share of their time for which the admitted ones among these hold queues. */
  private double room(List<Integer> flows) {
    return flows.stream()
        .filter(board::isAdmitted)
        .flatMap(flow -> board.placed(flow).stays())
        .mapToDouble(stay -> (double) (stay.end() - stay.entry()) / stay.cycle())
        .sum();
  }
}
