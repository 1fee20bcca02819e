package org.ttestudio.engine.internal.greedy;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.util.List;
import org.junit.Test;
import org.ttestudio.engine.Problems;
import org.ttestudio.engine.internal.Run;
import org.ttestudio.engine.internal.tecg.Allocation;
import org.ttestudio.engine.progress.Watch;
import org.ttestudio.engine.schedule.Scheme;

public class GreedyTest {
  @Test
  public void framesInTheOrderOfTheirDueTimesFitWhereFlowByFlowTheyDoNot() {
    Problems problems = Problems.over("s>d");
    List.of(3, 4, 5, 7, 14).forEach(period -> problems.flow("s", "d", period));
    int[] order = {0, 1, 2, 3, 4};
    Run run = Run.afterwards(problems.build(), Scheme.HFS, Watch.NONE);
    assertTrue(Greedy.cyclicFirst(run, order, -1).weight() < order.length);
    Allocation all = Greedy.flexible(run, Greedy.cyclic(run, order), order);
    assertEquals(order.length, all.weight());
    assertTrue(all.paths(0).isCyclic());
  }
}
