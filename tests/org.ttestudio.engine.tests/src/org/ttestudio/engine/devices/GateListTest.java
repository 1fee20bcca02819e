package org.ttestudio.engine.devices;

import static org.junit.Assert.assertEquals;

import java.util.List;
import java.util.Optional;
import org.junit.Test;
import org.ttestudio.engine.devices.GateList.Entry;
import org.ttestudio.engine.problem.DeviceLimits;

public class GateListTest {
  private static Hop hop(int cycle, int start, int hold, int priority) {
    return new Hop(0, 0, cycle, priority, 0, start, hold, hold, Optional.empty());
  }

  @Test
  public void neighboursMergeAndTheUnusedQueuesOpenInBetween() {
    assertEquals(
        new GateList(1, List.of(new Entry(0x80, 3), new Entry(0x40, 1), new Entry(0x3f, 6))),
        GateList.of(
            List.of(hop(10, 1, 1, 7), hop(10, 2, 2, 7), hop(10, 4, 1, 6)), DeviceLimits.DEFAULT));
  }

  @Test
  public void theCycleIsTheShortestThatRepeats() {
    assertEquals(
        new GateList(0, List.of(new Entry(0x80, 1), new Entry(0x7f, 3))),
        GateList.of(List.of(hop(8, 0, 1, 7), hop(8, 4, 1, 7)), DeviceLimits.DEFAULT));
  }

  @Test
  public void aWindowAcrossTheEdgeStaysWhole() {
    assertEquals(
        new GateList(2, List.of(new Entry(0x7, 7), new Entry(0x8, 3))),
        GateList.of(List.of(hop(10, 19, 2, 7), hop(10, 1, 1, 7)), new DeviceLimits(4, 9, 9)));
  }
}
