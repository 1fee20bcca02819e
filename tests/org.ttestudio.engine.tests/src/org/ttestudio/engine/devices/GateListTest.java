package org.ttestudio.engine.devices;

import static org.junit.Assert.assertEquals;

import java.util.List;
import org.junit.Test;

public class GateListTest {
  @Test
  public void aListStartsWhereTheGatesChangeAndHasItsShortestCycle() {
    GateList list =
        new GateList(
            0,
            List.of(
                new GateList.Entry(1, 2),
                new GateList.Entry(64, 1),
                new GateList.Entry(1, 3),
                new GateList.Entry(64, 1),
                new GateList.Entry(1, 1)));
    assertEquals(
        new GateList(2, List.of(new GateList.Entry(64, 1), new GateList.Entry(1, 3))),
        list.shortest());
  }
}
