package org.ttestudio.engine;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.ttestudio.engine.devices.Dispatch;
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
import org.ttestudio.engine.problem.Problem;
import org.ttestudio.engine.schedule.Outcome;
import org.ttestudio.engine.schedule.Rejection;
import org.ttestudio.engine.schedule.Schedule;
import org.ttestudio.engine.verify.Verifier;

/** The engine's entry point. */
public final class Scheduler {
  private Scheduler() {}

  /**
   * Routes and schedules the problem's flows. The result has passed the {@link Verifier}.
   *
   * @throws IllegalStateException if it did not, which is a fault of the engine
   */
  public static Schedule schedule(Problem problem, Settings settings, Monitor monitor) {
    Schedule schedule;
    try (Workers workers = new Workers(settings.threads())) {
      schedule = solveAndExplain(new Run(problem, settings, monitor, workers), settings.solver());
    }
    monitor.progress("verifying", 1);
    Verifier.require(problem, schedule);
    boolean fit =
        settings.solver() == Solver.AUTO
            && problem.hasDeviceLimits()
            && !monitor.isCancelled()
            && Dispatch.isWithinLimit(problem, schedule);
    return fit ? Dispatch.of(problem, schedule, monitor).schedule() : schedule;
  }

  private static Schedule solveAndExplain(Run run, Solver solver) {
    Hopeless hopeless = new Hopeless(run);
    Result result = solve(run, solver, hopeless.candidates());
    Map<Integer, Rejection> rejections = Explainer.explain(run, hopeless, result);
    List<Outcome> outcomes =
        IntStream.range(0, run.tecg().flows())
            .<Outcome>mapToObj(
                flow ->
                    rejections.containsKey(flow)
                        ? rejections.get(flow)
                        : FlowPlans.of(result.schedule().paths(flow)))
            .toList();
    return new Schedule(
        run.scheme(), solver.id(), result.schedule().weight(), result.bound(), outcomes);
  }

  private static Result solve(Run run, Solver solver, int[] candidates) {
    return switch (solver) {
      case AUTO -> AutoSolver.solve(run, candidates);
      case EXACT -> ExactSolver.solve(run, candidates);
      case LLF -> Result.unbounded(Greedy.lightestLoadFirst(run, run.scheme(), candidates));
      case BFS_S -> Result.unbounded(Baselines.breadthFirst(run, candidates));
      case IRAS -> Result.unbounded(Iras.solve(run, candidates));
      case JRAS_TSEG -> Result.unbounded(Baselines.jrasTseg(run, candidates));
    };
  }
}
