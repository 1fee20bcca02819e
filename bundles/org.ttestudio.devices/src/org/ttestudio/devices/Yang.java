package org.ttestudio.devices;

import java.util.List;
import java.util.Map;
import javax.xml.stream.XMLStreamException;
import org.ttestudio.engine.devices.GateList;
import org.ttestudio.engine.devices.Needs;
import org.ttestudio.engine.devices.Shortfall;
import org.ttestudio.engine.problem.DeviceLimits;
import org.ttestudio.io.folder.Installation.Port;

/** A device's IEEE 802.1Q configuration, as the content of a NETCONF config element. */
final class Yang {
  static final String IEEE = "urn:ieee:std:802.1Q:yang:ieee802-dot1q-";
  private static final String IETF = "urn:ietf:params:xml:ns:yang:";
  private static final long SECOND = 1_000_000_000;
  private static final long MOST_UINT32 = 0xFFFFFFFFL;

  private final Device device;
  private final Xml xml;

  private Yang(Device device) throws XMLStreamException {
    this.device = device;
    xml = new Xml();
  }

  private static String netconf(Device device) {
    try {
      Yang yang = new Yang(device);
      yang.writeInterfaces();
      if (device.node.forwards()) {
        new YangBridge(device, yang.xml).write();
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
          .leaf("description", "port " + port.number() + ", to " + device.neighbour(port))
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
    long base = device.baseNanos(port);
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

  /** This format among the others. */
  static final class Writer implements FormatWriter {
    @Override
    public Needs needs() {
      return new Needs("yang", Integer.MAX_VALUE, 0, MOST_UINT32, Integer.MAX_VALUE, false);
    }

    @Override
    public List<Shortfall> shortfalls(Device device) {
      return List.of();
    }

    @Override
    public Map<String, String> files(Device device) {
      return new Tables(device).withStreams("netconf.xml", netconf(device));
    }
  }
}
