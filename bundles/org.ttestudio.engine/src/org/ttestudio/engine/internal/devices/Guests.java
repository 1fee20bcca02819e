package org.ttestudio.engine.internal.devices;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.ttestudio.engine.devices.GateList;
import org.ttestudio.engine.internal.traffic.Admission;
import org.ttestudio.engine.internal.traffic.Gates;
import org.ttestudio.engine.problem.DeviceLimits;
import org.ttestudio.engine.reasons.Reason;

/**
 * The unscheduled flows beside a board. It tells them of the gates, and keeps scheduled flows from
 * harming them.
 */
final class Guests {
  private final Board board;
  private final Admission admission;
  private final List<Gates> gates;
  private final long[] held;

  /** By link, as bits, the priorities that no scheduled frame may take. */
  private final int[] aside;

  private final BitSet changed = new BitSet();
  private boolean guarding;

  /** It joins the board, and asks nothing of it yet. */
  Guests(Board board, Admission admission) {
    this.board = board;
    this.admission = admission;
    gates = new ArrayList<>(Collections.nCopies(board.links().size(), Gates.NONE));
    held = new long[board.setting().problem().nodes().size()];
    aside = new int[gates.size()];
    changed.set(0, gates.size());
    board.host(this);
    update();
  }

  /** A train has come to the link, or gone. */
  void noteChange(int link) {
    changed.set(link);
  }

  /** Brings the admission up to date with the board. */
  void update() {
    Set<Integer> nodes = new TreeSet<>();
    changed.stream()
        .forEach(
            link -> {
              gates.set(link, gates(link));
              if (board.setting().port(link).hasLimitedBuffer()) {
                nodes.add(board.setting().port(link).node());
              }
            });
    changed.clear();
    nodes.forEach(node -> held[node] = Buffers.peak(board, node));
    IntStream.range(0, gates.size()).forEach(link -> admission.setGates(link, gates.get(link)));
    IntStream.range(0, held.length).forEach(node -> admission.setHeld(node, held[node]));
    board.spend(gates.size());
  }

  /** A running list may keep a queue shut that no frame uses any more. */
  private Gates gates(int link) {
    List<Stay> stays = board.staysOn(link);
    GateList list = board.lists().best(link, stays).list();
    DeviceLimits limits = board.setting().port(link).limits();
    int open =
        list.entries().stream()
            .filter(GateList.Entry::isForOtherTraffic)
            .mapToInt(GateList.Entry::open)
            .reduce(-1, (one, other) -> one & other);
    int scheduled =
        stays.stream()
            .mapToInt(stay -> 1 << stay.priority())
            .reduce(0, (one, other) -> one | other);
    boolean onOwnQueues =
        Integer.lowestOneBit(scheduled | 1 << DeviceLimits.PRIORITIES)
            >= 1 << limits.lowestPriority();
    for (int priority = 1; onOwnQueues && priority < DeviceLimits.PRIORITIES; priority++) {
      scheduled |= (~open >> limits.queueOf(priority) & 1) << priority;
    }
    return new Gates(list, scheduled);
  }

  /**
   * From now on, no scheduled flow takes a priority of the admitted flows, or one of these by link.
   * If guarding, none makes them late either.
   */
  void protect(Map<Integer, Integer> more, boolean guarding) {
    this.guarding = guarding;
    Arrays.setAll(
        aside,
        link ->
            admission.analysis().outlet(link).lines().stream()
                .filter(line -> !line.visits().isEmpty())
                .mapToInt(line -> 1 << line.priority())
                .reduce(more.getOrDefault(link, 0), (one, other) -> one | other));
  }

  boolean leaves(int link, int priority) {
    return (aside[link] >> priority & 1) == 0;
  }

  boolean areUnharmed() {
    return !guarding || harm(List.of(0)).isEmpty();
  }

  /** What the board does to them as it stands, where something on these links has changed. */
  Optional<Reason.Harms> harm(List<Integer> links) {
    long before = admission.steps();
    Optional<Reason.Harms> harm =
        admission.asking(
            () -> {
              update();
              return admission.late().length == 0
                  ? Optional.empty()
                  : Optional.of(admission.harm(links));
            });
    board.spend(admission.steps() - before);
    return harm;
  }

  /**
   * Has the same flows join a board for a variant of the problem. Tells whether they are in time
   * there.
   */
  boolean follow(Board other) {
    Admission copy = admission.on(other.setting().given());
    new Guests(other, copy).protect(Map.of(), true);
    boolean steady = copy.steady();
    board.spend(copy.steps());
    return steady;
  }
}
