package org.ttestudio.devices.linux;

import static org.ttestudio.devices.linux.TcScript.FLOWER;
import static org.ttestudio.devices.linux.TcScript.dev;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.ttestudio.devices.deployment.Crossing;
import org.ttestudio.devices.deployment.Device;
import org.ttestudio.devices.deployment.TaggedStream;
import org.ttestudio.io.folder.Installation.Port;

/**
 * The tc filters that forward the flows' frames and keep all others apart from them. The bridge
 * cannot do that: it looks an IP frame up by its IP group, and floods and learns in all VLANs
 * alike.
 */
final class TaprioFilters {
  private static final int STREAMS = TcScript.FIRST_FORWARDING_PREFERENCE;
  private static final int STRANGERS = STREAMS + 1;
  private static final int CLOCKS = STREAMS + 2;
  private static final int OTHERS = STREAMS + 3;

  private static final String PTP_ETHER_TYPE = "0x88f7";

  private final Device device;
  private final TcScript script;

  /** What becomes of a stream that enters a switch. */
  static final class Fate {
    final Set<Port> exits = new LinkedHashSet<>();
    boolean endsHere;

    int actions() {
      return exits.size() + (endsHere ? 1 : 0);
    }
  }

  TaprioFilters(Device device, TcScript script) {
    this.device = device;
    this.script = script;
  }

  static Map<TaggedStream, Fate> fates(Device device, Port port) {
    Map<TaggedStream, Fate> fates = new LinkedHashMap<>();
    for (Crossing crossing : device.streamsIn(port)) {
      fates.computeIfAbsent(crossing.stream(), unused -> new Fate()).endsHere =
          device.isEndOf(crossing);
    }
    for (Port exit : device.ports) {
      device.streamsOut(exit).stream()
          .filter(each -> !each.isFromSource() && each.feeder() == port.inLink())
          .forEach(
              each -> fates.computeIfAbsent(each.stream(), unused -> new Fate()).exits.add(exit));
    }
    return fates;
  }

  void writeIngress(Port port) {
    if (vlans(port).isEmpty()) {
      return;
    }
    script.section("The routes from " + device.neighbour(port) + ".");
    fates(device, port)
        .forEach(
            (stream, fate) -> {
              List<String> command = new ArrayList<>();
              command.add(filter(port, "ingress", STREAMS) + TcScript.match(stream));
              int left = fate.actions();
              for (Port exit : fate.exits) {
                left--;
                command.add(
                    "action mirred egress " + (left == 0 ? "redirect " : "mirror ") + dev(exit));
              }
              if (fate.endsHere) {
                command.add("action pass");
              }
              script.lines(command);
            });
    dropStrangers(port, "ingress");
  }

  /** Linux picks the queue by a priority of its own, which has nothing to do with the tag's. */
  void writeEgress(Port port) {
    device.streamsOut(port).stream()
        .map(Crossing::stream)
        .distinct()
        .forEach(
            stream ->
                script.line(
                    filter(port, "egress", STREAMS)
                        + TcScript.match(stream)
                        + queue(stream.priority())));
    dropStrangers(port, "egress");

    script.line(
        filter(port, "egress", CLOCKS)
            + ("protocol " + PTP_ETHER_TYPE + " " + FLOWER)
            + queue(device.clockPriority(port)));
    script.line(
        filter(port, "egress", OTHERS)
            + ("protocol all " + FLOWER)
            + (device.isInTree(port) ? sizeLimit(port) + queue(0) : " action drop"));
  }

  /**
   * Beside unscheduled flows, a longer frame would pass what their bounds allow for, or block a
   * queue for good.
   */
  private String sizeLimit(Port port) {
    if (device.plan(port).classQueues().isEmpty()) {
      return "";
    }
    long length =
        device.hasBoundedQueues(port)
            ? device.deployment.problem().mtu() - TcScript.CHECKSUM
            : Long.MAX_VALUE;
    if (device.plan(port).isGated()) {
      long fitting =
          device.deployment.bytesIn(port.outLink(), (double) device.longestOpeningNanos(port));
      length = Math.min(length, fitting - TcScript.TAG_AND_CHECKSUM);
    }
    // To tc, a limit of 0 is none.
    return length < TcScript.mtu(device) + TcScript.HEADER
        ? " action police mtu " + Math.max(1, length) + " conform-exceed drop/pipe"
        : "";
  }

  private void dropStrangers(Port port, String side) {
    for (int vlan : vlans(port)) {
      script.line(filter(port, side, STRANGERS) + TcScript.inVlan(vlan) + " action drop");
    }
  }

  private List<Integer> vlans(Port port) {
    return device.vlans().entrySet().stream()
        .filter(members -> members.getValue().contains(port))
        .map(Map.Entry::getKey)
        .toList();
  }

  private static String queue(int priority) {
    return " action skbedit priority " + priority + " pass";
  }

  private static String filter(Port port, String side, int preference) {
    return "tc filter add " + dev(port) + " " + side + " pref " + preference + " ";
  }
}
