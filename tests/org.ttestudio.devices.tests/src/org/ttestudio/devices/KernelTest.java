package org.ttestudio.devices;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.Rule;
import org.junit.Test;
import org.ttestudio.devices.GuestNetwork.Row;

/** Runs the generated scripts, unchanged, on a real kernel, and checks every frame. */
public class KernelTest {
  private static final String[] BOTH = {"taprio.sh", "police.sh"};
  private static final String IPV6_ALL_NODES = "33:33:00:00:00:01";
  private static final long MICROSECOND = 1000;
  private static final long HASTE = 250 * MICROSECOND;

  private static final String RING =
      """
      network Ring
      slot 1 ms
      margin 600 us
      mtu 4022 B
      endsystem x, y, z
      switch a, b, c
      link x -- a
      link y -- b
      link z -- c
      link a -- b
      link b -- c
      link c -- a
      """;

  /** The first three close a loop in one VLAN. */
  private static final String FLOWS =
      """
      flow udp1 from x to y period 16 ms size 200 B route x, a, b, y
      flow udp2 from y to z period 16 ms size 200 B route y, b, c, z
      flow jumbo from z to x period 16 ms size 4000 B route z, c, a, x
      flow udpMany from x to a, y, z period 16 ms size 64 B
      flow fromSwitch from a to y period 8 ms size 100 B
      flow fragments from y to x period 32 ms size 12000 B
      """;

  private static final String OTHER_FLOWS =
      """
      vlans 100 to 199
      devices basetime 1501 ms
      device a, z queues 4
      flow back from z to y period 8 ms size 300 B
      """;

  /** Each path is blocked for every second packet. */
  private static final String TWO_ROUTES =
      """
      network TwoRoutes
      slot 1 ms
      margin 600 us
      endsystem s, d
      switch a, b
      link s -- a
      link a -- d
      link s -- b
      link b -- d
      reserve s -> a every 6 slots at 3
      reserve s -> b every 6 slots at 0
      flow udp from s to d period 3 slots deadline 2 slots size 100 B
      """;

  /** Its 14 windows take two gates at the switch. */
  private static final String UNEVEN =
      """
      network Uneven
      slot 1 ms
      margin 600 us
      endsystem s, d
      switch a
      link s -- a
      link a -- d
      flow f from s to d period 57/14 ms size 100 B
      """;

  /** At the 10 Gbps that veth reports, a window holds one of these frames, and not two. */
  private static final String FULL_WINDOWS =
      """
      network FullWindows
      slot 90 us
      rate 10 Gbps
      margin 40 us
      mtu 65000 B
      endsystem s, d
      switch a
      link s -- a latency 400 us
      link a -- d latency 400 us
      flow f from s to d period 9 ms deadline 2 ms size 60000 B
      """;

  /** At the rate that veth reports. The way back has no gates. */
  private static final String CLASSES =
      """
      network Classes slot 1 ms margin 600 us rate 10 Gbps
      endsystem s, d
      switch a
      link s -- a
      link a -- d
      shaper priority 4 slope 2 Mbps
      flow timed from s to d period 8 ms size 200 B
      flow urgent from s to d period 4 ms deadline 20 ms size 64 B class rc priority 5
      flow shaped from s to d period 16 ms deadline 100 ms size 1600 B class cbs priority 4
      flow bulk from s to d period 16 ms size 3000 B class be
      flow back from d to s period 16 ms jitter 64 ms deadline 200 ms size 230 B class cbs priority 4
      """;

  private static final long MILLISECOND = 1000 * MICROSECOND;

  @Rule public final Guest guest = new Guest();

