package org.ttestudio.core;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import org.junit.Test;
import org.ttestudio.engine.Monitor;
import org.ttestudio.engine.Scheduler;
import org.ttestudio.engine.Settings;
import org.ttestudio.engine.schedule.Schedule;

/** Random specs on which a search in proportion to their size stops short of the optimum. */
public class SmallSpecsTest {
  @Test
  public void aHeavyFlowTakesThePlaceOfSeveral() {
    assertOptimum(
        33,
        """
        network Small
        slot 500 ns
        switch w0, w1, w2, w3, w4, w5
        endsystem e0, e1, e2
        link e0 -- w2 rate 1000 Mbps latency 0 ns
        link e0 -- w5 rate 2500 Mbps latency 0 ns
        link e1 -- w2 rate 1000 Mbps latency 2100 ns
        link e2 -- w4 rate 1000 Mbps latency 0 ns
        link w0 -- w1 rate 1000 Mbps latency 0 ns
        link w0 -- w2 rate 1000 Mbps latency 300 ns
        link w0 -- w4 rate 10000 Mbps latency 0 ns
        link w1 -- w2 rate 1000 Mbps latency 300 ns
        link w1 -- w3 rate 1000 Mbps latency 0 ns
        link w2 -- w5 rate 1000 Mbps latency 0 ns
        link w3 -- w4 rate 10000 Mbps latency 0 ns
        link w4 -- w5 rate 1000 Mbps latency 2100 ns
        reserve w0 -> w4 every 20 slots at 17
        flow f0 from e2 to e0, e1 period 10000 ns deadline 19460 ns offset 9425 ns size 200 B weight 1 cyclic
        flow f1 from e0 to e1, e2 period 5000 ns deadline 9114 ns offset 1235 ns size 100 B weight 9
        flow f2 from e0 to e2, e1 period 5000 ns deadline 8018 ns offset 2910 ns size 400 B weight 6 copies 2
        flow f3 from e0 to e2 period 10000 ns deadline 5184 ns offset 316 ns size 700 B weight 2 cyclic
        flow f4 from e1 to e2 period 5000 ns deadline 11578 ns offset 159 ns size 100 B weight 7
        flow f5 from e0 to e2 period 20000 ns deadline 34684 ns offset 18116 ns size 400 B weight 1
        flow f6 from e1 to e2, e0 period 20000 ns deadline 43162 ns offset 1148 ns size 200 B weight 5 cyclic
        flow f7 from e1 to e0 period 20000 ns deadline 47941 ns offset 19666 ns size 64 B weight 2 copies 2
        flow f8 from e0 to e2 period 10000 ns deadline 23229 ns offset 1004 ns size 400 B weight 4 copies 2
        flow f9 from e1 to e0 period 10000 ns deadline 24969 ns offset 3858 ns size 400 B weight 2
        flow f10 from e1 to e0 period 10000 ns deadline 17926 ns offset 4038 ns size 700 B weight 8
        """);
  }

  @Test
  public void aTightPackingIsFound() {
    assertOptimum(
        17,
        """
        network Small
        slot 500 ns
        switch w0, w1, w2
        endsystem e0, e1
        precision 300 ns
        link e0 -- w1 rate 1000 Mbps latency 300 ns
        link e1 -- w2 rate 1000 Mbps latency 300 ns
        link w0 -- w1 rate 1000 Mbps latency 2100 ns
        link w0 -- w2 rate 1000 Mbps latency 0 ns
        reserve w0 -> w2 every 48 slots at 26
        flow f0 from e1 to e0 period 24000 ns deadline 42800 ns offset 22933 ns size 64 B weight 1
        flow f1 from e0 to e1 period 12000 ns deadline 23642 ns offset 8472 ns size 64 B weight 1 copies 2
        flow f2 from e1 to e0 period 24000 ns deadline 41119 ns offset 7970 ns size 400 B weight 2 copies 2
        flow f3 from e1 to e0 period 8000 ns deadline 5895 ns offset 6171 ns size 700 B weight 4 copies 2 cyclic
        flow f4 from e1 to e0 period 24000 ns deadline 12086 ns offset 5631 ns size 64 B weight 2
        flow f5 from e0 to e1 period 12000 ns deadline 7079 ns offset 4543 ns size 200 B weight 1
        flow f6 from e1 to e0 period 8000 ns deadline 13608 ns offset 6799 ns size 400 B weight 1
        flow f7 from e0 to e1 period 12000 ns deadline 15894 ns offset 2406 ns size 64 B weight 3 copies 2
        flow f8 from e0 to e1 period 24000 ns deadline 15555 ns offset 1415 ns size 200 B weight 1 copies 2
        flow f9 from e0 to e1 period 8000 ns deadline 16446 ns offset 4455 ns size 200 B weight 4 copies 2
        flow f10 from e0 to e1 period 8000 ns deadline 14341 ns offset 153 ns size 64 B weight 4
        """);
  }

  private static void assertOptimum(long weight, String text) {
    Schedule schedule =
        Scheduler.schedule(
            Spec.of(text).problem().orElseThrow(), Settings.builder().build(), Monitor.SILENT);
    assertEquals(weight, schedule.weight());
    assertTrue(schedule.isOptimal());
  }
}
