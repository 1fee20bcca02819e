package org.ttestudio.engine.internal.prices;

import java.util.Arrays;
import org.ttestudio.engine.internal.Run;
import org.ttestudio.engine.internal.tecg.Routes;
import org.ttestudio.engine.internal.tecg.Tecg;

/** The flows that bid for capacity, and what they are worth in the unit of the prices. */
final class Market {
  final Run run;
  final int[] candidates;

  /** What a unit of weight is worth. */
  final long scale;

  private final int[][] treeLinks;

  Market(Run run, int[] candidates, Routes routes) {
    this.run = run;
    this.candidates = candidates;
    Tecg tecg = run.tecg();
    scale =
        Relaxation.HIGHEST_WORTH
            / Arrays.stream(candidates).map(flow -> tecg.flow(flow).weight()).max().orElse(1);
    treeLinks = new int[tecg.flows()][];
    for (int flow : candidates) {
      treeLinks[flow] =
          tecg.flow(flow).isMulticast() && !run.isSearchOver()
              ? routes.unavoidable(flow)
              : new int[0];
    }
  }

  long worth(int flow) {
    return scale * run.tecg().flow(flow).weight();
  }

  /** Links that a multicast flow cannot avoid. A path is charged for all its links anyway. */
  int[] treeLinks(int flow) {
    return treeLinks[flow];
  }
}
