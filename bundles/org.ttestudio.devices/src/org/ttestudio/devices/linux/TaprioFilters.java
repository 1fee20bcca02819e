package org.ttestudio.devices.linux;

import static org.ttestudio.devices.linux.TcScript.FLOWER;
import static org.ttestudio.devices.linux.TcScript.dev;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.ttestudio.devices.deployment.Device;
import org.ttestudio.devices.deployment.TaggedStream;
import org.ttestudio.engine.devices.Hop;
import org.ttestudio.engine.devices.PortPlan;
import org.ttestudio.io.folder.Installation.Port;

/**
 * The tc filters that forward scheduled frames and keep all others apart from them. The bridge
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
    for (Hop hop : device.entering(port)) {
      fates.computeIfAbsent(TaggedStream.of(device.deployment, hop), unused -> new Fate())
              .endsHere =
          device.isEndOf(hop);
    }
    for (Port exit : device.ports) {
      device.leaving(exit).stream()
          .flatMap(hop -> hop.previous().stream())
          .filter(hop -> hop.link() == port.inLink())
          .forEach(
              hop ->
                  fates
                      .computeIfAbsent(
                          TaggedStream.of(device.deployment, hop), unused -> new Fate())
                      .exits
                      .add(exit));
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
    device.leaving(port).stream()
        .map(hop -> TaggedStream.of(device.deployment, hop))
        .distinct()
        .forEach(
            stream ->
                script.line(
                    filter(port, "egress", STREAMS)
                        + TcScript.match(stream)
                        + queue(stream.priority())));
    dropStrangers(port, "egress");
    boolean controlIsFree = !device.plan(port).priorities().contains(PortPlan.CONTROL_PRIORITY);
    script.line(
        filter(port, "egress", CLOCKS)
            + ("protocol " + PTP_ETHER_TYPE + " " + FLOWER)
            + queue(controlIsFree ? PortPlan.CONTROL_PRIORITY : 0));
    script.line(
        filter(port, "egress", OTHERS)
            + ("protocol all " + FLOWER)
            + (device.isInTree(port) ? queue(0) : " action drop"));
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
