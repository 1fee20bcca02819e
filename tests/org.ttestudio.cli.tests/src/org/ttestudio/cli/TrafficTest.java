package org.ttestudio.cli;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.Rule;
import org.junit.Test;
import org.ttestudio.support.Invocation;
import org.ttestudio.support.Rig;

/** How unscheduled flows are planned, refused, kept and verified. */
public class TrafficTest {
  private static final String STAR =
      """
      network Star
      slot 10 us
      rate 100 Mbps
      endsystem s, t, d
      switch a
      link s -- a
      link t -- a
      link a -- d
      """;

  @Rule public final Rig rig = new Rig();

  private Invocation check(String more) throws IOException {
    return rig.spec(STAR + more).run("check");
  }

  private long bound(String spec) throws IOException {
    rig.spec(spec).run("schedule", "-o", rig.file("s.json")).exits(0);
    return Long.parseLong(
        Files.readString(rig.file("s.json"))
            .replaceAll("(?s).*\"boundsNs\": \\{\"d\": (\\d+).*", "$1"));
  }

  @Test
  public void undeclaredTrafficCostsAFrameAndTheClocksAtEachHop() throws IOException {
    String flow = "flow f from s to d period 10 ms size 105 B class rc\n";
    assertEquals(2 * 10_000, bound(STAR + "other none\n" + flow));
    assertEquals(2 * (10_000 + 80 * 1542 + 80 * 532), bound(STAR + flow));
  }

  @Test
  public void aLongPacketPaysForItsLengthOnce() throws IOException {
    String line =
        """
        network Line
        slot 1 us
        endsystem s, d
        switch a, b, c, e
        link s -- a
        link a -- b rate 10 Gbps
        link b -- c
        link c -- e rate 10 Gbps
        link e -- d
        shaper priority 3 slope 500 Mbps
        flow control from s to d period 250 us size 1000 B
        flow video from s to d period 100 ms size 600 kB priority 3 class \
        """;
    long packet = 400 * 8 * 1542;
    assertTrue(bound(line + "rc") < 1.15 * packet);
    assertTrue(bound(line + "cbs") < 1.15 * 2 * packet);
  }

  @Test
  public void camerasShareASmallBufferWithUrgentAudio() throws IOException {
    rig.spec(
            STAR.replace("100 Mbps", "1 Gbps")
                + """
        device a buffer 32 KiB
        flow left from s to d period 30 Hz deadline 20 ms size 500 kB class cbs
        flow right from t to d period 30 Hz deadline 20 ms size 500 kB class cbs
        flow audio from s to d period 250 us deadline 500 us size 400 B class cbs
        """)
        .assertReplays(List.of("tables"));
  }

  @Test
  public void queuesAreSetAsideAndPriority7StaysFree() throws IOException {
    rig.spec(
            STAR
                + """
        devices queues 5
        flow f from s to d period 1 ms size 100 B
        flow g from t to d period 1 ms size 100 B
        flow status from s to d period 10 ms size 100 B class rc
        flow audio from t to d period 10 ms size 100 B class cbs
        """)
        .assertReplays(List.of("tables"));
    assertFalse(rig.read("schedule.json").contains("\"priority\": 7"));
    assertFalse(rig.read("priorities.json").contains("7"));
  }

  @Test
  public void windowsMoveTogetherToLeaveAGapForALongFrame() throws IOException {
    String windows =
        IntStream.range(0, 10)
            .mapToObj(
                flow ->
                    "flow f%d from s to d period 1 ms offset %d us size 64 B\n"
                        .formatted(flow, 100 * flow))
            .collect(Collectors.joining());
    check(windows + "flow bulk from t to d period 10 ms size 1522 B class rc\n").exits(0);
    check(
            windows.replace("size", "deadline 20 us weight 2 size")
                + "flow bulk from t to d period 10 ms size 1522 B class rc\n")
        .complains("The gate of a -> d is never open for long enough for its frames of 1522 B");
  }

  @Test
  public void aFlowGoesRoundAFullPort() throws IOException {
    check(
            """
        switch b
        link s -- b
        link b -- d
        flow one from s to d period 1 ms size 8000 B class be
        flow two from s to d period 1 ms size 8000 B class be
        """)
        .exits(0);
  }

  @Test
  public void otherShareLimitsTheScheduledFlows() throws IOException {
    String flows =
        "flow f from s to d period 100 us size 355 B weight 2\nflow g from t to d period 100 us size 355 B\n";
    check("other share 40 %\n" + flows).exits(0);
    check("other share 41 %\n" + flows)
        .exits(1)
        .complains("flow g is rejected: left out for a device's limit")
        .complains("leave other traffic 40% of its time")
        .complains("fits with 'other share 40 %'");
  }

