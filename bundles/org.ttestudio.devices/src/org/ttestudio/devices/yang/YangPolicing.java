package org.ttestudio.devices.yang;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.ttestudio.devices.deployment.Device;
import org.ttestudio.engine.devices.Hop;
import org.ttestudio.engine.devices.PortPlan;

/**
 * A switch's ingress policing: IEEE 802.1CB tells the streams apart, and IEEE 802.1Qci filters
 * them. The leaves that would keep a filter or a gate shut after a bad frame stay at their default,
 * which is off.
 */
final class YangPolicing {
  private static final List<String> PRIORITIES =
      List.of("zero", "one", "two", "three", "four", "five", "six", "seven");

  private static final String OWN_PRIORITY = "null";

  private static final int CLOSED_GATE = 1;
  private static final int DEMOTING_GATE = 2;
  private static final int FIRST_STREAM_GATE = 3;

  /** The cycle of a gate that never changes. Some devices take a gate without a list to be open. */
  private static final long STEADY_NANOS = 1_000_000;

  private final Device device;
  private final List<StreamGate> gates;
  private final Xml xml;
  private final Map<StreamGate.Stream, Integer> handles = new LinkedHashMap<>();
  private int filters;

  YangPolicing(Device device, List<StreamGate> gates, Xml xml) {
    this.device = device;
    this.gates = gates;
    this.xml = xml;
    gates.forEach(gate -> handles.putIfAbsent(gate.stream(), handles.size() + 1));
  }

  void write() {
    Yang frame = new Yang(device, xml);
    frame.repeatPorts();
    frame.openComponent();
    writeGates();
    writeFilters();
    xml.close(3);
    writeIdentities();
  }

  private void writeIdentities() {
    YangIdentities identities = new YangIdentities(xml);
    handles.forEach(
        (stream, handle) ->
            identities.writeIncoming(handle, stream.port(), stream.address(), stream.vlan()));
    identities.clearOthers();
  }

  private void writeGates() {
    xml.open("stream-gates")
        .namespace("", Yang.IEEE + "psfp-bridge")
        .namespace("psfp", Yang.IEEE + "psfp")
        .replacing();
    writeSteadyGate(CLOSED_GATE, false, OWN_PRIORITY);
    writeSteadyGate(DEMOTING_GATE, true, PRIORITIES.get(0));
    for (int index = 0; index < gates.size(); index++) {
      if (gates.get(index).isTimed()) {
        writeGate(FIRST_STREAM_GATE + index, gates.get(index));
      } else {
        writeSteadyGate(FIRST_STREAM_GATE + index, true, OWN_PRIORITY);
      }
    }
    writeSupported(gates.stream().filter(StreamGate::isTimed).toList());
    xml.close(1);
  }

  /** The model checks the lists against these leaves, so they state what the lists need. */
  private void writeSupported(List<StreamGate> timed) {
    xml.leaf(
        "supported-list-max",
        timed.stream().mapToInt(gate -> gate.shortEntries().size()).max().orElse(1));
    StreamGate longest =
        timed.stream()
            .filter(gate -> gate.cycleNanos() > STEADY_NANOS)
            .max(Comparator.comparingLong(StreamGate::cycleNanos))
            .orElse(null);
    if (longest == null) {
      YangTimes.writeFraction(xml, "supported-cycle-max", 1, YangTimes.SECOND / STEADY_NANOS);
    } else {
      YangTimes.writeFraction(
          xml, "supported-cycle-max", longest.numerator(), longest.denominator());
    }
    xml.leaf(
        "supported-interval-max",
        longest == null ? STEADY_NANOS : Math.min(Yang.MOST_UINT32, longest.cycleNanos()));
  }

  private void writeGate(int id, StreamGate gate) {
    openGate(id, false, OWN_PRIORITY);
    List<StreamGate.Entry> entries = gate.shortEntries();
    for (int index = 0; index < entries.size(); index++) {
      StreamGate.Entry entry = entries.get(index);
      openEntry(index, entry.nanos(), entry.frames() > 0, OWN_PRIORITY);
      if (entry.frames() > 0) {
        xml.inline(
            "interval-octet-max", Math.min(Yang.MOST_UINT32, (long) entry.frames() * gate.sdu()));
      }
      xml.closeInline();
    }
    closeGate(gate.numerator(), gate.denominator(), gate.baseNanos());
  }

  private void writeSteadyGate(int id, boolean open, String priority) {
    openGate(id, open, priority);
    openEntry(0, STEADY_NANOS, open, priority).closeInline();
    closeGate(1, YangTimes.SECOND / STEADY_NANOS, device.deployment.epochNanos());
  }

  private void openGate(int id, boolean open, String priority) {
    xml.open("stream-gate-instance-table")
        .leaf("stream-gate-instance-id", id)
        .leaf("gate-enable", true)
        .leaf("admin-gate-states", open ? "open" : "closed")
        .leaf("admin-ipv", priority)
        .open("admin-control-list");
  }

  private Xml openEntry(int index, long nanos, boolean open, String priority) {
    return xml.open("gate-control-entry")
        .inline("index", index)
        .inline("operation-name", "psfp:set-gate-and-ipv")
        .inline("time-interval-value", nanos)
        .inline("gate-state-value", open ? "open" : "closed")
        .inline("ipv-spec", priority);
  }

  private void closeGate(long numerator, long denominator, long base) {
    xml.close(1);
    YangTimes.writeFraction(xml, "admin-cycle-time", numerator, denominator);
    YangTimes.writeBase(xml, "nanoseconds", base);
    xml.leaf("config-change", true).close(1);
  }

  /** The first filter that matches a frame applies, and a frame that matches none passes. */
  private void writeFilters() {
    xml.open("stream-filters").namespace("", Yang.IEEE + "psfp-bridge").replacing();
    for (int index = 0; index < gates.size(); index++) {
      StreamGate gate = gates.get(index);
      openFilter().inline("stream-handle", Objects.requireNonNull(handles.get(gate.stream())));
      closeFilter(PRIORITIES.get(gate.priority()), gate.sdu(), FIRST_STREAM_GATE + index);
    }
    for (int handle : handles.values()) {
      openFilter().inline("stream-handle", handle);
      closeFilter("wildcard", SduLimits.NO_LIMIT, CLOSED_GATE);
    }
    // A filter holds for all ports, so clock synchronisation must pass even this one.
    for (int priority : scheduledPriorities()) {
      openFilter().inline("wildcard", "");
      closeFilter(
          PRIORITIES.get(priority),
          SduLimits.NO_LIMIT,
          priority == PortPlan.CONTROL_PRIORITY ? DEMOTING_GATE : CLOSED_GATE);
    }
    xml.close(1);
  }

  private List<Integer> scheduledPriorities() {
    return device.ports.stream()
        .flatMap(port -> device.leaving(port).stream())
        .map(Hop::priority)
        .distinct()
        .sorted()
        .toList();
  }

  private Xml openFilter() {
    return xml.open("stream-filter-instance-table").inline("stream-filter-instance-id", ++filters);
  }

  private void closeFilter(String priority, int sdu, int gate) {
    xml.inline("priority-spec", priority)
        .inline("max-sdu-size", sdu)
        .inline("stream-gate-ref", gate)
        .closeInline();
  }
}
