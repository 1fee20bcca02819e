package org.ttestudio.engine;

import java.util.List;
import java.util.Map;
import org.ttestudio.engine.devices.Kept;
import org.ttestudio.engine.devices.Needs;
import org.ttestudio.engine.dispatch.Dispatch;
import org.ttestudio.engine.dispatch.MoveChecks;
import org.ttestudio.engine.internal.Preconditions;
import org.ttestudio.engine.internal.Run;
import org.ttestudio.engine.internal.Workers;
import org.ttestudio.engine.problem.Limits;
import org.ttestudio.engine.problem.Problem;
import org.ttestudio.engine.progress.TimeShare;
import org.ttestudio.engine.progress.Watch;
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
      Incremental result = solveAndFit(problem, kept, mostMoves, settings, monitor);
      if (mostMoves == 0 || !MoveChecks.needsSecondLook(result.schedule(), kept)) {
        return result;
      }
      Incremental still = solveAndFit(problem, kept, 0, settings, monitor);
      return MoveChecks.paysOff(result.schedule(), still.schedule(), kept) ? result : still;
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

  private static Incremental solveAndFit(
      Problem problem,
      Map<Integer, FlowPlan> kept,
      int mostMoves,
      Settings settings,
      Monitor monitor) {
    Watch watch = new Watch(monitor::isCancelled, monitor::progress);
    TimeShare time = TimeShare.startingNow(settings.timeLimit());
    Incremental result;
    try (Workers workers = new Workers(settings.threads())) {
      Run.Terms terms =
          new Run.Terms(
              problem.hasDeviceLimits() ? time.forSolving() : settings.timeLimit(),
              settings.seed(),
              workers,
              watch);
      result =
          new Solving(
                  new Run(problem, settings.scheme(), terms, monitor::found),
                  settings.solver(),
                  kept,
                  mostMoves)
              .solve();
    }
    Schedule schedule = result.schedule();
    watch.progress("verifying", 1);
    Verifier.require(problem, schedule);
    boolean fit = problem.hasDeviceLimits() && Dispatch.isWithinLimit(problem, schedule);
    return fit
        ? new Incremental(
            Dispatch.of(
                    problem,
                    schedule,
                    new Kept(MoveChecks.unmoved(schedule, kept), Map.of()),
                    Needs.NONE,
                    time.forFitting(watch))
                .schedule(),
            result.replannedWeight())
        : result;
  }
}
