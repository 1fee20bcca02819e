package org.ttestudio.engine.internal.devices;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.ttestudio.engine.devices.Running;
import org.ttestudio.engine.devices.Vlans;
import org.ttestudio.engine.internal.tecg.Allocation;
import org.ttestudio.engine.internal.tecg.FramePaths;
import org.ttestudio.engine.internal.tecg.Occupancy;
import org.ttestudio.engine.internal.tecg.SlotRow;
import org.ttestudio.engine.problem.DeviceLimits;
import org.ttestudio.engine.schedule.FlowPlan;

/**
 * Who is in which queue when. A gate opens a queue and does not pick a frame, so a train has its
 * queue to itself from the moment it may arrive until its last window ends. Then it is at the head
 * whatever order frames arrive in, and the window of a lost frame stays empty.
 */
final class Board {
  /** What it takes to find a flow its ids. */
  private static final long STEPS_PER_VLAN = 50;

  /** With more on a folded port, trying other cycles than the fold's takes too long. */
  private static final int FEW_STAYS = 20;

  private final Setting setting;
  private final int hypercycle;
  private final Allocation allocation;
  private final GateLists lists;
  private final Map<Integer, Fold> folds = new HashMap<>();
  private final Map<Integer, Buffers> buffers = new HashMap<>();

  /** By priority: the slots in which each link's queue is in use. */
  private final Occupancy[] queues = new Occupancy[DeviceLimits.PRIORITIES];

  private final Map<Integer, List<Train>> trains = new HashMap<>();
  private final List<Map<Integer, List<Stay>>> staysByLink = new ArrayList<>();
  private Leave leave = Leave.PLAIN;
  private Set<Limit> waived = Set.of();

  /** The running flows that have made room for others. */
  private final Set<Integer> displaced = new TreeSet<>();

  private boolean watchesVlans;
  private Optional<Guests> guests = Optional.empty();

  private long steps;

  Board(Setting setting, GateLists lists) {
    this.setting = setting;
    this.lists = lists;
    hypercycle = setting.tecg().problem().hypercycle();
    allocation = new Allocation(setting.tecg());
    Arrays.setAll(queues, unused -> new Occupancy(setting.ports().size(), hypercycle));
    setting.ports().forEach(unused -> staysByLink.add(new TreeMap<>()));
    steps = 5L * setting.ports().size() - lists.steps();
  }

  Setting setting() {
    return setting;
  }

  Allocation allocation() {
    return allocation;
  }

  GateLists lists() {
    return lists;
  }

  long steps() {
    return steps + allocation.steps() + lists.steps();
  }

  void spend(long count) {
    steps += count;
  }

  boolean allows(Leave other) {
    return leave.allows(other);
  }

  void allow(Leave other) {
    leave = other;
  }

  boolean waives(Limit limit) {
    return waived.contains(limit);
  }

  void waive(Set<Limit> limits) {
    waived = limits;
  }

  /** From now on, steers the windows on these links by a fold of the given cycle. */
  void fold(Map<Integer, Integer> cycles) {
    cycles.forEach(
        (link, cycle) -> {
          Fold fold = new Fold(setting.port(link), cycle);
          staysOn(link).forEach(stay -> fold.count(stay, true));
          folds.put(link, fold);
          steps += cycle / 8 + fold.takeSteps();
        });
  }

  void host(Guests others) {
    guests = Optional.of(others);
  }

  Optional<Guests> guests() {
    return guests;
  }

  boolean hasFolds() {
    return !folds.isEmpty();
  }

  /** Empty where the port is not folded, or that does not count now. */
  Optional<Fold> fold(int link) {
    return allows(Leave.UNFOLDED) ? Optional.empty() : Optional.ofNullable(folds.get(link));
  }

  boolean isAdmitted(int flow) {
    return allocation.isAdmitted(flow);
  }

  /** The admitted flows, in their order. */
  List<Integer> flows() {
    return trains.keySet().stream().sorted().toList();
  }

  List<Integer> links() {
    return IntStream.range(0, staysByLink.size()).boxed().toList();
  }

  Placed placed(int flow) {
    return new Placed(allocation.paths(flow), trainsOf(flow));
  }

  private List<Train> trainsOf(int flow) {
    return Objects.requireNonNull(trains.get(flow));
  }

  Set<Integer> flowsOn(int link) {
    return staysByLink.get(link).keySet();
  }

