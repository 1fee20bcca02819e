package org.ttestudio.devices.yang;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.ttestudio.devices.deployment.Device;
import org.ttestudio.devices.deployment.FormatWriter;
import org.ttestudio.devices.tables.Tables;
import org.ttestudio.engine.devices.Needs;
import org.ttestudio.engine.devices.Shortfall;
import org.ttestudio.engine.problem.DeviceLimits;
import org.ttestudio.io.folder.Installation.Port;

/**
 * A device's IEEE 802.1Q configuration, as the content of a NETCONF config element. Each file comes
 * twice: as plain data, and as an edit that replaces an earlier configuration. Validators of data
 * refuse the attributes that the edit needs.
 */
public final class Yang {
  static final String IEEE = "urn:ieee:std:802.1Q:yang:ieee802-dot1q-";
  static final long MOST_UINT32 = 0xFFFFFFFFL;
  static final String CONFIG = "netconf.xml";

  static final String POLICING = "policing.xml";

  static final String METERING = "metering.xml";
  static final String SHAPING = "shaping.xml";
  static final String FRER = "frer.xml";
  private static final String IETF = "urn:ietf:params:xml:ns:yang:";

  private final Device device;
  private final Xml xml;

  Yang(Device device, Xml xml) {
    this.device = device;
    this.xml = xml;
  }

  private void write() {
    openInterfaces().namespace("sched", IEEE + "sched");
    for (Port port : device.ports) {
      xml.open("interface")
          .leaf("name", port.name())
          .leaf("description", "port " + port.number() + ", to " + device.neighbour(port))
          .leaf("type", "ianaift:ethernetCsmacd");
      xml.open("bridge-port").namespace("", IEEE + "bridge");
      if (device.node.forwards()) {
        writeIngressRules(port);
      }
      YangGates gates = new YangGates(device, port, xml);
      if (device.model().draftYang()) {
        writeDraftClasses();
        xml.close(1);
        gates.writeDraft();
      } else {
        writeClasses();
        if (device.deployment.hasUnscheduled()) {
          YangShaping.turnOff(xml);
        }
        gates.write();
        xml.close(1);
      }
      xml.close(1);
    }
    xml.close(1);
    if (device.node.forwards()) {
      openComponent();
      new YangBridge(device, xml).write();
      xml.close(3);
    }
  }

  /** A further file repeats the ports, so that it is valid on its own. An edit finds them there. */
  void repeatPorts() {
    xml.inDataOnly(this::writeLeastPorts);
  }

  private void writeLeastPorts() {
    openInterfaces();
    for (Port port : device.ports) {
      xml.open("interface").leaf("name", port.name()).leaf("type", "ianaift:ethernetCsmacd");
      xml.open("bridge-port").namespace("", IEEE + "bridge");
      new YangGates(device, port, xml).writeLeast();
      xml.close(2);
    }
    xml.close(1);
  }

  Xml openInterfaces() {
    return xml.open("interfaces")
        .namespace("", IETF + "ietf-interfaces")
        .namespace("ianaift", IETF + "iana-if-type");
  }

  /** Leaves three elements open. */
  void openComponent() {
    xml.open("bridges")
        .namespace("", IEEE + "bridge")
        .open("bridge")
        .leaf("name", device.model().bridge())
        .leaf("address", address(device.address()))
        .leaf("bridge-type", "customer-vlan-bridge");
    xml.open("component").leaf("name", device.model().component()).leaf("type", "c-vlan-component");
  }

  /** The policing modules build on the published ones, which a device with the draft lacks. */
  static boolean isPoliced(Device device) {
    return device.node.forwards() && !device.model().draftYang();
  }

  /** The name of a file's twin. */
  static String edit(String file) {
    return file.replace(".xml", "-edit.xml");
  }

  /** A MAC address as the IEEE writes it. */
  static String address(String address) {
    return address.replace(':', '-');
  }

  private void writeIngressRules(Port port) {
    if (!device.model().draftYang()) {
      xml.leaf("bridge-name", device.model().bridge());
    }
    xml.leaf("component-name", device.model().component())
        .leaf("pvid", device.deployment.vlans().ofOtherTraffic())
        .leaf("default-priority", 0)
        .leaf(
            "acceptable-frame",
            device.isInTree(port) ? "admit-all-frames" : "admit-only-VLAN-tagged-frames")
        .leaf("enable-ingress-filtering", true);
  }

  private void writeClasses() {
    DeviceLimits limits = device.node.limits();
    xml.open("traffic-class")
        .replacing()
        .open("traffic-class-table")
        .leaf("number-of-traffic-classes", limits.queues());
    for (int priority = 0; priority < DeviceLimits.PRIORITIES; priority++) {
      xml.leaf("priority" + priority, limits.queueOf(priority));
    }
    xml.close(2);
  }

  private void writeDraftClasses() {
    DeviceLimits limits = device.node.limits();
    xml.open("traffic-class").replacing();
    for (int priority = 0; priority < DeviceLimits.PRIORITIES; priority++) {
      xml.open("traffic-class-map")
          .inline("priority", priority)
          .open("available-traffic-class")
          .inline("num-traffic-class", limits.queues())
          .inline("traffic-class", limits.queueOf(priority))
          .closeInline()
          .closeInline();
    }
    xml.close(1);
  }

  /** This format among the others. */
  public static final class Writer implements FormatWriter {
    @Override
    public Needs needs() {
      return Needs.ofFormat("yang", Integer.MAX_VALUE, 0, MOST_UINT32);
    }

    @Override
    public List<Shortfall> warnings(Device device) {
      return Stream.of(
              policingWarnings(device), YangShaping.warnings(device), YangFrer.warnings(device))
          .flatMap(List::stream)
          .toList();
    }

    private static List<Shortfall> policingWarnings(Device device) {
      if (device.node.forwards() && !isPoliced(device)) {
        return List.of(
            device.shortfall(
                "with 'yangdraft' it gets no "
                    + POLICING
                    + ", so a stray frame can delay others; police it by other means, from the acceptance table"
                    + (device.deployment.hasUnscheduled() ? " and the policing table" : "")));
      }
      return StreamGate.warnings(device);
    }

    @Override
    public List<Shortfall> shortfalls(Device device) {
      return List.of();
    }

    @Override
    public Map<String, String> files(Device device) {
      Xml.Texts config = Xml.write(xml -> new Yang(device, xml).write());
      Map<String, String> files =
          new TreeMap<>(new Tables(device).withStreams(CONFIG, config.data()));
      files.put(edit(CONFIG), config.edit());
      if (isPoliced(device)) {
        List<StreamGate> gates = StreamGate.of(device);
        put(files, POLICING, xml -> new YangPolicing(device, gates, xml).write());
        if (YangMetering.isWritten(device)) {
          put(files, METERING, xml -> new YangMetering(device, gates, xml).write());
        }
      }
      if (YangShaping.isWritten(device)) {
        put(files, SHAPING, xml -> new YangShaping(device, xml).write());
      }
      if (YangFrer.isWritten(device)) {
        put(files, FRER, xml -> new YangFrer(device, xml).write());
      }
      return files;
    }

    private static void put(Map<String, String> files, String name, Consumer<Xml> content) {
      Xml.Texts texts = Xml.write(content);
      files.put(name, texts.data());
      files.put(edit(name), texts.edit());
    }
  }
}
