package org.ttestudio.diagram;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ttestudio.core.pipeline.ScheduledSpec;
import org.ttestudio.engine.problem.AnyFlow;
import org.ttestudio.engine.problem.Link;
import org.ttestudio.engine.problem.Problem;
import org.ttestudio.engine.schedule.FlowPlan;
import org.ttestudio.engine.schedule.Outcome;

/** What diagrams are about, by name, so that it outlasts a change of the spec. */
public record Focus(boolean isLink, String name) {
  public static Focus flow(String name) {
    return new Focus(false, name);
  }

  /** Takes {@code a -> b} or {@code a -- b}, with or without the spaces. */
  public static Focus link(String name) {
    return new Focus(true, name.replaceAll("\\s*-[->]\\s*", " -> ").strip());
  }

  /**
   * The admitted flow with the most routes and the longest pattern: the one with the most to see.
   * If none is scheduled, the one nearest to its deadline.
   */
  public static Optional<Focus> mostTelling(ScheduledSpec scheduled) {
    List<Outcome> outcomes = scheduled.schedule().outcomes();
    return IntStream.range(0, outcomes.size())
        .filter(flow -> outcomes.get(flow) instanceof FlowPlan)
        .boxed()
        .max(
            Comparator.comparing(
                scheduled::plan,
                Comparator.<FlowPlan>comparingInt(plan -> plan.routes().size())
                    .thenComparingInt(FlowPlan::packets)
                    .thenComparingInt(plan -> plan.hops(0))))
        .map(scheduled::facts)
        .or(() -> scheduled.unscheduledByDeadlineUsed().stream().findFirst())
        .map(facts -> flow(facts.flow().name()));
  }

  /** The names that it could have. */
  public List<String> choices(Problem problem) {
    return isLink
        ? IntStream.range(0, problem.links().size()).mapToObj(problem::linkName).toList()
        : problem.allFlows().stream().map(AnyFlow::name).toList();
  }

  /** Among the problem's flows or links; -1 if it has none of this name. */
  public int indexIn(Problem problem) {
    return choices(problem).indexOf(name);
  }

  /** The link that it names, and then the opposite one if there is any. None for a flow. */
  public List<Integer> directions(Problem problem) {
    int named = isLink ? indexIn(problem) : -1;
    if (named < 0) {
      return List.of();
    }
    Link link = problem.links().get(named);
    return IntStream.concat(
            IntStream.of(named),
            IntStream.range(0, problem.links().size())
                .filter(
                    other ->
                        problem.links().get(other).from() == link.to()
                            && problem.links().get(other).to() == link.from()))
        .boxed()
        .toList();
  }

  /** Its name; for a link with two directions, as {@code a -- b}. */
  public String title(Problem problem) {
    return directions(problem).size() > 1 ? name.replace(" -> ", " -- ") : name;
  }

  /** Why there is nothing to draw, if there is not. */
  public Optional<String> objection(ScheduledSpec scheduled) {
    int index = indexIn(scheduled.problem());
    if (index < 0) {
      return Optional.of(
          "there is no " + (isLink ? "link " : "flow ") + name + "; name one that the spec has");
    }
    if (isLink) {
      return isCrossed(scheduled, scheduled.schedule().size())
          ? Optional.empty()
          : Optional.of("no frame crosses " + title(scheduled.problem()) + "; name another link");
    }
    return scheduled.rejection(index).map(rejection -> rejection.message());
  }

  /** Whether it is an admitted scheduled flow, or a link that one crosses. */
  public boolean hasPaths(ScheduledSpec scheduled) {
    int index = indexIn(scheduled.problem());
    return isLink
        ? isCrossed(scheduled, scheduled.problem().flows().size())
        : index >= 0 && scheduled.facts(index).plan().isPresent();
  }

  /** Whether one of the first flows takes one of its directions. */
  private boolean isCrossed(ScheduledSpec scheduled, int flows) {
    List<Integer> directions = directions(scheduled.problem());
    return IntStream.range(0, flows)
        .anyMatch(flow -> directions.stream().anyMatch(link -> scheduled.crosses(flow, link)));
  }
}
