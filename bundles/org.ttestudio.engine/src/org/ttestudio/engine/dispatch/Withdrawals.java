package org.ttestudio.engine.dispatch;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.ttestudio.engine.internal.explain.Obstacle;
import org.ttestudio.engine.internal.explain.Wording;
import org.ttestudio.engine.problem.Problem;
import org.ttestudio.engine.progress.Watch;
import org.ttestudio.engine.schedule.Outcome;
import org.ttestudio.engine.schedule.Rejection;
import org.ttestudio.engine.schedule.Schedule;

/** Takes flows out of a schedule for a limit of the devices that only their configuration knows. */
public final class Withdrawals {
  /**
   * Why one flow goes.
   *
   * @param detail one clause, without a semicolon
   * @param advice worded as an order
   */
  public record Reason(int link, String detail, String advice) {}

  private Withdrawals() {}

  /**
   * The flows must be admitted. What the schedule says of its other rejections is worked out anew.
   */
  public static Schedule from(
      Problem problem,
      Schedule schedule,
      Map<Integer, Reason> reasons,
      Set<Integer> kept,
      Watch watch) {
    List<Outcome> outcomes = new ArrayList<>(schedule.outcomes());
    reasons.forEach(
        (flow, reason) ->
            outcomes.set(
                flow,
                new Obstacle(
                        Rejection.Cause.DEVICE_LIMIT,
                        reason.detail(),
                        reason.advice(),
                        List.of(reason.link()),
                        List.of())
                    .reject(new Wording(problem), List.of())));
    long lost =
        reasons.keySet().stream().mapToLong(flow -> problem.flows().get(flow).weight()).sum();
    return Claims.afterMoves(
        problem,
        new Schedule(
            schedule.scheme(),
            schedule.solver(),
            schedule.weight() - lost,
            schedule.bound(),
            outcomes),
        kept,
        watch);
  }
}
