package org.ttestudio.engine.internal.devices;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.ttestudio.engine.devices.GateList;
import org.ttestudio.engine.devices.Needs;
import org.ttestudio.engine.internal.tecg.FlowPlans;
import org.ttestudio.engine.internal.tecg.FramePaths;
import org.ttestudio.engine.problem.DeviceLimits;
import org.ttestudio.engine.problem.Flow;
import org.ttestudio.engine.problem.Link;
import org.ttestudio.engine.reasons.Reason;
import org.ttestudio.engine.reasons.Refusal;
import org.ttestudio.engine.reasons.Wording;
import org.ttestudio.engine.schedule.Remedy;

/** Tells which limit a board passes, with the figures, and what the devices would need instead. */
record Diagnosis(Board board) {
  /** For a flow that was placed while some limits were waived. Empty if it passes none. */
  Optional<Refusal> of(int flow) {
    Placed placed = board.placed(flow);
    List<Reason.OnDevice> faults = new ArrayList<>();
    Map<Integer, Integer> lowest =
        placed
            .stays()
            .collect(Collectors.toMap(Stay::link, Stay::priority, Math::min, LinkedHashMap::new));
    lowest.forEach(
        (link, priority) -> {
          if (priority < setting().port(link).limits().lowestPriority()) {
            faults.add(
                new Reason.TooFewQueues(link, priority, placed.paths().flow().priority() > 0));
          }
        });
    lowest.keySet().forEach(link -> ofBuffer(link).ifPresent(faults::add));
    lowest.keySet().forEach(link -> ofGates(link).ifPresent(faults::add));
    placed
        .stays()
        .filter(stay -> closesReserved(setting().port(stay.link()), stay))
        .limit(1)
        .forEach(stay -> faults.add(new Reason.GuardInReserve(stay.link())));
    int most = setting().mostRoutes(placed.paths().flow());
    if (placed.routes().size() > most) {
      faults.add(new Reason.TooManyRoutes(placed.paths().link(0, 0), placed.routes().size(), most));
    } else if (board.waives(Limit.VLANS)) {
      loop(flow).ifPresent(faults::add);
    }
    if (board.waives(Limit.BOUNDS)) {
      board
          .guests()
          .flatMap(guests -> guests.harm(List.copyOf(lowest.keySet())))
          .ifPresent(faults::add);
    }
    return faults.stream()
        .findFirst()
        .map(first -> new Refusal(first, remedy(faults).stream().toList()));
  }

  static boolean closesReserved(Port port, Stay stay) {
    return port.guardsReserved()
        && stay.windows().stream()
            .anyMatch(
                window ->
                    port.barred(stay.cycle())
                            .countTaken(
                                Math.floorMod(window.start(), stay.cycle()), (int) window.length())
                        > 0);
  }

  private Optional<Reason.OnDevice> loop(int flow) {
    Map<Integer, Link> looping = new TreeMap<>(board.vlans().looping());
    looping.keySet().removeIf(setting()::isKept);
    Integer fixed = setting().needs().vlans().fixed().get(flow);
    return Optional.ofNullable(looping.get(flow))
        .or(() -> looping.values().stream().findFirst())
        .map(
            link ->
                new Reason.VlanLoop(
                    setting().problem().links().indexOf(link),
                    fixed == null ? OptionalInt.empty() : OptionalInt.of(fixed)));
  }

  /** One change that mends all these faults. */
  private Optional<Remedy> remedy(List<Reason.OnDevice> faults) {
    if (faults.stream()
        .allMatch(
            fault -> fault instanceof Reason.TooLittleOpen && best(fault.link()).excess() == 1)) {
      return Optional.of(
          new Remedy.Share(
              (int)
                  (100
                          * faults.stream()
                              .mapToDouble(fault -> ((Reason.TooLittleOpen) fault).share())
                              .min()
                              .orElseThrow()
                      + 1e-9)));
    }
    Map<Integer, DeviceLimits> needs = new TreeMap<>();
    int ofFormat = 0;
    for (Reason.OnDevice fault : faults) {
      Port port = setting().port(fault.link());
      DeviceLimits now = needs.getOrDefault(port.node(), port.limits());
      if (fault instanceof Reason.TooFewQueues few) {
        needs.put(
            port.node(),
            new DeviceLimits(
                Math.max(now.queues(), DeviceLimits.PRIORITIES + 1 - few.priority()),
                now.gateEntries(),
                now.bufferBytes()));
      } else if (fault instanceof Reason.BufferFull full) {
        needs.put(port.node(), new DeviceLimits(now.queues(), now.gateEntries(), full.bytes()));
      } else if (fault instanceof Reason.TooManyEntries list
          && list.entries() <= setting().needs().gateEntries()
          && passesOnlyEntries(fault.link())) {
        needs.put(
            port.node(),
            new DeviceLimits(
                now.queues(), Math.max(now.gateEntries(), list.entries()), now.bufferBytes()));
      } else if ((fault instanceof Reason.TooManyEntries || fault instanceof Reason.ShortInterval)
          && suitsDevice(fault.link())) {
        ofFormat++;
      } else {
        return Optional.empty();
      }
    }
    if (ofFormat > 0) {
      return needs.isEmpty()
          ? Optional.of(new Remedy.OtherFormat(setting().needs().format()))
          : Optional.empty();
    }
    return Optional.of(new Remedy.Devices(needs, new Wording(setting().problem()).devices(needs)));
  }

