package org.ttestudio.core.pipeline;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import org.ttestudio.core.explain.Phrases;
import org.ttestudio.engine.problem.Problem;
import org.ttestudio.engine.schedule.Rejection;
import org.ttestudio.engine.schedule.Remedy;
import org.ttestudio.engine.schedule.Schedule;
import org.ttestudio.io.schedule.EarlierSchedule;

/**
 * How a schedule differs from an earlier one, by the names of flows.
 *
 * @param dropped admitted before, and now rejected or gone from the spec
 * @param advice on the fewest moves that were found to admit another flow
 * @param lostByKeeping the weight that scheduling all flows afresh would admit on top
 */
record Changes(
    List<String> kept,
    List<String> moved,
    List<String> added,
    List<String> dropped,
    long lostByKeeping,
    List<String> advice) {
  private static final int MOST_NAMED = 8;

  static Changes of(Problem problem, EarlierSchedule earlier, Schedule now, long lostByKeeping) {
    Changes changes =
        new Changes(
            new ArrayList<>(),
            new ArrayList<>(),
            new ArrayList<>(),
            new ArrayList<>(),
            lostByKeeping,
            advice(problem, earlier, now));
    Set<String> before = new LinkedHashSet<>(earlier.admitted());
    for (int flow = 0; flow < now.size(); flow++) {
      String name = problem.allFlows().get(flow).name();
      if (now.isAdmitted(flow)) {
        (!before.remove(name)
                ? changes.added
                : earlier.kept().isUnmovedIn(now, flow) ? changes.kept : changes.moved)
            .add(name);
      }
    }
    changes.dropped.addAll(before);
    return changes;
  }

  private static List<String> advice(Problem problem, EarlierSchedule earlier, Schedule now) {
    int made = earlier.kept().plans().size() - earlier.kept().unmovedIn(now).plans().size();
    NavigableMap<Integer, String> byMoves = new TreeMap<>();
    for (int flow = 0; flow < problem.flows().size(); flow++) {
      if (now.outcomes().get(flow) instanceof Rejection rejection) {
        for (Remedy remedy : rejection.remedies()) {
          if (remedy instanceof Remedy.Move move) {
            byMoves.putIfAbsent(made + move.flows().size(), problem.flows().get(flow).name());
          }
        }
      }
    }
    return byMoves.entrySet().stream()
        .limit(1)
        .map(
            fewest ->
                Phrases.count(fewest.getKey(), "move")
                    + " would make room for "
                    + fewest.getValue()
                    + ": allow that with --max-moves "
                    + fewest.getKey())
        .toList();
  }

  List<String> lines() {
    List<String> lines =
        new ArrayList<>(
            List.of(
                "Kept "
                    + kept.size()
                    + ", moved "
                    + named(moved)
                    + ", added "
                    + named(added)
                    + ", dropped "
                    + named(dropped)));
    lines.addAll(advice);
    if (lostByKeeping > 0) {
      lines.add("A full re-plan would admit more: a weight of " + lostByKeeping + " on top");
    }
    return lines;
  }

  private static String named(List<String> flows) {
    return flows.isEmpty()
        ? "0"
        : flows.size()
            + " ("
            + String.join(", ", flows.subList(0, Math.min(MOST_NAMED, flows.size())))
            + (flows.size() > MOST_NAMED ? ", ...)" : ")");
  }
}
