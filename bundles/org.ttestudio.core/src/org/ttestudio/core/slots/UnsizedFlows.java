package org.ttestudio.core.slots;

import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.ttestudio.dsl.diagnostics.Reporter;
import org.ttestudio.dsl.diagnostics.Span;
import org.ttestudio.engine.problem.Problem;
import org.ttestudio.model.spec.Network;

/**
 * A flow without a size is taken to fit one slot. Where the tool picked that slot, the user has
 * made no such promise.
 */
public final class UnsizedFlows {
  private UnsizedFlows() {}

  public static void warn(
      Network network, Problem problem, IntFunction<Span> flowName, Reporter reporter) {
    int[] unsized =
        IntStream.range(0, problem.flows().size())
            .filter(flow -> problem.flows().get(flow).size() == 0)
            .toArray();
    if (unsized.length == 0) {
      return;
    }
    Rounding rounding = new Rounding(network, flow -> problem.flows().get(flow).size() == 0);
    for (int flow : unsized) {
      int bytes = rounding.frameInSlot(flow, problem.slotNanos());
      if (bytes < problem.mtu()) {
        reporter.warning(
            flowName.apply(flow),
            "flow "
                + problem.flows().get(flow).name()
                + " has no size, so it is taken to fit one slot of "
                + problem.time(1)
                + ", which holds "
                + (bytes == 0 ? "no frame" : "only " + bytes + " B")
                + " on its way; give it a size");
      }
    }
  }
}
