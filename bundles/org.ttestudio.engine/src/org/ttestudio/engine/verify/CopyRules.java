package org.ttestudio.engine.verify;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.ttestudio.engine.problem.AnyFlow;
import org.ttestudio.engine.problem.Link;
import org.ttestudio.engine.problem.Part;
import org.ttestudio.engine.problem.Problem;

/**
 * The rules that a frame's copies share only what they cannot avoid, and that one outlives a
 * failure.
 */
final class CopyRules {
  private final Problem problem;
  private final AnyFlow flow;
  private final Map<Integer, List<Link>> exits;
  private final Map<List<Object>, Boolean> avoidable = new HashMap<>();

  CopyRules(Problem problem, AnyFlow flow, Map<Integer, List<Link>> exits) {
    this.problem = problem;
    this.flow = flow;
    this.exits = exits;
  }

  /** Takes the valid routes of one frame's copies. */
  Optional<String> fault(List<List<Integer>> routes) {
    for (int destination : flow.destinations()) {
      Optional<Part> fatal =
          problem
              .failed()
              .filter(
                  part ->
                      part.equals(Part.ofSwitch(flow.source()))
                          || part.equals(Part.ofSwitch(destination))
                          || routes.stream()
                              .allMatch(route -> way(route, destination).contains(part)));
      if (fatal.isPresent()) {
        return Optional.of(
            "it reaches "
                + problem.nodeName(destination)
                + " only by way of "
                + fatal.get().name(problem)
                + ", which has failed");
      }
      Set<Part> used = new HashSet<>();
      for (List<Integer> route : routes) {
        for (Part part : way(route, destination)) {
          if (!used.add(part)
              && avoidable.computeIfAbsent(
                  List.of(part, destination), unused -> connects(destination, part))) {
            return Optional.of(
                "two copies share "
                    + part.name(problem)
                    + " on their way to "
                    + problem.nodeName(destination)
                    + ", which a route can avoid");
          }
        }
      }
    }
    return Optional.empty();
  }

  /** Each link of a route comes after the one that feeds it. */
  private List<Part> way(List<Integer> route, int destination) {
    List<Part> parts = new ArrayList<>();
    int at = destination;
    for (int hop = route.size() - 1; hop >= 0; hop--) {
      Link link = problem.links().get(route.get(hop));
      if (link.to() == at) {
        parts.add(Part.ofCable(link));
        at = link.from();
        if (at != flow.source()) {
          parts.add(Part.ofSwitch(at));
        }
      }
    }
    return parts;
  }

  private boolean connects(int destination, Part without) {
    Set<Integer> reached = new HashSet<>(Set.of(flow.source()));
    Deque<Integer> open = new ArrayDeque<>(reached);
    while (!open.isEmpty()) {
      for (Link link : exits.getOrDefault(open.pop(), List.of())) {
        if (!without.carries(link)
            && reached.add(link.to())
            && problem.nodes().get(link.to()).forwards()) {
          open.push(link.to());
        }
      }
    }
    return reached.contains(destination);
  }
}
