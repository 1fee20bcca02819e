package org.ttestudio.engine.internal.devices;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import org.ttestudio.engine.internal.tecg.FramePaths;
import org.ttestudio.engine.internal.tecg.Snapshot;
import org.ttestudio.engine.problem.Periods;

/** Chooses the cycle by which each port's list is to be folded, before frames get their queues. */
final class Folds {
  /** Folded windows may take this share of their cycle; beyond it, they no longer find places. */
  private static final double FULLEST = 0.8;

  /** A fold takes some 70 bytes for each slot of its cycle. */
  private static final long MOST_SLOTS = 4_000_000;

  private record Use(int flow, int cycle, int hold, int windows) {}

  private Folds() {}

  /**
   * The choices to try, in their order. A window takes two entries with the gap after it, and one
   * without. The last choice counts on all packets of a flow to wait for one window.
   */
  static List<Map<Integer, Integer>> choices(Setting setting, Snapshot schedule) {
    return Stream.of(
            choose(setting, schedule, 2, false),
            choose(setting, schedule, 1.1, false),
            choose(setting, schedule, 2, true))
        .distinct()
        .toList();
  }

  /**
   * For each port that needs one: the longest cycle that leaves so many entries for each window, or
   * else the one with the fewest windows.
   */
  private static Map<Integer, Integer> choose(
      Setting setting, Snapshot schedule, double entriesPerWindow, boolean aligned) {
    Map<Integer, Integer> folds = new TreeMap<>();
    long slots = 0;
    for (var link : uses(setting, schedule, aligned).entrySet()) {
      Port port = setting.port(link.getKey());
      List<Use> uses = link.getValue();
      int span = (int) uses.stream().mapToLong(Use::cycle).reduce(1, Periods::lcm);
      List<Integer> cycles =
          port.cycles(uses.stream().map(Use::flow), span).stream()
              .filter(cycle -> cycle == span || sum(uses, cycle, Use::hold) <= FULLEST * cycle)
              .filter(cycle -> cycle <= port.longestCycle())
              .toList();
      int cycle =
          cycles.stream()
              .filter(
                  each -> entriesPerWindow * sum(uses, each, Use::windows) <= port.mostEntries())
              .max(Comparator.naturalOrder())
              .or(
                  () ->
                      cycles.stream()
                          .min(
                              Comparator.<Integer>comparingLong(
                                      each -> sum(uses, each, Use::windows))
                                  .thenComparing(Comparator.reverseOrder())))
              .orElse(span);
      if (cycle < span && slots + cycle <= MOST_SLOTS) {
        folds.put(link.getKey(), cycle);
        slots += cycle;
      }
    }
    return folds;
  }

  /** Over all windows that a list of this cycle would have. */
  private static long sum(List<Use> uses, int cycle, ToIntFunction<Use> amount) {
    return uses.stream()
        .mapToLong(use -> cycle / Periods.gcd(cycle, use.cycle()) * amount.applyAsInt(use))
        .sum();
  }

  private static Map<Integer, List<Use>> uses(Setting setting, Snapshot schedule, boolean aligned) {
    Map<Integer, List<Use>> uses = new TreeMap<>();
    for (int flow : schedule.flows()) {
      FramePaths paths = schedule.paths(flow);
      for (int frame = 0; frame < (aligned ? paths.fragments() : paths.frames()); frame++) {
        for (int hop = paths.hops(frame) - 1; hop >= 0; hop--) {
          int link = paths.link(frame, hop);
          if (setting.port(link).isLimited()) {
            // The fragments of a packet are expected to share a window.
            uses.computeIfAbsent(link, unused -> new ArrayList<>())
                .add(
                    new Use(
                        flow,
                        paths.cycle(),
                        paths.timing().hold(link),
                        frame % paths.fragments() == 0 ? 1 : 0));
          }
        }
      }
    }
    return uses;
  }
}
