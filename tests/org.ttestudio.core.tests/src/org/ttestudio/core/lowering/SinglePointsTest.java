package org.ttestudio.core.lowering;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.util.List;
import java.util.Random;
import org.junit.Test;
import org.ttestudio.core.Spec;
import org.ttestudio.engine.Measures;
import org.ttestudio.engine.problem.Part;
import org.ttestudio.engine.problem.Problem;

public class SinglePointsTest {
  private static final int NODES = 12;

  @Test
  public void theWarningNamesWhatTheEngineLetsCopiesShare() {
    Random random = new Random(1);
    int longLists = 0;
    for (int round = 0; round < 150; round++) {
      String text = spec(random);
      Problem problem = Spec.of(text).problem().orElseThrow();
      Measures measures = new Measures(problem);
      Dominators dominators = new Dominators(problem);
      for (int flow = 0; flow < problem.flows().size(); flow++) {
        List<Part> parts = SinglePoints.of(problem.flows().get(flow), dominators);
        assertEquals("f" + flow + " of " + text, measures.singlePoints(flow), parts);
        longLists += parts.size() > 2 ? 1 : 0;
      }
    }
    assertTrue(longLists + " of 1800", longLists > 300 && longLists < 1500);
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
