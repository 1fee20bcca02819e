package org.ttestudio.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ttestudio.engine.Monitor;
import org.ttestudio.engine.Scheduler;
import org.ttestudio.engine.Settings;
import org.ttestudio.engine.Solutions;
import org.ttestudio.engine.Solver;
import org.ttestudio.engine.problem.Problem;
import org.ttestudio.engine.schedule.FlowPlan;
import org.ttestudio.engine.schedule.Schedule;
import org.ttestudio.engine.schedule.Scheme;

/** The experiments of Wang et al., section VII. */
final class PaperExperiments {
  private static final List<Solver> BASELINES =
      List.of(Solver.JRAS_TSEG, Solver.BFS_S, Solver.IRAS);

  private final Path folder;

  PaperExperiments(Path folder) {
    this.folder = folder;
  }

  void run() throws IOException {
    for (Graph graph : List.of(Graph.AFDX, Graph.LADDER)) {
      coprime(graph);
      solutions(graph);
      schemes(
          graph,
          "flows",
          List.of(24, 36, 48, 60, 72),
          flows -> Instances.random(graph, flows, List.of(5, 6), 0, 1));
      schemes(
          graph,
          "deadline",
          List.of(1, 2, 3, 4, 5, 6),
          deadline -> Instances.random(graph, 36, List.of(5, 6), deadline, 1));
      optimum(graph);
      baselines(
          graph.name() + "-16-25",
          "flows",
          List.of(30, 50, 70, 90, 110),
          flows -> Instances.random(graph, flows, List.of(16, 25), 0, 1));
    }
    baselines(
        "random-load",
        "flows",
        List.of(120, 240, 480, 720, 960),
        flows -> Instances.random(Graph.random(0.2, 1), flows, List.of(3, 4, 5), 0, 1));
    baselines(
        "random-density",
        "link probability, %",
        List.of(10, 20, 30, 40, 50),
        percent -> Instances.random(Graph.random(percent / 100.0, 1), 480, List.of(3, 4, 5), 0, 1));
    saturated();
  }

  private void coprime(Graph graph) throws IOException {
    Results results =
        new Results("Flows admitted with co-prime periods, " + graph.name(), "flows on each link");
    List<Integer> periods = List.of(3, 5, 7, 11, 13, 17);
    for (int count = 1; count <= periods.size(); count++) {
      for (Scheme scheme : Scheme.values()) {
        results.put(
            count,
            scheme.id(),
            solve(Instances.oneHop(graph, periods.subList(0, count)), scheme, Solver.AUTO)
                .admitted());
      }
    }
    results.write(folder, graph.name() + "-coprime", ".*");
  }

  private void solutions(Graph graph) throws IOException {
    Results results =
        new Results(
            "Feasible solutions of one flow, as powers of ten, " + graph.name(), "among 56 flows");
    Problem problem = Instances.random(graph, 56, List.of(10, 15), 0, 1);
    Solutions solutions = new Solutions(problem);
    for (Scheme scheme : Scheme.values()) {
      double[] sorted =
          IntStream.range(0, 56)
              .mapToDouble(flow -> solutions.log10(flow, scheme).orElseThrow())
              .sorted()
              .toArray();
      results.put("least", scheme.id(), sorted[0]);
      results.put("median", scheme.id(), sorted[28]);
      results.put("most", scheme.id(), sorted[55]);
    }
    results.write(folder, graph.name() + "-solutions", ".*");
  }

  private void schemes(
      Graph graph, String varied, List<Integer> values, IntFunction<Problem> instance)
      throws IOException {
    Results results = new Results("Flows admitted with periods 5 and 6, " + graph.name(), varied);
    for (int value : values) {
      for (Scheme scheme : Scheme.values()) {
        Schedule schedule = solve(instance.apply(value), scheme, Solver.AUTO);
        results.put(value, scheme.id(), schedule.admitted());
        results.put(value, scheme.id() + " bound", schedule.bound().orElseThrow());
      }
    }
    results.write(folder, graph.name() + "-5-6-" + varied, "hfs|fcs");
  }

  private void optimum(Graph graph) throws IOException {
    Results results =
        new Results("LLF against the optimum with periods 2, 3 and 5, " + graph.name(), "flows");
    for (int flows = 18; flows <= 54; flows += 6) {
      Problem problem = Instances.random(graph, flows, List.of(2, 3, 5), 0, 1);
      for (Solver solver : List.of(Solver.LLF, Solver.AUTO)) {
        long started = System.nanoTime();
        Schedule schedule = solve(problem, Scheme.HFS, solver);
        results.put(flows, solver.id() + " ms", (System.nanoTime() - started) / 1e6);
        results.put(flows, solver.id(), schedule.admitted());
        if (schedule.bound().isPresent()) {
          results.put(flows, "bound", schedule.bound().getAsLong());
        }
      }
    }
    results.write(folder, graph.name() + "-optimum", "llf|auto|bound");
    results.plot(folder, graph.name() + "-optimum-time", ".* ms");
  }

  private void baselines(
      String name, String varied, List<Integer> values, IntFunction<Problem> instance)
      throws IOException {
    Results flows = new Results("Flows admitted, " + name, varied);
    Results packets = new Results("Packets admitted in a hypercycle, " + name, varied);
    for (int value : values) {
      Problem problem = instance.apply(value);
      for (Solver solver : Stream.concat(Stream.of(Solver.LLF), BASELINES.stream()).toList()) {
        Schedule schedule = solve(problem, solver == Solver.LLF ? Scheme.HFS : Scheme.FCS, solver);
        flows.put(value, solver.id(), schedule.admitted());
        packets.put(
            value,
            solver.id(),
            IntStream.range(0, problem.flows().size())
                .filter(flow -> schedule.outcomes().get(flow) instanceof FlowPlan)
                .mapToLong(flow -> problem.frames(problem.flows().get(flow)))
                .sum());
      }
    }
    flows.write(folder, name + "-flows", ".*");
    packets.write(folder, name + "-packets", ".*");
  }

  private void saturated() throws IOException {
    Results results = new Results("480 flows on 50 nodes with link probability 0.1", "seed");
    for (int seed = 1; seed <= 8; seed++) {
      Problem problem = Instances.random(Graph.random(0.1, seed), 480, List.of(3, 4, 5), 0, seed);
      int llf = solve(problem, Scheme.HFS, Solver.LLF).admitted();
      Schedule auto = solve(problem, Scheme.HFS, Solver.AUTO);
      results.put(seed, "llf", llf);
      results.put(seed, "auto", auto.admitted());
      results.put(seed, "bound", auto.bound().orElseThrow());
      results.put(seed, "auto / llf", (double) auto.admitted() / llf);
    }
    results.write(folder, "saturated", "llf|auto|bound");
  }

  private static Schedule solve(Problem problem, Scheme scheme, Solver solver) {
    return Scheduler.schedule(problem, Settings.of(scheme, solver), Monitor.SILENT);
  }
}
