package org.ttestudio.core.lowering;

import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.ttestudio.dsl.diagnostics.Listing;
import org.ttestudio.dsl.diagnostics.Reporter;
import org.ttestudio.dsl.diagnostics.Span;
import org.ttestudio.engine.Measures;
import org.ttestudio.engine.problem.Part;
import org.ttestudio.engine.problem.Problem;

/**
 * Whoever asks for copies expects them to outlast any one failure, and is told where they do not.
 */
public final class SinglePoints {
  private static final int MOST_NAMED = 8;

  private SinglePoints() {}

  public static void warn(Problem problem, IntFunction<Span> flowName, Reporter reporter) {
    List<Integer> bySource =
        IntStream.range(0, problem.flows().size())
            .filter(flow -> problem.flows().get(flow).copies() > 1)
            .boxed()
            .sorted(Comparator.comparingInt(flow -> problem.flows().get(flow).source()))
            .toList();
    if (bySource.isEmpty()) {
      return;
    }
    Measures measures = new Measures(problem);
    for (int flow : bySource) {
      List<Part> parts = measures.singlePoints(flow);
      if (!parts.isEmpty()) {
        reporter.warning(flowName.apply(flow), message(problem, flow, parts));
      }
    }
  }

  /** The parts that the warning on this flow only counts. */
  public static List<String> unnamed(Problem problem, int flow) {
    return new Measures(problem)
        .singlePoints(flow).stream().skip(MOST_NAMED).map(part -> part.name(problem)).toList();
  }

  private static String message(Problem problem, int flow, List<Part> parts) {
    boolean one = parts.size() == 1;
    return "the copies of flow "
        + problem.flows().get(flow).name()
        + (one ? " share a single point" : " share " + parts.size() + " single points")
        + " of failure: "
        + Listing.some(parts.stream().map(part -> part.name(problem)), parts.size(), MOST_NAMED)
        + "; add links that lead around "
        + (one ? "it" : "them");
  }
}
