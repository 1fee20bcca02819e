package org.ttestudio.devices.yang;

import java.util.List;
import org.ttestudio.devices.deployment.Device;
import org.ttestudio.devices.deployment.Meter;
import org.ttestudio.devices.deployment.Passage;

/**
 * A switch's flow meters, IEEE 802.1Qci. They hang on the filters of its policing, and have those
 * filters' ids.
 */
final class YangMetering {
  private final Device device;
  private final Xml xml;
  private final YangPolicing policing;

  YangMetering(Device device, List<StreamGate> gates, Xml xml) {
    this.device = device;
    this.xml = xml;
    policing = new YangPolicing(device, gates, xml);
  }

  static boolean isWritten(Device device) {
    return Yang.isPoliced(device)
        && device.ports.stream()
            .flatMap(port -> device.passagesIn(port).stream())
            .anyMatch(Passage::isMetered);
  }

  void write() {
    List<YangPolicing.Entrant> metered =
        policing.entrants().stream().filter(each -> each.passage().isMetered()).toList();
    Yang frame = new Yang(device, xml);
    frame.repeatPorts();
    frame.openComponent();
    xml.open("flow-meters").namespace("", Yang.IEEE + "psfp-bridge").replacing();
    metered.forEach(
        each -> writeMeter(each.filter(), Meter.afterLink(device.deployment, each.passage())));
    xml.leaf("max-flow-meter-instances", metered.size()).close(1);
    xml.inDataOnly(policing::repeatOpenGate);
    xml.open("stream-filters").namespace("", Yang.IEEE + "psfp-bridge");
    for (YangPolicing.Entrant each : metered) {
      policing
          .openFilter(each)
          .inline("flow-meter-ref", each.filter())
          .inline("flow-meter-enable", true)
          .closeInline();
    }
    xml.close(4);
  }

  private void writeMeter(int id, Meter meter) {
    xml.open("flow-meter-instance-table")
        .leaf("flow-meter-instance-id", id)
        .leaf("committed-information-rate", meter.bitsPerSecond())
        .leaf("committed-burst-size", Math.min(Yang.MOST_UINT32, meter.burstBytes()))
        .leaf("excess-information-rate", 0)
        .leaf("excess-burst-size", 0)
        .leaf("coupling-flag", "zero")
        .leaf("color-mode", "color-blind")
        .leaf("drop-on-yellow", true)
        .close(1);
  }
}
