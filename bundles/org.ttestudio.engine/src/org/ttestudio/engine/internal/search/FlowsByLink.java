package org.ttestudio.engine.internal.search;

import java.util.Arrays;
import java.util.BitSet;
import org.ttestudio.engine.internal.tecg.Tecg;

/** For each link, some flows that have to do with it. */
final class FlowsByLink {
  private final IntStack[] flows;
  private final int[][] linksOfFlow;
  private final BitSet seen = new BitSet();
  private long steps;

  FlowsByLink(Tecg tecg) {
    flows = new IntStack[tecg.topology().links()];
    Arrays.setAll(flows, link -> new IntStack());
    linksOfFlow = new int[tecg.flows()][];
    Arrays.fill(linksOfFlow, new int[0]);
  }

  long steps() {
    return steps;
  }

  /** Replaces the flow's links. */
  void set(int flow, int[] links) {
    for (int link : linksOfFlow[flow]) {
      flows[link].remove(flow);
    }
    linksOfFlow[flow] = links;
    for (int link : links) {
      flows[link].push(flow);
    }
    steps += links.length;
  }

  /** Those of any of these links, each once. */
  int[] on(BitSet links) {
    IntStack found = new IntStack();
    for (int link = links.nextSetBit(0); link >= 0; link = links.nextSetBit(link + 1)) {
      for (int index = 0; index < flows[link].size(); index++) {
        int flow = flows[link].get(index);
        if (!seen.get(flow)) {
          seen.set(flow);
          found.push(flow);
        }
      }
    }
    seen.clear();
    steps += found.size();
    return found.toArray();
  }
}
