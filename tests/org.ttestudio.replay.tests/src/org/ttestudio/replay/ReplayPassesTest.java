package org.ttestudio.replay;

import static org.junit.Assert.assertTrue;
import static org.ttestudio.support.Rig.CHAIN;
import static org.ttestudio.support.Rig.FORMATS;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import org.junit.Rule;
import org.junit.Test;
import org.ttestudio.support.Rig;

/** Each disturbance of the replay fails each format, once the safeguard against it is removed. */
public class ReplayPassesTest {
  private static final String RING =
      """
      network Ring slot 10 us endsystem s, d switch a, b, c
      link s -- a link a -- b link b -- c link c -- a link c -- d
      flow f from s to d period 80 us size 100 B
      """;

  /** The switch has one flow, so only the time at which it accepts frames protects it. */
  private static final String SINGLE =
      """
      network Single slot 10 us endsystem s, d switch a link s -- a link a -- d
      flow f from s to d period 80 us size 100 B
      """;

  @Rule public final Rig rig = new Rig();

  @Test
  public void twoFlowsInOneQueueAreFoundEvenThoughBothArriveInTime() throws IOException {
    rig.spec(CHAIN).assertReplays(FORMATS);
    rig.edit("a/tables.json", "\\[0, 1, 2, 3, 4, 5, 6, 7\\]", "[0, 1, 2, 3, 4, 6, 6, 7]");
    rig.edit("a/tables.json", "\"queue\": 5", "\"queue\": 6");
    rig.edit("a/netconf.xml", "<priority5>5", "<priority5>6");
    rig.edit("a/netconf.xml", "value>32<", "value>64<");
    rig.edit("a/taprio.sh", "map 0 1 2 3 4 5", "map 0 1 2 3 4 6");
    rig.edit("a/taprio.sh", "S 20", "S 40");
    // The second frame comes within the first one's window, which is long enough for both.
    assertAllFail("flow g");
  }

  @Test
  public void filesMadeWithoutAPrecisionFailWithAClockThatIsBehind() throws IOException {
    rig.spec(SINGLE).assertReplays(FORMATS);
    rig.spec(SINGLE + "precision 2 us");
    assertAllFail("with skewed clocks: at a, -1136 ns into the replay");
  }

  @Test
  public void filesMadeWithoutAPrecisionFailWithAClockThatIsAhead() throws IOException {
    String slow = SINGLE.replace("link s -- a", "link s -- a latency 9 us");
    rig.spec(slow).assertReplays(FORMATS);
    rig.spec(slow + "precision 500 ns");
    assertAllFail("with skewed clocks: at a, 10460 ns into the replay");
  }

  @Test
  public void anIntervalThatStartsTooEarlyFails() throws IOException {
    rig.spec(SINGLE).assertReplays(FORMATS);
    editSource("\"leadNs\": \\d+", "\"leadNs\": 75000");
    assertAllFail("when sources hand over early");
  }

  @Test
  public void anIntervalThatEndsTooLateFails() throws IOException {
    rig.spec(SINGLE + "margin 2 us").assertReplays(FORMATS);
    editSource("\"lagNs\": 2000", "\"lagNs\": 9500");
    assertAllFail("when sources hand over late");
  }

  @Test
  public void withoutPolicingBadFramesDoHarm() throws IOException {
    rig.spec(CHAIN).assertReplays(FORMATS);
    Files.delete(rig.out().resolve("a/policing.xml"));
    Files.delete(rig.out().resolve("a/police.sh"));
    rig.edit("a/tables.json", ", \"frames\": 1, \"bytes\": 100", "");
    assertAllFail("flow f: with ");
  }

  @Test
  public void aWindowThatTakesTwoFramesFailsWithExtraOnes() throws IOException {
    rig.spec(SINGLE).assertReplays(FORMATS);
    rig.edit("a/tables.json", "\"frames\": 1", "\"frames\": 2");
    rig.edit("a/policing.xml", "octet-max>80", "octet-max>160");
    rig.edit("a/police.sh", "-1 78", "-1 156");
    assertAllFail("with extra frames");
  }

  @Test
  public void aWindowThatClosesTooLateFailsWithLateFrames() throws IOException {
    rig.spec(SINGLE).assertReplays(FORMATS);
    rig.edit("a/tables.json", "10000, \"priority\"", "30000, \"priority\"");
    rig.edit("a/policing.xml", "(?s)value>10000<(.*?)value>70000<", "value>30000<$1value>50000<");
    rig.edit(
        "a/police.sh",
        "(?s)base-time .*open 10000",
        "base-time 30000 cycle-time 80000 sched-entry close 50000 sched-entry open 30000");
    assertAllFail("with late frames");
  }

