package org.ttestudio.engine.schedule;

import java.util.List;
import java.util.OptionalLong;

/**
 * The answer to a problem.
 *
 * @param weight the total weight of the admitted flows
 * @param bound a proved limit on that weight, where the solver has one
 * @param outcomes one for each flow, in the problem's order
 */
public record Schedule(
    Scheme scheme, String solver, long weight, OptionalLong bound, List<Outcome> outcomes) {
  public Schedule {
    outcomes = List.copyOf(outcomes);
  }

  /** The number of admitted flows. */
  public int admitted() {
    return (int) outcomes.stream().filter(FlowPlan.class::isInstance).count();
  }

  public boolean admitsAll() {
    return admitted() == outcomes.size();
  }

  /** The admitted flows whose packets differ in path or slots. */
  public int flexible() {
    return (int)
        outcomes.stream()
            .filter(outcome -> outcome instanceof FlowPlan plan && plan.packets() > 1)
            .count();
  }

  /** Whether it is proved that no schedule admits more weight. */
  public boolean isOptimal() {
    return admitsAll() || bound.equals(OptionalLong.of(weight));
  }
}
