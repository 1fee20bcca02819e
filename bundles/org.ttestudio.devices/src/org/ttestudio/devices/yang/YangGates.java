package org.ttestudio.devices.yang;

import org.ttestudio.devices.deployment.Device;
import org.ttestudio.engine.devices.GateList;
import org.ttestudio.engine.problem.DeviceLimits;
import org.ttestudio.io.folder.Installation.Port;

/** A port's gate control list and queue limits, as IEEE 802.1Qcw has them or as its draft did. */
final class YangGates {

  /** Until the list starts, only the queue for other traffic is open. */
  private static final int OPEN_AT_FIRST = 1;

  private final Device device;
  private final Port port;
  private final Xml xml;
  private final GateList gates;
  private final boolean gated;
  private final long cycle;

  YangGates(Device device, Port port, Xml xml) {
    this.device = device;
    this.port = port;
    this.xml = xml;
    gates = device.gates(port);
    gated = !device.leaving(port).isEmpty();
    cycle = gated ? device.deployment.nanos(gates.cycle()) : YangTimes.SECOND;
  }

  /** Within the bridge port. */
  void write() {
    xml.open("gate-parameter-table").namespace("", Yang.IEEE + "sched-bridge").replacing();
    if (SduLimits.applyTo(device, port)) {
      for (int queue = 0; queue < device.node.limits().queues(); queue++) {
        xml.open("queue-max-sdu-table");
        finishLimit(queue);
      }
    }
    xml.leaf("gate-enabled", gated);
    if (gated) {
      xml.leaf("admin-gate-states", OPEN_AT_FIRST).open("admin-control-list");
      for (int index = 0; index < gates.entries().size(); index++) {
        openEntry("gate-control-entry", index);
        finishEntry(index);
      }
      xml.close(1);
    }
    writeTimes("nanoseconds");
    finishTable();
  }

  /** Only what the model demands of every Ethernet port, with the values of the whole table. */
  void writeLeast() {
    xml.open("gate-parameter-table").namespace("", Yang.IEEE + "sched-bridge");
    writeCycle("admin-cycle-time");
    finishTable();
  }

  private void finishTable() {
    int limit = device.node.limits().gateEntries();
    xml.leaf(
        "supported-list-max",
        limit == DeviceLimits.DEFAULT.gateEntries() ? gates.entries().size() : limit);
    writeCycle("supported-cycle-max");
    xml.leaf("supported-interval-max", cycle).close(1);
  }

  /**
   * Within the interface. No container holds the limits, so each is written to replace its like.
   */
  void writeDraft() {
    for (int queue = 0; queue < device.node.limits().queues(); queue++) {
      xml.open("max-sdu-table").namespace("", Yang.IEEE + "sched");
      finishLimit(queue);
    }
    xml.open("gate-parameters")
        .namespace("", Yang.IEEE + "sched")
        .replacing()
        .leaf("gate-enabled", gated);
    if (gated) {
      xml.leaf("admin-gate-states", OPEN_AT_FIRST)
          .leaf("admin-control-list-length", gates.entries().size());
      for (int index = 0; index < gates.entries().size(); index++) {
        openEntry("admin-control-list", index).open("sgs-params");
        finishEntry(index).closeInline();
      }
    }
    writeTimes("fractional-seconds");
    xml.close(1);
  }

  private void finishLimit(int queue) {
    xml.inline("traffic-class", queue)
        .inline("queue-max-sdu", SduLimits.ofQueue(device, port, queue))
        .closeInline();
  }

  private Xml openEntry(String name, int index) {
    return xml.open(name).inline("index", index).inline("operation-name", "sched:set-gate-states");
  }

  private Xml finishEntry(int index) {
    GateList.Entry entry = gates.entries().get(index);
    return xml.inline("time-interval-value", device.deployment.nanos(entry.slots()))
        .inline("gate-states-value", entry.open())
        .closeInline();
  }

  private void writeTimes(String nanoseconds) {
    writeCycle("admin-cycle-time");
    YangTimes.writeBase(xml, nanoseconds, device.baseNanos(port));
    xml.leaf("config-change", gated);
  }

  private void writeCycle(String name) {
    YangTimes.writeFraction(xml, name, cycle, YangTimes.SECOND);
  }
}
