package org.ttestudio.engine.verify;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.ttestudio.engine.problem.AnyFlow;
import org.ttestudio.engine.problem.Link;
import org.ttestudio.engine.problem.Problem;

/**
 * The rules on where a frame may go. A route is a tree; that of a flow with one destination is a
 * line.
 */
final class RouteRules {
  private RouteRules() {}

  /** What is wrong with a route of the flow, if anything. */
  static Optional<String> fault(Problem problem, AnyFlow flow, List<Integer> route) {
    Set<Integer> reached = new HashSet<>(Set.of(flow.source()));
    Set<Integer> ends = new TreeSet<>();
    for (int index : route) {
      if (index < 0 || index >= problem.links().size()) {
        return Optional.of("takes link " + index + ", which the problem lacks");
      }
      Link link = problem.links().get(index);
      if (!reached.contains(link.from())) {
        return Optional.of(
            "takes "
                + problem.linkName(index)
                + " without having reached "
                + problem.nodeName(link.from()));
      }
      if (link.from() != flow.source() && !problem.nodes().get(link.from()).forwards()) {
        return Optional.of("is forwarded by end system " + problem.nodeName(link.from()));
      }
      if (!reached.add(link.to())) {
        return Optional.of("enters " + problem.nodeName(link.to()) + " twice");
      }
      ends.remove(link.from());
      ends.add(link.to());
    }
    ends.removeAll(flow.destinations());
    return flow.destinations().stream()
        .filter(node -> !reached.contains(node))
        .findFirst()
        .map(node -> "does not reach " + problem.nodeName(node))
        .or(
            () ->
                ends.stream()
                    .findFirst()
                    .map(node -> "ends at " + problem.nodeName(node) + ", which is no destination"))
        .or(
            () ->
                flow.route().isEmpty() || Set.copyOf(flow.route()).equals(Set.copyOf(route))
                    ? Optional.empty()
                    : Optional.of("is not the route that the spec declares"));
  }
}