  @Test
  public void strayFragmentsFillABufferNoFasterThanTheirCableCould() throws IOException {
    String train =
        """
        network Train slot 12500 ns endsystem s, d switch a link s -- a link a -- d
        flow f from s to d period 800 us size 24000 B
        """;
    rig.spec(train).generate(FORMATS).exits(0);

    // Of 16 fragments, one waits for its gate and three come as a burst.
    rig.spec(train + "device a buffer 6084 B").assertFaultless(FORMATS);
    rig.spec(train + "device a buffer 3042 B");
    assertAllFail("overflows the buffer");
  }

  @Test
  public void withoutALimitOnSizeOversizeFramesBlockTheQueue() throws IOException {
    rig.spec(SINGLE).assertReplays(FORMATS);
    rig.edit("a/tables.json", "\"bytes\": 100", "\"bytes\": 1522");
    rig.edit("a/policing.xml", "size>80<", "size>1502<");
    rig.edit("a/policing.xml", "max>80<", "max>1502<");
    rig.edit("a/netconf.xml", "sdu>80<", "sdu>1502<");
    rig.edit("a/police.sh", "mtu 92", "mtu 1514");
    rig.edit("a/police.sh", "-1 78", "-1 1500");
    assertAllFail("with oversize frames");
  }

  /** Only a sender that never pauses is sure to hit a window of one nanosecond. */
  @Test
  public void aGapInThePolicingFailsWithABabblingSource() throws IOException {
    rig.spec(SINGLE).assertReplays(FORMATS);
    rig.edit(
        "a/tables.json",
        "(\\{.*\"openNs\": )0, \"lengthNs\": 10000(, \"priority.*\\})",
        "$0, $1 50000, \"lengthNs\": 1$2");
    String entry =
        "<gate-control-entry><index>%s</index><time-interval-value>%s</time-interval-value>"
            + "<gate-state-value>%s</gate-state-value></gate-control-entry>";
    rig.edit(
        "a/policing.xml",
        "<gate-control-entry>.*>70000<.*",
        entry.formatted(1, 40000, "closed")
            + entry.formatted(2, 1, "open")
            + entry.formatted(3, 29999, "closed"));
    rig.edit(
        "a/police.sh",
        "close 70000",
        "close 40000 sched-entry open 1 -1 78 sched-entry close 29999");
    assertAllFail("with a babbling source");
  }

  @Test
  public void aSourceWhosePortPassesTwoFramesFails() throws IOException {
    rig.spec(SINGLE + "margin 1 us").assertReplays(FORMATS);
    rig.edit("s/police.sh", "-1 92", "-1 184");
    assertFails(List.of("taprio"), "with extra frames: at s");
  }

  @Test
  public void aWrongPriorityThatIsLetInFails() throws IOException {
    rig.spec(CHAIN).assertReplays(FORMATS);
    rig.edit("a/tables.json", ", \"priority\": 6", "");
    rig.edit("a/policing.xml", "<stream-filter-instance-table>.*wildcard.*", "");
    rig.edit("a/taprio.sh", "vlan_prio 6 ", "");
    assertAllFail("is taken for one of flow f");
  }

  @Test
  public void anUnknownAddressThatReachesAScheduledQueueFails() throws IOException {
    rig.spec(CHAIN).assertReplays(FORMATS);
    rig.edit("a/policing.xml", "<stream-filter-instance-table>.*<wildcard>.*", "");
    rig.edit("a/taprio.sh", " dst_mac 03:25:2f:10:c8:36", "");
    // Tables forward no unknown address in a scheduled VLAN, and give other traffic priority 0.
    rig.edit("a/tables.json", "\\[0, 1, 2,", "[6, 1, 2,");
    assertAllFail("enters a queue of scheduled frames");
  }

  @Test
  public void filesMadeWithoutAGuardBandFailOnGatesThatDoNotLookAhead() throws IOException {
    rig.spec(SINGLE + "device a guardband 1522 B").assertReplays(FORMATS);
    rig.spec(SINGLE + "device a guardband 1200 B").assertReplays(FORMATS);
    rig.spec(SINGLE + "device a guardband 1522 B");
    assertAllFail("with a frame of other traffic");
  }

  @Test
  public void aGateForOtherTrafficThatIsOpenInAWindowFails() throws IOException {
    rig.spec(SINGLE).assertReplays(FORMATS);
    rig.edit("a/tables.json", "\"guardNs\": 0", "\"guardNs\": -500");
    rig.edit("a/netconf.xml", "value>64<", "value>65<");
    rig.edit("a/taprio.sh", "S 40", "S 41");
    assertAllFail("while another queue is open");
  }

