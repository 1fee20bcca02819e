package org.ttestudio.devices.linux;

import static org.ttestudio.devices.linux.TcScript.dev;
import static org.ttestudio.devices.linux.TcScript.quoted;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ttestudio.devices.deployment.Crossing;
import org.ttestudio.devices.deployment.Device;
import org.ttestudio.devices.deployment.FormatWriter;
import org.ttestudio.devices.tables.Tables;
import org.ttestudio.engine.devices.Needs;
import org.ttestudio.engine.devices.Shortfall;
import org.ttestudio.io.folder.Installation.Port;

/** A shell script that sets a Linux device up with ip, bridge and tc. */
public final class Taprio {
  /** Beside a base time and a cycle time, no more fit into the request that tc 6.1 builds. */
  private static final int MOST_ENTRIES = 30;

  private static final int SHORTEST_INTERVAL_BYTES = 60;

  private static final String HEAD =
      """
      # Run it as root, with %s synchronised, and then %s may be run again.
      # A link that goes down stops its port's gates: when it is back, run %s again on both ends.
      set -eu
      patience=${TTE_WAIT:-30}
      status=0

      release() {
        tc qdisc del dev "$1" clsact 2>/dev/null || true
        tc qdisc del dev "$1" root 2>/dev/null || true
      }

      # Our interfaces tell which ports an earlier configuration used.
      forget() {
        ip -o link show | sed -nE -e 's/^[0-9]+: tte[0-9]+\\.[0-9]+@([^:]+):.*/\\1/p' \\
          -e 's/^[0-9]+: ([^:@]+)[:@].* master tte .*/\\1/p' | while read -r port; do release "$port"; done
        ip -o link show | sed -nE 's/^[0-9]+: (tte|tte[0-9]+\\.[0-9]+)[:@].*/\\1/p' |
          while read -r ours; do ip link del dev "$ours"; done
      }

      # Gates need the link's speed, which is unknown without carrier.
      # NO-CARRIER, which leads the flags, can lag behind LOWER_UP by a second, both ways.
      await() {
        while ip -o link show dev "$1" | grep -qv '<BROADCAST[^>]*,LOWER_UP'; do
          if [ "$patience" -gt 0 ]; then
            patience=$((patience - 1))
            sleep 1
          else
            printf '%%s\\n' "$0: $1 has no carrier; run this again when it has, or wait longer with TTE_WAIT=SECONDS" >&2
            status=1
            return
          fi
        done
      }
      """;

  private final Device device;

  private final TcScript script;

  /** An end system's ports without flows are left alone. */
  private final List<Port> ports;

  private Taprio(Device device) {
    this.device = device;
    boolean shapes = TaprioShaping.isWritten(device);
    script =
        new TcScript(
            "# Sets up "
                + device.node.name()
                + ".\n"
                + HEAD.formatted(
                    device.model().offload() ? "the ports' clocks" : "CLOCK_TAI",
                    shapes ? "shape.sh and police.sh. All" : "police.sh. Both",
                    shapes ? "all" : "both"));
    ports =
        device.ports.stream()
            .filter(
                port ->
                    device.node.forwards()
                        || !device.streamsOut(port).isEmpty()
                        || !device.streamsIn(port).isEmpty())
            .toList();
  }

  /** Scheduled frames are let in last, so that none waits in a queue whose gates are not set. */
  private String text() {
    script.section("Start afresh.");
    script.line("forget");
    ports.forEach(port -> script.line("release " + quoted(port)));
    if (device.node.forwards()) {
      writeBridge();
    }
    TaprioFilters filters = new TaprioFilters(device, script);
    for (Port port : ports) {
      script.section("The port to " + device.neighbour(port) + ", and what may leave by it.");
      script.line("tc qdisc add " + dev(port) + " clsact");
      filters.writeEgress(port);
      script.line("ip link set " + dev(port) + " mtu " + TcScript.mtu(device) + " up");
    }
    ports.forEach(new TaprioQueues(device, script)::write);
    if (device.node.forwards()) {
      ports.forEach(filters::writeIngress);
      if (device.model().offload()) {
        writeChipTables();
      }
    }
    ports.forEach(this::writeInterfaces);
    script.section("Fail if a port had no carrier or refused its gates.");
    script.line("[ \"$status\" = 0 ]");
    return script.text();
  }

