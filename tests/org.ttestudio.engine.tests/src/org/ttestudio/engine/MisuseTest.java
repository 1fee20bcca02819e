package org.ttestudio.engine;

import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import java.util.Map;
import org.junit.Test;
import org.ttestudio.engine.problem.Problem;
import org.ttestudio.engine.schedule.FlowPlan;
import org.ttestudio.engine.schedule.Scheme;

/** What a caller of the library may get wrong. */
public class MisuseTest {
  private static final Settings AUTO = Settings.of(Scheme.HFS, Solver.AUTO);

  @Test
  public void aNumberOutOfRangeIsNamedWithItsOwner() {
    assertRefused(
        "flow f0: period is 0, and must be from 1", Problems.over("s>d").flow("s", "d", 0));
    assertRefused("flow f0: release is -1", Problems.over("s>d").flow("s", "d", 2, -1, 2, 0));
    assertRefused("flow f0: weight is 0", Problems.over("s>d").flow("s", "d", 2).with(0, false));
    assertRefused("slot is 4, and must be from 0 to 3", Problems.over("s>d").reserve(0, 4, 4));
    assertRefused("link is 1, and must be from 0 to 0", Problems.over("s>d").reserve(1, 4, 0));
    assertRefused("bitsPerSecond is 0", Problems.over("s>d").link("d", "s", 0, 0));
    assertRefused("none of them its source", Problems.over("s>d").flow("s", "s", 2));
  }

  @Test
  public void aRouteMustLeadOverSwitchesToTheDestination() {
    assertRefused("breaks at link 1", Problems.over("s>A A>d").flow("s", "d", 2).with(1, false, 1));
    assertRefused(
        "breaks at link 1", Problems.over("s>e e>d").flow("s", "d", 2).with(1, false, 0, 1));
    assertRefused("ends at node 1", Problems.over("s>A A>d").flow("s", "d", 2).with(1, false, 0));
  }

  @Test
  public void aProblemPastTheLimitsIsNotScheduled() {
    assertRefused(
        "the period 99991 makes the hypercycle",
        Problems.over("s>d").flow("s", "d", 100_000).flow("s", "d", 99_991));
    assertRefused(
        "has 20000001 slots, above the limit", Problems.over("s>d").flow("s", "d", 20_000_001));
    assertRefused(
        "frames or more, above the limit",
        Problems.over("s>d").flow("s", "d", 1).flow("s", "d", 20_000_000));
  }

  @Test
  public void keptPlansThatCollideAreTheCallersFault() {
    FlowPlan plan =
        (FlowPlan)
            Problems.over("s>d").flow("s", "d", 2).solve(Scheme.HFS, Solver.AUTO).outcomes().get(0);
    Problem two = Problems.over("s>d").flow("s", "d", 2).flow("s", "d", 2).build();
    assertRefused(
        "flow f1: frame 0 takes slot 0",
        () -> Scheduler.scheduleAround(two, Map.of(0, plan, 1, plan), AUTO, Monitor.SILENT));
    assertRefused(
        "kept for flow 7",
        () -> Scheduler.scheduleAround(two, Map.of(7, plan), AUTO, Monitor.SILENT));
  }

  private static void assertRefused(String words, Problems problem) {
    assertRefused(words, () -> problem.solve(Scheme.HFS, Solver.AUTO));
  }

  private static void assertRefused(String words, Runnable call) {
    String message = assertThrows(IllegalArgumentException.class, call::run).getMessage();
    assertTrue(message, message.contains(words));
  }
}