  @Test
  public void aRingWorksFromColdAndAfterEachRun() throws Exception {
    GuestNetwork ring = guest.generate("ring", RING + FLOWS);
    GuestNetwork other = guest.generate("other", RING + OTHER_FLOWS);
    Row udp = ring.firstSend("udp1");
    GuestTraffic traffic =
        calm(ring)
            .otherTraffic("x", "eth0")
            .held(udp, IPV6_ALL_NODES, 0, 100)
            .stray(udp, GuestTraffic.BROADCAST, 0, 100);
    guest.build(ring);
    guest.run(ring, "taprio.sh");
    Supplier<Set<String>> cold = guest.probe(traffic);
    guest.run(ring, "police.sh", "police.sh");
    Supplier<Set<String>> policed = guest.probe(traffic);
    guest.step("flap a eth1");
    guest.run(ring, BOTH);
    Supplier<Set<String>> again = guest.probe(traffic);
    guest.run(other, BOTH);
    Supplier<Set<String>> changed = guest.probe(calm(other));
    Supplier<List<String>> left = guest.step("state");
    guest.build(other);
    guest.run(other, BOTH);
    Supplier<List<String>> fresh = guest.step("state");
    guest.boot();

    assertEquals(Set.of(), cold.get());
    assertEquals(Set.of(), policed.get());
    assertEquals(Set.of(), again.get());
    assertEquals(Set.of(), changed.get());
    assertTrue(fresh.get().toString(), fresh.get().contains("state z tte1.100@eth0"));
    assertEquals(fresh.get(), left.get());
  }

  @Test
  public void routesAndWindowsMayVaryAndAMissingCarrierIsTold() throws Exception {
    GuestNetwork network = guest.generate("routes", TWO_ROUTES);
    assertEquals(
        2, network.streams("send").stream().map(row -> row.number("vlan")).distinct().count());
    guest.build(network);
    Supplier<List<String>> alone =
        guest.step("TTE_WAIT=2 ip netns exec a dash /routes/a/taprio.sh || echo failed");
    guest.run(network, BOTH);
    Supplier<Set<String>> faults = guest.probe(calm(network));
    GuestNetwork uneven = guest.generate("uneven", UNEVEN);
    GuestTraffic strays = calm(uneven);
    for (Row row : uneven.streams("send")) {
      strays.stray(row, row.text("address"), row.number("sendNs") + 1500 * MICROSECOND, 100);
    }
    guest.build(uneven);
    guest.run(uneven, BOTH);
    Supplier<Set<String>> longList = guest.probe(strays);
    guest.boot();

    assertEquals(Set.of(), longList.get());
    assertTrue(alone.get().toString(), alone.get().get(0).contains("eth1 has no carrier"));
    assertTrue(alone.get().contains("failed"));
    assertEquals(Set.of(), faults.get());
  }

  @Test
  public void faultyFramesDoHarmUntilTheyArePoliced() throws Exception {
    GuestNetwork network = guest.generate("full", FULL_WINDOWS);
    Row row = network.firstSend("f");
    String address = row.text("address");
    int bytes = GuestTraffic.bytes(row);
    long window = row.number("sendNs");
    long cycle = row.number("cycleNs");
    GuestTraffic babble = calm(network);
    for (int i = 1; i < 20; i++) {
      babble.stray(row, address, window + i * cycle / 20 + 100 * MICROSECOND, bytes);
    }
    List<GuestTraffic> faulty =
        List.of(
            calm(network).stray(row, address, window + cycle / 2, bytes),
            calm(network).held(row, address, window + 45 * MICROSECOND, bytes),
            calm(network).held(row, address, window + cycle / 4, bytes + 1),
            babble);
    guest.build(network);
    List<Supplier<Set<String>>> unpoliced = new ArrayList<>();
    for (GuestTraffic traffic : faulty) {
      guest.run(network, "taprio.sh");
      unpoliced.add(guest.probe(traffic));
    }
    guest.run(network, BOTH);
    List<Supplier<Set<String>>> policed = new ArrayList<>();
    for (GuestTraffic traffic : faulty) {
      policed.add(guest.probe(traffic));
    }
    guest.boot();

    for (int i = 0; i < faulty.size(); i++) {
      Set<String> harm = unpoliced.get(i).get();
      assertTrue(
          "traffic " + i + ": " + harm,
          harm.contains("f is late at d") || harm.contains("f is delivered to [] and not [d]"));
      assertEquals("traffic " + i, Set.of(), policed.get(i).get());
    }
  }

