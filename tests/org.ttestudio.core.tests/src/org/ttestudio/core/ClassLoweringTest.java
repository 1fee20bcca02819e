package org.ttestudio.core;

import static org.junit.Assert.assertEquals;

import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import org.junit.Test;
import org.ttestudio.engine.problem.AnyFlow;
import org.ttestudio.engine.problem.OtherTraffic;
import org.ttestudio.engine.problem.Problem;
import org.ttestudio.engine.problem.TrafficClass;
import org.ttestudio.engine.problem.UnscheduledFlow;

public class ClassLoweringTest {
  private static final String NET =
      "network N switch a, b endsystem s, d, e link s -- a link a -- d link a -- b link b -- e\n";

  @Test
  public void theClassesMayBeMixedInTheTextAndScheduledFlowsComeFirst() {
    String text =
        NET
            + """
        flow u from s to d period 1 ms size 100 B class rc vlan 7 address "03:00:00:00:00:07"
        flow t from s to d period 1 ms size 100 B vlan 8
        flow v from s to e period 1 ms size 100 B class be priority 0 weight 3
        flow w from s to e period 1 ms size 100 B class tt
        """;
    Spec spec = Spec.of(text);
    Problem problem = spec.problem().orElseThrow();
    List<String> names = List.of("t", "w", "u", "v");
    assertEquals(names, problem.allFlows().stream().map(AnyFlow::name).toList());
    assertEquals(names, spec.flowNames());
    for (int flow = 0; flow < names.size(); flow++) {
      int name = text.indexOf(names.get(flow) + " from");
      assertEquals(name, spec.flowName(flow).offset());
      assertEquals(OptionalInt.of(flow), spec.flowAt(name));
    }
    assertEquals(Map.of(0, 8, 2, 7), spec.installation().flowVlans());
    assertEquals("03:00:00:00:00:07", spec.installation().flowAddresses().get(2));
    assertEquals(
        UnscheduledFlow.builder("v", TrafficClass.BE)
            .from(2)
            .to(4)
            .periodPicos(1_000_000_000)
            .size(100)
            .priority(0)
            .weight(3)
            .build(),
        problem.unscheduled().get(1));
    assertEquals(OptionalInt.empty(), problem.unscheduled().get(0).priority());
  }

  @Test
  public void unscheduledTimesAreRoundedToTheSafePicosecondAndNotToSlots() {
    assertEquals(List.of(333_333_333L, 0L, 333_333_333L), times("period 1/3 ms"));
    assertEquals(
        List.of(16_666_666_666L, 2L, 1001L),
        times("period 60 Hz jitter 0.0011 ns deadline 1.0019 ns"));
    assertEquals(
        List.of(25_000_000L, 5_000_000L, 17_000_000L),
        times("period 2.5 slots jitter 0.5 slots deadline 17 us"));
  }

  private static List<Long> times(String attributes) {
    Spec spec = Spec.of(NET + "slot 10 us flow f from s to d size 64 B class rc " + attributes);
    assertEquals(List.of(), spec.diagnostics());
    UnscheduledFlow flow = spec.problem().orElseThrow().unscheduled().get(0);
    return List.of(flow.periodPicos(), flow.jitterPicos(), flow.deadlinePicos());
  }

  @Test
  public void unscheduledFlowsChangeNeitherThePickedSlotNorTheHypercycle() {
    String scheduled = "flow t from s to d period 1 ms size 100 B\n";
    String others = "flow u from s to d period 777.7 us deadline 3 us size 64 B class rc\n";
    Problem alone = Spec.of(NET + scheduled).problem().orElseThrow();
    Problem mixed = Spec.of(NET + others + scheduled).problem().orElseThrow();
    assertEquals(alone.slotNanos(), mixed.slotNanos());
    assertEquals(alone.hypercycle(), mixed.hypercycle());
  }

  @Test
  public void routesInAnyOrderMakeOneTree() {
    for (String flowClass : List.of("tt", "cbs")) {
      Problem problem =
          Spec.of(
                  NET
                      + "flow f from s to d, b, e period 1 ms size 64 B route s, a, b, e route s, a, d route s, a, b class "
                      + flowClass)
              .problem()
              .orElseThrow();
      assertEquals(
          List.of("s -> a", "a -> b", "b -> e", "a -> d"),
          problem.allFlows().get(0).route().stream().map(problem::linkName).toList());
    }
  }

  @Test
  public void otherTrafficIsAsStated() {
    assertEquals(OtherTraffic.DEFAULT, Spec.of(NET).problem().orElseThrow().otherTraffic());
    assertEquals(
        new OtherTraffic(false, 0.125, Map.of(5, 50_000_000L, 2, 8000L)),
        Spec.of(
                NET
                    + "other none other share 12.5% shaper priority 5 slope 50 Mbps shaper priority 2 slope 1 kB/s")
            .problem()
            .orElseThrow()
            .otherTraffic());
  }
}
