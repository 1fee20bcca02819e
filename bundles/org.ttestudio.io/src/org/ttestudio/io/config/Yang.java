package org.ttestudio.io.config;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import javax.xml.stream.XMLStreamException;
import org.ttestudio.engine.devices.GateList;
import org.ttestudio.engine.devices.Shortfall;
import org.ttestudio.engine.problem.DeviceLimits;
import org.ttestudio.io.config.Installation.Port;

/** A device's IEEE 802.1Q configuration, as the content of a NETCONF config element. */
final class Yang {
  private static final String IEEE = "urn:ieee:std:802.1Q:yang:ieee802-dot1q-";
  private static final String IETF = "urn:ietf:params:xml:ns:yang:";
  private static final long SECOND = 1_000_000_000;
  private static final long MOST_UINT32 = 0xFFFFFFFFL;

  private final Device device;
  private final Xml xml;

  private Yang(Device device) throws XMLStreamException {
    this.device = device;
    xml = new Xml();
  }

  static List<Shortfall> shortfalls(Device device) {
    return device.gatedPorts().stream()
        .filter(port -> device.deployment.nanos(device.gates(port).cycle()) > MOST_UINT32)
        .map(
            port ->
                new Shortfall(
                    device.index,
                    "port "
                        + port.name()
                        + " needs a gate cycle of "
                        + device.deployment.problem().time(device.gates(port).cycle())
                        + ", and the format yang holds 4.29 s; choose shorter periods, or the format tables"))
        .toList();
  }

  static String netconf(Device device) {
    try {
      Yang yang = new Yang(device);
      yang.writeInterfaces();
      if (device.node.forwards()) {
        yang.writeBridge();
      }
      return yang.xml.toString();
    } catch (XMLStreamException e) {
      throw new IllegalStateException("writing to memory cannot fail", e);
    }
  }

  private void writeInterfaces() throws XMLStreamException {
    xml.open("interfaces")
        .namespace("", IETF + "ietf-interfaces")
        .namespace("ianaift", IETF + "iana-if-type")
        .namespace("sched", IEEE + "sched");
    for (Port port : device.ports) {
      xml.open("interface")
          .leaf("name", port.name())
          .leaf("description", "port " + device.number(port) + ", to " + device.neighbour(port))
          .leaf("type", "ianaift:ethernetCsmacd");
      xml.open("bridge-port").namespace("", IEEE + "bridge");
      if (device.node.forwards()) {
        xml.leaf("bridge-name", "bridge")
            .leaf("component-name", "relay")
            .leaf("enable-ingress-filtering", true);
      }
      xml.open("traffic-class")
          .open("traffic-class-table")
          .leaf("number-of-traffic-classes", device.node.limits().queues());
      for (int priority = 0; priority < DeviceLimits.PRIORITIES; priority++) {
        xml.leaf("priority" + priority, device.node.limits().queueOf(priority));
      }
      xml.close(2);
      writeGates(port);
      xml.close(2);
    }
    xml.close(1);
  }

  private void writeGates(Port port) throws XMLStreamException {
    GateList gates = device.gates(port);
    boolean gated = !device.leaving(port).isEmpty();
    long cycle = gated ? device.deployment.nanos(gates.cycle()) : SECOND;
    long base = device.deployment.nanos(gates.base());
    xml.open("gate-parameter-table")
        .namespace("", IEEE + "sched-bridge")
        .leaf("gate-enabled", gated);
    if (gated) {
      // Until the list starts, only the queue for other traffic is open.
      xml.leaf("admin-gate-states", 1).open("admin-control-list");
      for (int index = 0; index < gates.entries().size(); index++) {
        GateList.Entry entry = gates.entries().get(index);
        xml.open("gate-control-entry")
            .inline("index", index)
            .inline("operation-name", "sched:set-gate-states")
            .inline("time-interval-value", device.deployment.nanos(entry.slots()))
            .inline("gate-states-value", entry.open())
            .closeInline();
      }
      xml.close(1);
    }
    xml.open("admin-cycle-time")
        .inline("numerator", cycle)
        .inline("denominator", SECOND)
        .closeInline();
    xml.open("admin-base-time")
        .inline("seconds", base / SECOND)
        .inline("nanoseconds", base % SECOND)
        .closeInline();
    int limit = device.node.limits().gateEntries();
    xml.leaf("config-change", gated)
        .leaf(
            "supported-list-max",
            limit == DeviceLimits.DEFAULT.gateEntries() ? gates.entries().size() : limit);
    xml.open("supported-cycle-max")
        .inline("numerator", cycle)
        .inline("denominator", SECOND)
        .closeInline();
    xml.leaf("supported-interval-max", cycle).close(1);
  }

  private void writeBridge() throws XMLStreamException {
    xml.open("bridges")
        .namespace("", IEEE + "bridge")
        .open("bridge")
        .leaf("name", "bridge")
        .leaf("address", device.address().replace(':', '-'))
        .leaf("bridge-type", "customer-vlan-bridge");
    xml.open("component")
        .leaf("name", "relay")
        .leaf("type", "c-vlan-component")
        .open("filtering-database");
    for (var entry : exits().entrySet()) {
      xml.open("filtering-entry")
          .inline("database-id", 1)
          .inline("vids", entry.getKey().vlan())
          .inline("address", entry.getKey().address().replace(':', '-'))
          .inline("entry-type", "static");
      for (Port port : entry.getValue()) {
        xml.open("port-map")
            .inline("port-ref", device.number(port))
            .open("static-filtering-entries")
            .inline("control-element", "forward")
            .closeInline()
            .closeInline();
      }
      // A port that an entry leaves out would flood a group address.
      for (Port port : members(entry.getKey().vlan())) {
        if (!entry.getValue().contains(port)) {
          xml.open("port-map")
              .inline("port-ref", device.number(port))
              .open("static-filtering-entries")
              .inline("control-element", "filter")
              .closeInline()
              .closeInline();
        }
      }
      xml.close(1);
    }
    for (var vlan : device.vlans().entrySet()) {
      xml.open("vlan-registration-entry")
          .inline("database-id", 1)
          .inline("vids", vlan.getKey())
          .inline("entry-type", "static");
      for (Port port : vlan.getValue()) {
        xml.open("port-map")
            .inline("port-ref", device.number(port))
            .open("static-vlan-registration-entries")
            .inline("registrar-admin-control", "fixed-new-ignored")
            .inline("vlan-transmitted", "tagged")
            .closeInline()
            .closeInline();
      }
      xml.close(1);
    }
    xml.close(1).open("bridge-vlan");
    for (int vlan : device.vlans().keySet()) {
      xml.open("vlan").inline("vid", vlan).inline("name", "tte" + vlan).closeInline();
    }
    xml.close(4);
  }

  private record Group(String address, int vlan) {}

  /** A flow that ends here needs an entry without exits, or the bridge would flood it. */
  private Map<Group, List<Port>> exits() {
    Map<Group, List<Port>> exits = new LinkedHashMap<>();
    device
        .forwarding()
        .forEach(
            entry ->
                exits
                    .computeIfAbsent(
                        new Group(entry.address(), entry.vlan()), unused -> new ArrayList<>())
                    .add(entry.port()));
    device.ports.stream()
        .flatMap(port -> device.entering(port).stream())
        .filter(device::isEndOf)
        .forEach(
            hop ->
                exits.putIfAbsent(
                    new Group(device.deployment.address(hop), device.deployment.vlan(hop)),
                    List.of()));
    return exits;
  }

  private List<Port> members(int vlan) {
    return device.vlans().getOrDefault(vlan, List.of());
  }
}
