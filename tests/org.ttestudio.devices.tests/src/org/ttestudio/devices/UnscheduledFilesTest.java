package org.ttestudio.devices;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;
import org.ttestudio.support.Invocation;

/** What the three formats say of rate-constrained, shaped and best-effort flows. */
public class UnscheduledFilesTest {
  /** The gates from s to d are closed for a tenth of the time. The way back has none. */
  static final String CLASSES =
      """
      network Classes slot 100 us rate 100 Mbps
      endsystem s, d
      switch a, b
      link s -- a
      link a -- b
      link b -- d
      shaper priority 4 slope 20000001 bps
      flow timed from s to d period 1 ms size 200 B priority 6
      flow status from s to d period 3 ms jitter 1500 us deadline 9 ms size 300 B class rc priority 5
      flow video from s to d period 10 ms deadline 30 ms size 2022 B class cbs priority 4
      flow back from d to s period 2 ms size 100 B class cbs priority 4
      flow files from s to d period 10 ms size 3000 B class be
      """;

  static final String COPIES =
      """
      network Copies slot 100 us rate 100 Mbps
      endsystem s, d
      switch a, b
      link s -- a
      link s -- b
      link a -- d
      link b -- d
      flow twice from s to d period 2 ms jitter 5 ms size 100 B class rc copies 2
      flow loose from s to d period 2 ms size 100 B class be copies 2
      """;

  @Rule public final TemporaryFolder folder = new TemporaryFolder();

  @Test
  public void theTablesTellApplicationsAndSwitchesEachFlow() throws IOException {
    generate(CLASSES, "tables,yang").exits(0);
    assertEquals(
        List.of(
            "status rc 5 300 1 3000000 1500000 false",
            "video cbs 4 1022 2 10000000 0 true",
            "files be 0 1511 2 10000000 0 true"),
        cells(
            "s/streams.json",
            "sendUnscheduled",
            "flow class priority bytes fragments bagNs jitterNs numbered"));
    assertEquals(
        List.of("back eth0", "files eth1", "status eth1", "timed eth1", "video eth1"),
        cells("a/tables.json", "forwarding", "flow port"));
    assertEquals(
        List.of("eth0 4 cbs 20000001", "eth1 0 be 0", "eth1 4 cbs 20000001", "eth1 5 rc 0"),
        cells("a/tables.json", "queues", "port priority class slopeBps"));
    assertEquals(
        List.of("status 800000", "video 1635200", "files 0", "back 0"),
        cells("a/tables.json", "policing", "flow rateBps"));
    assertEquals(
        List.of("status 0", "video 0", "files 0", "back 400000"),
        cells("b/tables.json", "policing", "flow rateBps"));
    JsonObject status = rows("schedule.json", "unscheduled").get(0);
    assertEquals(
        "status " + status.getAsJsonObject("boundsNs").get("d"),
        cells("d/streams.json", "receiveUnscheduled", "flow boundNs").get(0));
    assertTrue(text("a/policing.csv").startsWith("port,flow,class,"));

    generate(
            CLASSES.substring(0, CLASSES.indexOf("shaper"))
                + "flow f from s to d period 1 ms size 99 B",
            "tables,yang,taprio")
        .exits(0);
    assertFalse(text("s/tables.json").matches("(?s).*(Unscheduled|\"queues|policing).*"));
    assertFalse(text("a/netconf-edit.xml").contains("transmission-selection"));
    assertFalse(Files.exists(path("a/shape.sh")) || Files.exists(path("a/shaping.xml")));
  }

