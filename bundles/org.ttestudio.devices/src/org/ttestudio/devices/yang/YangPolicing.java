package org.ttestudio.devices.yang;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.ttestudio.devices.deployment.Device;
import org.ttestudio.devices.deployment.Passage;
import org.ttestudio.devices.deployment.TaggedStream;
import org.ttestudio.engine.devices.PortPlan;
import org.ttestudio.io.folder.Installation.Port;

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

  /** Where PTP over Ethernet is sent. */
  private static final List<String> CLOCK_ADDRESSES =
      List.of("01:1b:19:00:00:00", "01:80:c2:00:00:0e");

  private final Device device;
  private final List<StreamGate> gates;
  private final Xml xml;
  private final Map<StreamGate.Stream, Integer> handles = new LinkedHashMap<>();

  /** Their filters follow those of the gates. */
  private final List<Entrant> entrants = new ArrayList<>();

  private final boolean carriesUnscheduled;

  /** For all frames that may come at any time. */
  private final int openGate;

  /** An unscheduled stream where it enters the switch, with the id of its filter. */
  record Entrant(int filter, int handle, Passage passage) {}

  YangPolicing(Device device, List<StreamGate> gates, Xml xml) {
    this.device = device;
    this.gates = gates;
    this.xml = xml;
    gates.forEach(gate -> handles.putIfAbsent(gate.stream(), handles.size() + 1));
    for (Port port : device.ports) {
      for (Passage passage : device.passagesIn(port)) {
        TaggedStream stream = passage.stream();
        handles.put(
            new StreamGate.Stream(stream.flow(), stream.vlan(), stream.address(), port),
            handles.size() + 1);
        entrants.add(new Entrant(gates.size() + entrants.size() + 1, handles.size(), passage));
      }
    }
    carriesUnscheduled =
        !entrants.isEmpty()
            || device.ports.stream().anyMatch(port -> !device.passagesOut(port).isEmpty());
    openGate = FIRST_STREAM_GATE + gates.size();
  }

  List<Entrant> entrants() {
    return entrants;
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
    if (carriesUnscheduled) {
      CLOCK_ADDRESSES.forEach(
          address -> identities.writeIncoming(clockHandle(), device.ports, address));
    }
    identities.clearOthers();
  }

  private int clockHandle() {
    return handles.size() + 1;
  }

  private Xml openGates() {
    return xml.open("stream-gates")
        .namespace("", Yang.IEEE + "psfp-bridge")
        .namespace("psfp", Yang.IEEE + "psfp");
  }

  /** What the entrants' filters refer to, for a further file to be valid on its own. */
  void repeatOpenGate() {
    openGates();
    finishGates();
  }

  private void finishGates() {
    if (carriesUnscheduled) {
      writeSteadyGate(openGate, true, OWN_PRIORITY);
    }
    writeSupported(gates.stream().filter(StreamGate::isTimed).toList());
    xml.close(1);
  }

  private void writeGates() {
    openGates().replacing();
    writeSteadyGate(CLOSED_GATE, false, OWN_PRIORITY);
    writeSteadyGate(DEMOTING_GATE, true, PRIORITIES.get(0));
    for (int index = 0; index < gates.size(); index++) {
      if (gates.get(index).isTimed()) {
        writeGate(FIRST_STREAM_GATE + index, gates.get(index));
      } else {
        writeSteadyGate(FIRST_STREAM_GATE + index, true, OWN_PRIORITY);
      }
    }
    finishGates();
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
    int id = 0;
    for (int index = 0; index < gates.size(); index++) {
      StreamGate gate = gates.get(index);
      openFilter(++id).inline("stream-handle", Objects.requireNonNull(handles.get(gate.stream())));
      writeRule(PRIORITIES.get(gate.priority()), gate.sdu(), FIRST_STREAM_GATE + index)
          .closeInline();
    }
    for (Entrant entrant : entrants) {
      openFilter(entrant).closeInline();
      id = entrant.filter();
    }
    for (int handle : handles.values()) {
      openFilter(++id).inline("stream-handle", handle);
      writeRule("wildcard", SduLimits.NO_LIMIT, CLOSED_GATE).closeInline();
    }
    if (carriesUnscheduled) {
      boolean free = device.ports.stream().allMatch(port -> device.clockPriority(port) != 0);
      openFilter(++id).inline("stream-handle", clockHandle());
      writeRule(
              PRIORITIES.get(PortPlan.CONTROL_PRIORITY),
              SduLimits.NO_LIMIT,
              free ? openGate : DEMOTING_GATE)
          .closeInline();
    }
    for (var strangers : strangersGates().entrySet()) {
      openFilter(++id).inline("wildcard", "");
      writeRule(PRIORITIES.get(strangers.getKey()), SduLimits.NO_LIMIT, strangers.getValue())
          .closeInline();
    }
    xml.close(1);
  }

  /**
   * By priority, the gate for frames of no stream. A demoted frame keeps its tag, so one with a
   * flow's priority is dropped: it may be that flow's from a wrong port, which the next switch
   * would let in.
   */
  private Map<Integer, Integer> strangersGates() {
    Map<Integer, Integer> byPriority = new TreeMap<>();
    if (carriesUnscheduled) {
      IntStream.range(1, PRIORITIES.size())
          .forEach(priority -> byPriority.put(priority, DEMOTING_GATE));
    }
    device.ports.stream()
        .flatMap(port -> device.streamsOut(port).stream())
        .map(each -> each.stream().priority())
        .filter(priority -> priority > 0)
        .forEach(priority -> byPriority.put(priority, CLOSED_GATE));
    if (!carriesUnscheduled) {
      // Clock synchronisation has no identity here, and a filter holds for all ports.
      byPriority.replace(PortPlan.CONTROL_PRIORITY, DEMOTING_GATE);
    }
    return byPriority;
  }

  /** Writes the entrant's filter, and leaves it open. */
  Xml openFilter(Entrant entrant) {
    openFilter(entrant.filter()).inline("stream-handle", entrant.handle());
    return writeRule(
        PRIORITIES.get(entrant.passage().stream().priority()),
        SduLimits.ofFlow(entrant.passage()),
        openGate);
  }

  private Xml openFilter(int id) {
    return xml.open("stream-filter-instance-table").inline("stream-filter-instance-id", id);
  }

  private Xml writeRule(String priority, int sdu, int gate) {
    return xml.inline("priority-spec", priority)
        .inline("max-sdu-size", sdu)
        .inline("stream-gate-ref", gate);
  }
}
