package org.ttestudio.engine.verify;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.ttestudio.engine.problem.Flow;
import org.ttestudio.engine.problem.Link;
import org.ttestudio.engine.problem.Problem;

/** The rules on where a frame may go. */
final class RouteRules {
  private RouteRules() {}

  /** What is wrong with a route of the flow, if anything. */
  static Optional<String> fault(Problem problem, Flow flow, List<Integer> route) {
    Set<Integer> reached = new HashSet<>(Set.of(flow.source()));
    int at = flow.source();
    for (int index : route) {
      Link link = problem.links().get(index);
      if (link.from() != at) {
        return Optional.of(
            "takes " + problem.linkName(index) + " while it is at " + problem.nodeName(at));
      }
      if (at != flow.source() && !problem.nodes().get(at).forwards()) {
        return Optional.of("is forwarded by end system " + problem.nodeName(at));
      }
      at = link.to();
      if (!reached.add(at)) {
        return Optional.of("enters " + problem.nodeName(at) + " twice");
      }
    }
    if (at != flow.destination()) {
      return Optional.of(
          "ends at " + problem.nodeName(at) + ", not at " + problem.nodeName(flow.destination()));
    }
    if (!flow.route().isEmpty() && !flow.route().equals(route)) {
      return Optional.of("is not the route that the spec declares");
    }
    return Optional.empty();
  }
}
