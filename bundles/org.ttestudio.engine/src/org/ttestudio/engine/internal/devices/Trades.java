package org.ttestudio.engine.internal.devices;

import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.function.BooleanSupplier;
import java.util.function.LongSupplier;
import java.util.stream.Stream;
import org.ttestudio.engine.devices.PortPlan;
import org.ttestudio.engine.internal.tecg.Corridor;
import org.ttestudio.engine.internal.tecg.FramePaths;
import org.ttestudio.engine.internal.tecg.Snapshot;
import org.ttestudio.engine.internal.traffic.Admission;
import org.ttestudio.engine.problem.UnscheduledFlow;
import org.ttestudio.engine.progress.Watch;

/**
 * Changes scheduled flows for the sake of unscheduled ones. A change stays only if the weight of
 * all classes rises.
 */
final class Trades {
  private static final int PLACES_TRIED = 4;
  private static final int ARRANGEMENTS = 3;

  private final Board board;
  private final Guests guests;
  private final Admission admission;
  private final SplittableRandom random = new SplittableRandom(0);
  private final LongSupplier spent;
  private final Watch watch;

  /** Takes the steps that board and admission have spent together. */
  Trades(Board board, Guests guests, Admission admission, LongSupplier spent) {
    this.board = board;
    this.guests = guests;
    this.admission = admission;
    this.spent = spent;
    watch = board.setting().watch();
  }

  private long weight() {
    return board.allocation().weight() + admission.weight();
  }

  private BooleanSupplier spending(long steps) {
    long end = spent.getAsLong() + steps;
    return () -> spent.getAsLong() >= end || watch.isCancelled();
  }

  private Map<Integer, Placed> placed(Collection<Integer> flows) {
    Map<Integer, Placed> placed = new LinkedHashMap<>();
    flows.forEach(flow -> placed.put(flow, board.placed(flow)));
    return placed;
  }

  private Map<Integer, Placed> movable() {
    return placed(board.flows().stream().filter(flow -> !board.setting().isKept(flow)).toList());
  }

  /** Runs a change of these flows, and takes all back unless it gains weight. */
  private boolean attempt(Map<Integer, Placed> old, BooleanSupplier change) {
    return attempt(old, weight() + 1, change);
  }

  /** The same, unless it ends with so much. */
  private boolean attempt(Map<Integer, Placed> old, long weight, BooleanSupplier change) {
    boolean kept =
        admission.attempt(
            () ->
                change.getAsBoolean()
                    && weight() >= weight
                    && leftSound(old.values())
                    && admission.late().length == 0);
    if (!kept) {
      old.keySet().stream().filter(board::isAdmitted).forEach(board::remove);
      old.forEach(board::restore);
    }
    guests.protect(Map.of(), false);
    return kept;
  }

  /** A window that goes may part a gate entry in two. */
  private boolean leftSound(Collection<Placed> old) {
    return board.gatesFit(
        old.stream().flatMap(placed -> placed.links().stream()).distinct().toList());
  }

  /** Near their old places if they can, the heaviest first. Some may stay out. */
  void putBack(Map<Integer, Placed> old, Leave most, BooleanSupplier stopped) {
    Placer placer = new Placer(board, random, stopped);
    Setting setting = board.setting();
    for (int flow :
        old.keySet().stream()
            .sorted(
                Comparator.<Integer>comparingInt(each -> -setting.weight(each))
                    .thenComparingDouble(setting::dearness))
            .toList()) {
      FramePaths paths = Objects.requireNonNull(old.get(flow)).paths();
      Corridor corridor = setting.given().corridor(flow);
      boolean placed =
          board.allocation().isFree(paths)
              && placer.carefully(most, () -> placer.placeNear(flow, corridor, paths));
      for (int tried = 0; !placed && tried < PLACES_TRIED; tried++) {
        placed = placer.placeAnywhere(flow, corridor, most);
      }
    }
    guests.update();
    board.allow(Leave.UNFOLDED);
  }

  private boolean readmit(long steps) {
    guests.update();
    if (!admission.settle(steps / 4)) {
      return false;
    }
    admission.admitAll(steps / 2);
    admission.fill(steps / 4);
    return true;
  }

  /**
   * Clears so many priorities on the unscheduled flows' ways, or as many of them as cost no
   * scheduled flow. Tells how many.
   */
  int spareQueues(int most, long steps) {
    BooleanSupplier stopped = spending(steps);
    int count = 1;
    while (count <= most
        && !stopped.getAsBoolean()
        && vacate(
            wanted(admission.wanted(), count),
            Leave.CLOSING,
            weight(),
            steps / 2,
            () -> admission.settle(steps))) {
      count++;
    }
    return count - 1;
  }

  /**
   * Clears priorities for the flows that are out, where these outweigh the scheduled flows that go
   * for it.
   */
  void freeQueues(long steps) {
    BooleanSupplier stopped = spending(steps);
    for (int count = 1; count < PortPlan.CONTROL_PRIORITY && !stopped.getAsBoolean(); count++) {
      int[] missing = admission.missing();
      long enough =
          board.allocation().weight()
              - Arrays.stream(missing).mapToLong(flow -> spec(flow).weight()).sum();
      vacate(
          wanted(missing, count),
          Leave.UNFOLDED,
          weight() + 1,
          steps / 4,
          () -> board.allocation().weight() > enough && readmit(steps / 2));
    }
  }

