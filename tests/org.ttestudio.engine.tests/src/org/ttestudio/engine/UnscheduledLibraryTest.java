package org.ttestudio.engine;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.stream.Stream;
import org.junit.Test;
import org.ttestudio.engine.problem.Flow;
import org.ttestudio.engine.problem.Link;
import org.ttestudio.engine.problem.Node;
import org.ttestudio.engine.problem.OtherTraffic;
import org.ttestudio.engine.problem.Problem;
import org.ttestudio.engine.problem.TrafficClass;
import org.ttestudio.engine.problem.UnscheduledFlow;
import org.ttestudio.engine.schedule.Rejection;
import org.ttestudio.engine.schedule.Schedule;
import org.ttestudio.engine.schedule.Scheme;
import org.ttestudio.engine.schedule.UnscheduledOutcome;
import org.ttestudio.engine.schedule.UnscheduledPlan;
import org.ttestudio.engine.schedule.Violation;

/** Unscheduled flows through the library, on one cable of 100 Mbps with no other traffic. */
public class UnscheduledLibraryTest {
  private static final Settings SETTINGS = Settings.builder().build();

  /** Its frame takes 80 us. */
  private static UnscheduledFlow.Builder status(String name) {
    return UnscheduledFlow.builder(name, TrafficClass.RC)
        .from(0)
        .to(1)
        .size(980)
        .periodPicos(1_000_000_000L);
  }

  private static Problem problem(List<Flow> flows, UnscheduledFlow.Builder... others) {
    return Problem.builder("cable")
        .slotNanos(10_000)
        .nodes(List.of(Node.builder("s").build(), Node.builder("d").build()))
        .links(List.of(Link.builder(0, 1).bitsPerSecond(100_000_000).build()))
        .flows(flows)
        .unscheduled(Stream.of(others).map(UnscheduledFlow.Builder::build).toList())
        .otherTraffic(new OtherTraffic(false, 0, Map.of()))
        .build();
  }

  private static Flow control(int weight) {
    return Flow.builder("control").from(0).to(1).period(100).size(980).weight(weight).build();
  }

  @Test
  public void aBoundCountsTheGuardAndTheWindow() {
    Schedule schedule =
        Scheduler.schedule(problem(List.of(control(1)), status("a")), SETTINGS, Monitor.SILENT);
    assertEquals(2, schedule.weight());
    assertEquals(List.of(240_000L), schedule.unscheduledPlan(1).orElseThrow().boundsNanos());
  }

  @Test
  public void theHeavierFlowWinsWhateverItsClass() {
    for (int weight : List.of(1, 3)) {
      Schedule schedule =
          Scheduler.schedule(
              problem(List.of(control(weight)), status("a").weight(2).deadlinePicos(100_000_000)),
              SETTINGS,
              Monitor.SILENT);
      assertEquals(
          List.of(weight == 3, weight == 1),
          List.of(schedule.isAdmitted(0), schedule.isAdmitted(1)));
    }
  }

  @Test
  public void aRunningFlowOutranksAnyWeight() {
    UnscheduledFlow.Builder tight = status("a").deadlinePicos(100_000_000);
    UnscheduledOutcome running =
        Scheduler.schedule(problem(List.of(), tight), SETTINGS, Monitor.SILENT)
            .unscheduled()
            .get(0);
    Rejection fresh = new Rejection("new");
    Incremental next =
        Scheduler.reschedule(
            problem(List.of(control(9)), tight, status("b").weight(5)),
            new Schedule(
                Scheme.HFS,
                "",
                0,
                OptionalLong.empty(),
                List.of(fresh),
                List.of(running, fresh),
                List.of()),
            0,
            SETTINGS,
            Monitor.SILENT);
    assertEquals(running, next.schedule().unscheduled().get(0));
    assertEquals(List.of(1L, 14L), List.of(next.schedule().weight(), next.replannedWeight()));
    assertEquals(List.of(1), next.schedule().rejection(0).orElseThrow().flows());
  }

  @Test
  public void verifyProvesTheBoundsAgain() {
    Problem problem = problem(List.of(control(1)), status("a").priority(6));
    Schedule schedule = Scheduler.schedule(problem, SETTINGS, Monitor.SILENT);
    assertEquals(List.of(), Scheduler.verify(problem, schedule));
    Schedule boastful =
        new Schedule(
            Scheme.HFS,
            "",
            2,
            OptionalLong.empty(),
            schedule.outcomes(),
            List.of(new UnscheduledPlan(6, schedule.routes(1), List.of(239_999L))),
            List.of());
    assertEquals(
        List.of(
            new Violation(
                1, "flow a: its bound of 239.999 us to d cannot be proved, only one of 240 us")),
        Scheduler.verify(problem, boastful));
  }

  @Test
  public void aFlowWithoutItsSizeIsRefusedByName() {
    assertTrue(
        assertThrows(IllegalArgumentException.class, () -> problem(List.of(), status("a").size(0)))
            .getMessage()
            .startsWith("flow a: size is 0"));
  }
}
