package org.ttestudio.engine.internal.bounds;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.ttestudio.engine.problem.Problem;
import org.ttestudio.engine.problem.UnscheduledFlow;

/** Has the analysis bound a scenario. It is loaded anew with each planted error. */
public final class Analyst implements Function<Scenario, Optional<Claimed>> {
  /**
   * Empty if some flow has no bound. The deadlines are then set to the bounds, since the analysis
   * may rely on them.
   */
  @Override
  public Optional<Claimed> apply(Scenario scenario) {
    List<UnscheduledFlow> flows = scenario.problem().unscheduled();
    return once(scenario)
        .flatMap(
            loose ->
                once(scenario.with(
                        IntStream.range(0, flows.size())
                            .mapToObj(
                                flow ->
                                    flows.get(flow).toBuilder()
                                        .deadlinePicos(
                                            1000
                                                * loose.boundsNanos().get(flow).stream()
                                                    .max(Long::compare)
                                                    .orElse(0L))
                                        .build())
                            .toList()))
                    .or(() -> Optional.of(loose)));
  }

  private static Optional<Claimed> once(Scenario scenario) {
    Problem problem = scenario.problem();
    Analysis analysis = new Analysis(problem, scenario.blind(), true);
    for (int link = 0; link < problem.links().size(); link++) {
      analysis.setGates(link, scenario.gates().get(link), 0);
      for (int priority = 0; priority < 8; priority++) {
        analysis.setSlope(link, priority, scenario.slopes()[link][priority]);
      }
    }
    List<UnscheduledFlow> flows = problem.unscheduled();
    for (int flow = 0; flow < flows.size(); flow++) {
      analysis.add(
          flow, flows.get(flow), scenario.priorities().get(flow), List.of(flows.get(flow).route()));
    }
    return analysis.provedLate().length > 0
        ? Optional.empty()
        : Optional.of(
            new Claimed(
                IntStream.range(0, flows.size()).mapToObj(analysis::bounds).toList(),
                IntStream.range(0, flows.size()).mapToObj(analysis::legs).toList(),
                IntStream.range(0, problem.links().size()).mapToObj(analysis::queues).toList()));
  }
}
