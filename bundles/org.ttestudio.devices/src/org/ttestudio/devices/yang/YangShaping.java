package org.ttestudio.devices.yang;

import java.util.List;
import java.util.Map;
import org.ttestudio.devices.deployment.Device;
import org.ttestudio.devices.deployment.Rounding;
import org.ttestudio.engine.devices.ClassQueue;
import org.ttestudio.engine.devices.GateList;
import org.ttestudio.engine.devices.Shortfall;
import org.ttestudio.io.folder.Installation.Port;

/** A device's credit-based shapers, IEEE 802.1Qav. */
final class YangShaping {
  private static final String ALGORITHMS = "transmission-selection-algorithm-table";

  private final Device device;
  private final Xml xml;

  YangShaping(Device device, Xml xml) {
    this.device = device;
    this.xml = xml;
  }

  /** The shapers' module builds on the published ones, which a device with the draft lacks. */
  static boolean isWritten(Device device) {
    return device.hasShapers() && !device.model().draftYang();
  }

  static List<Shortfall> warnings(Device device) {
    return device.hasShapers() && !isWritten(device)
        ? List.of(
            device.shortfall(
                "with 'yangdraft' it gets no "
                    + Yang.SHAPING
                    + ", and without shapers the bounds do not hold; set them by other means, from the queues table"))
        : List.of();
  }

  /**
   * Within a bridge port, after an element. The table is in the bridge's own module, so a device
   * without shapers takes this too.
   */
  static void turnOff(Xml xml) {
    xml.inEditOnly(() -> xml.open(ALGORITHMS).removing().closeInline());
  }

  void write() {
    new Yang(device, xml).openInterfaces();
    for (Port port : device.ports) {
      xml.open("interface").leaf("name", port.name()).leaf("type", "ianaift:ethernetCsmacd");
      xml.open("bridge-port").namespace("", Yang.IEEE + "bridge");
      Map<Integer, ClassQueue.Shaper> shapers = device.shapers(port);
      xml.open(ALGORITHMS).namespace("types", Yang.IEEE + "types").replacing();
      for (int queue : shapers.keySet()) {
        xml.open("transmission-selection-algorithm-map")
            .inline("traffic-class", queue)
            .inline("transmission-selection-algorithm", "types:credit-based-shaper")
            .closeInline();
      }
      xml.close(1).open("cbsa").namespace("", Yang.IEEE + "cbsa-bridge").replacing();
      shapers.forEach(
          (queue, shaper) ->
              xml.open("cbsa-parameter-table")
                  .inline("traffic-class", queue)
                  .inline("admin-idle-slope", adminSlope(port, queue, shaper))
                  .closeInline());
      xml.close(1).inDataOnly(() -> new YangGates(device, port, xml).writeLeast());
      xml.close(2);
    }
    xml.close(1);
  }

  /** The device multiplies it by the cycle over the time for which the gate is open. */
  private long adminSlope(Port port, int queue, ClassQueue.Shaper shaper) {
    if (!device.plan(port).isGated()) {
      return shaper.bitsPerSecond();
    }
    GateList gates = device.gates(port);
    long open =
        gates.entries().stream()
            .filter(entry -> (entry.open() >> queue & 1) == 1)
            .mapToLong(GateList.Entry::slots)
            .sum();
    return Rounding.scaledUp(shaper.bitsPerSecond(), open, gates.cycle());
  }
}
