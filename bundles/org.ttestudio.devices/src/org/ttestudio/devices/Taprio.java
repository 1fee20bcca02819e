package org.ttestudio.devices;

import java.util.HexFormat;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ttestudio.engine.devices.GateList;
import org.ttestudio.engine.devices.Hop;
import org.ttestudio.engine.devices.Needs;
import org.ttestudio.engine.devices.Shortfall;
import org.ttestudio.engine.problem.DeviceLimits;
import org.ttestudio.io.folder.Installation.Port;

/** A shell script that sets a Linux device up with ip, bridge and tc. */
final class Taprio {
  /** Beside a base time and a cycle time, no more fit into the request that tc 6.1 builds. */
  private static final int MOST_ENTRIES = 30;

  private static final long LONGEST_INTERVAL = 0xFFFFFFFFL;
  private static final int SHORTEST_INTERVAL_BYTES = 60;
  private static final Pattern INTERFACE = Pattern.compile("[^/:]{1,15}");

  private final Device device;
  private final StringBuilder script = new StringBuilder();

  private Taprio(Device device) {
    this.device = device;
  }

  private static List<Shortfall> shortfalls(Device device) {
    return device.ports.stream()
        .flatMap(port -> objection(device, port).stream())
        .map(message -> new Shortfall(device.index, message))
        .toList();
  }

  private static Optional<String> objection(Device device, Port port) {

    String start = "port " + port.name();
    if (!INTERFACE.matcher(port.name()).matches()) {
      return Optional.of(
          start + " has no name that Linux allows: at most 15 signs, and no / or :; rename it");
    }
    // A VLAN interface on a bridge's port would take the frames of that VLAN from the bridge.
    if (device.node.forwards()
        && (device.entering(port).stream().anyMatch(device::isEndOf)
            || device.leaving(port).stream().anyMatch(hop -> hop.previous().isEmpty()))) {
      return Optional.of(
          start
              + " has flows that start or end in this switch, which the format taprio cannot set up; attach an end system for them");
    }
    return Optional.empty();
  }

  private static String script(Device device) {
    Taprio taprio = new Taprio(device);
    taprio.line(
        "#!/bin/sh\n# Sets up "
            + device.node.name()
            + ". Run it once after boot, as root, with CLOCK_TAI synchronised.\nset -eu\n");
    if (device.node.forwards()) {
      taprio.writeBridge();
    }
    taprio.writeEndpoints();
    device.gatedPorts().forEach(taprio::writeGates);
    return taprio.script.toString();
  }

  private void writeBridge() {
    line(
        "ip link add name tte address "
            + device.address()
            + " type bridge vlan_filtering 1 mcast_snooping 1\nip link set dev tte up");
    for (Port port : device.ports) {
      line("ip link set " + dev(port) + " master tte up\ntc qdisc add " + dev(port) + " clsact");
      // A Linux bridge does not take a frame's priority from its VLAN tag by itself.
      device.entering(port).stream()
          .map(Hop::priority)
          .distinct()
          .sorted()
          .forEach(
              priority ->
                  line(
                      "tc filter add "
                          + dev(port)
                          + " ingress protocol 802.1Q flower vlan_prio "
                          + priority
                          + " action skbedit priority "
                          + priority));
    }
    device
        .vlans()
        .forEach(
            (vlan, ports) ->
                ports.forEach(port -> line("bridge vlan add " + dev(port) + " vid " + vlan)));
    device
        .forwarding()
        .forEach(
            entry ->
                line(
                    "bridge mdb add dev tte port '"
                        + entry.port().name()
                        + "' grp "
                        + entry.address()
                        + " permanent vid "
                        + entry.vlan()));
  }

  /**
   * A VLAN interface for each port and VLAN by which the device's own applications send or receive.
   */
  private void writeEndpoints() {
    Set<String> lines = new LinkedHashSet<>();
    for (Port port : device.ports) {
      Stream.concat(
              device.leaving(port).stream().filter(hop -> hop.previous().isEmpty()),
              device.entering(port).stream().filter(device::isEndOf))
          .forEach(
              hop -> {
                int vlan = device.deployment.vlan(hop);
                String name = "tte" + port.number() + "." + vlan;
                lines.add("ip link set " + dev(port) + " up");
                lines.add(
                    "ip link add link '"
                        + port.name()
                        + "' name "
                        + name
                        + " type vlan id "
                        + vlan
                        + " egress-qos-map 1:1 2:2 3:3 4:4 5:5 6:6 7:7\nip link set dev "
                        + name
                        + " up");
                if (device.isEndOf(hop)) {
                  lines.add("ip maddress add " + device.deployment.address(hop) + " dev " + name);
                }
              });
    }
    lines.forEach(this::line);
  }

  private void writeGates(Port port) {
    DeviceLimits limits = device.node.limits();
    GateList gates = device.gates(port);
    script
        .append("tc qdisc replace ")
        .append(dev(port))
        .append(" parent root handle 100 taprio num_tc ")
        .append(limits.queues())
        .append(" \\\n  map");
    IntStream.range(0, 16)
        .forEach(
            priority ->
                script
                    .append(' ')
                    .append(priority < DeviceLimits.PRIORITIES ? limits.queueOf(priority) : 0));
    script.append(" \\\n  queues");
    IntStream.range(0, limits.queues()).forEach(queue -> script.append(" 1@").append(queue));
    line(
        " \\\n  base-time "
            + device.baseNanos(port)
            + " cycle-time "
            + device.deployment.nanos(gates.cycle())
            + " \\");
    gates
        .entries()
        .forEach(
            entry ->
                line(
                    "  sched-entry S "
                        + HexFormat.of().toHexDigits((byte) entry.open())
                        + " "
                        + device.deployment.nanos(entry.slots())
                        + " \\"));
    line("  clockid CLOCK_TAI");
  }

  private static String dev(Port port) {
    return "dev '" + port.name() + "'";
  }

  private void line(String text) {
    script.append(text).append('\n');
  }

  /** This format among the others. */
  static final class Writer implements FormatWriter {
    @Override
    public Needs needs() {
      return new Needs(
          "taprio",
          MOST_ENTRIES,
          SHORTEST_INTERVAL_BYTES,
          LONGEST_INTERVAL,
          Integer.MAX_VALUE,
          false);
    }

    @Override
    public List<Shortfall> shortfalls(Device device) {
      return Taprio.shortfalls(device);
    }

    @Override
    public Map<String, String> files(Device device) {
      return new Tables(device).withStreams("taprio.sh", script(device));
    }
  }
}