  List<Stay> staysOn(int link) {
    List<Stay> stays = new ArrayList<>();
    staysByLink.get(link).values().forEach(stays::addAll);
    return stays;
  }

  /** Admits a flow to the links; its trains have no queues yet. */
  void enter(int flow, FramePaths paths) {
    allocation.admit(flow, paths);
    trains.put(flow, new ArrayList<>());
    steps += 5;
  }

  /** Takes a flow off its links and out of its queues. */
  Placed remove(int flow) {
    Placed placed = placed(flow);
    placed.trains().forEach(train -> train.stays().forEach(stay -> mark(stay, false)));
    allocation.withdraw(flow);
    trains.remove(flow);
    return placed;
  }

  /** The reverse of {@link #remove}. */
  void restore(int flow, Placed placed) {
    allocation.admit(flow, placed.paths());
    trains.put(flow, placed.trains());
    placed.trains().forEach(train -> train.stays().forEach(stay -> mark(stay, true)));
  }

  /** Gives a train of an entered flow its queues, if they are free. */
  boolean enqueue(Train train) {
    List<Stay> stays = train.stays();
    if (!stays.stream().allMatch(this::isFree)) {
      return false;
    }
    // Several exits of one switch add up in its buffer.
    for (int hop = 0; hop < stays.size(); hop++) {
      Stay next = stays.get(hop);
      mark(next, true);
      if (!next.isAtSource()
          && lastOverflow(next.link(), next.cycle(), 0, next.entry(), next.end()) >= next.entry()) {
        stays.subList(0, hop + 1).forEach(stay -> mark(stay, false));
        return false;
      }
    }
    trainsOf(stays.get(0).flow()).add(train);
    return true;
  }

  /** Takes the flow's trains out of their queues, from that one on. */
  void dequeue(int flow, int from) {
    List<Train> own = trainsOf(flow);
    while (own.size() > from) {
      own.remove(own.size() - 1).stays().forEach(stay -> mark(stay, false));
    }
  }

  private boolean isFree(Stay stay) {
    return hasQueue(stay.link(), stay.priority())
        && stay.end() - stay.entry() <= stay.cycle()
        && lastInQueue(stay.link(), stay.priority(), stay.cycle(), stay.entry(), stay.end())
            < stay.entry()
        && fold(stay.link()).map(fold -> fold.suits(stay)).orElse(true)
        && stay.windows().stream()
            .allMatch(
                window ->
                    nextOnPort(
                            stay.link(),
                            stay.priority(),
                            stay.cycle(),
                            window.start(),
                            window.length())
                        == window.start());
  }

  boolean hasQueue(int link, int priority) {
    return (priority >= setting.port(link).limits().lowestPriority() || waives(Limit.QUEUES))
        && (waives(Limit.BOUNDS)
            || (guests.isEmpty()
                ? setting.port(link).leaves(priority)
                : guests.get().leaves(link, priority)));
  }

  /**
   * The last slot of these, at most a cycle, in which the queue is in use; one before them if there
   * is none.
   */
  long lastInQueue(int link, int priority, int cycle, long from, long to) {
    steps += 3 + (to - from) / 256;
    return from
        + queues[priority]
            .foldedBy(cycle)
            .row(link)
            .lastTaken(Math.floorMod(from, cycle), (int) (to - from));
  }

  /** The same for those in which the buffer of the link's node cannot take so many more bytes. */
  long lastOverflow(int link, int cycle, long bytes, long from, long to) {
    Port port = setting.port(link);
    if (!port.hasLimitedBuffer() || waives(Limit.BUFFER)) {
      return from - 1;
    }
    steps += 4L * (hypercycle / cycle);
    return buffer(port).lastAbove(port.limits().bufferBytes() - bytes, cycle, from, to);
  }

  boolean overflows(Port port) {
    return buffer(port).lastAbove(port.limits().bufferBytes(), hypercycle, 0, hypercycle) >= 0;
  }

  private Buffers buffer(Port port) {
    return buffers.computeIfAbsent(port.node(), unused -> new Buffers(hypercycle));
  }

