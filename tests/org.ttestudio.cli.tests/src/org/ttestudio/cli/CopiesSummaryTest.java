package org.ttestudio.cli;

import static org.junit.Assert.assertEquals;

import org.junit.Test;
import org.ttestudio.support.Invocation;

public class CopiesSummaryTest {
  @Test
  public void copiesAreNeitherFlexibilityNorASpreadOverRoutes() {
    Invocation run =
        Invocation.of("schedule", Invocation.example("flight-control"))
            .exits(0)
            .prints("8 of 8 flows admitted")
            .prints("needed by 0 flows, 8 cyclic; 0 on several routes")
            .prints("3  cyclic, 3 copies");
    assertEquals("", run.err());
  }
}
