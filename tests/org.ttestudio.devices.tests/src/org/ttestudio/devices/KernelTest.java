package org.ttestudio.devices;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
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

  private static GuestTraffic calm(GuestNetwork network) {
    return new GuestTraffic(network).applications(HASTE);
  }
}
