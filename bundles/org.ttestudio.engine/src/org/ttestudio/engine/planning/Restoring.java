package org.ttestudio.engine.planning;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.TreeMap;
import org.ttestudio.engine.internal.Result;
import org.ttestudio.engine.internal.Run;
import org.ttestudio.engine.internal.auto.AutoSolver;
import org.ttestudio.engine.internal.explain.Hopeless;
import org.ttestudio.engine.internal.greedy.FlowOrder;
import org.ttestudio.engine.internal.greedy.Greedy;
import org.ttestudio.engine.internal.keep.Keeping;
import org.ttestudio.engine.internal.keep.Moves;
import org.ttestudio.engine.internal.tecg.FlowPlans;
import org.ttestudio.engine.internal.tecg.Snapshot;
import org.ttestudio.engine.internal.tecg.Tecg;
import org.ttestudio.engine.problem.Part;
import org.ttestudio.engine.problem.Problem;
import org.ttestudio.engine.schedule.FlowPlan;

/**
 * In place of {@link Solving}: finds new routes and slots for the running flows that a failure
 * interrupts.
 */
final class Restoring {
  private final Task task;
  private final Run run;
  private final Tecg tecg;
  private final Map<Integer, FlowPlan> kept = new TreeMap<>();

  Restoring(Task task, Run run) {
    this.task = task;
    this.run = run;
    tecg = run.tecg();
    // Copies share only what no route avoids: if a route is left, so is a copy.
    task.running()
        .plans()
        .forEach(
            (flow, plan) -> {
              if (!isTouched(task.problem(), plan.routes())
                  || (plan.copies() > 1 && tecg.cutOff(flow).isEmpty())) {
                kept.put(flow, plan);
              }
            });
  }

  /** Whether the routes use the problem's failed part. */
  static boolean isTouched(Problem problem, List<List<Integer>> routes) {
    Part part = problem.failed().orElseThrow();
    for (List<Integer> route : routes) {
      for (int link : route) {
        if (part.carries(problem.links().get(link))) {
          return true;
        }
      }
    }
    return false;
  }

  Solved solve() {
    Hopeless hopeless =
        new Hopeless(
            run,
            task.running().plans().keySet().stream()
                .filter(flow -> !kept.containsKey(flow))
                .mapToInt(Integer::intValue)
                .sorted()
                .toArray());
    int[] candidates =
        Arrays.stream(hopeless.candidates()).filter(task.barred(tecg).negate()).toArray();
    int[] wanted =
        FlowOrder.sorted(
            FlowOrder.tightestFirst(tecg, candidates),
            Comparator.comparingInt(flow -> -tecg.flow(flow).weight()));
    Snapshot start =
        Snapshot.of(
            tecg.flows(),
            kept::containsKey,
            flow -> FlowPlans.paths(tecg, flow, Objects.requireNonNull(kept.get(flow))));
    Moves moves = new Moves(run, start, kept.keySet(), flow -> tecg.flow(flow).copies() > 1);
    Snapshot found =
        wanted.length == 0
            ? start
            : moves.admit(
                Snapshot.of(Greedy.cyclicFirst(run, start.allocate(tecg), wanted)), wanted, 0);
    if (!Arrays.stream(wanted).allMatch(found::isAdmitted)) {
      found = found.orBetter(search(start, candidates));
      found = task.mostMoves() == 0 ? found : moves.admit(found, wanted, task.mostMoves());
    }
    return new Solved(
        found,
        OptionalLong.empty(),
        () -> hopeless,
        moves.unmoved(found),
        task.running().plans()::containsKey,
        Optional.empty());
  }

  /** The default solver chooses among the flows, if they do not all fit. */
  private Snapshot search(Snapshot start, int[] wanted) {
    Snapshot around =
        Keeping.solveAround(
            run,
            kept,
            wanted,
            false,
            rest -> {
              Result result = AutoSolver.solve(rest, new Hopeless(rest).candidates());
              run.spend(rest.spent());
              return result;
            });
    return Snapshot.of(
        tecg.flows(),
        around::isAdmitted,
        flow -> (kept.containsKey(flow) ? start : around).paths(flow));
  }
}
