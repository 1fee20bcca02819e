package org.ttestudio.core.lowering;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.junit.Test;
import org.ttestudio.core.Spec;
import org.ttestudio.engine.Measures;
import org.ttestudio.engine.problem.Flow;
import org.ttestudio.engine.problem.Link;
import org.ttestudio.engine.problem.Part;
import org.ttestudio.engine.problem.Problem;

public class SinglePointsTest {
  private static final int NODES = 12;

  @Test
  public void aSinglePointIsAPartWhoseFailureCutsADestinationOff() {
    Random random = new Random(1);
    int longLists = 0;
    for (int round = 0; round < 150; round++) {
      String text = spec(random);
      Problem problem = Spec.of(text).problem().orElseThrow();
      Measures measures = new Measures(problem);

      for (int flow = 0; flow < problem.flows().size(); flow++) {
        List<Part> parts = measures.singlePoints(flow);
        assertEquals(
            "f" + flow + " of " + text, byTrial(problem, problem.flows().get(flow)), parts);
        longLists += parts.size() > 2 ? 1 : 0;
      }
    }
    assertTrue(longLists + " of 1800", longLists > 300 && longLists < 1500);
  }

  /** Each lies on any one route, and so comes in that route's order. */
  private static List<Part> byTrial(Problem problem, Flow flow) {
    List<Part> parts = new ArrayList<>();
    for (int node : flow.destinations()) {
      for (Link link :
          routes(problem, flow.source(), each -> false).getOrDefault(node, List.of())) {
        Stream.of(Part.ofSwitch(link.from()), Part.ofCable(link))
            .filter(
                part ->
                    !part.equals(Part.ofSwitch(flow.source()))
                        && !routes(problem, flow.source(), part::carries).containsKey(node))
            .forEach(parts::add);
      }
    }
    return parts.stream().distinct().toList();
  }

  /** One to each node in reach. */
  private static Map<Integer, List<Link>> routes(
      Problem problem, int source, Predicate<Link> dead) {
    Map<Integer, List<Link>> routes = new HashMap<>(Map.of(source, List.of()));
    for (int round = 0; round < NODES; round++) {
      for (Link link : problem.links()) {
        List<Link> before = routes.get(link.from());
        if (before != null
            && !dead.test(link)
            && (before.isEmpty() || problem.nodes().get(link.from()).forwards())) {
          routes.computeIfAbsent(
              link.to(), unused -> Stream.concat(before.stream(), Stream.of(link)).toList());
        }
      }
    }
    return routes;
  }

  /** With one-way links, end systems in the way, and nodes out of reach. */
  private static String spec(Random random) {
    StringBuilder text = new StringBuilder("network N slot 1 us\n");
    int sparseness = 2 + random.nextInt(4);
    for (int node = 0; node < NODES; node++) {
      text.append(random.nextInt(5) == 0 ? "endsystem n" : "switch n").append(node).append('\n');
      for (int other = 0; other < node; other++) {
        if (random.nextInt(sparseness) == 0) {
          text.append(
              List.of("link n%1$d -- n%2$d\n", "link n%1$d -> n%2$d\n", "link n%2$d -> n%1$d\n")
                  .get(Math.max(0, random.nextInt(5) - 2))
                  .formatted(node, other));
        }
      }
      int step = 1 + random.nextInt(NODES - 2);
      text.append(
          "flow f%d from n%d to n%d, n%d period 1 ms copies 2\n"
              .formatted(node, node, (node + step) % NODES, (node + step + 1) % NODES));
    }
    return text.toString();
  }
}