  @Test
  public void aMeterIsTheLeastThatPassesTheDensestPackets() throws Exception {
    generate(CLASSES + "precision 40 us", "tables,yang").exits(0);
    YangNode metering = YangNode.read(path("a/metering.xml"));
    List<YangNode> meters = metering.all("flow-meter-instance-table");
    assertEquals(2, meters.size());
    for (int index = 0; index < meters.size(); index++) {
      JsonObject row = rows("a/tables.json", "policing").get(index);
      YangNode meter = meters.get(index);
      long rate = meter.number("committed-information-rate");
      long burst = meter.number("committed-burst-size");
      assertEquals(row.get("burstBytes").getAsLong(), burst);
      assertTrue(row.toString(), passes(row, rate, burst));
      assertFalse(row.toString(), passes(row, rate, burst - 1));
      assertFalse(row.toString(), passes(row, rate * 99 / 100, burst));

      String id =
          metering
              .entry(
                  "stream-filter-instance-table",
                  "flow-meter-ref",
                  meter.leaf("flow-meter-instance-id"))
              .leaf("stream-filter-instance-id");
      YangNode policing = YangNode.read(path("a/policing.xml"));
      String handle =
          policing
              .entry("stream-filter-instance-table", "stream-filter-instance-id", id)
              .leaf("stream-handle");
      assertEquals(
          row.get("address").getAsString().replace(':', '-'),
          policing.entry("stream-identity", "handle", handle).one("destination-mac").text());
    }
  }

  /** The first packet is as late as it may be, and all others as early. Tokens are in nanobits. */
  private static boolean passes(JsonObject row, long rate, long burst) {
    long perByte = 8_000_000_000L;
    long tokens = burst * perByte;
    long before = 0;
    for (int packet = 0; packet < 1000 && tokens >= 0; packet++) {
      long time =
          Math.max(0, packet * row.get("bagNs").getAsLong() - row.get("jitterNs").getAsLong());
      tokens =
          Math.min(burst * perByte, tokens + (time - before) * rate)
              - row.get("fragments").getAsLong() * row.get("bytes").getAsLong() * perByte;
      before = time;
    }
    return tokens >= 0;
  }

  @Test
  public void yangHasTheSlopeThatADeviceScalesBack() throws Exception {
    generate(CLASSES, "yang").exits(0);
    YangNode shaping = YangNode.read(path("a/shaping.xml"));
    assertEquals(20_000_001, shaping.entry("interface", "name", "eth0").number("admin-idle-slope"));
    assertEquals(18_000_001, shaping.entry("interface", "name", "eth1").number("admin-idle-slope"));

    generate(CLASSES + "device a yangdraft", "yang").exits(0).complains("gets no shaping.xml");
    assertFalse(Files.exists(path("a/shaping.xml")) || Files.exists(path("a/metering.xml")));
  }

  @Test
  public void noQueueTakesALongerFrameThanTheBoundsAllowFor() throws Exception {
    generate(CLASSES + "mtu 400 B", "yang,taprio").exits(0);
    YangNode config = YangNode.read(path("a/netconf.xml"));
    assertEquals(
        "380 380 380 380 80 380 380 492", limits(config.entry("interface", "name", "eth0")));
    assertEquals(
        "380 380 380 380 336 280 180 492", limits(config.entry("interface", "name", "eth1")));
    assertHas(
        "a/taprio.sh",
        "protocol all flower skip_hw action police mtu 396 conform-exceed drop/pipe action skbedit priority 0");
  }

  private static String limits(YangNode port) {
    return port.all("queue-max-sdu").stream().map(YangNode::text).collect(Collectors.joining(" "));
  }

  @Test
  public void copiesWithABoundAreLeftTo8021cb() throws Exception {
    generate(COPIES, "yang").exits(0).complains("802.1CB is not set up for the copies of loose");
    assertEquals(
        List.of("twice 0", "twice 1", "loose 0", "loose 1"),
        cells("s/streams.json", "sendUnscheduled", "flow copy"));
    assertEquals(
        List.of("twice true 2", "loose true 2"),
        cells("d/streams.json", "receiveUnscheduled", "flow numbered copies"));
    assertEquals(
        cells("s/streams.json", "sendUnscheduled", "vlan").subList(0, 2),
        YangNode.read(path("s/frer.xml")).all("down").stream()
            .map(member -> member.leaf("vlan"))
            .sorted()
            .toList());
    YangNode recovery = YangNode.read(path("d/frer.xml")).one("sequence-recovery");
    // A period, the jitter, less than 1 ms under way, and a tick.
    assertEquals(9, recovery.number("reset-timeout"));
    assertEquals(9, recovery.number("history-length"));
  }

