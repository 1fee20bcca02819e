package org.ttestudio.core;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.Test;
import org.ttestudio.core.pipeline.ScheduledSpec;
import org.ttestudio.dsl.diagnostics.Diagnostic;
import org.ttestudio.engine.schedule.Rejection;
import org.ttestudio.engine.schedule.Remedy;

public class FinerSlotsTest {
  private static final String NET = " switch s endsystem a, b link a -- s link s -- b\n";
  private static final String TIGHT = "flow f from a to b period 1 ms deadline 15 us size 100 B\n";

  @Test
  public void theLongestSlotThatHelpsIsTheFirstRemedy() {
    Rejection rejection = rejection("slot 20 us", TIGHT);
    assertEquals(new Remedy.Slot(5000, "5 us"), rejection.remedies().get(0));
    assertTrue(
        rejection.reason(),
        rejection
            .reason()
            .matches(
                "the rounding to slots of 20 us keeps it out; impossible alone: [^;]*; fits with a slot of 5 us; fits with a deadline of 40 us"));
  }

  @Test
  public void aLinkThatIsFullOfRoundingGetsTheRemedyToo() {
    String flows =
        IntStream.range(0, 6)
            .mapToObj(flow -> "flow f" + flow + " from a to s period 100 us size 100 B\n")
            .collect(Collectors.joining());
    assertEquals(
        new Remedy.Slot(10_000, "10 us"), rejection("slot 20 us", flows).remedies().get(0));
  }

  @Test
  public void noSlotIsOfferedWhereItWouldChangeWhatTheSpecMeans() {
    assertFalse(
        rejection("slot 20 us", TIGHT.replace("1 ms", "50 slots")).reason().contains("rounding"));
    assertFalse(
        rejection("slot 20 us", TIGHT.replace("size 100 B", "")).reason().contains("rounding"));
    String reason = rejection("slot 20 us", TIGHT + "flow g from b to a period 1 ms").reason();
    assertTrue(reason, reason.startsWith("the rounding") && !reason.contains("fits with a slot"));
  }

  @Test
  public void roundingIsNotBlamedForAFlowThatIsLateAnyway() {
    assertTrue(
        rejection("slot 20 us", TIGHT.replace("15 us", "1 us"))
            .reason()
            .startsWith("impossible alone"));
  }

  @Test
  public void aPickedSlotThatCostsAFlowIsReplaced() {
    // Cyclic frames must share the 10 us that divide both periods, which no estimate of loads sees.
    String text =
        "network N"
            + NET
            + "flow f from a to b period 1010 us size 100 B cyclic flow g from a to b period 1000 us size 100 B cyclic";
    ScheduledSpec scheduled = RemedyFixesTest.solve(text);
    long used = scheduled.problem().slotNanos();
    assertTrue(scheduled.schedule().admitsAll());
    assertTrue(used < Spec.of(text).problem().orElseThrow().slotNanos());
    assertEquals(
        List.of(
            "the spec states no slot, so a slot of " + scheduled.problem().time(1) + " is picked"),
        scheduled.diagnostics().stream()
            .map(Diagnostic::message)
            .filter(message -> message.contains("picked"))
            .toList());
  }

  private static Rejection rejection(String slot, String flows) {
    return RemedyFixesTest.solve("network N " + slot + NET + flows).schedule().outcomes().stream()
        .filter(Rejection.class::isInstance)
        .map(Rejection.class::cast)
        .findFirst()
        .orElseThrow();
  }
}
