package org.ttestudio.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.ttestudio.engine.Monitor;
import org.ttestudio.engine.Scheduler;
import org.ttestudio.engine.Settings;
import org.ttestudio.engine.Solver;
import org.ttestudio.engine.problem.Problem;
import org.ttestudio.engine.schedule.Schedule;
import org.ttestudio.engine.schedule.Scheme;

/**
 * The default solver against CP-SAT, one after the other on the same cores and with the same time
 * limit.
 */
final class Race {
  private static final Duration LIMIT = Duration.ofSeconds(30);
  private static final int CORES = Runtime.getRuntime().availableProcessors();

  private Race() {}

  /** Notes when the search first has CP-SAT's best, and ends it there if that is the optimum. */
  private static final class Stopwatch implements Monitor {
    private final long started = System.nanoTime();
    private final PaperIlp.Outcome rival;
    private volatile double seconds = Double.NaN;

    Stopwatch(PaperIlp.Outcome rival) {
      this.rival = rival;
    }

    @Override
    public synchronized void found(long weight) {
      if (weight >= rival.admitted() && Double.isNaN(seconds)) {
        seconds = (System.nanoTime() - started) / 1e9;
      }
    }

    @Override
    public boolean isCancelled() {
      return rival.optimal() && !Double.isNaN(seconds);
    }
  }

  static void run(Path folder) throws IOException {
    warmUp();
    Results results = new Results("Against CP-SAT, 30 s on " + CORES + " cores", "instance");
    List<Double> leads = new ArrayList<>();
    for (Graph graph : List.of(Graph.AFDX, Graph.LADDER)) {
      for (var kind :
          List.of(
              Map.entry(List.of(2, 3, 5), 30),
              Map.entry(List.of(2, 3, 5), 54),
              Map.entry(List.of(5, 6), 72),
              Map.entry(List.of(3, 4, 5), 48))) {
        Problem problem = Instances.random(graph, kind.getValue(), kind.getKey(), 0, 1);
        PaperIlp.Outcome rival = new PaperIlp(problem).solve(LIMIT, CORES);
        Stopwatch watch = new Stopwatch(rival);
        Schedule ours =
            Scheduler.schedule(
                problem, Settings.of(Scheme.HFS, Solver.AUTO).withTimeLimit(LIMIT), watch);
        if (rival.admitted() > ours.bound().orElseThrow()
            || (rival.optimal() && ours.admitted() > rival.admitted())) {
          throw new IllegalStateException("the solvers contradict each other");
        }
        String row = graph.name() + " " + kind.getKey() + " " + kind.getValue();
        results.put(row, "CP-SAT", rival.admitted());
        results.put(row, "auto", ours.admitted());
        results.put(row, "CP-SAT, s", rival.seconds());
        results.put(row, "auto, s", watch.seconds);
        results.put(row, "times sooner", rival.seconds() / watch.seconds);
        leads.add(rival.seconds() / watch.seconds);
      }
    }
    results.note(
        "Geometric mean of times sooner: "
            + Results.number(
                Math.exp(leads.stream().mapToDouble(Math::log).average().orElseThrow())));
    results.write(folder, "race", "CP-SAT|auto");
    results.plot(folder, "race-lead", "times sooner");
  }

  private static void warmUp() {
    for (int seed = 100; seed < 110; seed++) {
      Problem problem = Instances.random(Graph.LADDER, 40, List.of(2, 3, 5), 0, seed);
      Scheduler.schedule(problem, Settings.of(Scheme.HFS, Solver.AUTO), Monitor.SILENT);
      new PaperIlp(problem).solve(Duration.ofMillis(100), CORES);
    }
  }
}
