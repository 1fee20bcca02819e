package org.ttestudio.dsl.ide.editing;

import static org.junit.Assert.assertEquals;

import java.util.List;
import java.util.Optional;
import org.junit.Test;
import org.ttestudio.core.Spec;
import org.ttestudio.core.pipeline.Pipeline;
import org.ttestudio.core.pipeline.Request;
import org.ttestudio.core.pipeline.ScheduledSpec;
import org.ttestudio.engine.Monitor;
import org.ttestudio.engine.Settings;
import org.ttestudio.engine.Solver;
import org.ttestudio.engine.schedule.Scheme;
import org.ttestudio.io.files.FileProblem;

public class CopiesEditingTest {
  private static final String FLOW =
      "network N slot 10 us switch a, b, c link a -- b link a -- c link c -- b\nflow f from a to b period 1 ms ";

  @Test
  public void completionOffersCopiesOnlyWhereTheyAreValid() {
    assertEquals(List.of("copies"), labels("co"));
    assertEquals(List.of(), labels("copies 2 co"));
    assertEquals(List.of(), labels("route a, b co"));
    assertEquals(List.of(), labels("vlan 5 co"));
    assertEquals(List.of(), labels("copies 2 ro"));
    assertEquals(List.of("vlans"), labels("copies 2 vl"));
    assertEquals(List.of("route"), labels("copies 1 ro"));
  }

  @Test
  public void aHoverListsEachCopy() throws FileProblem {
    Spec spec = Spec.of(FLOW + "copies 2");
    ScheduledSpec scheduled =
        Pipeline.run(Request.of(spec, Settings.of(Scheme.HFS, Solver.AUTO)), Monitor.SILENT)
            .scheduled();
    assertEquals(
        List.of(
            "f: latency 20 us, deadline 1 ms",
            "pattern: cyclic, 2 copies",
            "copy 1: route a, b",
            "copy 2: route a, c, b",
            "first frame, copy 1: slots 0 after its release",
            "first frame, copy 2: slots 0, 1 after its release"),
        Hint.at(spec, Optional.of(scheduled), FLOW.indexOf("f from")).orElseThrow().lines());
  }

  private static List<String> labels(String typed) {
    String text = FLOW + typed;
    return Completions.at(text, text.length()).stream().map(Proposal::label).toList();
  }
}
