package org.ttestudio.devices;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;
import org.ttestudio.support.Invocation;

public class YangPolicingTest {
  private static final String CHAIN =
      "network Chain endsystem s, d switch a link s -- a link a -- d\n";
  private static final List<String> PRIORITIES =
      List.of("zero", "one", "two", "three", "four", "five", "six", "seven");
  private static final long SECOND = 1_000_000_000;
  private static final String NO_STREAM = "none";

  @Rule public final TemporaryFolder folder = new TemporaryFolder();

  @Test
  public void gatesAreOpenInTheAcceptanceWindowsOnly() throws Exception {
    String flows =
        """
        slot 10 us mtu 522 B
        flow f from s to d period 80 us deadline 30 us size 200 B
        flow g from s to d period 160 us size 1400 B
        flow h from d to s period 240 us offset 50 us size 30 B
        """;
    assertEquals(0, assertWindows(flows, 0));
    assertTrue(assertWindows(flows + "precision 1 us devices basetime 7 s", 7 * SECOND) > 0);
  }

  @Test
  public void longCyclesStayWithin32Bits() throws Exception {
    assertWindows(
        """
        slot 1 ms
        flow f from s to d period 10 s size 200 B
        flow g from s to d period 1 s size 200 B
        """,
        0);
    assertTrue(
        policing().all("stream-gate-instance-table").stream()
            .anyMatch(gate -> cycle(gate) == 10 * SECOND));
    for (String leaf : List.of("time-interval-value", "numerator", "supported-interval-max")) {
      policing().all(leaf).forEach(each -> assertTrue(Long.parseLong(each.text()) < 1L << 32));
    }
  }

  @Test
  public void aCycleThatYangCannotExpressIsWarnedOf() throws Exception {
    generate(
            "slot 1000001 ns flow f from s to d period 4997 slots size 200 B "
                + "flow g from s to d period 263 slots size 200 B")
        .complains("checks only the size and priority of flow f");
    YangNode filter = policing().all("stream-filter-instance-table").get(0);
    assertEquals(180, filter.number("max-sdu-size"));
    assertEquals("open", gate(policing(), filter).one("gate-state-value").text());
  }

  @Test
  public void nothingElseReachesAScheduledQueue() throws Exception {
    String flow = "slot 10 us flow f from s to d period 80 us size 200 B priority 5\n";
    generate(flow);
    assertEquals("closed closed closed closed closed timed closed closed", fates("1"));
    assertEquals("free free free free free closed free free", fates(NO_STREAM));
    generate(flow + "flow g from d to s period 80 us size 200 B priority 7");
    assertEquals("free free free free free closed free zero", fates(NO_STREAM));
    assertFalse(policing().leaves().stream().anyMatch(leaf -> leaf.contains("-due-")));
  }

  @Test
  public void besideUnscheduledFlowsOnlyClockSynchronisationKeepsAPriority() throws Exception {
    String flow = "slot 10 us flow f from s to d period 1 ms size 200 B class rc priority 3\n";
    generate(flow);
    assertEquals("closed closed closed null closed closed closed closed", fates("1"));
    assertEquals("free zero zero closed zero zero zero zero", fates(NO_STREAM));
    assertEquals("free zero zero closed zero zero zero null", fates(clockHandle()));
    generate(flow + "flow g from d to s period 80 us size 200 B priority 7");
    assertEquals("free zero zero closed zero zero zero closed", fates(NO_STREAM));
    assertEquals("free zero zero closed zero zero zero zero", fates(clockHandle()));
  }

  private String clockHandle() throws Exception {
    return policing().all("stream-identity").stream()
        .filter(each -> each.one("destination-mac").text().equals("01-1b-19-00-00-00"))
        .findFirst()
        .orElseThrow()
        .leaf("handle");
  }

