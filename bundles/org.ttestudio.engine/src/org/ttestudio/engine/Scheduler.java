package org.ttestudio.engine;

import java.util.List;
import java.util.Map;
import org.ttestudio.engine.devices.Running;
import org.ttestudio.engine.internal.Preconditions;
import org.ttestudio.engine.planning.Plan;
import org.ttestudio.engine.planning.Planner;
import org.ttestudio.engine.planning.Reproof;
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
   * The same, while some scheduled flows, by index, keep their plans.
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
    return around(problem, Running.of(kept), mostMoves, settings, monitor);
  }

  /**
   * The same, while the flows that a schedule admits stay as they are, whatever their class. No
   * unscheduled one passes its deadline for another flow's sake.
   *
   * @param running for this problem, with a {@link Rejection} for each flow that is to be placed.
   *     Its weight and bound do not count
   * @throws IllegalArgumentException if its plans are not valid together, or the number is negative
   */
  public static Incremental reschedule(
      Problem problem, Schedule running, int mostMoves, Settings settings, Monitor monitor) {
    Preconditions.requireWithinLimits(problem);
    Preconditions.requireValidUnscheduled(problem, running);
    return around(problem, Running.of(running), mostMoves, settings, monitor);
  }

  /**
   * The rules that a schedule breaks: none if it is valid. Its plans and its weight are checked;
   * the bound on that weight and the reasons of rejections are not proved again. The bounds of
   * unscheduled flows are, where the gate lists follow from the slots alone: no device limits them,
   * and queues are found for the slots as they are.
   *
   * @throws IllegalArgumentException if the problem is past the {@link Limits}
   */
  public static List<Violation> verify(Problem problem, Schedule schedule) {
    Preconditions.requireWithinLimits(problem);
    List<Violation> violations = Verifier.verify(problem, schedule);
    if (!violations.isEmpty()
        || !Reproof.isNeeded(problem)
        || problem.nodes().stream()
            .anyMatch(node -> node.limits().gateEntries() < Integer.MAX_VALUE)) {
      return violations;
    }
    Task task =
        Task.of(problem, Settings.builder().build())
            .from(new Task.Stored(schedule))
            .keeping(
                Running.NOTHING.beside(Running.of(schedule).unscheduled(), schedule.slopes()), 0);
    Schedule proved = Planner.plan(task, Monitor.SILENT).schedule();
    return Running.of(proved).plans().equals(Running.of(schedule).plans())
        ? Reproof.violations(problem, schedule, proved)
        : List.of();
  }

  private static Incremental around(
      Problem problem, Running kept, int mostMoves, Settings settings, Monitor monitor) {
    if (mostMoves < 0) {
      throw new IllegalArgumentException("mostMoves is " + mostMoves + ", and must be at least 0");
    }
    try {
      Plan plan = Planner.plan(Task.of(problem, settings).keeping(kept, mostMoves), monitor);
      return new Incremental(plan.schedule(), plan.replannedWeight());
    } catch (RuntimeException e) {
      // Verifying takes as long as a small change does, so the caller's plans are suspected only
      // now.
      Preconditions.requireValid(problem, settings.scheme(), kept.plans());
      throw e;
    }
  }
}