  @Test
  public void otherTrafficOnEveryPortOfARingLoops() throws IOException {
    rig.spec(RING).assertReplays(FORMATS);
    for (String node : List.of("a", "c")) {
      rig.edit(node + "/tables.json", "\"otherTraffic\": false", "\"otherTraffic\": true");
      rig.edit(node + "/netconf.xml", "forbidden", "fixed-new-ignored");
      rig.edit(node + "/netconf.xml", "admit-only-VLAN-tagged-frames", "admit-all-frames");
      rig.edit(node + "/taprio.sh", "(protocol all .*) drop", "$1 pass");
      rig.edit(
          node + "/taprio.sh",
          "ip link set (dev '.*') master tte",
          "$0\nbridge vlan add $1 vid 1 pvid untagged");
    }
    assertAllFail("goes round a loop for ever");
  }

  /** Tables flood no scheduled VLAN, so they have no such safeguard to lose. */
  @Test
  public void aScheduledVlanOnEveryPortOfARingLoops() throws IOException {
    rig.spec(RING).assertReplays(FORMATS);
    String member =
        "<port-map><port-ref>%s</port-ref><static-vlan-registration-entries>"
            + "<registrar-admin-control>fixed-new-ignored</registrar-admin-control>"
            + "<vlan-transmitted>tagged</vlan-transmitted>"
            + "</static-vlan-registration-entries></port-map>";
    for (String node : List.of("a", "b", "c")) {
      // The ring takes two ports of each switch, after that of the source.
      int first = node.equals("a") ? 2 : 1;
      rig.edit(
          node + "/netconf.xml",
          "</filtering-database>",
          "<vlan-registration-entry><vids>2</vids>"
              + member.formatted(first)
              + member.formatted(first + 1)
              + "</vlan-registration-entry>$0");

      rig.edit(
          node + "/taprio.sh", "ip link set (dev '.*') master tte", "$0\nbridge vlan add $1 vid 2");
    }
    // The flow itself keeps to its route.
    String filter =
        "<port-map><port-ref>%s</port-ref><static-filtering-entries>"
            + "<control-element>filter</control-element></static-filtering-entries></port-map>$0";
    rig.edit("a/netconf.xml", "</filtering-entry>", filter.formatted(2));
    rig.edit("c/netconf.xml", "</filtering-entry>", filter.formatted(1));
    rig.edit("a/taprio.sh", "tc filter .* action drop", "");
    rig.edit("c/taprio.sh", "tc filter .* action drop", "");
    assertFails(
        List.of("yang", "taprio"), "in VLAN 2 with priority 0, sent on s -> a, goes round a loop");
  }

  private void editSource(String pattern, String replacement) throws IOException {
    rig.edit("s/tables.json", pattern, replacement);
    rig.edit("s/streams.json", pattern, replacement);
  }

  private void assertAllFail(String fault) {
    assertFails(FORMATS, fault);
  }

  private void assertFails(List<String> formats, String fault) {
    String errors = rig.simulate().exits(1).err();
    for (String format : formats) {
      assertTrue(
          format + " in " + errors,
          errors
              .lines()
              .anyMatch(line -> line.contains("error: " + format) && line.contains(fault)));
    }
  }

  /**
   * Late fragments of one packet push those of the next along the wire, and do not arrive on top of
   * them.
   */
  @Test
  public void framesThatAreHeldUpNeverShareTheWireWithOthers() throws IOException {
    rig.spec(
            """
        network Random
        slot 500 ns
        mtu 500 B
        precision 300 ns
        switch n0
        switch n1
        endsystem n2
        endsystem n3
        devices basetime 0 s
        link n0 -- n1
        link n2 -- n1 latency 0.7 us
        link n2 -- n0 latency 3 us
        link n3 -- n1 latency 3 us
        flow f7 from n0 to n1 period 500 us offset 34.3 us size 1683 B weight 1
        flow f6 from n0 to n3 period 250 us offset any deadline 236 us size 1104 B weight 2 copies 2
        flow f5 from n2 to n1 period 3000 Hz offset 62 us to 96 us size 155 B weight 3 copies 3
        flow f4 from n2 to n3 period 100 us offset 27.3 us size 1582 B weight 1
        flow f3 from n3 to n1 period 250 us offset 26.3 us deadline 245 us size 601 B weight 1
        flow f2 from n3 to n2 period 100 us offset 80.3 us deadline 386 us size 1122 B weight 3 copies 3
        flow f1 from n1 to n0 period 1/7 ms offset any size 1644 B weight 2 copies 2
        """)
        .generate(List.of("taprio"))
        .exits(1);
    rig.assertFaultless(List.of("taprio"));
  }
}
