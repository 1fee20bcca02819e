package org.ttestudio.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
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
import org.ttestudio.engine.internal.tecg.FlowPlans;
import org.ttestudio.engine.internal.tecg.Snapshot;
import org.ttestudio.engine.problem.Flow;
import org.ttestudio.engine.schedule.FlowPlan;
import org.ttestudio.engine.schedule.Outcome;
import org.ttestudio.engine.schedule.Rejection;
import org.ttestudio.engine.schedule.Schedule;

/** Runs one solver around the kept flows, and has its rejections explained. */
record Solving(Run run, Solver solver, Map<Integer, FlowPlan> kept) {
  Incremental solve() {
    if (!kept.isEmpty()) {
      return solveAround();
    }
    Hopeless hopeless = new Hopeless(run);
    Result result = search(run, hopeless);
    return new Incremental(assemble(result, explain(hopeless, result)), result.schedule().weight());
  }

  private Incremental solveAround() {
    Snapshot around =
        Keeping.solveAround(
            run, kept, solver == Solver.AUTO, rest -> search(rest, new Hopeless(rest)));
    long replanned = run.tecg().problem().flows().stream().mapToLong(Flow::weight).sum();
    Result result = new Result(around, OptionalLong.of(replanned));
    if (around.flows().length == run.tecg().flows()) {
      return new Incremental(assemble(result, Map.of()), replanned);
    }
    Hopeless hopeless = new Hopeless(run);
    if (!Keeping.allFitWithFewMoves(run, around)) {
      // A fresh run gives the bound, and shows what keeping costs.
      Result fresh = search(run.aside(run.scheme()), hopeless);
      replanned = fresh.schedule().weight();
      result = new Result(around, fresh.bound());
    }
    return new Incremental(assemble(result, explain(hopeless, result)), replanned);
  }

  private Map<Integer, Rejection> explain(Hopeless hopeless, Result result) {
    return Explainer.explain(
        run,
        hopeless,
        result,
        flow -> solver == Solver.IRAS ? Iras.refusal(run.tecg().flow(flow)) : Optional.empty());
  }

  private Schedule assemble(Result result, Map<Integer, Rejection> rejections) {
    List<Outcome> outcomes = new ArrayList<>();
    for (int flow = 0; flow < run.tecg().flows(); flow++) {
      Outcome known = kept.containsKey(flow) ? kept.get(flow) : rejections.get(flow);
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
