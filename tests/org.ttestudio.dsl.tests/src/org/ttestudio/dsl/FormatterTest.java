package org.ttestudio.dsl;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.Test;

public class FormatterTest {
  @Test
  public void formattingKeepsTheModelAndTheCommentsAndIsStable() {
    for (int seed = 0; seed < 100; seed++) {
      ParsedSpec wild = SpecParser.parse(RandomSpecs.text(seed));
      assertFalse("seed " + seed + ": " + wild.diagnostics(), wild.hasErrors());
      ParsedSpec tidy = SpecParser.parse(wild.formatted());
      assertTrue(
          "seed " + seed,
          EcoreUtil.equals(wild.network().orElseThrow(), tidy.network().orElseThrow()));
      assertEquals(wild.text().replaceAll("\\s", ""), tidy.text().replaceAll("\\s", ""));
      assertEquals(tidy.text(), tidy.formatted());
    }
  }

  @Test
  public void laysOutAStatementALine() {
    String wild =
        "\n  // top\nnetwork   N slot 15us\n\n\n\n\tswitch a ,b link a--b   // cable  \nflow f from a to b\nperiod 1slot";
    assertEquals(
        """
        // top
        network N
        slot 15 us

        switch a, b
        link a -- b   // cable
        flow f from a to b
            period 1 slot
        """,
        SpecParser.parse(wild).formatted());
  }

  @Test
  public void spacesReservedTimesAndRanges() {
    assertEquals(
        "network N\nreserve a -> b every 1 ms at 0 to 3, 10 us to 20 us, 2\nslot 1 us\n",
        SpecParser.parse("network N reserve a->b every 1ms at 0  to 3,10us to 20us ,2 slot 1us")
            .formatted());
  }

  @Test
  public void spacesTheSettingsOfDevicesAndLeavesTheirTextsAlone() {
    assertEquals(
        "network N\ndevice a port \"3\" 3 bridge \"b  //0\" offload\ndevices basetime 5 ns\n",
        SpecParser.parse(
                "network N device a port\"3\"3  bridge\"b  //0\"offload devices basetime 5ns")
            .formatted());
  }

  @Test
  public void keepsWindowsLineEnds() {
    assertEquals(
        "network N\r\nslot 1 us\r\n", SpecParser.parse("network N\r\n slot 1us").formatted());
  }

  @Test
  public void leavesATextWithSyntaxErrorsAlone() {
    assertEquals("network  N link a", SpecParser.parse("network  N link a").formatted());
  }

  @Test
  public void aFractionHasNoSpacesAndStartsNoComment() {
    String head = "network N\nswitch a, b\nflow f from a to b period ";
    assertEquals(head + "1/3 ms\n", SpecParser.parse(head + "1 / 3ms").formatted());
    assertEquals(
        head + "1 /* x */ / /* y */ 3 ms\n",
        SpecParser.parse(head + "1/* x */ / /* y */3 ms").formatted());
  }
}
