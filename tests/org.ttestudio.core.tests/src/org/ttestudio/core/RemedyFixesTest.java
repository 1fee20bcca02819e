package org.ttestudio.core;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.util.List;
import org.junit.Test;
import org.ttestudio.dsl.diagnostics.Fix;
import org.ttestudio.engine.Monitor;
import org.ttestudio.engine.Settings;
import org.ttestudio.io.files.FileProblem;

public class RemedyFixesTest {
  private static final String NET = "network N slot 10 us switch a, b link a -> b\n";

  @Test
  public void everyFixOfARejectionLetsAllFlowsIn() {
    assertEquals(
        List.of("Set the deadline of g to 27 us", "Comment out f"),
        mendingFixes(
            "flow f from a to b\n period 90 us offset 10 us deadline 10 us weight 2 flow g from a to b period 90 us offset 3 us deadline 17 us"));
    assertEquals(
        List.of("Remove 'cyclic' from g", "Comment out f"),
        mendingFixes(
            "flow f from a to b period 2 slots cyclic weight 2\nflow g from a to b cyclic period 3 slots"));
    assertEquals(
        List.of("Set the deadline of g to 30 us"),
        mendingFixes(
                "reserve a -> b every 6 slots at 0, 1 flow g from a to b period 2 slots // late")
            .subList(0, 1));
  }

  private static List<String> mendingFixes(String flows) {
    List<Fix> fixes =
        solve(NET + flows).diagnostics().stream().flatMap(each -> each.fixes().stream()).toList();
    fixes.forEach(
        fix ->
            assertTrue(
                fix.label(),
                solve(fix.applyTo(NET + flows)).schedule().admitsAll()
                    && solve(fix.applyTo(NET + flows)).spec().flowNames().contains("g")));
    return fixes.stream().map(Fix::label).toList();
  }

  private static ScheduledSpec solve(String text) {
    try {
      return Pipeline.run(Request.of(Spec.of(text), Settings.builder().build()), Monitor.SILENT)
          .scheduled();
    } catch (FileProblem e) {
      throw new AssertionError(e);
    }
  }
}
