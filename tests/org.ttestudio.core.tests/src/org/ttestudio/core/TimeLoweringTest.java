package org.ttestudio.core;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import java.util.List;
import java.util.Random;
import org.junit.Test;
import org.ttestudio.dsl.diagnostics.Diagnostic;
import org.ttestudio.engine.problem.Flow;
import org.ttestudio.engine.problem.Node;
import org.ttestudio.engine.problem.Problem;

public class TimeLoweringTest {
  private static final String NET =
      "network N // the cell\nendsystem s, d switch a, b link s -- a link a -- d\n";
  private static final String FLOW = "flow f from s to d ";

  @Test
  public void unevenPeriodsAreRoundedPacketByPacket() {
    Random random = new Random(1);
    for (int round = 0; round < 300; round++) {
      // All times count in tenths of a slot, divided by the period's divisor.
      int divisor = 1 + random.nextInt(9);
      int period = 1 + random.nextInt(60);
      int offset = random.nextInt(100);
      int deadline = 1 + random.nextInt(100);
      String text =
          "period %d/%d us offset %d00 ns deadline %d00 ns"
              .formatted(period, divisor, offset, deadline);
      Flow flow = flow("slot 1 us " + FLOW + text);
      long least = Long.MAX_VALUE;
      for (int packet = 0; packet < 2 * divisor; packet++) {
        long start = (long) offset * divisor + 10L * packet * period;
        long release = -Math.floorDiv(-start, 10L * divisor);
        assertEquals(text, release, flow.release() + flow.releaseOf(packet));
        least = Math.min(least, (start + (long) deadline * divisor) / (10L * divisor) - release);
      }
      assertEquals(text, least, flow.deadline());
    }
  }

  @Test
  public void aFreeReleaseIsRoundedInwardsAndTheDeadlineCountsFromIt() {
    assertEquals(List.of(0, 99, 100), times("period 1 ms offset any"));
    assertEquals(List.of(0, 33, 32), times("period 3 kHz offset any"));
    assertEquals(List.of(2, 4, 3), times("period 1 ms offset 15 us to 49 us deadline 30 us"));
    assertEquals(List.of(2, 2, 3), times("period 1 ms offset 15 us to 25 us deadline 30 us"));
  }

  @Test
  public void aFrequencyOrFractionOfWholeSlotsIsAPlainPeriod() {
    for (String period : List.of("8 kHz", "8000 Hz", "1/8 ms", "250/2 slots")) {
      assertEquals(
          flow("slot 1 us " + FLOW + "period 125 us cyclic"),
          flow("slot 1 us " + FLOW + "period " + period + " cyclic"));
    }
  }

  @Test
  public void marginsAndCutThroughReachTheProblem() {
    Problem problem =
        Spec.of(
                NET
                    + "slot 1 us precision 0.0001 ns margin 2 slots devices cutthrough 24 B device b cutthrough 64 B")
            .problem()
            .orElseThrow();
    assertEquals(1, problem.precisionPicos());
    assertEquals(2_000_000, problem.marginPicos());
    assertEquals(
        List.of(0, 0, 24, 64), problem.nodes().stream().map(Node::cutThroughBytes).toList());
  }

  @Test
  public void anotherSlotGivesWhatStatingItWould() {
    String flows =
        FLOW
            + "period 1 ms offset 3 us size 64 B reserve s -> a every 2 ms at 0 to 15 us flow g from s to d period 60 Hz size 64 B\n";
    for (String slot : List.of("", "slot 1 us", "slot 7 us")) {
      Spec spec = Spec.of(NET + flows + slot);
      assertEquals(slot.isEmpty(), spec.picksSlot());
      assertFalse(spec.countsInSlots());
      for (int nanos : List.of(500, 10_000, 3000, 1)) {
        Spec stated = Spec.of(NET + flows + "slot " + nanos + " ns");
        assertEquals(
            stated.problem().map(Problem::flows),
            spec.withSlot(nanos).problem().map(Problem::flows));
        assertEquals(
            stated.problem().map(Problem::reservations),
            spec.withSlot(nanos).problem().map(Problem::reservations));
        assertEquals(messages(stated), messages(spec.withSlot(nanos)));
      }
    }
    assertThrows(IllegalArgumentException.class, () -> Spec.of(NET).withSlot(0));
  }

  @Test
  public void everyTimeInSlotsTiesTheSpecToItsSlot() {
    for (String statement :
        List.of(
            "margin 1 slot",
            "link a -- b latency 1 slot",
            "reserve s -> a every 1 ms at 0",
            FLOW + "period 1 ms offset 0 us to 4 slots")) {
      assertTrue(statement, Spec.of(NET + "slot 1 us " + statement).countsInSlots());
      assertTrue(statement, Spec.of(NET + statement).problem().isEmpty());
    }
  }

  @Test
  public void thePickedSlotCanBeWrittenDown() {
    Spec spec = Spec.of(NET + FLOW + "period 1 ms");
    String slot = spec.problem().orElseThrow().time(1);
    assertEquals(
        spec.parsed().text().replace("cell\n", "cell\nslot " + slot + "\n"),
        spec.diagnostics().get(0).fixes().get(0).applyTo(spec.parsed().text()));
  }

  @Test
  public void oneFixLeadsFromRoundedVideoPeriodsToFrequencies() {
    String flows = FLOW + "period 1 ms flow g from s to d period %s flow h from s to d period %s";
    for (String slot : List.of("", "slot 1 us ")) {
      String text = NET + slot + flows.formatted("16.667 ms", "33.333 ms");
      String fixed =
          Spec.of(text).diagnostics().stream()
              .filter(Diagnostic::isError)
              .findFirst()
              .orElseThrow()
              .fixes()
              .get(0)
              .applyTo(text);
      assertEquals(NET + slot + flows.formatted("60 Hz", "30 Hz"), fixed);
      Problem problem = Spec.of(fixed).problem().orElseThrow();
      assertEquals("100 ms", problem.time(problem.hypercycle()));
    }
  }

  private static List<String> messages(Spec spec) {
    return spec.diagnostics().stream()
        .map(Diagnostic::message)
        .filter(message -> !message.contains("states no slot"))
        .toList();
  }

  private static List<Integer> times(String attributes) {
    Flow flow = flow("slot 10 us " + FLOW + attributes);
    return List.of(flow.release(), flow.latestRelease(), flow.deadline());
  }

  private static Flow flow(String statements) {
    return Spec.of(NET + statements).problem().orElseThrow().flows().get(0);
  }
}