  private boolean passesOnlyEntries(int link) {
    Gating gating = best(link);
    return gating.excess() == gating.list().entries().size() - setting().port(link).mostEntries();
  }

  /** Whether the list would do in a format that takes any number of entries, of any length. */
  private boolean suitsDevice(int link) {
    Port port = setting().port(link);
    GateList list = best(link).list();
    return list.entries().size() <= port.limits().gateEntries()
        && list.cycle() <= port.longestCycle()
        && !port.commonBase()
        && port.isOpenEnough(list.openShare());
  }

  Optional<Reason.OnDevice> ofBuffer(int link) {
    Port port = setting().port(link);
    return !port.hasLimitedBuffer() || !board.overflows(port)
        ? Optional.empty()
        : Optional.of(new Reason.BufferFull(link, Buffers.peak(board, port.node())));
  }

  Optional<Reason.OnDevice> ofGates(int link) {
    Port port = setting().port(link);
    if (!port.isLimited() || board.lists().fits(link, board.staysOn(link))) {
      return Optional.empty();
    }
    GateList list = best(link).list();
    Needs needs = setting().needs();
    int shortest = list.entries().stream().mapToInt(GateList.Entry::slots).min().orElseThrow();
    if (list.entries().size() > port.mostEntries()) {
      return Optional.of(
          new Reason.TooManyEntries(
              link,
              list.entries().size(),
              port.mostEntries(),
              Optional.of(needs.format())
                  .filter(format -> port.mostEntries() < port.limits().gateEntries())));
    }
    if (shortest < port.shortestInterval()) {
      return Optional.of(
          new Reason.ShortInterval(link, shortest, needs.format(), needs.shortestIntervalBytes()));
    }
    if (!port.isOpenEnough(list.openShare())) {
      return Optional.of(new Reason.TooLittleOpen(link, list.openShare()));
    }
    return Optional.of(
        list.cycle() > port.longestCycle()
            ? new Reason.LongCycle(link, list.cycle(), needs.format(), port.longestCycle())
            : new Reason.AcrossBaseTime(link));
  }

  /** For a flow that finds no queues on these paths. */
  Reason.OnDevice withoutQueue(FramePaths paths) {
    int routes = FlowPlans.of(paths).routes().size();
    int most = setting().mostRoutes(paths.flow());
    if (routes > most) {
      return new Reason.TooManyRoutes(paths.link(0, 0), routes, most);
    }
    List<Integer> route = Placer.routesOf(paths).get(0);
    return lacking(paths.flow(), route)
        .orElseGet(
            () -> new Reason.QueuesInUse(tightest(route), board.flowsOn(tightest(route)).size()));
  }

  /** What a device on the route lacks for the flow, even if it has nothing else to do. */
  Optional<Reason.OnDevice> lacking(Flow flow, List<Integer> route) {
    return route.stream()
        .filter(link -> !Placer.mayUse(setting().problem(), flow, link))
        .findFirst()
        .map(
            link ->
                flow.priority() > 0
                        && flow.priority() < setting().port(link).limits().lowestPriority()
                    ? new Reason.TooFewQueues(link, flow.priority(), true)
                    : new Reason.BufferFull(link, Trains.bytes(setting().problem(), flow)));
  }

  /**
   * The port with the fewest queues; among those, the one with the most flows, and then one after
   * the source.
   */
  int tightest(List<Integer> route) {
    return route.stream()
        .min(
            Comparator.<Integer>comparingInt(link -> setting().port(link).limits().queues())
                .thenComparingInt(link -> -board.flowsOn(link).size())
                .thenComparing(link -> link.equals(route.get(0))))
        .orElseThrow();
  }

  private Gating best(int link) {
    return board.lists().best(link, board.staysOn(link));
  }

  private Setting setting() {
    return board.setting();
  }
}
