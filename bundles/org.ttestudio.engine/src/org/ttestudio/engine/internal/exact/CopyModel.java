package org.ttestudio.engine.internal.exact;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.chocosolver.solver.variables.BoolVar;
import org.ttestudio.engine.internal.tecg.Tecg;
import org.ttestudio.engine.internal.tecg.Topology;
import org.ttestudio.engine.problem.Flow;
import org.ttestudio.engine.problem.Part;

/**
 * Keeps the copies of each frame apart: of those on their way to a destination, at most one passes
 * a part that can be avoided.
 */
final class CopyModel {
  private CopyModel() {}

  /** Takes all frames of one flow. */
  static void post(Clauses clauses, Tecg tecg, List<FrameModel> frames) {
    Flow flow = frames.get(0).flow();
    for (int first = 0; flow.copies() > 1 && first < frames.size(); first += flow.copies()) {
      for (int destination : flow.destinations()) {
        Map<Part, List<BoolVar>> passing = new LinkedHashMap<>();
        for (FrameModel copy : frames.subList(first, first + flow.copies())) {
          way(clauses, tecg.topology(), copy, destination)
              .forEach(
                  (part, passes) ->
                      passing.computeIfAbsent(part, unused -> new ArrayList<>()).add(passes));
        }
        passing.keySet().removeAll(tecg.disjoint(flow.source(), destination).unavoidable());
        passing.values().forEach(clauses::atMostOne);
      }
    }
  }

  /** An edge into a node on the way puts its cable and its tail on the way too. */
  private static Map<Part, BoolVar> way(
      Clauses clauses, Topology topology, FrameModel copy, int destination) {
    Map<Part, BoolVar> onTheWay = new LinkedHashMap<>();
    Function<Part, BoolVar> variable =
        part -> onTheWay.computeIfAbsent(part, unused -> clauses.variable());
    for (int edge = 0; edge < copy.edges.size(); edge++) {
      List<BoolVar> premises =
          copy.head(edge) == destination
              ? List.of(copy.takes.get(edge))
              : List.of(copy.takes.get(edge), variable.apply(Part.ofSwitch(copy.head(edge))));
      clauses.allImply(premises, variable.apply(topology.cable(copy.edges.get(edge).link())));
      if (copy.tail(edge) != copy.flow().source() && copy.tail(edge) != destination) {
        clauses.allImply(premises, variable.apply(Part.ofSwitch(copy.tail(edge))));
      }
    }
    return onTheWay;
  }
}
