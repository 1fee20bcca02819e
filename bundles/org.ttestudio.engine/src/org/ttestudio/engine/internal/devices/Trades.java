package org.ttestudio.engine.internal.devices;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.ttestudio.engine.devices.PortPlan;
import org.ttestudio.engine.internal.traffic.Admission;

/**
 * Changes scheduled flows for the sake of unscheduled ones. A change stays only if the weight of
 * all classes rises.
 */
final class Trades {
  /**
   * A scheduled flow that has made way tries for a place so often: first harming none, and last
   * whatever priorities it takes.
   */
  private static final int RETURNS = 4;

  private static final int ARRANGEMENTS = 3;

  /** With more scheduled flows, putting each back beside the unscheduled ones takes too long. */
  private static final int FEW_FLOWS = 50;

  private final Board board;
  private final Guests guests;
  private final Admission admission;
  private final Joint both;
  private final SplittableRandom random;

  /** The scheduled flows that may move, as they were fitted. */
  private final Map<Integer, Placed> fitted;

  Trades(Board board, Guests guests, Admission admission, Joint both, SplittableRandom random) {
    this.board = board;
    this.guests = guests;
    this.admission = admission;
    this.both = both;
    this.random = random;
    fitted = both.movable();
  }

  /**
   * Plans the unscheduled flows afresh, with all the queues that can be spared and with the windows
   * arranged for them.
   */
  void restart(Vacating vacating, long steps) {
    Arranging arranging = new Arranging(board, admission, random);
    long before = both.weight();
    long control = admission.inControlPriority();
    both.attempt(
        before,
        () -> {
          admission.clear();
          guests.protect(
              vacating.wanted(
                  admission.wanted(),
                  vacating.spareQueues(PortPlan.CONTROL_PRIORITY - 2, steps / 6)),
              false);
          arranging.arrange(both.spending(steps / 3));
          guests.update();
          admission.admitAll(steps / 2);
          return both.weight() > before || admission.inControlPriority() < control;
        });
  }

  /** See {@link Arranging}. */
  void arrange(long steps) {
    BooleanSupplier stopped = both.spending(steps);
    boolean gained = true;
    for (int round = 0;
        round < ARRANGEMENTS && gained && admission.missing().length > 0 && !stopped.getAsBoolean();
        round++) {
      Arranging arranging = new Arranging(board, admission, random);
      gained =
          !arranging.movable().isEmpty()
              && both.attempt(
                  () -> {
                    guests.protect(Map.of(), false);
                    arranging.arrange(both.spending(steps / 4));
                    return both.readmit(steps / 4);
                  });
    }
  }

  /** Trades in both directions, for as long as that gains. */
  void trade(long steps) {
    BooleanSupplier stopped = both.spending(steps);
    for (long before = -1; before < both.weight() && !stopped.getAsBoolean(); ) {
      before = both.weight();
      turnOut(steps / 2, stopped);
      yieldAll(steps / 4, stopped);
      reclaim(steps / 4, stopped);
    }
  }

  /** Lets the unscheduled flows choose first. */
  private void yieldAll(long steps, BooleanSupplier stopped) {
    Map<Integer, Placed> old = both.movable();
    if (admission.missing().length > 0
        && !old.isEmpty()
        && old.size() <= FEW_FLOWS
        && !stopped.getAsBoolean()) {
      both.attempt(
          () -> {
            old.keySet().forEach(board::remove);
            admission.clear();
            boolean sound = both.readmit(steps);
            guests.protect(Map.of(), true);
            both.putBack(fitted, Leave.UNFOLDED, stopped);
            return sound;
          });
    }
  }

  /**
   * Has each scheduled flow that has made way look for a place again: beside the unscheduled ones,
   * or else instead of some.
   */
  private void reclaim(long steps, BooleanSupplier stopped) {
    fitted.forEach(
        (flow, placed) -> {
          for (int tried = 0;
              tried < RETURNS && !board.isAdmitted(flow) && !stopped.getAsBoolean();
              tried++) {
            boolean gentle = tried == 0;
            boolean pushy = tried == RETURNS - 1;
            both.attempt(
                () -> {
                  guests.protect(Map.of(), gentle);
                  board.waive(pushy ? Set.of(Limit.BOUNDS) : Set.of());
                  both.putBack(Map.of(flow, placed), Leave.UNFOLDED, stopped);
                  board.waive(Set.of());
                  return board.isAdmitted(flow) && (gentle || both.readmit(steps / RETURNS));
                });
          }
        });
  }

  /**
   * For each flow that is out, lifts ever more scheduled flows off its way, lets it in, and puts
   * those back that still fit.
   */
  private void turnOut(long steps, BooleanSupplier stopped) {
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
    Map<Integer, Placed> old = both.placed(others);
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
    Map<Integer, Placed> old = both.placed(others);
    // First for the flow alone; then with all that the room lets in, which may outweigh a flow that
    // finds no other place.
    return Stream.of(false, true)
        .anyMatch(
            all ->
                both.attempt(
                    () -> {
                      others.forEach(board::remove);
                      guests.update();
                      if (!admission.admit(flow)) {
                        return false;
                      }
                      admission.fill(all ? steps : 0);
                      guests.protect(Map.of(), true);
                      both.putBack(old, Leave.UNFOLDED, stopped);
                      return true;
                    }));
  }
}
