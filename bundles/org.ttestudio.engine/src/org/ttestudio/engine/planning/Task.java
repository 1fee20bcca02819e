package org.ttestudio.engine.planning;

import java.util.Optional;
import java.util.function.IntPredicate;
import org.ttestudio.engine.Settings;
import org.ttestudio.engine.devices.Needs;
import org.ttestudio.engine.devices.Running;
import org.ttestudio.engine.internal.devices.Fitting;
import org.ttestudio.engine.internal.tecg.Tecg;
import org.ttestudio.engine.problem.Problem;
import org.ttestudio.engine.schedule.Schedule;

/**
 * What the {@link Planner} is asked.
 *
 * @param devices what their configuration needs; empty to plan for the links alone
 * @param running its flows keep their plans. Its priorities may include those of a stored
 *     schedule's other flows
 * @param mostMoves how many of the running flows may move, where that admits more weight
 */
public record Task(
    Problem problem,
    Settings settings,
    Optional<Needs> devices,
    Running running,
    int mostMoves,
    Task.Start start,
    Slots slots) {
  /** Where the routes and slots come from. */
  public sealed interface Start {}

  /** From the solver. */
  public record Afresh() implements Start {}

  /**
   * From a valid schedule, which may have been made for another text of the spec. Only its plans
   * are trusted.
   */
  public record Stored(Schedule schedule) implements Start {}

  /**
   * From the running flows, of which the problem's failed part interrupts some. No other flow is
   * admitted.
   */
  public record AfterFailure(String solver) implements Start {}

  /** For the devices if the problem has limits. */
  public static Task of(Problem problem, Settings settings) {
    return new Task(
        problem,
        settings,
        Optional.of(Needs.NONE).filter(needs -> needs.bind(problem)),
        Running.NOTHING,
        0,
        new Afresh(),
        Slots.FIXED);
  }

  /** The flows that its devices cannot serve at all. They must not take the place of others. */
  IntPredicate barred(Tecg tecg) {
    return devices.isEmpty() ? flow -> false : Fitting.barred(tecg);
  }

  public Task on(Problem other) {
    return new Task(other, settings, devices, running, mostMoves, start, slots);
  }

  public Task needing(Optional<Needs> needs) {
    return new Task(problem, settings, needs, running, mostMoves, start, slots);
  }

  public Task keeping(Running flows, int moves) {
    return new Task(problem, settings, devices, flows, moves, start, slots);
  }

  public Task from(Start other) {
    return new Task(problem, settings, devices, running, mostMoves, other, slots);
  }

  public Task choosing(Slots choice) {
    return new Task(problem, settings, devices, running, mostMoves, start, choice);
  }
}
