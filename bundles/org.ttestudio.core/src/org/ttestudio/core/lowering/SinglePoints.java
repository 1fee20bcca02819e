package org.ttestudio.core.lowering;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.ttestudio.dsl.diagnostics.Reporter;
import org.ttestudio.dsl.diagnostics.Span;
import org.ttestudio.engine.Measures;
import org.ttestudio.engine.problem.Problem;

/**
 * Whoever asks for copies expects them to outlast any one failure, and is told where they do not.
 */
public final class SinglePoints {
  private static final int MOST_NAMED = 8;

  private SinglePoints() {}

  public static void warn(Problem problem, IntFunction<Span> flowName, Reporter reporter) {
    List<Integer> bySource =
        IntStream.range(0, problem.allFlows().size())
            .filter(flow -> problem.allFlows().get(flow).copies() > 1)
            .boxed()
            .sorted(Comparator.comparingInt(flow -> problem.allFlows().get(flow).source()))
            .toList();
    if (bySource.isEmpty()) {
      return;
    }
    Measures measures = new Measures(problem);
    for (int flow : bySource) {
      of(problem, measures, flow)
          .ifPresent(warning -> reporter.warning(flowName.apply(flow), warning.text()));
    }
  }

  /** The words on one flow, around the parts that they only count. */
  public record Warning(String start, List<String> unnamed, String end) {
    public String text() {
      return start + (unnamed.isEmpty() ? "" : " and " + unnamed.size() + " more") + end;
    }
  }

  /** Empty if the flow has no copies, or they share nothing. */
  public static Optional<Warning> of(Problem problem, Measures measures, int flow) {
    List<String> parts =
        problem.allFlows().get(flow).copies() == 1
            ? List.of()
            : measures.singlePoints(flow).stream().map(part -> part.name(problem)).toList();
    boolean one = parts.size() == 1;
    int named = Math.min(MOST_NAMED, parts.size());
    return parts.isEmpty()
        ? Optional.empty()
        : Optional.of(
            new Warning(
                "the copies of flow "
                    + problem.allFlows().get(flow).name()
                    + (one ? " share a single point" : " share " + parts.size() + " single points")
                    + " of failure: "
                    + String.join(", ", parts.subList(0, named)),
                parts.subList(named, parts.size()),
                "; add links that lead around " + (one ? "it" : "them")));
  }
}
