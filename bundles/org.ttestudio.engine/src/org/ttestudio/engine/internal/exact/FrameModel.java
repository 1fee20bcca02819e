package org.ttestudio.engine.internal.exact;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.chocosolver.solver.variables.BoolVar;
import org.ttestudio.engine.internal.tecg.SchedulePath;
import org.ttestudio.engine.internal.tecg.Timing;
import org.ttestudio.engine.internal.tecg.Topology;
import org.ttestudio.engine.problem.Flow;

/**
 * One frame's variables, an edge each, and the paper's constraints on them: flow conservation, no
 * loops, and a path if and only if the flow is admitted.
 */
final class FrameModel {
  /** A longer list of edges is summed up in one variable, which stands for a storage edge. */
  private static final int LONGEST_CLAUSE = 8;

  final Subproblem.Part part;
  final int frame;
  final BoolVar admitted;
  final List<Edge> edges;
  final List<BoolVar> takes = new ArrayList<>();

  private final Topology topology;
  private final Map<Integer, List<Integer>> leaving = new LinkedHashMap<>();
  private final Map<Integer, List<Integer>> entering = new LinkedHashMap<>();

  FrameModel(
      Clauses clauses, Topology topology, Subproblem.Part part, int frame, BoolVar admitted) {
    this.topology = topology;
    this.part = part;
    this.frame = frame;
    this.admitted = admitted;
    edges = part.edges().get(frame);
    for (int edge = 0; edge < edges.size(); edge++) {
      takes.add(clauses.variable());
      leaving
          .computeIfAbsent(topology.tail(edges.get(edge).link()), unused -> new ArrayList<>())
          .add(edge);
      entering.computeIfAbsent(head(edge), unused -> new ArrayList<>()).add(edge);
      clauses.impliesAny(takes.get(edge), List.of(admitted));
    }
    clauses.impliesAny(admitted, variables(leaving(flow().source())));
    flow().destinations().forEach(node -> clauses.impliesAny(admitted, variables(entering(node))));
    if (!flow().isMulticast()) {
      leaving.values().forEach(exits -> clauses.atMostOne(variables(exits)));
    }
    entering.forEach(
        (node, entries) -> {
          clauses.atMostOne(variables(entries));
          exitsByTurn(node, entries)
              .forEach(
                  exits ->
                      support(clauses, exits, this::start, entries, entry -> ready(entry, exits)));
          if (!flow().destinations().contains(node)) {
            support(
                clauses,
                entries,
                edge -> -start(edge) - timing().soonestTurn(edges.get(edge).link()),
                leaving(node),
                edge -> -start(edge));
          }
        });
  }

  /** The exits in groups for which a frame is ready at the same time, whichever entry it took. */
  private Collection<List<Integer>> exitsByTurn(int node, List<Integer> entries) {
    List<Integer> links =
        entries.stream().map(entry -> edges.get(entry).link()).distinct().toList();
    return !timing().cutsThrough()
        ? List.of(leaving(node))
        : leaving(node).stream()
            .collect(
                Collectors.groupingBy(
                    exit ->
                        links.stream()
                            .map(link -> timing().turn(link, edges.get(exit).link()))
                            .toList(),
                    LinkedHashMap::new,
                    Collectors.toList()))
            .values();
  }

  /** Each of the edges needs one of the others whose time is not above its own. */
  private void support(
      Clauses clauses,
      List<Integer> needy,
      IntUnaryOperator time,
      List<Integer> others,
      IntUnaryOperator otherTime) {
    List<Integer> sorted =
        others.stream().sorted(Comparator.comparingInt(otherTime::applyAsInt)).toList();
    List<BoolVar> inTime = new ArrayList<>();
    int next = 0;
    for (int edge : needy.stream().sorted(Comparator.comparingInt(time::applyAsInt)).toList()) {
      while (next < sorted.size()
          && otherTime.applyAsInt(sorted.get(next)) <= time.applyAsInt(edge)) {
        inTime.add(takes.get(sorted.get(next++)));
      }
      if (inTime.size() > LONGEST_CLAUSE) {
        BoolVar stored = clauses.variable();
        clauses.impliesAny(stored, inTime);
        inTime.forEach(each -> clauses.impliesAny(each, List.of(stored)));
        inTime.clear();
        inTime.add(stored);
      }
      clauses.impliesAny(takes.get(edge), inTime);
    }
  }

  Flow flow() {
    return part.shape().flow();
  }

  List<Integer> leaving(int node) {
    return leaving.getOrDefault(node, List.of());
  }

  List<Integer> entering(int node) {
    return entering.getOrDefault(node, List.of());
  }

  int tail(int edge) {
    return topology.tail(edges.get(edge).link());
  }

  int head(int edge) {
    return topology.head(edges.get(edge).link());
  }

  private Timing timing() {
    return part.shape().timing();
  }

  int start(int edge) {
    return edges.get(edge).start();
  }

  private int ready(int entry, List<Integer> exits) {
    return exits.isEmpty()
        ? arrival(entry)
        : start(entry) + timing().turn(edges.get(entry).link(), edges.get(exits.get(0)).link());
  }

  int arrival(int edge) {
    return start(edge) + timing().transit(edges.get(edge).link());
  }

  private List<BoolVar> variables(List<Integer> some) {
    return some.stream().map(takes::get).toList();
  }

  /** The path in a solution. Edges are in the order of their starts, and so of the path. */
  SchedulePath path(int postponement) {
    int[] taken =
        IntStream.range(0, edges.size())
            .filter(edge -> takes.get(edge).isInstantiatedTo(1))
            .toArray();
    SchedulePath path = new SchedulePath();
    path.resize(taken.length);
    for (int hop = 0; hop < taken.length; hop++) {
      path.set(hop, edges.get(taken[hop]).link(), start(taken[hop]) - postponement);
    }
    return path;
  }
}
