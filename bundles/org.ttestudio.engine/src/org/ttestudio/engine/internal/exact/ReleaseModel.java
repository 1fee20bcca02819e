package org.ttestudio.engine.internal.exact;

import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import org.chocosolver.solver.variables.BoolVar;
import org.ttestudio.engine.problem.Flow;

/**
 * Ties the frames of a flow to one release. Their edges span all releases; a variable for each
 * postponement that matters says that the flow is postponed at least that much.
 */
final class ReleaseModel {
  private final NavigableMap<Integer, BoolVar> atLeast = new TreeMap<>();

  ReleaseModel(Clauses clauses, List<FrameModel> frames) {
    Flow flow = frames.get(0).flow();
    if (!flow.hasFreeRelease()) {
      return;
    }
    for (FrameModel frame : frames) {
      flow.destinations().stream()
          .flatMap(node -> frame.entering(node).stream())
          .filter(edge -> frame.arrival(edge) > flow.deadline())
          .forEach(
              edge ->
                  clauses.impliesAny(
                      frame.takes.get(edge),
                      List.of(
                          atLeast.computeIfAbsent(
                              frame.arrival(edge) - flow.deadline(),
                              unused -> clauses.variable()))));
    }
    atLeast.forEach(
        (slots, more) ->
            Optional.ofNullable(atLeast.lowerEntry(slots))
                .ifPresent(less -> clauses.impliesAny(more, List.of(less.getValue()))));
    for (FrameModel frame : frames) {
      for (int edge : frame.leaving(flow.source())) {
        Optional.ofNullable(atLeast.higherEntry(frame.start(edge)))
            .ifPresent(tooLate -> clauses.notBoth(frame.takes.get(edge), tooLate.getValue()));
      }
    }
  }

  /** In a solution. */
  int postponement() {
    return atLeast.descendingMap().entrySet().stream()
        .filter(each -> each.getValue().isInstantiatedTo(1))
        .map(Map.Entry::getKey)
        .findFirst()
        .orElse(0);
  }
}
