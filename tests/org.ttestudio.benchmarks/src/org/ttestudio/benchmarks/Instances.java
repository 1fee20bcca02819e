package org.ttestudio.benchmarks;

import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.IntStream;
import org.ttestudio.core.Spec;
import org.ttestudio.engine.problem.Problem;

/** Seeded specs. */
final class Instances {
  private Instances() {}

  /** Random ends and offsets; the periods take turns. A deadline of 0 stands for the period. */
  static Problem random(Graph graph, int flows, List<Integer> periods, int deadline, long seed) {
    Random random = new Random(seed);
    StringBuilder text = graph.text("15 us", "");
    for (int flow = 0; flow < flows; flow++) {
      int source = random.nextInt(graph.nodes());
      int period = periods.get(flow % periods.size());
      text.append(
          String.format(
              Locale.ROOT,
              "flow f%d from n%d to n%d period %d slots offset %d slots deadline %d slots%n",
              flow,
              source,
              (source + 1 + random.nextInt(graph.nodes() - 1)) % graph.nodes(),
              period,
              random.nextInt(period),
              deadline == 0 ? period : deadline));
    }
    return problem(text);
  }

  /** On each directed link, a flow of one hop for each period. */
  static Problem oneHop(Graph graph, List<Integer> periods) {
    StringBuilder text = graph.text("15 us", "");
    for (int period : periods) {
      for (List<Integer> cable : graph.cables()) {
        for (int side = 0; side < 2; side++) {
          text.append(
              String.format(
                  Locale.ROOT,
                  "flow f%1$d_%2$d_%3$d from n%1$d to n%2$d period %3$d slots route n%1$d, n%2$d%n",
                  cable.get(side),
                  cable.get(1 - side),
                  period));
        }
      }
    }
    return problem(text);
  }

  /**
   * Four end systems on each switch, periods of 250 us to 2 ms and frames of 100 to 1500 B. The
   * first flow has the hypercycle as its period.
   */
  static String plant(int switches, int flows, int hypercycleMillis) {
    Random random = new Random(flows);
    StringBuilder text = Graph.mesh(switches, 1).text("1 us", " latency 2 us");
    int ends = 4 * switches;
    IntStream.range(0, ends)
        .forEach(
            end ->
                text.append(
                    "endsystem e" + end + " link e" + end + " -- n" + end / 4 + " latency 2 us\n"));
    for (int flow = 0; flow < flows; flow++) {
      int source = random.nextInt(ends);
      text.append(
          String.format(
              Locale.ROOT,
              "flow f%d from e%d to e%d period %d us size %d B%n",
              flow,
              source,
              (source + 1 + random.nextInt(ends - 1)) % ends,
              flow == 0 ? 1000 * hypercycleMillis : 250 << random.nextInt(4),
              List.of(100, 250, 500, 1000, 1500).get(random.nextInt(5))));
    }
    return text.toString();
  }

  /**
   * Among a plant's end systems, with periods of 2 to 64 ms, and deadlines of so many percent of
   * those.
   */
  static String unscheduled(int ends, int flows, List<String> classes, int percent) {
    Random random = new Random(flows);
    StringBuilder text = new StringBuilder();
    for (int flow = 0; flow < flows; flow++) {
      int source = random.nextInt(ends);
      int period = 2000 << random.nextInt(6);
      String kind = classes.get(random.nextInt(classes.size()));
      text.append(
          String.format(
              Locale.ROOT,
              "flow u%d from e%d to e%d period %d us%s size %d B class %s%n",
              flow,
              source,
              (source + 1 + random.nextInt(ends - 1)) % ends,
              period,
              kind.equals("be") ? "" : " deadline " + period * percent / 100 + " us",
              64 + random.nextInt(1437),
              kind));
    }
    return text.toString();
  }

  private static Problem problem(CharSequence text) {
    Spec spec = Spec.of(text.toString());
    return spec.problem()
        .orElseThrow(() -> new IllegalStateException(spec.diagnostics().toString()));
  }
}