  /** The start if the port's guard band and its fold allow the window; else a later one to try. */
  long nextOnPort(int link, int priority, int cycle, long start, long length) {
    Port port = setting.port(link);
    if (port.guardsReserved() && !waives(Limit.RESERVE)) {
      int wait =
          port.barred(cycle).waitForFreeRun(Math.floorMod(start, cycle), cycle, (int) length);
      if (wait != 0) {
        return wait == SlotRow.NONE ? Fold.NEVER : start + wait;
      }
    }
    Optional<Fold> fold = priority == 0 ? Optional.empty() : fold(link);
    if (fold.isEmpty()) {
      return start;
    }
    long next = fold.get().nextClear(priority, cycle, start, length);
    if (next == start && !waives(Limit.GATES)) {
      next = fold.get().nextAffordable(priority, cycle, start, length, allows(Leave.CLOSING));
    }
    steps += fold.get().takeSteps();
    return next;
  }

  /** Whether the gate lists of these links meet their limits. */
  boolean gatesFit(Collection<Integer> links) {
    return waives(Limit.GATES)
        || links.stream()
            .allMatch(
                link -> {
                  if (!setting.port(link).isLimited()) {
                    return true;
                  }
                  Optional<Fold> fold = fold(link).filter(Fold::isSound);
                  if (fold.filter(Fold::hasRoom).isPresent()) {
                    return true;
                  }
                  List<Stay> stays = staysOn(link);
                  return (fold.isEmpty() || stays.size() <= FEW_STAYS)
                      ? lists.fits(link, stays)
                      : lists.fits(link, stays, fold.get().cycle());
                });
  }

  /** The ids that the admitted flows' routes would get. */
  Vlans vlans() {
    steps += STEPS_PER_VLAN * trains.size();
    return Vlans.assign(setting.problem(), setting.needs().vlans(), routes(), keptIds());
  }

  /** By admitted flow. */
  Map<Integer, List<List<Integer>>> routes() {
    Running running = setting.running();
    Map<Integer, List<List<Integer>>> routes = new TreeMap<>();
    trains
        .keySet()
        .forEach(
            flow ->
                routes.put(
                    flow,
                    Optional.ofNullable(running.plans().get(flow))
                        .filter(plan -> isPinned(flow))
                        .map(FlowPlan::routes)
                        .orElseGet(() -> placed(flow).routes())));
    return routes;
  }

  /** By flow, the ids that should stay. */
  Map<Integer, List<Integer>> keptIds() {
    Map<Integer, List<Integer>> ids = new TreeMap<>(setting.running().vlans());
    ids.keySet().removeAll(displaced);
    return ids;
  }

  /** Whether the flow runs, and is still where it was. */
  boolean isPinned(int flow) {
    return setting.isKept(flow) && !displaced.contains(flow);
  }

  Set<Integer> displaced() {
    return displaced;
  }

  /**
   * From now on, no flow is placed that makes one close a loop in its VLAN. That takes a look at
   * all flows.
   */
  void watchVlans() {
    watchesVlans = true;
  }

  /** Whether the limits are met that take a look at the whole network. */
  boolean networkFits() {
    return (!watchesVlans
            || waives(Limit.VLANS)
            || vlans().looping().keySet().stream().allMatch(this::isPinned))
        && (guests.isEmpty() || waives(Limit.BOUNDS) || guests.get().areUnharmed());
  }

  private void mark(Stay stay, boolean take) {
    int first = Math.floorMod(stay.entry(), stay.cycle());
    int length = (int) (stay.end() - stay.entry());
    steps += 8 + (1L + length / 256) * (hypercycle / stay.cycle()) / 2;
    Map<Integer, List<Stay>> onLink = staysByLink.get(stay.link());
    Fold fold = folds.get(stay.link());
    guests.ifPresent(others -> others.noteChange(stay.link()));
    if (take) {
      queues[stay.priority()].take(stay.link(), first, length, stay.cycle());
      onLink.computeIfAbsent(stay.flow(), unused -> new ArrayList<>(1)).add(stay);
    } else {
      queues[stay.priority()].free(stay.link(), first, length, stay.cycle());
      // A flow's stays go last first, or else all together.
      List<Stay> own = Objects.requireNonNull(onLink.get(stay.flow()));
      own.remove(own.size() - 1);
      if (own.isEmpty()) {
        onLink.remove(stay.flow());
      }
    }
    if (fold != null) {
      fold.count(stay, take);
      steps += fold.takeSteps();
    }
    if (!stay.isAtSource() && setting.port(stay.link()).hasLimitedBuffer()) {
      steps += buffer(setting.port(stay.link())).count(stay, take ? 1 : -1);
    }
  }
}
