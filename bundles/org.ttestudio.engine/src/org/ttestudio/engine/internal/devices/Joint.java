package org.ttestudio.engine.internal.devices;

import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.ttestudio.engine.internal.tecg.Corridor;
import org.ttestudio.engine.internal.tecg.FramePaths;
import org.ttestudio.engine.internal.traffic.Admission;

/**
 * A board and its unscheduled flows as one: their weight, their effort, and changes to both that
 * can be taken back.
 */
final class Joint {
  private static final int PLACES_TRIED = 4;

  private final Board board;
  private final Guests guests;
  private final Admission admission;
  private final SplittableRandom random;
  private final long stepsBefore;

  Joint(Board board, Guests guests, Admission admission, SplittableRandom random) {
    this.board = board;
    this.guests = guests;
    this.admission = admission;
    this.random = random;
    stepsBefore = board.steps();
  }

  long steps() {
    return board.steps() - stepsBefore + admission.steps();
  }

  long weight() {
    return board.allocation().weight() + admission.weight();
  }

  BooleanSupplier spending(long steps) {
    long end = steps() + steps;
    return () -> steps() >= end || board.setting().watch().isCancelled();
  }

  Map<Integer, Placed> placed(Collection<Integer> flows) {
    Map<Integer, Placed> placed = new LinkedHashMap<>();
    flows.forEach(flow -> placed.put(flow, board.placed(flow)));
    return placed;
  }

  Map<Integer, Placed> movable() {
    return placed(board.flows().stream().filter(flow -> !board.setting().isKept(flow)).toList());
  }

  /** Runs a change, and takes all back unless it gains weight. */
  boolean attempt(BooleanSupplier change) {
    return attempt(weight() + 1, change);
  }

  /** The same, unless it ends with so much. */
  boolean attempt(long weight, BooleanSupplier change) {
    Map<Integer, Placed> old = movable();
    board.spend(4L * old.size());
    // A window that goes may part a gate entry in two.
    boolean kept =
        admission.attempt(
            () ->
                change.getAsBoolean()
                    && weight() >= weight
                    && board.gatesFit(
                        changed(old).stream()
                            .flatMap(flow -> Stream.ofNullable(old.get(flow)))
                            .flatMap(placed -> placed.links().stream())
                            .distinct()
                            .toList())
                    && admission.late().length == 0);
    if (!kept) {
      List<Integer> changed = changed(old);
      changed.stream().filter(board::isAdmitted).forEach(board::remove);
      changed.stream()
          .filter(old::containsKey)
          .forEach(flow -> board.restore(flow, Objects.requireNonNull(old.get(flow))));
    }
    guests.protect(Map.of(), false);
    return kept;
  }

  /** The flows that have come, gone or moved since. */
  private List<Integer> changed(Map<Integer, Placed> old) {
    Map<Integer, Placed> now = movable();
    return Stream.concat(old.keySet().stream(), now.keySet().stream())
        .distinct()
        .filter(flow -> !Objects.equals(old.get(flow), now.get(flow)))
        .toList();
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

  boolean readmit(long steps) {
    guests.update();
    if (!admission.settle(steps / 4)) {
      return false;
    }
    admission.admitAll(steps / 2);
    admission.fill(steps / 4);
    return true;
  }
}
