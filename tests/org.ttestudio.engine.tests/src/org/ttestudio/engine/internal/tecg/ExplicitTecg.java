package org.ttestudio.engine.internal.tecg;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ttestudio.engine.problem.Flow;
import org.ttestudio.engine.problem.Link;
import org.ttestudio.engine.problem.Problem;

/** A TECG with a cell for every vertex, searched slot by slot: slow, and plainly right. */
final class ExplicitTecg {
  /**
   * The cost of starting on a link some slots after the release; negative where that edge is taken.
   */
  interface Edges {
    long cost(int link, int start);
  }

  record Best(long cost, int arrival) {}

  private ExplicitTecg() {}

  static Optional<Best> search(Problem problem, Flow flow, Timing timing, Edges edges) {
    long[][] cost = new long[flow.deadline() + 1][problem.nodes().size()];
    Arrays.stream(cost).forEach(column -> Arrays.fill(column, Long.MAX_VALUE));
    cost[0][flow.source()] = 0;
    for (int time = 0; time < flow.deadline(); time++) {
      for (int node = 0; node < problem.nodes().size(); node++) {
        cost[time + 1][node] = Math.min(cost[time + 1][node], cost[time][node]);
      }
      for (int index = 0; index < problem.links().size(); index++) {
        Link link = problem.links().get(index);
        int arrival = time + timing.transit(index);
        boolean allowed =
            (flow.route().isEmpty() || flow.route().contains(index))
                && (link.from() == flow.source() || problem.nodes().get(link.from()).forwards());
        if (allowed
            && arrival <= flow.deadline()
            && cost[time][link.from()] != Long.MAX_VALUE
            && edges.cost(index, time) >= 0) {
          cost[arrival][link.to()] =
              Math.min(cost[arrival][link.to()], cost[time][link.from()] + edges.cost(index, time));
        }
      }
    }
    return IntStream.rangeClosed(0, flow.deadline())
        .mapToObj(time -> new Best(cost[time][flow.destinations().get(0)], time))
        .filter(best -> best.cost() != Long.MAX_VALUE)
        .min(Comparator.comparingLong(Best::cost).thenComparingInt(Best::arrival));
  }
}
