package org.ttestudio.devices.yang;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.ttestudio.devices.deployment.Crossing;
import org.ttestudio.devices.deployment.Device;
import org.ttestudio.io.folder.Installation.Port;

/** What a switch's bridge component holds: its static forwarding entries and its VLANs. */
final class YangBridge {
  private static final String MEMBER = "fixed-new-ignored";
  private static final String BROADCAST = "ff:ff:ff:ff:ff:ff";

  private final Device device;
  private final Xml xml;

  private record Group(String address, int vlan) {}

  YangBridge(Device device, Xml xml) {
    this.device = device;
    this.xml = xml;
  }

  void write() {
    xml.open("filtering-database").replacing();
    for (var entry : exits().entrySet()) {
      writeFiltering(entry.getKey(), entry.getValue());
    }
    // The model has no entry for all unknown addresses; this is the one that every host sends to.
    for (int vlan : device.vlans().keySet()) {
      writeFiltering(new Group(BROADCAST, vlan), List.of());
    }
    writeOtherTraffic();
    for (var vlan : device.vlans().entrySet()) {
      writeRegistration(vlan.getKey(), vlan.getValue());
    }
    xml.close(1).open("bridge-vlan").replacing();
    xml.open("vlan")
        .inline("vid", device.deployment.vlans().ofOtherTraffic())
        .inline("name", "default")
        .closeInline();
    for (int vlan : device.vlans().keySet()) {
      xml.open("vlan").inline("vid", vlan).inline("name", "tte" + vlan).closeInline();
    }
    xml.close(1);
  }

  private void writeFiltering(Group group, List<Port> exits) {
    xml.open("filtering-entry")
        .inline("database-id", 1)
        .inline("vids", group.vlan())
        .inline("address", Yang.address(group.address()))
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

  private void writeControl(Port port, String control) {
    openMap(port, "static-filtering-entries")
        .inline("control-element", control)
        .closeInline()
        .closeInline();
  }

  /** A blocked port is named, since a new switch has every port in this VLAN. */
  private void writeOtherTraffic() {
    openRegistration(device.deployment.vlans().ofOtherTraffic());
    for (Port port : device.ports) {
      writeMember(port, device.isInTree(port) ? MEMBER : "forbidden", "untagged");
    }
    xml.close(1);
  }

  private void writeRegistration(int vlan, List<Port> members) {
    openRegistration(vlan);
    for (Port port : members) {
      writeMember(port, MEMBER, "tagged");
    }
    xml.close(1);
  }

  private void openRegistration(int vlan) {
    xml.open("vlan-registration-entry")
        .inline("database-id", 1)
        .inline("vids", vlan)
        .inline("entry-type", "static");
  }

  private void writeMember(Port port, String control, String transmitted) {
    openMap(port, "static-vlan-registration-entries")
        .inline("registrar-admin-control", control)
        .inline("vlan-transmitted", transmitted)
        .closeInline()
        .closeInline();
  }

  private Xml openMap(Port port, String kind) {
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
        .flatMap(port -> device.streamsIn(port).stream())
        .filter(device::isEndOf)
        .map(Crossing::stream)
        .forEach(
            stream -> exits.putIfAbsent(new Group(stream.address(), stream.vlan()), List.of()));
    return exits;
  }
}
