package org.ttestudio.replay;

import static org.junit.Assert.assertTrue;
import static org.ttestudio.support.Rig.FORMATS;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.Before;
import org.junit.Rule;
import org.junit.Test;
import org.ttestudio.support.Invocation;
import org.ttestudio.support.Rig;

/** Each check of unscheduled flows fails against files that lack its safeguard. */
public class UnscheduledFaultsTest {
  private static final String MIXED =
      """
      network Mixed slot 10 us rate 100 Mbps endsystem s, t, d switch a
      link s -- a link t -- a link a -- d latency 1 us
      flow brake from s to d period 1 ms size 100 B priority 6
      flow status from s to d period 1 ms jitter 900 us deadline 2 ms size 300 B class rc priority 4
      flow audio from t to d period 1 ms jitter 5 ms deadline 20 ms size 980 B class cbs priority 5
      flow panel from t to d period 10 ms size 3000 B class be
      shaper priority 5 slope 20 Mbps
      """;

  private static final String COPIES =
      """
      network Copies rate 100 Mbps endsystem s, d, e switch a, b
      link s -- a link s -- b link a -- d link b -- d latency 50 us link a -- e
      flow twice from s to d period 1 ms size 100 B class rc copies 2
      flow once from s to e period 1 ms size 100 B class rc
      """;

  @Rule public final Rig rig = new Rig();

  @Before
  public void generate() throws IOException {
    rig.spec(MIXED).generate(FORMATS).exits(0);
  }

  @Test
  public void intactFilesHaveNoFault() {
    rig.assertFaultless(FORMATS)
        .prints(
            "1 flow replayed for 3 hypercycles, and 3 unscheduled flows; the median bound is 1.");
  }

  @Test
  public void aLoweredBoundIsPassed() throws IOException {
    editBoth("d", "(\"status\".*\"boundNs\": )\\d+", "$1200000");
    assertAllFail("flow status: .* at d, .* arrives after .*, though its bound is 200 us");
  }

  @Test
  public void aBoundMustMeetTheDeadline() throws IOException {
    editBoth("d", "(\"status\".*\"boundNs\": )\\d+", "$12000001");
    assertAllFail("flow status: at d, a frame has no bound within its deadline");
  }

  @Test
  public void aHalvedSlopeDelaysABurst() throws IOException {
    setSlope(10_000);
    assertAllFail("flow audio: .* though its bound is");
  }

  @Test
  public void aSlopeBelowTheLoadNeverCatchesUp() throws IOException {
    setSlope(7_900);
    assertAllFail("flow audio: at t, a frame waits ever longer");
  }

  @Test
  public void aMissingShaperIsFound() throws IOException {
    rig.edit("a/tables.json", "\"slopeBps\": 20000000", "\"slopeBps\": 0");
    delete("a/shaping.xml", "a/shape.sh");
    assertAllFail("flow audio: at a, a frame passes no shaper");
  }

  @Test
  public void withoutMetersABabblerGetsThrough() throws IOException {
    rig.edit(
        "a/tables.json",
        "\"rateBps\": \\d+, \"burstBytes\": \\d+",
        "\"rateBps\": 0, \"burstBytes\": 0");
    delete("a/metering.xml");
    rig.edit("a/police.sh", "rate \\d+bit burst \\d+ overhead \\d+ ", "");
    assertAllFail("flow status: with a babbling source: at a, \\w+ lets in more than its rate");
  }

  @Test
  public void aMeterMustNotBeTooDeep() throws IOException {
    setBurst(50_000);
    assertAllFail("flow status: with a babbling source: .* more than its burst");
  }

  @Test
  public void aMeterWithoutRoomForTheSourcesQueueDropsAFrame() throws IOException {
    // The flow's own jitter takes 1.9 frames, and its wait in the source the rest.
    rig.edit("a/tables.json", "(\"status\".*\"burstBytes\": )\\d+", "$1571");
    rig.edit("a/metering.xml", "burst-size>6\\d\\d<", "burst-size>571<");
    rig.edit("a/police.sh", "burst 6\\d\\d ", "burst 609 ");
    assertAllFail("flow status: .* at a, .* its meter has run out");
  }

  @Test
  public void aMeterMustHaveTheFlowsRate() throws IOException {
    rig.edit("a/tables.json", "\"rateBps\": 2400000", "\"rateBps\": 2399000");
    rig.edit("a/metering.xml", "rate>2400000<", "rate>2399000<");
    rig.edit("a/police.sh", "rate 2560000bit", "rate 2559000bit");
    assertAllFail("flow status: at a, a frame is dropped sooner or later");
  }

