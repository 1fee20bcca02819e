package org.ttestudio.engine.internal.devices;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ttestudio.engine.devices.Shortfall;
import org.ttestudio.engine.devices.SpanningTree;
import org.ttestudio.engine.devices.Vlans;
import org.ttestudio.engine.internal.greedy.FlowOrder;
import org.ttestudio.engine.internal.tecg.Corridor;
import org.ttestudio.engine.internal.tecg.FramePaths;
import org.ttestudio.engine.internal.tecg.Snapshot;
import org.ttestudio.engine.reasons.Reason;
import org.ttestudio.engine.reasons.Wording;

/** One pass over a schedule's flows, which puts each on a fresh board if the limits allow. */
final class Attempt {
  /** What becomes of the slots that the flows have in the schedule. */
  enum Slots {
    /** They stay wherever a flow finds queues in them. */
    KEPT,
    /** They stay unless others serve a flow better. */
    PREFERRED,
    /** On folded ports they count for nothing. */
    FORGOTTEN
  }

  private final Setting setting;
  private final Snapshot schedule;
  private final Board board;
  private final List<Shortfall> shortfalls = new ArrayList<>();
  private Map<Integer, Integer> folds = Map.of();

  /** Without folds to steer by, the lists are looked at only in the end. */
  private boolean checksEachFlow;

  private @Nullable Score score;

  /** Starts with those of these flows whose priorities are known. */
  Attempt(Setting setting, GateLists lists, Snapshot schedule, IntPredicate settled) {
    this.setting = setting;
    this.schedule = schedule;
    board = new Board(setting, lists);
    int[] known =
        Arrays.stream(schedule.flows())
            .filter(settled)
            .filter(setting.running().priorities()::containsKey)
            .toArray();
    new Loading(board, schedule)
        .withPriorities(
            FlowOrder.sorted(known, Comparator.comparing(flow -> !setting.isKept(flow))));
  }

  Board board() {
    return board;
  }

  /**
   * The limits that the board passes. Once it is folded, only kept flows are put on it regardless.
   */
  List<Shortfall> shortfalls() {
    return List.copyOf(shortfalls);
  }

  /** It takes a look at every list, and is mostly not needed. */
  Score score() {
    if (score == null) {
      score = Score.of(board);
    }
    return score;
  }

  /** After a change of the board. */
  void forgetScore() {
    score = null;
  }

  /** Takes the cycles by link. From now on each flow's lists are looked at when it is placed. */
  void fold(Map<Integer, Integer> cycles) {
    folds = cycles;
    checksEachFlow = true;
  }

  /** Takes all flows of the schedule, the kept ones first. */
  void place(int[] order, Slots slots, Leave most, Placer placer) {
    board.fold(folds);
    int[] waiting = Arrays.stream(order).filter(flow -> !board.isAdmitted(flow)).toArray();
    IntPredicate holdsSlots =
        flow ->
            setting.isKept(flow)
                || slots != Slots.FORGOTTEN
                || Arrays.stream(schedule.paths(flow).sampledLinks()).noneMatch(folds::containsKey);
    Arrays.stream(waiting)
        .filter(holdsSlots)
        .forEach(flow -> board.allocation().admit(flow, schedule.paths(flow)));
    List<Integer> failed = new ArrayList<>();
    for (int done = 0; done < waiting.length; done++) {
      int flow = waiting[done];
      setting.watch().progress("fitting flows to the devices", (double) done / waiting.length);
      boolean held = holdsSlots.test(flow);
      if (held) {
        board.allocation().withdraw(flow);
      }
      if (setting.isKept(flow)) {
        keep(flow, placer);
      } else if (!placer.carefully(most, () -> place(flow, held, slots, placer))) {
        failed.add(flow);
      }
    }
    failed.sort(Comparator.comparingDouble(setting::dearness));
    failed.forEach(flow -> placer.placeAnywhere(flow, setting.given().corridor(flow), most));
    board.waive(Set.of());
    board.allow(Leave.UNFOLDED);
    noteFaults();
    if (shortfalls.isEmpty()) {
      breakVlanLoops();
    }
  }

  private boolean place(int flow, boolean held, Slots slots, Placer placer) {
    board.waive(checksEachFlow ? Set.of() : Set.of(Limit.GATES));
    FramePaths given = schedule.paths(flow);
    Corridor corridor = setting.given().corridor(flow);
    if (!held) {
      return placer.placeOn(flow, corridor, Placer.routesOf(given), 0, Queuing.Variety.MIXED);
    }
    return (slots == Slots.KEPT && placer.keep(flow, given))
        || placer.placeNear(flow, corridor, given);
  }

  private void keep(int flow, Placer placer) {
    if (!new Loading(board, schedule).withAnyPriorities(flow, placer)) {
      Reason.OnDevice reason = new Diagnosis(board).withoutQueue(schedule.paths(flow));
      shortfalls.add(
          shortfall(
              reason,
              "flow "
                  + setting.given().flow(flow).name()
                  + ": "
                  + new Wording(setting.problem()).detail(flow, reason)));
      board.enter(flow, schedule.paths(flow));
    }
  }

  private void noteFaults() {
    Diagnosis diagnosis = new Diagnosis(board);
    Wording wording = new Wording(setting.problem());
    Set<Integer> nodes = new HashSet<>();
    for (int link : board.links()) {
      Stream.of(
              diagnosis.ofGates(link),
              nodes.add(setting.port(link).node())
                  ? diagnosis.ofBuffer(link)
                  : Optional.<Reason.OnDevice>empty())
          .flatMap(Optional::stream)
          .forEach(fault -> shortfalls.add(shortfall(fault, wording.limit(fault))));
    }
  }

  private Shortfall shortfall(Reason.OnDevice reason, String words) {
    return new Shortfall(
        setting.port(reason.link()).node(),
        words + "; kept flows are never moved or left out, so schedule afresh, or raise the limit");
  }

  /**
   * Ids are given to all flows together, so loops show only now. A window that goes may part a gate
   * entry in two.
   */
  private void breakVlanLoops() {
    Map<Integer, List<Integer>> kept = setting.running().vlans();
    long mostIds =
        kept.values().stream().flatMap(List::stream).distinct().count()
            + board.flows().stream()
                .filter(flow -> !kept.containsKey(flow))
                .mapToLong(flow -> board.placed(flow).trains().size())
                .sum();
    if (setting.needs().vlans().areAmple(mostIds)
        || new SpanningTree(setting.problem()).hasAllCables()) {
      return;
    }
    while (true) {
      Vlans vlans = board.vlans();
      List<Integer> leaving =
          vlans.looping().keySet().stream().filter(flow -> !setting.isKept(flow)).toList();
      if (leaving.isEmpty()) {
        if (!vlans.hasAmpleIds()) {
          board.watchVlans();
        }
        return;
      }
      leaving.forEach(this::shed);
    }
  }

  private void shed(int flow) {
    for (int link : board.isAdmitted(flow) ? board.remove(flow).links() : Set.<Integer>of()) {
      if (!board.gatesFit(List.of(link))) {
        board.flowsOn(link).stream()
            .filter(other -> !setting.isKept(other))
            .max(Comparator.comparingDouble(setting::dearness))
            .ifPresent(this::shed);
      }
    }
  }
}