  /**
   * Places the scheduled flows anew that have these priorities, by link. Tells whether they are
   * clear.
   */
  private boolean vacate(
      Map<Integer, Integer> aside, Leave most, long weight, long steps, BooleanSupplier then) {
    BooleanSupplier stopped = spending(steps);
    Map<Integer, Placed> lifted =
        placed(
            aside.entrySet().stream()
                .flatMap(
                    link ->
                        board.staysOn(link.getKey()).stream()
                            .filter(stay -> (link.getValue() >> stay.priority() & 1) == 1))
                .map(Stay::flow)
                .distinct()
                .filter(
                    flow ->
                        !board.setting().isKept(flow)
                            && board.setting().given().flow(flow).priority() == 0)
                .sorted()
                .toList());
    Map<Integer, Placed> old = movable();
    Snapshot schedule = Snapshot.of(board.allocation());
    return lifted.isEmpty()
        || attempt(
            old,
            weight,
            () -> {
              lifted.keySet().forEach(board::remove);
              guests.protect(aside, false);
              putBack(lifted, most, stopped);
              if (board.allocation().weight() < schedule.weight()) {
                new Refill(board, schedule, random, steps)
                    .admit(
                        old.keySet().stream().mapToInt(Integer::intValue).toArray(),
                        schedule.weight(),
                        most);
                guests.update();
              }
              return then.getAsBoolean();
            });
  }

  /**
   * Plans the unscheduled flows afresh, with all the queues that can be spared and with the windows
   * arranged for them.
   */
  void restart(long steps) {
    Arranging arranging = new Arranging(board, admission, random);
    Map<Integer, Placed> old = movable();
    long before = weight();
    long control = admission.inControlPriority();
    attempt(
        old,
        before,
        () -> {
          admission.clear();
          guests.protect(
              wanted(admission.wanted(), spareQueues(PortPlan.CONTROL_PRIORITY - 2, steps / 6)),
              false);
          arranging.arrange(spending(steps / 3));
          guests.update();
          admission.admitAll(steps / 2);
          return weight() > before || admission.inControlPriority() < control;
        });
  }

  private UnscheduledFlow spec(int flow) {
    return admission.analysis().problem().unscheduled().get(flow);
  }

  /**
   * By link, as bits: a flow's given priority, or else so many of the lowest that its ports have
   * queues for.
   */
  private Map<Integer, Integer> wanted(int[] flows, int count) {
    Map<Integer, Integer> aside = new TreeMap<>();
    for (int flow : flows) {
      int[] links = admission.likelyLinks(flow);
      int lowest =
          Arrays.stream(links)
              .map(link -> board.setting().port(link).limits().lowestPriority())
              .max()
              .orElse(1);
      UnscheduledFlow spec = spec(flow);
      int bits =
          spec.priority().isPresent()
              ? 1 << spec.priority().getAsInt()
              : spec.trafficClass().isBounded() ? ((1 << count) - 1) << lowest : 0;
      Arrays.stream(links).forEach(link -> aside.merge(link, bits, (one, other) -> one | other));
    }
    return aside;
  }

  /** See {@link Arranging}. */
  void arrange(long steps) {
    BooleanSupplier stopped = spending(steps);
    boolean gained = true;
    for (int round = 0;
        round < ARRANGEMENTS && gained && admission.missing().length > 0 && !stopped.getAsBoolean();
        round++) {
      Arranging arranging = new Arranging(board, admission, random);
      Map<Integer, Placed> old = placed(arranging.movable());
      gained =
          !old.isEmpty()
              && attempt(
                  old,
                  () -> {
                    guests.protect(Map.of(), false);
                    arranging.arrange(spending(steps / 4));
                    return readmit(steps / 4);
                  });
    }
  }

  /**
   * For each flow that is out, lifts ever more scheduled flows off its way, lets it in, and puts
   * those back that still fit.
   */
  void turnOut(long steps) {
    BooleanSupplier stopped = spending(steps);
    for (int flow : admission.missing()) {
      List<Integer> inTheWay =
          stopped.getAsBoolean()
              ? List.of()
              : Arrays.stream(admission.likelyLinks(flow))
                  .boxed()
                  .flatMap(link -> board.flowsOn(link).stream())
                  .distinct()
                  .filter(other -> !board.setting().isKept(other))
                  .sorted(Comparator.comparingDouble(other -> -board.setting().dearness(other)))
                  .toList();
      if (admission.has(flow) || inTheWay.isEmpty() || !fitsWithout(flow, inTheWay)) {
        continue;
      }
      boolean done = false;
      for (int count = 1;
          !done && count < 2 * inTheWay.size() && !stopped.getAsBoolean();
          count *= 2) {
        done =
            exchange(
                flow, inTheWay.subList(0, Math.min(count, inTheWay.size())), steps / 8, stopped);
      }
    }
  }

  private boolean fitsWithout(int flow, List<Integer> others) {
    Map<Integer, Placed> old = placed(others);
    others.forEach(board::remove);
    boolean fits =
        admission.asking(
            () -> {
              guests.update();
              return admission.admit(flow);
            });
    old.forEach(board::restore);
    return fits;
  }

  private boolean exchange(int flow, List<Integer> others, long steps, BooleanSupplier stopped) {
    Map<Integer, Placed> old = placed(others);
    // First for the flow alone; then with all that the room lets in, which may outweigh a flow that
    // finds no other place.
    return Stream.of(false, true)
        .anyMatch(
            all ->
                attempt(
                    old,
                    () -> {
                      others.forEach(board::remove);
                      guests.update();
                      if (!admission.admit(flow)) {
                        return false;
                      }
                      admission.fill(all ? steps : 0);
                      guests.protect(Map.of(), true);
                      putBack(old, Leave.UNFOLDED, stopped);
                      return true;
                    }));
  }
}
