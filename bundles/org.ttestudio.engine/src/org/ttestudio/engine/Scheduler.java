package org.ttestudio.engine;

import java.util.List;
import java.util.Map;
import org.ttestudio.engine.devices.Running;
import org.ttestudio.engine.internal.Preconditions;
import org.ttestudio.engine.planning.Plan;
import org.ttestudio.engine.planning.Planner;
import org.ttestudio.engine.planning.Task;
import org.ttestudio.engine.problem.Limits;
import org.ttestudio.engine.problem.Problem;
import org.ttestudio.engine.schedule.FlowPlan;
import org.ttestudio.engine.schedule.Schedule;
import org.ttestudio.engine.schedule.Violation;
import org.ttestudio.engine.verify.Verifier;

/** The engine's entry point. */
public final class Scheduler {
  private Scheduler() {}

  /**
   * Routes and schedules the problem's flows. The result has passed a verifier that shares no logic
   * with the solvers. Where devices have limits, it keeps to them, and rejects flows for that if it
   * must.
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
    return scheduleAround(problem, kept, 0, settings, monitor);
  }

  /**
   * The same, except that up to {@code mostMoves} of those flows get other plans, where that admits
   * more weight. None of them is left out.
   *
   * @throws IllegalArgumentException if the plans are not valid together, or the number is negative
   */
  public static Incremental scheduleAround(
      Problem problem,
      Map<Integer, FlowPlan> kept,
      int mostMoves,
      Settings settings,
      Monitor monitor) {
    Preconditions.requireWithinLimits(problem);
    if (mostMoves < 0) {
      throw new IllegalArgumentException("mostMoves is " + mostMoves + ", and must be at least 0");
    }
    try {
      Plan plan =
          Planner.plan(Task.of(problem, settings).keeping(Running.of(kept), mostMoves), monitor);
      return new Incremental(plan.schedule(), plan.replannedWeight());
    } catch (RuntimeException e) {
      // Verifying takes as long as a small change does, so the caller's plans are suspected only
      // now.
      Preconditions.requireValid(problem, settings.scheme(), kept);
      throw e;
    }
  }

  /**
   * The rules that a schedule breaks: none if it is valid. Its plans and its weight are checked; a
   * bound and the reasons of rejections are not proved again.
   *
   * @throws IllegalArgumentException if the problem is past the {@link Limits}
   */
  public static List<Violation> verify(Problem problem, Schedule schedule) {
    Preconditions.requireWithinLimits(problem);
    return Verifier.verify(problem, schedule);
  }
}
