package org.ttestudio.replay;

import static org.ttestudio.support.Rig.CHAIN;

import java.io.IOException;
import java.util.List;
import org.junit.Rule;
import org.junit.Test;
import org.ttestudio.support.Rig;

/** Flows are replayed apart at first. Each of these faults shows only when two are together. */
public class ReplayEncountersTest {
  /** Two flows that are in the switch at the same time, and share no port. */
  private static final String PAIR =
      """
      network Pair
      slot 10 us
      endsystem s, t, d, e
      switch a
      link s -- a
      link t -- a
      link a -- d
      link a -- e
      flow f from s to d period 80 us size 100 B
      flow g from t to e period 80 us size 100 B
      """;

  @Rule public final Rig rig = new Rig();

  @Test
  public void inABufferThatHoldsEither() throws IOException {
    rig.spec(PAIR).assertReplays(List.of("tables"));
    rig.edit("a/tables.json", "Bytes\": 200", "Bytes\": 199");
    rig.simulate().exits(1).complains("overflows the buffer");
  }

  @Test
  public void inAPolicingGateThatPassesEither() throws IOException {
    rig.spec(PAIR).assertReplays(List.of("yang"));
    rig.edit("a/policing.xml", "<stream-gate-ref>4", "<stream-gate-ref>3");
    rig.simulate().exits(1).complains("its window is used up");
  }

  @Test
  public void onAWireThatTwoQueuesWantAtOnce() throws IOException {
    rig.spec(CHAIN.replace("deadline 30 us", "")).assertReplays(List.of("tables"));
    rig.edit(
        "a/tables.json",
        "\"openNs\": 10000(, \"lengthNs\": 10000, \"flow\")",
        "\"openNs\": 20000$1");
    rig.edit("d/tables.json", "\"holdNs\": \\d+", "\"holdNs\": 80000");
    rig.simulate().exits(1).complains("are lost: at a").complains("at another time");
  }

  @Test
  public void inAQueueThatServesNeither() throws IOException {
    rig.spec(CHAIN.replace("deadline 30 us", "")).assertReplays(List.of("tables"));
    rig.edit("a/tables.json", "\\[0, 1, 2, 3, 4, 5, 6, 7\\]", "[0, 1, 2, 3, 4, 4, 4, 7]");
    rig.edit("a/tables.json", "Bytes\": 200", "Bytes\": 20000");
    rig.simulate().exits(1).complains("packet 0 shares its queue on eth2 with a frame of f");
  }
}
