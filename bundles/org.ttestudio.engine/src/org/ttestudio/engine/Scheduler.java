package org.ttestudio.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import org.ttestudio.engine.devices.Dispatch;
import org.ttestudio.engine.internal.Keeping;
import org.ttestudio.engine.internal.Preconditions;
import org.ttestudio.engine.internal.Result;
import org.ttestudio.engine.internal.Run;
import org.ttestudio.engine.internal.Workers;
import org.ttestudio.engine.internal.auto.AutoSolver;
import org.ttestudio.engine.internal.baselines.Baselines;
import org.ttestudio.engine.internal.baselines.Iras;
import org.ttestudio.engine.internal.exact.ExactSolver;
import org.ttestudio.engine.internal.explain.Explainer;
import org.ttestudio.engine.internal.explain.Hopeless;
import org.ttestudio.engine.internal.greedy.Greedy;
import org.ttestudio.engine.internal.tecg.FlowPlans;
import org.ttestudio.engine.internal.tecg.Snapshot;
import org.ttestudio.engine.problem.Flow;
import org.ttestudio.engine.problem.Limits;
import org.ttestudio.engine.problem.Problem;
import org.ttestudio.engine.schedule.FlowPlan;
import org.ttestudio.engine.schedule.Outcome;
import org.ttestudio.engine.schedule.Rejection;
import org.ttestudio.engine.schedule.Schedule;
import org.ttestudio.engine.verify.Verifier;

/** The engine's entry point. */
public final class Scheduler {
  private Scheduler() {}

  /**
   * Routes and schedules the problem's flows. The result has passed a verifier that shares no logic
   * with the solvers.
   *
   * @throws IllegalArgumentException if the problem is past the {@link Limits}
   * @throws IllegalStateException if verification failed, which is a fault of the engine
   */
  public static Schedule schedule(Problem problem, Settings settings, Monitor monitor) {
    return scheduleAround(problem, Map.of(), settings, monitor).schedule();
  }

  /**
   * The same, while some flows, by index, keep their plans.
   *
   * @throws IllegalArgumentException if those are not valid together
   */
  public static Incremental scheduleAround(
      Problem problem, Map<Integer, FlowPlan> kept, Settings settings, Monitor monitor) {
    Preconditions.requireWithinLimits(problem);
    try {
      return solveAndFit(problem, kept, settings, monitor);
    } catch (RuntimeException e) {
      // Verifying takes as long as a small change does, so the caller's plans are suspected only
      // now.
      Preconditions.requireValid(problem, settings.scheme(), kept);
      throw e;
    }
  }

  private static Incremental solveAndFit(
      Problem problem, Map<Integer, FlowPlan> kept, Settings settings, Monitor monitor) {
    Incremental result;
    try (Workers workers = new Workers(settings.threads())) {
      Run run = new Run(problem, settings, monitor, workers);
      result = kept.isEmpty() ? solveAfresh(run) : solveAround(run, kept);
    }
    Schedule schedule = result.schedule();
    monitor.progress("verifying", 1);
    Verifier.require(problem, schedule);
    boolean fit =
        settings.solver() == Solver.AUTO
            && problem.hasDeviceLimits()
            && !monitor.isCancelled()
            && Dispatch.isWithinLimit(problem, schedule);
    return fit
        ? new Incremental(
            Dispatch.of(problem, schedule, new Dispatch.Kept(kept.keySet(), Map.of()), monitor)
                .schedule(),
            result.replannedWeight())
        : result;
  }

  private static Incremental solveAfresh(Run run) {
    Hopeless hopeless = new Hopeless(run);
    Result result = solve(run, hopeless);
    return new Incremental(
        assemble(run, result, Map.of(), Explainer.explain(run, hopeless, result)),
        result.schedule().weight());
  }

  private static Incremental solveAround(Run run, Map<Integer, FlowPlan> kept) {
    Snapshot around = Keeping.solveAround(run, kept, rest -> solve(rest, new Hopeless(rest)));
    long replanned = run.tecg().problem().flows().stream().mapToLong(Flow::weight).sum();
    Result result = new Result(around, OptionalLong.of(replanned));
    if (around.flows().length == run.tecg().flows()) {
      return new Incremental(assemble(run, result, kept, Map.of()), replanned);
    }
    Hopeless hopeless = new Hopeless(run);
    if (!Keeping.allFitWithFewMoves(run, around)) {
      // A fresh run gives the bound, and shows what keeping costs.
      Result fresh = solve(run, hopeless);
      replanned = fresh.schedule().weight();
      result = new Result(around, fresh.bound());
    }
    return new Incremental(
        assemble(run, result, kept, Explainer.explain(run, hopeless, result)), replanned);
  }

  private static Schedule assemble(
      Run run, Result result, Map<Integer, FlowPlan> kept, Map<Integer, Rejection> rejections) {
    List<Outcome> outcomes = new ArrayList<>();
    for (int flow = 0; flow < run.tecg().flows(); flow++) {
      Outcome known = kept.containsKey(flow) ? kept.get(flow) : rejections.get(flow);
      outcomes.add(known != null ? known : FlowPlans.of(result.schedule().paths(flow)));
    }
    return new Schedule(
        run.scheme(), run.solver().id(), result.schedule().weight(), result.bound(), outcomes);
  }

  private static Result solve(Run run, Hopeless hopeless) {
    int[] candidates = hopeless.candidates();
    return switch (run.solver()) {
      case AUTO -> AutoSolver.solve(run, candidates);
      case EXACT -> ExactSolver.solve(run, candidates);
      case LLF -> Result.unbounded(Greedy.lightestLoadFirst(run, run.scheme(), candidates));
      case BFS_S -> Result.unbounded(Baselines.breadthFirst(run, candidates));
      case IRAS -> Result.unbounded(Iras.solve(run, candidates));
      case JRAS_TSEG -> Result.unbounded(Baselines.jrasTseg(run, candidates));
    };
  }
}