  @Test
  public void linuxHasTheSlopeUnscaledAndCountsTimeOnTheWire() throws IOException {
    generate(CLASSES, "tables,taprio").exits(0).complains("Linux's shaper earns no credit");
    JsonObject queue = rows("a/tables.json", "queues").get(2);
    assertHas(
        "a/shape.sh",
        "'eth1' parent 200:4 cbs idleslope 20001 sendslope -79999 hicredit "
            + (queue.get("highCreditBits").getAsLong() + 7) / 8
            + " locredit "
            + (queue.get("lowCreditBits").getAsLong() - 7) / 8
            + " offload 0");
    assertHas("a/taprio.sh", "stab overhead 28 taprio num_tc 8 map 0 0 0 0 0 0 6 0 0 ");
    assertHas(
        "a/taprio.sh",
        "'eth0' parent root handle 200 stab overhead 28 prio bands 8 priomap 7 6 5 4 3 2 1 0 7 ");
    assertHas("s/police.sh", "police rate 853336bit burst 481 overhead 28 mtu 292 ");
    assertHas("a/police.sh", "overhead 42 mtu 292 ");
    assertHas("a/police.sh", "police mtu 1503 ");
  }

  @Test
  public void offloadHandsQueuesAndShapersToTheChip() throws IOException {
    assertFalse(generate(CLASSES + "devices offload", "taprio").exits(0).err().contains("shaper"));
    assertHas(
        "a/taprio.sh", "'eth0' parent root handle 100 mqprio num_tc 8 map 0 1 2 3 4 5 6 7 0 ");
    assertHas("a/shape.sh", "'eth1' parent 100:5 cbs idleslope 20001 ");
    assertHas("a/shape.sh", " offload 1");
    assertFalse(text("a/taprio.sh").contains("prio bands"));
  }

  @Test
  public void linuxTellsOfAMeterThatItLacksAndMakesRoomForABurst() throws IOException {
    generate(CLASSES + "flow rare from d to s period 600 s size 3 MB class rc priority 2", "taprio")
        .exits(0)
        .complains("police.sh has no meter for rare");
    assertHas("d/taprio.sh", "ip link set dev 'eth0' txqueuelen ");
    assertFalse(text("s/taprio.sh").contains("txqueuelen"));
  }

  private Invocation generate(String spec, String formats) throws IOException {
    Path file = Files.writeString(folder.getRoot().toPath().resolve("spec.tte"), spec);
    return Invocation.of("generate", file, "--out", path(""), "--format", formats);
  }

  private Path path(String name) {
    return folder.getRoot().toPath().resolve("out").resolve(name);
  }

  /** With each command of a script on one line. */
  private String text(String name) throws IOException {
    return Files.readString(path(name)).replace("\\\n  ", "");
  }

  private void assertHas(String name, String part) throws IOException {
    assertTrue(text(name), text(name).contains(part));
  }

  private List<JsonObject> rows(String file, String table) throws IOException {
    return JsonParser.parseString(text(file))
        .getAsJsonObject()
        .getAsJsonArray(table)
        .asList()
        .stream()
        .map(JsonElement::getAsJsonObject)
        .toList();
  }

  private List<String> cells(String file, String table, String columns) throws IOException {
    return rows(file, table).stream()
        .map(
            row ->
                Stream.of(columns.split(" "))
                    .map(column -> row.get(column).getAsString())
                    .collect(Collectors.joining(" ")))
        .toList();
  }
}
