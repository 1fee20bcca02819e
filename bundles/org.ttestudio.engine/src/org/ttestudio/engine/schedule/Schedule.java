package org.ttestudio.engine.schedule;

import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.IntStream;

/**
 * The answer to a problem. The methods that take a flow take an index into {@code
 * Problem.allFlows()}.
 *
 * @param weight the total weight of the admitted flows of all classes
 * @param bound a proved limit on that weight, where the solver has one
 * @param outcomes one for each scheduled flow, in the problem's order
 * @param unscheduled the same for the others
 * @param slopes one for each port and priority that serves shaped flows
 */
public record Schedule(
    Scheme scheme,
    String solver,
    long weight,
    OptionalLong bound,
    List<Outcome> outcomes,
    List<UnscheduledOutcome> unscheduled,
    List<Slope> slopes) {
  public Schedule {
    outcomes = List.copyOf(outcomes);
    unscheduled = List.copyOf(unscheduled);
    slopes = List.copyOf(slopes);
  }

  /** For a problem with scheduled flows alone. */
  public Schedule(
      Scheme scheme, String solver, long weight, OptionalLong bound, List<Outcome> outcomes) {
    this(scheme, solver, weight, bound, outcomes, List.of(), List.of());
  }

  /** The number of flows of all classes. */
  public int size() {
    return outcomes.size() + unscheduled.size();
  }

  /** The number of admitted flows of all classes. */
  public int admitted() {
    return (int) IntStream.range(0, size()).filter(this::isAdmitted).count();
  }

  public boolean admitsAll() {
    return admitted() == size();
  }

  public boolean isAdmitted(int flow) {
    return !(outcome(flow) instanceof Rejection);
  }

  /** Empty if the flow is admitted. */
  public Optional<Rejection> rejection(int flow) {
    return outcome(flow) instanceof Rejection rejection ? Optional.of(rejection) : Optional.empty();
  }

  /** Empty unless the flow is unscheduled and admitted. */
  public Optional<UnscheduledPlan> unscheduledPlan(int flow) {
    return outcome(flow) instanceof UnscheduledPlan plan ? Optional.of(plan) : Optional.empty();
  }

  /** The flow's distinct routes, each a list of links; none if it is rejected. */
  public List<List<Integer>> routes(int flow) {
    return outcome(flow) instanceof FlowPlan plan
        ? plan.routes()
        : unscheduledPlan(flow).map(UnscheduledPlan::routes).orElse(List.of());
  }

  private Object outcome(int flow) {
    return flow < outcomes.size() ? outcomes.get(flow) : unscheduled.get(flow - outcomes.size());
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