  @Test
  public void unscheduledFlowsAreRankedShapedAndMetered() throws Exception {
    GuestNetwork network = guest.generate("classes", CLASSES);
    guest.generate("plain", UNEVEN);
    Row urgent = network.firstSend("urgent");
    // The first packets are handed over behind closed gates, the lowest first.
    long closed = network.firstSend("timed").number("sendNs") + 700 * MICROSECOND;

    guest.build(network);
    guest.run(network, "taprio.sh");
    Supplier<GuestVerdict> unmetered =
        guest.watch(calm(network).babble(urgent, 60, 30 * MILLISECOND, false));
    guest.run(network, "shape.sh", "shape.sh", "police.sh", "police.sh");
    Supplier<GuestVerdict> served = guest.watch(conforming(network, closed));
    Supplier<GuestVerdict> atSource =
        guest.watch(calm(network).babble(urgent, 60, 30 * MILLISECOND, false));
    Supplier<GuestVerdict> atSwitch =
        guest.watch(calm(network).babble(urgent, 60, 30 * MILLISECOND, true));
    Supplier<List<String>> shaped = guest.step("tc -n a qdisc show");
    Supplier<List<String>> left =
        guest.step(
            "ip netns exec a dash /plain/a/taprio.sh; tc -n a qdisc show; tc -n a actions list action police");
    guest.boot();

    for (Supplier<GuestVerdict> verdict : List.of(unmetered, served, atSource, atSwitch)) {
      assertEquals(Set.of(), verdict.get().faults());
    }
    List<Long> firsts =
        Stream.of("urgent", "shaped", "bulk")
            .map(flow -> served.get().arrivals(flow, "a").get(0))
            .toList();
    assertEquals(firsts.stream().sorted().toList(), firsts);
    // At 2 Mbps, the 250 B of a frame on the wire take 1 ms.
    assertSpacing(MILLISECOND, served.get().arrivals("back", "a"));
    assertSpacing(MILLISECOND, served.get().arrivals("back", "s"));
    // Behind gates, the first of two fragments spends the credit of its 831 B when it is handed
    // over.
    assertEquals(
        3.324 * MILLISECOND,
        (double) (served.get().arrivals("shaped", "a").get(1) - closed),
        150.0 * MICROSECOND);

    // 30 ms are 7.5 periods. A full bucket holds one frame, and a part of one for the jitter.
    assertEquals(60, unmetered.get().arrivals("urgent", "d").size());
    assertEquals(8, atSource.get().arrivals("urgent", "a").size());
    assertEquals(60, atSwitch.get().arrivals("urgent", "a").size());
    long jitter = network.table("policing").get(0).number("jitterNs");
    assertEquals(
        8.5 + jitter / (4.0 * MILLISECOND), atSwitch.get().arrivals("urgent", "d").size(), 1.1);

    assertEquals(2, shaped.get().stream().filter(line -> line.contains("qdisc cbs")).count());
    assertEquals(
        List.of("qdisc taprio"),
        left.get().stream()
            .flatMap(
                line ->
                    Stream.of("qdisc taprio", "qdisc prio", "qdisc cbs", "police")
                        .filter(line::contains))
            .toList());
  }

  /** All that the flows may send, and one frame that is too long. */
  private static GuestTraffic conforming(GuestNetwork network, long closed) {
    Row urgent = network.firstSend("urgent");
    GuestTraffic traffic = calm(network).otherTraffic("s", "eth0");
    for (int lap = 0; lap < 2; lap++) {
      traffic
          .packet(network.firstSend("bulk"), closed + lap * 16 * MILLISECOND)
          .packet(network.firstSend("shaped"), closed + lap * 16 * MILLISECOND);
    }
    for (int packet = 0; packet < 8; packet++) {
      traffic.packet(urgent, closed + packet * 4 * MILLISECOND);
    }
    for (int packet = 0; packet < 5; packet++) {
      traffic.packet(network.firstSend("back"), 2 * MILLISECOND);
    }
    return traffic.held(urgent, urgent.text("address"), closed + 2 * MILLISECOND, 65);
  }

  /** Uncounted, a frame's tag alone would take 1.6 % off. */
  private static void assertSpacing(long nanos, List<Long> arrivals) {
    assertEquals(5, arrivals.size());
    assertEquals(
        arrivals.toString(), nanos, (arrivals.get(4) - arrivals.get(0)) / 4.0, 0.012 * nanos);
  }

  private static GuestTraffic calm(GuestNetwork network) {
    return new GuestTraffic(network).applications(HASTE);
  }
}
