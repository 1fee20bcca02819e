package org.ttestudio.engine.internal.devices;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ttestudio.engine.problem.Periods;

/** Finds the list for a port's trains: the one that it runs, or else that which closes it least. */
final class GateLists {
  /** What it takes to lay one window into a list. */
  private static final int STEPS_PER_WINDOW = 6;

  private final Setting setting;
  private final Map<Integer, Optional<RunningList>> running = new HashMap<>();
  private final int[] divisors;
  private long steps;

  GateLists(Setting setting) {
    this.setting = setting;
    int hypercycle = setting.tecg().problem().hypercycle();
    divisors =
        IntStream.rangeClosed(1, (int) Math.sqrt(hypercycle))
            .filter(each -> hypercycle % each == 0)
            .flatMap(each -> IntStream.of(each, hypercycle / each))
            .distinct()
            .sorted()
            .toArray();
  }

  long steps() {
    return steps;
  }

  /** Whether some list meets the port's limits. */
  boolean fits(int link, List<Stay> stays) {
    Port port = setting.port(link);
    int whole = Stay.commonCycle(stays);
    steps += stays.size();
    if (!port.isOpenEnough(1 - Stay.share(stays, 0))) {
      return false;
    }
    boolean plenty =
        port.isOpenEnough(1 - Stay.share(stays, port.guardBand()))
            && port.shortestInterval() <= 1
            && !port.commonBase()
            && whole <= port.longestCycle()
            && windows(stays, whole) * (1 + port.entriesPerGap()) <= port.mostEntries();
    return plenty
        || serving(link, stays).isPresent()
        || cycles(port, stays, 1).anyMatch(cycle -> fits(link, stays, cycle));
  }

  /** The same for lists of this cycle. */
  boolean fits(int link, List<Stay> stays, int cycle) {
    return gating(setting.port(link), stays, cycle)
        .filter(gating -> gating.excess() == 0)
        .isPresent();
  }

  /** Among those that pass the limits least. */
  Gating best(int link, List<Stay> stays) {
    Port port = setting.port(link);
    Optional<RunningList> serving = port.isLimited() ? serving(link, stays) : Optional.empty();
    if (serving.filter(list -> !list.hasIdleWindow(stays)).isPresent()) {
      return new Gating(serving.get().list(), 0, false);
    }
    Gating whole = gating(port, stays, Stay.commonCycle(stays)).orElseThrow();
    if (whole.excess() == 0 && !whole.closesGaps()) {
      return whole;
    }
    return Stream.of(
            cycles(port, stays, 1).boxed().flatMap(cycle -> gating(port, stays, cycle).stream()),
            Stream.of(whole),
            serving.stream().map(list -> new Gating(list.list(), 0, false)))
        .flatMap(lists -> lists)
        .min(
            Comparator.comparingInt(Gating::excess)
                .thenComparingDouble(gating -> -gating.list().openShare()))
        .orElseThrow();
  }

  private Optional<RunningList> serving(int link, List<Stay> stays) {
    Optional<RunningList> list =
        running.computeIfAbsent(
            link,
            unused ->
                Optional.ofNullable(setting.running().gates().get(link))
                    .map(gates -> new RunningList(setting.port(link), gates)));
    steps += list.map(known -> STEPS_PER_WINDOW * windows(stays, known.list().cycle())).orElse(0L);
    return list.filter(known -> known.serves(stays));
  }

  /**
   * The cycles in which these trains fit, and a further one that repeats after so many slots might.
   */
  int[] fitting(int link, List<Stay> stays, int other) {
    Port port = setting.port(link);
    return cycles(port, stays, other)
        .filter(cycle -> stays.isEmpty() || fits(link, stays, cycle))
        .toArray();
  }

  /**
   * In rising order, those in which the trains repeat, and none needs more entries than there are.
   */
  private IntStream cycles(Port port, List<Stay> stays, int other) {
    long whole = Periods.lcm(Stay.commonCycle(stays), other);
    int[] own =
        IntStream.concat(
                stays.stream().mapToInt(Stay::cycle),
                IntStream.of(other).filter(cycle -> cycle > 1))
            .distinct()
            .toArray();
    long longestWait =
        stays.stream().mapToLong(stay -> stay.start() - stay.entry()).max().orElse(0);
    return Arrays.stream(divisors)
        .filter(
            cycle ->
                whole % cycle == 0
                    && cycle > longestWait
                    && cycle <= port.longestCycle()
                    && Arrays.stream(own)
                        .allMatch(each -> cycle / Periods.gcd(cycle, each) <= port.mostEntries()));
  }

  private Optional<Gating> gating(Port port, List<Stay> stays, int cycle) {
    steps += 20 + STEPS_PER_WINDOW * windows(stays, cycle);
    return Gating.of(port, stays, cycle);
  }

  /** Before any are merged. */
  private static long windows(List<Stay> stays, int cycle) {
    long windows = 0;
    for (Stay stay : stays) {
      windows += stay.windows().size() * (cycle / Periods.gcd(cycle, stay.cycle()));
    }
    return windows;
  }
}
