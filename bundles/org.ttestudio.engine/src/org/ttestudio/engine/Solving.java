package org.ttestudio.engine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.stream.IntStream;
import org.ttestudio.engine.internal.Result;
import org.ttestudio.engine.internal.Run;
import org.ttestudio.engine.internal.auto.AutoSolver;
import org.ttestudio.engine.internal.baselines.Baselines;
import org.ttestudio.engine.internal.baselines.Iras;
import org.ttestudio.engine.internal.exact.ExactSolver;
import org.ttestudio.engine.internal.explain.Explainer;
import org.ttestudio.engine.internal.explain.Hopeless;
import org.ttestudio.engine.internal.greedy.Greedy;
import org.ttestudio.engine.internal.keep.Keeping;
import org.ttestudio.engine.internal.keep.KeptReasons;
import org.ttestudio.engine.internal.keep.Moves;
import org.ttestudio.engine.internal.tecg.FlowPlans;
import org.ttestudio.engine.internal.tecg.Snapshot;
import org.ttestudio.engine.problem.Flow;
import org.ttestudio.engine.schedule.FlowPlan;
import org.ttestudio.engine.schedule.Outcome;
import org.ttestudio.engine.schedule.Rejection;
import org.ttestudio.engine.schedule.Schedule;

/** Runs one solver around the kept flows, and has its rejections explained. */
record Solving(Run run, Solver solver, Map<Integer, FlowPlan> kept, int mostMoves) {
  Incremental solve() {
    if (!kept.isEmpty()) {
      return solveAround();
    }
    Hopeless hopeless = new Hopeless(run);
    Result result = search(run, hopeless);
    return new Incremental(
        assemble(result, kept.keySet(), explain(hopeless, result)), result.schedule().weight());
  }

  private Incremental solveAround() {
    int[] others =
        IntStream.range(0, run.tecg().flows()).filter(flow -> !kept.containsKey(flow)).toArray();
    Snapshot around =
        Keeping.solveAround(
            run, kept, others, solver == Solver.AUTO, rest -> search(rest, new Hopeless(rest)));
    if (around.flows().length == run.tecg().flows()) {
      return complete(around, kept.keySet());
    }
    Hopeless hopeless = new Hopeless(run);
    Moves moves = new Moves(run, around, kept.keySet(), flow -> false);
    Snapshot found =
        mostMoves == 0
            ? around
            : moves.admit(
                around,
                Arrays.stream(hopeless.candidates())
                    .filter(flow -> !kept.containsKey(flow))
                    .toArray(),
                mostMoves);
    Set<Integer> unmoved = moves.unmoved(found);
    run.found(found.weight());
    if (found.flows().length == run.tecg().flows()) {
      return complete(found, unmoved);
    }
    long replanned = run.tecg().problem().flows().stream().mapToLong(Flow::weight).sum();
    Result result = new Result(found, OptionalLong.of(replanned));
    if (!Keeping.allFitWithFewMoves(run, found)) {
      // A fresh run gives the bound, and shows what keeping costs.
      Result fresh = search(run.aside(run.scheme()), hopeless);
      replanned = fresh.schedule().weight();
      result = new Result(found, fresh.bound());
    }
    Map<Integer, Rejection> rejections =
        KeptReasons.withProofs(run, found, unmoved, explain(hopeless, result));
    return new Incremental(
        assemble(result, unmoved, KeptReasons.withMoves(run, found, moves, rejections)), replanned);
  }

  private Incremental complete(Snapshot all, Set<Integer> unmoved) {
    return new Incremental(
        assemble(new Result(all, OptionalLong.of(all.weight())), unmoved, Map.of()), all.weight());
  }

  private Map<Integer, Rejection> explain(Hopeless hopeless, Result result) {
    return Explainer.explain(
        run,
        hopeless,
        result,
        flow -> solver == Solver.IRAS ? Iras.refusal(run.tecg().flow(flow)) : Optional.empty());
  }

  private Schedule assemble(
      Result result, Set<Integer> unmoved, Map<Integer, Rejection> rejections) {
    List<Outcome> outcomes = new ArrayList<>();
    for (int flow = 0; flow < run.tecg().flows(); flow++) {
      Outcome known = unmoved.contains(flow) ? kept.get(flow) : rejections.get(flow);
      outcomes.add(
          known != null ? known : FlowPlans.of(result.schedule().paths(flow).releasedLate()));
    }
    return new Schedule(
        run.scheme(), solver.id(), result.schedule().weight(), result.bound(), outcomes);
  }

  private Result search(Run part, Hopeless hopeless) {
    int[] candidates = hopeless.candidates();
    return switch (solver) {
      case AUTO -> AutoSolver.solve(part, candidates);
      case EXACT -> ExactSolver.solve(part, candidates);
      case LLF -> Result.unbounded(Greedy.lightestLoadFirst(part, part.scheme(), candidates));
      case BFS_S -> Result.unbounded(Baselines.breadthFirst(part, candidates));
      case IRAS -> Result.unbounded(Iras.solve(part, candidates));
      case JRAS_TSEG -> Result.unbounded(Baselines.jrasTseg(part, candidates));
    };
  }
}
