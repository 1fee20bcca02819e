package org.ttestudio.devices;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import javax.xml.stream.XMLStreamException;
import org.ttestudio.io.folder.Installation.Port;

/**
 * The bridge of a switch's IEEE 802.1Q configuration: its static forwarding entries and its VLANs.
 */
final class YangBridge {
  private final Device device;
  private final Xml xml;

  private record Group(String address, int vlan) {}

  YangBridge(Device device, Xml xml) {
    this.device = device;
    this.xml = xml;
  }

  void write() throws XMLStreamException {
    xml.open("bridges")
        .namespace("", Yang.IEEE + "bridge")
        .open("bridge")
        .leaf("name", "bridge")
        .leaf("address", device.address().replace(':', '-'))
        .leaf("bridge-type", "customer-vlan-bridge");
    xml.open("component")
        .leaf("name", "relay")
        .leaf("type", "c-vlan-component")
        .open("filtering-database");

    for (var entry : exits().entrySet()) {
      writeFiltering(entry.getKey(), entry.getValue());
    }
    for (var vlan : device.vlans().entrySet()) {
      writeRegistration(vlan.getKey(), vlan.getValue());
    }
    xml.close(1).open("bridge-vlan");
    for (int vlan : device.vlans().keySet()) {
      xml.open("vlan").inline("vid", vlan).inline("name", "tte" + vlan).closeInline();
    }
    xml.close(4);
  }

  private void writeFiltering(Group group, List<Port> exits) throws XMLStreamException {
    xml.open("filtering-entry")
        .inline("database-id", 1)
        .inline("vids", group.vlan())
        .inline("address", group.address().replace(':', '-'))
        .inline("entry-type", "static");
    for (Port port : exits) {
      writeControl(port, "forward");
    }
    // A port that an entry leaves out would flood a group address.
    for (Port port : device.vlans().getOrDefault(group.vlan(), List.of())) {
      if (!exits.contains(port)) {
        writeControl(port, "filter");
      }
    }
    xml.close(1);
  }

  private void writeControl(Port port, String control) throws XMLStreamException {
    openMap(port, "static-filtering-entries")
        .inline("control-element", control)
        .closeInline()
        .closeInline();
  }

  private void writeRegistration(int vlan, List<Port> members) throws XMLStreamException {
    xml.open("vlan-registration-entry")
        .inline("database-id", 1)
        .inline("vids", vlan)
        .inline("entry-type", "static");
    for (Port port : members) {
      openMap(port, "static-vlan-registration-entries")
          .inline("registrar-admin-control", "fixed-new-ignored")
          .inline("vlan-transmitted", "tagged")
          .closeInline()
          .closeInline();
    }
    xml.close(1);
  }

  private Xml openMap(Port port, String kind) throws XMLStreamException {
    return xml.open("port-map").inline("port-ref", port.number()).open(kind);
  }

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
}
