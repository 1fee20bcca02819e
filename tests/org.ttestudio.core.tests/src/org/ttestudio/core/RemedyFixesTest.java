package org.ttestudio.core;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.util.List;
import org.junit.Test;
import org.ttestudio.core.fixes.RemedyFixes;
import org.ttestudio.core.pipeline.Pipeline;
import org.ttestudio.core.pipeline.Request;
import org.ttestudio.core.pipeline.ScheduledSpec;
import org.ttestudio.dsl.diagnostics.Fix;
import org.ttestudio.engine.Monitor;
import org.ttestudio.engine.Settings;
import org.ttestudio.engine.schedule.Remedy;
import org.ttestudio.io.files.FileProblem;

public class RemedyFixesTest {
  private static final String NET = "network N slot 10 us switch a, b link a -> b\n";

  @Test
  public void everyFixOfARejectionLetsAllFlowsIn() {
    assertEquals(
        List.of("Set the deadline of g to 27 us", "Set the offset of g to any", "Comment out f"),
        mendingFixes(
            "flow f from a to b\n period 90 us offset 10 us deadline 10 us weight 2 flow g from a to b period 90 us offset 3 us deadline 17 us"));
    assertEquals(
        List.of("Remove 'cyclic' from g", "Set the period of g to 60 us", "Comment out f"),
        mendingFixes(
            "flow f from a to b period 2 slots cyclic weight 2\nflow g from a to b cyclic period 3 slots"));
    assertEquals(
        List.of("Set the deadline of g to 30 us"),
        mendingFixes(
                "reserve a -> b every 6 slots at 0, 1 flow g from a to b period 2 slots // late")
            .subList(0, 1));
  }

  @Test
  public void anOffsetOfAnyFormIsFreed() {
    String first =
        NET
            + "flow f from a to b period 90 us deadline 10 us weight 2\nflow g from a to b period 90 us ";
    assertMends(
        first + "deadline 10 us // late",
        "Set the offset of g to any",
        "deadline 10 us offset any // late");
    assertMends(
        first + "offset 0 us to 5 us deadline 10 us",
        "Set the offset of g to any",
        "90 us offset any deadline 10 us");
  }

  @Test
  public void aLongerPeriodTakesItsDeadlineAlongOnlyIfItMust() {
    String flow = NET + "flow g from a to b size 1500 B period ";
    assertMends(
        flow + "10 us deadline 30 us",
        "Set the period of g to 20 us",
        "period 20 us deadline 30 us");
    assertMends(flow + "10 us", "Set the period of g to 20 us", "B period 20 us");
    assertMends(
        flow + "100000 Hz deadline 10 us",
        "Set the period and the deadline of g to 20 us",
        "period 20 us deadline 20 us");
  }

  @Test
  public void aCableGetsFasterHoweverItIsWritten() {
    String net =
        "network N slot 10 us rate 100 Mbps switch a, b, c link c -- a\nflow g from a to b period 50 us size 1500 B\n";
    String both = "Set the rate of a -- b to 1 Gbps";
    assertMends(net + "link a -- b // old", both, "link a -- b rate 1 Gbps // old");
    assertMends(
        net + "link a -> b rate 0.1 Gbps latency 1 us\nlink b -> a",
        both,
        "link a -> b rate 1 Gbps latency 1 us\nlink b -> a rate 1 Gbps");
    assertMends(
        net + "link b -> a rate 10 Mbps\nlink a -> b",
        "Set the rate of a -> b to 1 Gbps",
        "link b -> a rate 10 Mbps\nlink a -> b rate 1 Gbps");
  }

  @Test
  public void commentingOutKeepsTheLineEnds() {
    String flows = "flow f from a to b period 10 us weight 2 flow g from a to b period 10 us\n";
    assertMends((NET + flows).replace("\n", "\r\n"), "Comment out f", "weight 2\r\n flow g");
  }

  @Test
  public void aSlotGetsFiner() {
    assertMends(
        NET + "flow g from a to b period 100 us deadline 8 us size 100 B",
        "Set the slot to 5 us",
        "network N slot 5 us switch");
  }

  @Test
  public void theRemediesOfAnUnscheduledFlowEditThatFlow() {
    String first = NET + "other share 40% // spare\nflow g from a to b period 1 ms size 64 B";
    String last = "\nflow f from a to b period 1 ms\n";
    String text = first + " class rc\n  jitter 5 us\n  priority 3 weight 2" + last;
    assertEquals(
        text.replace("weight 2", "weight 2 deadline 1.5 ms"),
        fixed(text, new Remedy.Deadline(0, "1.5 ms")));
    assertEquals(text.replace("priority 3", "priority 6"), fixed(text, new Remedy.Priority(6)));
    assertEquals(text.replace("40%", "25 %"), fixed(text, new Remedy.Share(25)));
    assertEquals(
        text.replace("flow f", "// flow f"), fixed(text, new Remedy.LeaveOut(List.of(0), "f")));
    assertEquals(
        first + " class tt offset any\n  weight 2" + last, fixed(text, new Remedy.Scheduled()));
  }

  @Test
  public void everyFixOfAnUnscheduledFlowLetsItIn() {
    assertEquals(
        List.of(
            "Set the priority of g to 6",
            "Set the rate of a -> b to 10 Gbps",
            "Schedule g as class tt, at any offset"),
        mendingFixes(
                "flow g from a to b period 1 ms deadline 60 us size 100 B class rc priority 2\nflow f from a to b period 10 ms size 15 kB class rc priority 5 weight 3")
            .subList(1, 4));
  }

  /** With a remedy of the flow g. */
  private static String fixed(String text, Remedy remedy) {
    Spec spec = Spec.of(text);
    String fixed =
        RemedyFixes.of(spec, spec.flowNames().indexOf("g"), remedy).orElseThrow().applyTo(text);
    assertEquals(List.of(), Spec.of(fixed).diagnostics());
    return fixed;
  }

  private static void assertMends(String text, String label, String result) {
    List<Fix> fixes =
        solve(text).rejection(Spec.of(text).flowNames().indexOf("g")).orElseThrow().fixes();
    String mended =
        fixes.stream()
            .filter(fix -> fix.label().equals(label))
            .findFirst()
            .orElseThrow(() -> new AssertionError(fixes))
            .applyTo(text);
    assertTrue(mended, mended.contains(result));
    assertTrue(mended, solve(mended).schedule().admitsAll());
  }

  private static List<String> mendingFixes(String flows) {
    ScheduledSpec scheduled = solve(NET + flows);
    List<Fix> fixes =
        scheduled.rejection(scheduled.spec().flowNames().indexOf("g")).orElseThrow().fixes();
    for (Fix fix : fixes) {
      ScheduledSpec mended = solve(fix.applyTo(NET + flows));
      assertTrue(
          fix.label(), mended.schedule().admitsAll() && mended.spec().flowNames().contains("g"));
    }
    return fixes.stream().map(Fix::label).toList();
  }

  static ScheduledSpec solve(String text) {
    try {
      return Pipeline.run(Request.of(Spec.of(text), Settings.builder().build()), Monitor.SILENT)
          .scheduled();
    } catch (FileProblem e) {
      throw new AssertionError(e);
    }
  }
}