  @Test
  public void aBabblersFramesMustNotBeLonger() throws IOException {
    rig.edit("a/tables.json", "(\"status\".*\"bytes\": )300", "$1400");
    rig.edit("a/policing.xml", "size>280<", "size>380<");
    rig.edit("a/metering.xml", "size>280<", "size>380<");
    rig.edit("a/police.sh", "mtu 292 ", "mtu 392 ");
    assertAllFail("flow status: with a babbling source: .* frames longer than its own");
  }

  @Test
  public void aWrongPriorityIsRefused() throws IOException {
    editBoth("s", "(\"status\".*\"priority\": )4", "$13");
    assertAllFail("flow status: at [sa], a frame (is not accepted|cannot leave)");
  }

  @Test
  public void aFlowMustKeepOutOfScheduledQueues() throws IOException {
    rig.edit("a/tables.json", "3, 4, 5, 6, 7\\]", "3, 6, 5, 6, 7]");
    rig.edit("a/tables.json", "\"queue\": 4", "\"queue\": 6");
    rig.edit("a/netconf.xml", "<priority4>4", "<priority4>6");
    rig.edit("a/taprio.sh", "map 0 0 0 0 0 0 6", "map 0 0 0 0 6 0 6");
    assertAllFail("flow status: at a, a frame enters a queue of scheduled frames");
  }

  @Test
  public void aFlowWithABoundNeedsAQueueOfItsOwn() throws IOException {
    rig.edit("a/tables.json", "3, 4, 5, 6, 7\\]", "3, 0, 5, 6, 7]");
    rig.edit("a/tables.json", "\"queue\": 4", "\"queue\": 0");
    rig.edit("a/netconf.xml", "<priority4>4", "<priority4>0");
    rig.edit("a/taprio.sh", "priomap 7 6 5 4 3", "priomap 7 6 5 4 7");
    assertAllFail("flow status: at a, a frame shares its queue on \\w+ with other traffic");
  }

  @Test
  public void bestEffortAndStrangersMustStayBelow() throws IOException {
    rig.edit("a/tables.json", "\\[0, 1, 2,", "[7, 1, 2,");
    rig.edit("a/tables.json", "\"queue\": 0", "\"queue\": 7");
    rig.edit("a/netconf.xml", "<priority0>0", "<priority0>7");
    rig.edit("a/taprio.sh", "priomap 7 6", "priomap 0 6");
    assertAllFail("flow panel: at a, a frame is not below all flows with a bound");
    assertAllFail("other traffic: at a, .* enters a queue of rc or cbs flows, or one above them");
  }

  @Test
  public void aMissingForwardingEntryLosesTheFlow() throws IOException {
    String address = found("s/streams.json", "\"status\".*\"address\": \"([^\"]+)\"");
    rig.edit(
        "a/tables.json", "(\\{\"flow\": \"status\", \"address\": \")[^\"]+", "$103:00:00:00:ff:ff");
    rig.edit("a/netconf.xml", "(?is)(" + address.replace(':', '-') + ".*?)>forward<", "$1>filter<");
    rig.edit("a/taprio.sh", "(ingress .*dst_mac )" + address, "$103:00:00:00:ff:ff");
    assertAllFail("flow status: at a, a frame (has no entry|is not accepted)");
  }

  @Test
  public void aFrameMustComeOnceToEachDestinationAndToNoOtherNode() throws IOException {
    rig.spec(MIXED.replace("status from s to d", "status from s to t"));
    assertAllFail("flow status: at d, a frame is received by the wrong node");
    rig.spec(MIXED.replace("status from s to d", "status from s to d, t"));
    assertAllFail("flow status: at t, a frame never arrives");
    rig.spec(MIXED);
    editBoth("s", "\\{\"flow\": \"status\".*\\}", "$0, $0");
    assertAllFail("flow status: at a, a frame arrives twice");
  }

  @Test
  public void onlyShapedFlowsMeetShapers() throws IOException {
    rig.spec(MIXED.replace("class cbs", "class rc").replace("shaper", "// shaper"));
    assertAllFail("flow audio: at t, a frame meets a shaper");
  }

  @Test
  public void aReceiverMustKnowTheFlow() throws IOException {
    editBoth("d", "\"flow\": \"status\"", "\"flow\": \"other\"");
    assertAllFail("flow status: at d, a frame is taken for one of 1 fragments of other");
  }

  @Test
  public void theSenderMustBeToldTheFlowsPeriod() throws IOException {
    editBoth("s", "\"bagNs\": 1000000", "\"bagNs\": 500000");
    assertAllFail("flow status: at s, a frame is to be sent with another size, period");
  }

  @Test
  public void aFrameMustFitAGap() throws IOException {
    rig.spec(MIXED.replace("slot 10 us", "slot 10 us margin 995 us"));
    assertAllFail("flow status: at s, a frame never fits a gap");
  }

  @Test
  public void withoutLookingAheadAFrameReachesIntoAWindow() throws IOException {
    rig.spec(MIXED + "device a guardband 1522 B");
    assertAllFail("flow status: at a, a frame can leave by \\w+ in a window of scheduled frames");
  }

