package org.ttestudio.engine;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.Test;
import org.ttestudio.engine.problem.Problem;
import org.ttestudio.engine.schedule.FlowPlan;
import org.ttestudio.engine.schedule.Schedule;
import org.ttestudio.engine.schedule.Scheme;
import org.ttestudio.engine.verify.Verifier;

public class KeepingTest {
  @Test
  public void keptFlowsStayWhileOthersAreAdded() {
    int added = 0;
    int longer = 0;
    for (int seed = 0; seed < 40; seed++) {
      Problem whole = RandomProblems.withMulticast(RandomProblems.small(seed), seed);
      Problem part = whole.withFlows(whole.flows().subList(0, 3));
      Schedule earlier = Problems.solve(part, Scheme.HFS, Solver.AUTO);
      Map<Integer, FlowPlan> kept =
          IntStream.range(0, 3)
              .filter(flow -> earlier.outcomes().get(flow) instanceof FlowPlan)
              .boxed()
              .collect(
                  Collectors.toMap(flow -> flow, flow -> (FlowPlan) earlier.outcomes().get(flow)));
      for (Solver solver : List.of(Solver.LLF, Solver.AUTO, Solver.EXACT)) {
        Schedule now =
            Scheduler.scheduleAround(whole, kept, Settings.of(Scheme.HFS, solver), Monitor.SILENT)
                .schedule();
        assertEquals(List.of(), Verifier.verify(whole, now));
        kept.forEach((flow, plan) -> assertEquals(plan, now.outcomes().get(flow)));
        added += now.admitted() - kept.size();
      }
      longer += whole.hypercycle() > part.hypercycle() ? 1 : 0;
    }
    assertTrue(added > 50 && longer > 0);
  }
}
