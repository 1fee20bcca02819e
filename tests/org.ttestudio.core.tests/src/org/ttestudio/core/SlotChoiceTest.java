package org.ttestudio.core;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.Test;
import org.ttestudio.dsl.diagnostics.Diagnostic;
import org.ttestudio.dsl.diagnostics.Severity;
import org.ttestudio.engine.problem.Problem;

public class SlotChoiceTest {
  private static final String NET =
      "network N switch s, t endsystem a, b link a -- s link s -- t link t -- b\n";
  private static final String FLOW = "flow f from a to b size 100 B period ";

  @Test
  public void anIdleNetworkGetsALongRoundSlot() {
    assertEquals(10_000, slot(FLOW + "1 ms"));
    assertEquals(10_000_000, slot(FLOW + "1 s"));
  }

  @Test
  public void aLongPeriodDoesNotCoarsenTheSlotOfAShortDeadline() {
    assertEquals(1000, slot(FLOW + "1 ms deadline 10 us flow g from a to b size 200 B period 1 s"));
  }

  @Test
  public void aFlowWithoutAnySlackGetsASlotThatRoundsNothing() {
    assertEquals(0, 960 % slot(FLOW + "1 ms deadline 2880 ns"));
  }

  @Test
  public void aFlowThatIsLateUnderAnySlotIsNotMadeToLookMuchLater() {
    // Its three hops take 2.88 us.
    assertEquals(1000, slot(FLOW + "1 ms deadline 2 us"));
  }

  @Test
  public void onlyALateFlowIsWorthALargeHypercycle() {
    String slow = " flow g from b to a size 100 B period 10 s";
    assertTrue(problem(FLOW + "1 ms deadline 100 us" + slow).hypercycle() <= 1_000_000);
    assertEquals(1000, slot(FLOW + "1 ms deadline 3 us" + slow));
  }

  @Test
  public void aBusyLinkIsNotOverbookedByRounding() {
    // 12.16 us each, 97% of the link.
    String flows =
        IntStream.range(0, 80)
            .mapToObj(flow -> "flow f" + flow + " from a to b period 1 ms offset any size 1500 B\n")
            .collect(Collectors.joining());
    long slot = slot(flows);
    assertTrue("slot " + slot, 80 * Math.ceil(12_160.0 / slot) * slot <= 1_000_000);
  }

  @Test
  public void theSlotDividesPeriodsAndCyclesThatAreNotRound() {
    assertEquals(0, 333_333 % slot(FLOW + "333333 ns"));
    assertEquals(0, 1000 % slot(FLOW + "1 ms reserve a -> s every 77 us at 0 us to 10 us"));
  }

  @Test
  public void frequenciesAreWholeSlotsWhereTheyCanBe() {
    Problem problem =
        problem(
            FLOW
                + "10 ms flow g from a to b size 100 B period 1600 Hz flow h from a to b size 100 B period 60 Hz");
    assertEquals(
        List.of(1, 1, 3), problem.flows().stream().map(flow -> flow.packetsPerPeriod()).toList());
    assertEquals(50_000_000, problem(FLOW + "60 Hz").hypercycle() * slot(FLOW + "60 Hz"));
  }

  @Test
  public void aNarrowRangeOfOffsetsKeepsItsEnds() {
    assertEquals(1000, slot(FLOW + "1 ms offset 101 us to 103 us"));
  }

  @Test
  public void aFlowWithoutASizeGetsRoomForAFullFrameOrAWarning() {
    String unsized = "flow u from a to b period 250 us\n";
    assertEquals(12_500, slot(unsized));
    assertEquals(List.of(), warnings(unsized));
    assertEquals(
        List.of(
            "flow u has no size, so it is taken to fit one slot of 1 us, which holds only 105 B on its way; give it a size"),
        warnings(unsized + FLOW + "1 ms deadline 10 us"));
    assertEquals(List.of(), warnings("slot 1 us " + unsized));
  }

  @Test
  public void absurdTimesGetTheirErrors() {
    String endless = "1" + "0".repeat(28) + " s";
    for (String rest :
        List.of(
            FLOW + endless,
            FLOW + "1 ms deadline " + endless,
            FLOW + "1 ms offset " + endless,
            FLOW + "1 ms margin " + endless,
            FLOW + "1 ms link a -- t latency " + endless,
            FLOW + "0.5 ns",
            FLOW + "1 ms offset 9 us to 3 us",
            FLOW + "999983 ns flow g from a to b period 1000003 ns")) {
      assertTrue(rest, Spec.of(NET + rest).diagnostics().stream().anyMatch(Diagnostic::isError));
    }
  }

  private static List<String> warnings(String flows) {
    return Spec.of(NET + flows).diagnostics().stream()
        .filter(each -> each.severity() == Severity.WARNING)
        .map(Diagnostic::message)
        .toList();
  }

  private static long slot(String flows) {
    return problem(flows).slotNanos();
  }

  private static Problem problem(String flows) {
    Spec spec = Spec.of(NET + flows);
    return spec.problem().orElseThrow(() -> new AssertionError(spec.diagnostics()));
  }
}
