package org.ttestudio.engine.internal.greedy;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.util.ArrayList;
import java.util.List;
import org.junit.Test;
import org.ttestudio.engine.Problems;
import org.ttestudio.engine.RandomProblems;
import org.ttestudio.engine.Solver;
import org.ttestudio.engine.internal.tecg.Allocation;
import org.ttestudio.engine.internal.tecg.Tecg;
import org.ttestudio.engine.schedule.FlowPlan;
import org.ttestudio.engine.schedule.Schedule;
import org.ttestudio.engine.schedule.Scheme;

public class FlowPlacerTest {
  @Test
  public void aFailedFlowLeavesNoTrace() {
    int failures = 0;
    for (int seed = 0; seed < 100; seed++) {
      Tecg tecg = new Tecg(RandomProblems.medium(seed));
      Allocation allocation = new Allocation(tecg);
      FlowPlacer placer = new FlowPlacer(allocation, () -> false);
      for (int flow = 0; flow < tecg.flows(); flow++) {
        List<Long> before = snapshot(allocation);
        if (!placer.admit(
            flow, tecg.cycle(flow, Scheme.HFS), new LightestLoad(allocation.occupancy()))) {
          assertEquals("seed " + seed, before, snapshot(allocation));
          failures++;
        }
      }
    }
    assertTrue(failures > 100);
  }

  @Test
  public void llfTakesTheLighterOfTwoPathsAndOnATieTheShorter() {
    Schedule schedule =
        Problems.over("s>A A>d s>d")
            .flow("s", "d", 4)
            .flow("s", "d", 4)
            .solve(Scheme.HFS, Solver.LLF);
    assertEquals(List.of(List.of(2)), ((FlowPlan) schedule.outcomes().get(0)).routes());
    assertEquals(List.of(List.of(0, 1)), ((FlowPlan) schedule.outcomes().get(1)).routes());
  }

  private static List<Long> snapshot(Allocation allocation) {
    List<Long> state = new ArrayList<>(List.of(allocation.weight()));
    for (int link = 0; link < allocation.tecg().topology().links(); link++) {
      state.add((long) allocation.occupancy().taken(link));
      for (int slot = 0; slot < allocation.occupancy().hypercycle(); slot++) {
        state.add((long) allocation.occupancy().row(link).countTaken(slot, 1));
      }
    }
    return state;
  }
}
