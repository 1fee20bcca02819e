package org.ttestudio.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import org.ttestudio.engine.internal.Run;
import org.ttestudio.engine.internal.explain.Explainer;
import org.ttestudio.engine.internal.greedy.CyclicFirst;
import org.ttestudio.engine.internal.greedy.FlowOrder;
import org.ttestudio.engine.internal.greedy.Llf;
import org.ttestudio.engine.internal.tecg.Allocation;
import org.ttestudio.engine.internal.tecg.FlowPlans;
import org.ttestudio.engine.internal.tecg.Tecg;
import org.ttestudio.engine.problem.Problem;
import org.ttestudio.engine.schedule.Outcome;
import org.ttestudio.engine.schedule.Schedule;
import org.ttestudio.engine.verify.Verifier;
import org.ttestudio.engine.verify.Violation;

/** The engine's entry point. */
public final class Scheduler {
  private Scheduler() {}

  /**
   * Routes and schedules the problem's flows. The result has passed the {@link Verifier}.
   *
   * @throws IllegalStateException if it did not, which is a fault of the engine
   */
  public static Schedule schedule(Problem problem, Settings settings, Monitor monitor) {
    Run run = new Run(settings, monitor);
    Tecg tecg = new Tecg(problem);
    Allocation allocation =
        switch (settings.solver()) {
          case AUTO ->
              CyclicFirst.solve(tecg, settings.scheme(), FlowOrder.tightestFirst(tecg), run);
          case LLF -> Llf.solve(tecg, settings.scheme(), FlowOrder.asGiven(tecg), run);
        };
    List<Outcome> outcomes = new ArrayList<>();
    for (int flow = 0; flow < tecg.flows(); flow++) {
      outcomes.add(
          allocation.isAdmitted(flow)
              ? FlowPlans.of(allocation.paths(flow))
              : Explainer.explain(tecg, flow));
    }
    Schedule schedule =
        new Schedule(
            settings.scheme(),
            settings.solver().id(),
            allocation.weight(),
            OptionalLong.empty(),
            outcomes);
    run.progress("verifying", 1);
    List<Violation> violations = Verifier.verify(problem, schedule);
    if (!violations.isEmpty()) {
      throw new IllegalStateException(
          "the solver's schedule failed verification: " + violations.get(0).message());
    }
    return schedule;
  }
}