  @Test
  public void theBufferMustHoldBothKindsOfFramesTogether() throws IOException {
    String spec =
        """
        network Held slot 10 us rate 100 Mbps other none endsystem s, t, d switch a
        link s -- a link t -- a link a -- d
        flow brake from s to d period 1 ms size 300 B
        flow status from t to d period 1 ms size 300 B class rc
        """;
    rig.spec(spec + "device a buffer 600 B").assertReplays(FORMATS);
    rig.spec(spec + "device a buffer 599 B");
    assertAllFail("flow status: .* at a, .* overflows the buffer");
  }

  @Test
  public void theTablesBacklogAndJitterAreHeldTo() throws IOException {
    rig.edit("a/tables.json", "(\"class\": \"rc\".*\"backlogBytes\": )\\d+", "$1300");
    rig.edit("a/tables.json", "(\"audio\".*\"jitterNs\": )\\d+", "$10");
    rig.simulate()
        .exits(1)
        .complains("beyond its backlog")
        .complains("sooner than its BAG and jitter allow");
  }

  @Test
  public void duplicatesMustBeDroppedForLongEnough() throws IOException {
    rig.spec(COPIES).assertReplays(FORMATS);
    editBoth("d", "\"duplicateNs\": \\d+", "\"duplicateNs\": 49000");
    assertAllFail("flow twice: .* is delivered twice");
  }

  @Test
  public void aCopyOutlastsAFailure() throws IOException {
    rig.spec(COPIES).generate(FORMATS).exits(0);
    Invocation replay = rig.run("simulate", rig.out(), "--fail", "a").exits(1);
    FORMATS.forEach(
        format ->
            replay
                .prints(format + ": faults in 1 flow;")
                .complains(format + ": flow once: with a dead: no packet reaches e"));
    rig.run("simulate", rig.out(), "--fail", "b").exits(0);
  }

  @Test
  public void whatIsNotUnderstoodIsAFaultWithItsPlace() throws IOException {
    rig.edit("a/tables.json", "\"slopeBps\"", "\"boost\": 1, $0");
    rig.edit("a/shaping.xml", "credit-based-shaper<", "asynchronous-traffic-shaping<");
    rig.edit("a/metering.xml", "excess-burst-size>0<", "excess-burst-size>9<");
    rig.edit("a/shape.sh", "offload 0", "offload 0 boost");
    rig.simulate().exits(1).complains("tables.json: the column \"boost\" of \"queues\"");
    String errors = rig.simulate().err();
    for (String file : List.of("shaping.xml", "metering.xml", "shape.sh")) {
      assertTrue(
          errors, Pattern.compile(file + ":\\d+: .* is not understood").matcher(errors).find());
    }
  }

  @Test
  public void aNewChildStopsTheGatesOfLinux() throws IOException {
    rig.edit("a/taprio.sh", "(?s)# A new child stops the gates.*?status=1", "");
    rig.simulate()
        .exits(1)
        .prints("yang: no fault")
        .complains("taprio: flow status: at a, a frame never fits a gap");
  }

  /** In the source of the shaped flow, whose port has no gates. */
  private void setSlope(int kilobits) throws IOException {
    rig.edit("t/tables.json", "\"slopeBps\": 20000000", "\"slopeBps\": " + kilobits + "000");
    rig.edit("t/shaping.xml", "slope>20000000<", "slope>" + kilobits + "000<");
    rig.edit(
        "t/shape.sh",
        "idleslope 20000 sendslope -80000",
        "idleslope " + kilobits + " sendslope " + (kilobits - 100_000));
  }

  private void setBurst(int bytes) throws IOException {
    rig.edit("a/tables.json", "\"burstBytes\": [1-9]\\d*", "\"burstBytes\": " + bytes);
    rig.edit("a/metering.xml", "committed-burst-size>\\d+<", "committed-burst-size>" + bytes + "<");
    rig.edit("a/police.sh", "burst \\d+", "burst " + bytes);
  }

  private void editBoth(String device, String pattern, String replacement) throws IOException {
    rig.edit(device + "/tables.json", pattern, replacement);
    rig.edit(device + "/streams.json", pattern, replacement);
  }

  private void delete(String... files) throws IOException {
    for (String file : files) {
      Files.delete(rig.out().resolve(file));
    }
  }

  private String found(String file, String pattern) throws IOException {
    return Pattern.compile(pattern)
        .matcher(rig.read(file))
        .results()
        .findFirst()
        .orElseThrow()
        .group(1);
  }

  private void assertAllFail(String pattern) {
    String errors = rig.simulate().exits(1).err();
    for (String format : FORMATS) {
      assertTrue(
          format + " in " + errors,
          Pattern.compile(format + ": " + pattern).matcher(errors).find());
    }
  }
}