  /** For each priority, what becomes of a frame with the handle. */
  private String fates(String handle) throws Exception {
    YangNode policing = policing();
    List<String> fates = new ArrayList<>();
    for (int priority = 0; priority < PRIORITIES.size(); priority++) {
      fates.add(
          filter(policing, handle, priority)
              .map(filter -> gate(policing, filter).all("gate-control-entry"))
              .map(
                  entries ->
                      entries.size() > 1
                          ? "timed"
                          : entries.get(0).leaf("gate-state-value").equals("closed")
                              ? "closed"
                              : entries.get(0).leaf("ipv-spec"))
              .orElse("free"));
    }
    return String.join(" ", fates);
  }

  /** Compares with the acceptance table, and tells how many windows wrap round their cycle. */
  private int assertWindows(String flows, long epoch) throws Exception {
    generate(flows);
    YangNode policing = policing();
    List<JsonElement> rows =
        JsonParser.parseString(Files.readString(path("out/a/tables.json")))
            .getAsJsonObject()
            .getAsJsonArray("acceptance")
            .asList();
    int wrapping = 0;
    for (JsonElement element : rows) {
      JsonObject row = element.getAsJsonObject();
      YangNode filter =
          filter(policing, handle(policing, row), row.get("priority").getAsInt()).orElseThrow();
      long sdu = row.get("bytes").getAsLong() - 20;
      assertEquals(sdu, filter.number("max-sdu-size"));
      long open = row.get("openNs").getAsLong();
      long length = row.get("lengthNs").getAsLong();
      long cycle = row.get("cycleNs").getAsLong();
      List<List<Long>> openings = openings(gate(policing, filter), epoch);
      assertTrue(
          row + " " + openings,
          openings.contains(List.of(cycle, open, length, sdu * row.get("frames").getAsLong())));
      wrapping += open + length > cycle ? 1 : 0;
    }
    assertFalse(rows.isEmpty());
    // One more belongs to the gate that lowers a priority.
    assertEquals(
        rows.size() + 1,
        policing.all("gate-state-value").stream()
            .filter(each -> each.text().equals("open"))
            .count());
    return wrapping;
  }

  private static String handle(YangNode policing, JsonObject row) {
    return policing.all("stream-identity").stream()
        .filter(
            each ->
                each.one("input-port").text().equals(row.get("port").getAsString())
                    && each.number("vlan") == row.get("vlan").getAsLong()
                    && each.one("destination-mac")
                        .text()
                        .equals(row.get("address").getAsString().replace(':', '-')))
        .findFirst()
        .orElseThrow()
        .leaf("handle");
  }

  /** The cycle, start, length and octets of each. */
  private static List<List<Long>> openings(YangNode gate, long epoch) {
    List<List<Long>> openings = new ArrayList<>();
    long base = gate.number("seconds") * SECOND + gate.number("nanoseconds") - epoch;
    long time = base;
    for (YangNode entry : gate.all("gate-control-entry")) {
      long length = entry.number("time-interval-value");
      if (entry.leaf("gate-state-value").equals("open")) {
        openings.add(
            List.of(cycle(gate), time % cycle(gate), length, entry.number("interval-octet-max")));
      }
      time += length;
    }
    assertEquals(cycle(gate), time - base);
    return openings;
  }

  private static long cycle(YangNode gate) {
    return gate.number("numerator") * SECOND / gate.number("denominator");
  }

  private static Optional<YangNode> filter(YangNode policing, String handle, int priority) {
    return policing.all("stream-filter-instance-table").stream()
        .filter(each -> List.of("", handle).contains(each.leaf("stream-handle")))
        .filter(
            each ->
                List.of("wildcard", PRIORITIES.get(priority)).contains(each.leaf("priority-spec")))
        .min(Comparator.comparingLong(each -> each.number("stream-filter-instance-id")));
  }

  private static YangNode gate(YangNode policing, YangNode filter) {
    return policing.entry(
        "stream-gate-instance-table", "stream-gate-instance-id", filter.leaf("stream-gate-ref"));
  }

  private YangNode policing() throws Exception {
    return YangNode.read(path("out/a/policing.xml"));
  }

  private Invocation generate(String flows) throws Exception {
    Path spec = Files.writeString(path("a.tte"), CHAIN + flows);
    return Invocation.of("generate", spec, "--out", path("out")).exits(0);
  }

  private Path path(String name) {
    return folder.getRoot().toPath().resolve(name);
  }
}