  @Test
  public void onlyWhatIsProvedIsImpossible() throws IOException {
    check("flow f from s to d period 1 ms deadline 19 us size 105 B class rc")
        .complains("impossible alone")
        .complains("at least 20 us to d")
        .complains("fits with a deadline of 352 us");
    check("flow f from s to d period 1 ms size 13 kB class be")
        .complains("impossible alone")
        .complains("slower than its mean rate");
    check("flow f from s to d period 1 ms deadline 20 us size 105 B class rc")
        .complains("not placed by this search")
        .complains("The least bound that was found for it is 351.84 us to d")
        .complains("fits with class tt");
  }

  @Test
  public void eachObstacleIsNamed() throws IOException {
    String heavy = "flow heavy from t to d period 1 ms size 1500 B weight 2 ";
    String light = "\nflow f from s to d period 1 ms size 1500 B ";
    check(heavy + "class rc priority 3" + light + "class cbs priority 3")
        .complains("Priority 3 is not free for class cbs on a -> d")
        .complains("it meets heavy");
    check(heavy + "class be priority 4" + light + "class rc priority 3")
        .complains("Priority 3 is not free for class rc on a -> d");
    check(
            "shaper priority 3 slope 20 Mbps\n"
                + heavy
                + "deadline 9 ms class cbs priority 3"
                + light
                + "deadline 9 ms class cbs priority 3")
        .complains("has a slope of 20 Mbps on a -> d");
    check("device a buffer 2000 B\n" + heavy + "class rc" + light + "class rc")
        .complains("B of buffer, and has 2000 B")
        .complains("fits with 'device a buffer");
    check("device a guardband 500 B\n" + heavy + light + "class rc")
        .complains("longer than the guard band on a -> d");
    check("other none\n" + heavy + "deadline 250 us class rc" + light + "class be")
        .complains("the bound of heavy would be 364.8 us, above its deadline of 250 us");
  }

  @Test
  public void aChangeLeavesTheOtherDevicesAlone() throws IOException {
    String before = STAR + "flow audio from s to d period 1 ms size 200 B class cbs\n";
    rig.spec(before).generate(Rig.FORMATS).exits(0);
    rig.spec(before + "flow news from t to d period 5 ms size 200 B class rc\n")
        .run(
            "generate",
            "--out",
            rig.file("next"),
            "--keep",
            rig.out(),
            "--format",
            "tables,yang,taprio")
        .exits(0)
        .prints("Kept 1, moved 0, added 1 (news), dropped 0");
    for (String file : List.of("s/tables.json", "s/netconf.xml", "s/shaping.xml", "s/shape.sh")) {
      assertEquals(file, rig.read(file), Files.readString(rig.file("next").resolve(file)));
    }
  }

  @Test
  public void aKeptFlowThatHasChangedIsPlacedAnew() throws IOException {
    String flow = "flow status from s to d period 10 ms size 200 B class rc priority ";
    rig.spec(STAR + flow + 2).generate(List.of("tables")).exits(0);
    rig.spec(STAR + flow + 3)
        .run("schedule", "--keep", rig.out())
        .prints("Kept 0, moved 1 (status)");
    rig.spec(STAR + flow + "2 deadline 50 us")
        .run("schedule", "--keep", rig.out())
        .prints("dropped 1 (status)");
  }

  @Test
  public void verifyRefusesEachKindOfEdit() throws IOException {
    rig.spec(
        STAR
            + "flow f from t to d period 1 ms size 100 B\nflow audio from s to d period 1 ms size 200 B class cbs\nflow log from s to d period 1 ms size 200 B class be\n");
    Map<List<String>, String> faults =
        Map.of(
            List.of("\"d\": \\d+", "\"d\": 40000"), "cannot be proved",
            List.of("\"d\": \\d+", "\"d\": 1000001"), "misses the deadline",
            List.of(", \"boundsNs\": \\{[^}]*}", ""), "lacks a bound",
            List.of("\"bps\": \\d+", "\"bps\": 1000"), "error: ",
            List.of("\"bps\": \\d+", "\"bps\": 100000001"), "rules out",
            List.of("\"priority\": 0", "\"priority\": 5"), "which has another class",
            List.of("\"priority\": 1, \"routes", "\"priority\": 2, \"routes"), "has no slope",
            List.of("\"class\": \"be\"", "\"class\": \"rc\""), "its class is be");
    for (var fault : faults.entrySet()) {
      rig.generate(List.of("tables")).exits(0);
      rig.run("verify", rig.out().resolve("schedule.json")).exits(0);
      rig.edit("schedule.json", fault.getKey().get(0), fault.getKey().get(1));
      rig.run("verify", rig.out().resolve("schedule.json")).exits(1).complains(fault.getValue());
    }
  }
}