  private void writeBridge() {
    script.section("Other traffic is bridged in VLAN 1, along a tree.");
    script.line(
        "ip link add name tte address "
            + device.address()
            + " type bridge vlan_filtering 1 vlan_default_pvid 0 mcast_snooping 1");
    script.line("bridge vlan add dev tte vid 1 pvid untagged self");
    for (Port port : ports) {
      script.line("ip link set " + dev(port) + " master tte");
      if (device.isInTree(port)) {
        script.line("bridge vlan add " + dev(port) + " vid 1 pvid untagged");
      }
    }
    script.line("ip link set dev tte up");
  }

  /** Frames that a switch chip forwards meet no filter. It takes its tables from the bridge. */
  private void writeChipTables() {
    script.section("The routes again, for a switch chip. What it floods stays on the tree.");
    ports.stream()
        .filter(port -> !device.isInTree(port))
        .forEach(
            port ->
                script.line(
                    "bridge link set "
                        + dev(port)
                        + " learning off flood off mcast_flood off bcast_flood off"));
    device
        .vlans()
        .forEach(
            (vlan, members) ->
                members.forEach(
                    port -> script.line("bridge vlan add " + dev(port) + " vid " + vlan)));
    for (Device.Forwarding entry : device.forwarding()) {
      script.line(
          "bridge mdb add dev tte port "
              + quoted(entry.port())
              + " grp "
              + entry.address()
              + " permanent vid "
              + entry.vlan());
    }
  }

  /** A VLAN interface for each VLAN in which the device's own applications send or receive. */
  private void writeInterfaces(Port port) {
    Map<Integer, List<Crossing>> own =
        Stream.concat(
                device.streamsOut(port).stream().filter(Crossing::isFromSource),
                device.streamsIn(port).stream().filter(device::isEndOf))
            .collect(
                Collectors.groupingBy(
                    each -> each.stream().vlan(), TreeMap::new, Collectors.toList()));
    own.forEach(
        (vlan, streams) -> {
          String name = "tte" + port.number() + "." + vlan;
          script.section("For applications: VLAN " + vlan + " to " + device.neighbour(port) + ".");
          script.line(
              "ip link add link "
                  + quoted(port)
                  + " name "
                  + name
                  + " type vlan id "
                  + vlan
                  + " egress-qos-map 1:1 2:2 3:3 4:4 5:5 6:6 7:7");
          script.line("ip link set dev " + name + " up");
          streams.stream()
              .filter(device::isEndOf)
              .map(each -> each.stream().address())
              .distinct()
              .forEach(address -> script.line("ip maddress add " + address + " dev " + name));
        });
  }

  /** This format among the others. */
  public static final class Writer implements FormatWriter {
    @Override
    public Needs needs() {
      return Needs.ofFormat(
              "taprio", MOST_ENTRIES, SHORTEST_INTERVAL_BYTES, TcGate.LONGEST_INTERVAL)
          .withBlindShapers();
    }

    @Override
    public List<Shortfall> warnings(Device device) {
      return Stream.of(
              TaprioChecks.tightWindow(device).stream()
                  .map(words -> device.shortfall("late timers", words))
                  .toList(),
              TaprioChecks.doubtfulBounds(device),
              new TaprioPolicing(device).warnings())
          .flatMap(List::stream)
          .toList();
    }

    @Override
    public List<Shortfall> shortfalls(Device device) {
      return device.ports.stream()
          .flatMap(port -> TaprioChecks.objection(device, port).stream())
          .map(device::shortfall)
          .toList();
    }

    @Override
    public Map<String, String> files(Device device) {
      Map<String, String> files =
          new TreeMap<>(new Tables(device).withStreams("taprio.sh", new Taprio(device).text()));
      files.put("police.sh", new TaprioPolicing(device).text());
      if (TaprioShaping.isWritten(device)) {
        files.put("shape.sh", TaprioShaping.text(device));
      }
      return files;
    }
  }
}
