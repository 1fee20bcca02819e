package org.ttestudio.benchmarks;

import com.google.ortools.Loader;
import com.google.ortools.sat.BoolVar;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CpSolver;
import com.google.ortools.sat.CpSolverSolutionCallback;
import com.google.ortools.sat.CpSolverStatus;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.LinearExprBuilder;
import com.google.ortools.sat.Literal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import org.ttestudio.engine.problem.Flow;
import org.ttestudio.engine.problem.Link;
import org.ttestudio.engine.problem.Problem;

/**
 * The paper's integer program for CP-SAT. Every frame crosses a link in one slot, and edges that
 * lie on no timely path are left out.
 */
final class PaperIlp {
  /** What CP-SAT admitted, and after how many seconds of search it had that. */
  record Outcome(long admitted, double seconds, boolean optimal) {}

  private final Problem problem;
  private final CpModel model = new CpModel();
  private final int[][] hops;
  private final Map<Integer, List<Literal>> usersOfEdge = new TreeMap<>();

  PaperIlp(Problem problem) {
    Loader.loadNativeLibraries();
    this.problem = problem;
    hops = hops(problem);
    LinearExprBuilder weight = LinearExpr.newBuilder();
    for (Flow flow : problem.flows()) {
      BoolVar admitted = model.newBoolVar("");
      weight.add(admitted);
      for (int release = flow.release();
          release < flow.release() + problem.hypercycle();
          release += flow.period()) {
        addPacket(flow, release, admitted);
      }
    }
    usersOfEdge.values().forEach(model::addAtMostOne);
    model.maximize(weight);
  }

  private static int[][] hops(Problem problem) {
    int nodes = problem.nodes().size();
    int[][] hops = new int[nodes][nodes];
    for (int from = 0; from < nodes; from++) {
      Arrays.fill(hops[from], 1_000_000);
      hops[from][from] = 0;
      for (int round = 0; round < nodes; round++) {
        for (Link link : problem.links()) {
          hops[from][link.to()] = Math.min(hops[from][link.to()], hops[from][link.from()] + 1);
        }
      }
    }
    return hops;
  }

  /** Flow conservation at each vertex, and at most one entry into each node. */
  private void addPacket(Flow flow, int release, BoolVar admitted) {
    int destination = flow.destinations().get(0);
    Map<List<Integer>, LinearExprBuilder> balance = new LinkedHashMap<>();
    Function<List<Integer>, LinearExprBuilder> vertex =
        key -> balance.computeIfAbsent(key, unused -> LinearExpr.newBuilder());
    Map<Integer, List<Literal>> entries = new TreeMap<>();
    vertex.apply(List.of(flow.source(), 0)).add(admitted);
    vertex.apply(List.of(destination, flow.deadline())).addTerm(admitted, -1);
    for (int time = 0; time < flow.deadline(); time++) {
      // Past the links come the storage edges, one for each node.
      for (int edge = 0; edge < problem.links().size() + hops.length; edge++) {
        boolean stored = edge >= problem.links().size();
        int from = stored ? edge - problem.links().size() : problem.links().get(edge).from();
        int to = stored ? from : problem.links().get(edge).to();
        if (hops[flow.source()][from] <= time
            && time + 1 + hops[to][destination] <= flow.deadline()
            && (stored || (to != flow.source() && from != destination))) {
          BoolVar takes = model.newBoolVar("");
          vertex.apply(List.of(from, time)).addTerm(takes, -1);
          vertex.apply(List.of(to, time + 1)).add(takes);
          if (!stored) {
            entries.computeIfAbsent(to, unused -> new ArrayList<>()).add(takes);
            usersOfEdge
                .computeIfAbsent(
                    edge * problem.hypercycle() + (release + time) % problem.hypercycle(),
                    unused -> new ArrayList<>())
                .add(takes);
          }
        }
      }
    }
    balance.values().forEach(sum -> model.addEquality(sum, 0));
    entries.values().forEach(model::addAtMostOne);
  }

  Outcome solve(Duration limit, int workers) {
    CpSolver solver = new CpSolver();
    solver.getParameters().setMaxTimeInSeconds(limit.toMillis() / 1e3).setNumWorkers(workers);
    double[] found = {Double.NaN};
    CpSolverStatus status =
        solver.solve(
            model,
            new CpSolverSolutionCallback() {
              @Override
              public void onSolutionCallback() {
                found[0] = wallTime();
              }
            });
    return new Outcome(
        Double.isNaN(found[0]) ? 0 : Math.round(solver.objectiveValue()),
        found[0],
        status == CpSolverStatus.OPTIMAL);
  }
}
