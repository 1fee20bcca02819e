package org.ttestudio.engine.planning;

import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.ttestudio.engine.Solver;
import org.ttestudio.engine.internal.Result;
import org.ttestudio.engine.internal.Run;
import org.ttestudio.engine.internal.auto.AutoSolver;
import org.ttestudio.engine.internal.baselines.Baselines;
import org.ttestudio.engine.internal.baselines.Iras;
import org.ttestudio.engine.internal.exact.ExactSolver;
import org.ttestudio.engine.internal.explain.Hopeless;
import org.ttestudio.engine.internal.greedy.Greedy;
import org.ttestudio.engine.internal.keep.Keeping;
import org.ttestudio.engine.internal.keep.Moves;
import org.ttestudio.engine.internal.tecg.Snapshot;
import org.ttestudio.engine.schedule.FlowPlan;
import org.ttestudio.engine.schedule.Schedule;

/**
 * The stage that finds routes and slots: by one solver, around the running flows; or from a stored
 * schedule.
 */
final class Solving {
  private final Task task;
  private final Run run;
  private final Map<Integer, FlowPlan> kept;
  private final IntPredicate barred;
  private @Nullable Hopeless hopeless;

  Solving(Task task, Run run) {
    this.task = task;
    this.run = run;
    kept = task.running().plans();
    barred = task.barred(run.tecg());
  }

  Solved solve() {
    if (task.start() instanceof Task.Stored stored) {
      return adopt(stored.schedule());
    }
    if (!kept.isEmpty()) {
      return solveAround();
    }
    Result result =
        search(run, Arrays.stream(hopeless().candidates()).filter(barred.negate()).toArray());
    return new Solved(
        result.schedule(),
        result.bound(),
        this::hopeless,
        Set.of(),
        flow -> true,
        Optional.empty());
  }

  private Solved adopt(Schedule stored) {
    Snapshot paths = Snapshot.of(run.tecg(), stored);
    OptionalLong bound =
        stored.bound().isEmpty()
            ? OptionalLong.empty()
            : OptionalLong.of(
                stored.admitsAll()
                    ? stored.weight()
                    : AutoSolver.bound(
                        run,
                        Arrays.stream(hopeless().candidates())
                            .filter(flow -> paths.isAdmitted(flow) || !barred.test(flow))
                            .toArray(),
                        paths));
    return new Solved(
        paths, bound, this::hopeless, kept.keySet(), paths::isAdmitted, Optional.empty());
  }

  /** It has no bound, since it solves another problem. */
  private Solved solveAround() {
    int[] others =
        IntStream.range(0, run.tecg().flows())
            .filter(flow -> !kept.containsKey(flow) && !barred.test(flow))
            .toArray();
    Snapshot around =
        Keeping.solveAround(
            run,
            kept,
            others,
            task.settings().solver() == Solver.AUTO,
            rest -> search(rest, new Hopeless(rest).candidates()));
    Moves moves = new Moves(run, around, kept.keySet(), flow -> false);
    Snapshot found =
        task.mostMoves() == 0 || Arrays.stream(others).allMatch(around::isAdmitted)
            ? around
            : moves.admit(
                around,
                Arrays.stream(others).filter(flow -> hopeless().obstacle(flow).isEmpty()).toArray(),
                task.mostMoves());
    run.found(found.weight());
    return new Solved(
        found,
        OptionalLong.empty(),
        this::hopeless,
        moves.unmoved(found),
        flow -> true,
        Optional.of(moves));
  }

  private Hopeless hopeless() {
    if (hopeless == null) {
      hopeless = new Hopeless(run);
    }
    return hopeless;
  }

  private Result search(Run part, int[] candidates) {
    return switch (task.settings().solver()) {
      case AUTO -> AutoSolver.solve(part, candidates);
      case EXACT -> ExactSolver.solve(part, candidates);
      case LLF -> Result.unbounded(Greedy.lightestLoadFirst(part, part.scheme(), candidates));
      case BFS_S -> Result.unbounded(Baselines.breadthFirst(part, candidates));
      case IRAS -> Result.unbounded(Iras.solve(part, candidates));
      case JRAS_TSEG -> Result.unbounded(Baselines.jrasTseg(part, candidates));
    };
  }
}
