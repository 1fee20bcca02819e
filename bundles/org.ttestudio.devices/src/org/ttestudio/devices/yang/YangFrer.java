package org.ttestudio.devices.yang;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.ttestudio.devices.deployment.Device;
import org.ttestudio.engine.devices.Shortfall;
import org.ttestudio.io.folder.Installation.Port;

/**
 * An end system's frame replication and elimination, IEEE 802.1CB. The flows that it copies have
 * the first handles, those that it receives the next, and the outputs of splitting the last.
 */
final class YangFrer {
  private static final String FRER = "urn:ieee:std:802.1Q:yang:ieee802-dot1cb-frer";

  private record Split(int input, List<Integer> outputs) {}

  private final Device device;
  private final Xml xml;
  private final List<Replication.Copied> sent;
  private final List<Recovery> received;
  private final Map<Port, List<Integer>> encoded = new LinkedHashMap<>();
  private final Map<Port, List<Integer>> decoded = new LinkedHashMap<>();
  private final Map<Port, Split> splits = new LinkedHashMap<>();
  private final YangIdentities identities;
  private int handles;

  YangFrer(Device device, Xml xml) {
    this.device = device;
    this.xml = xml;
    identities = new YangIdentities(xml);
    sent = new Replication(device).copied;
    received = Recovery.of(device);
    handles = sent.size() + received.size();
  }

  /** A switch would need the functions on the port to its own host, which no spec names. */
  private static boolean isCapable(Device device) {
    return !device.node.forwards() && !device.model().draftYang();
  }

  static boolean isWritten(Device device) {
    return isCapable(device)
        && !(Recovery.of(device).isEmpty() && new Replication(device).copied.isEmpty());
  }

  static List<Shortfall> warnings(Device device) {
    Replication replication = new Replication(device);
    List<Shortfall> warnings = new ArrayList<>(uncopied(device, replication));
    if (!replication.bestEffort.isEmpty()) {
      warnings.add(
          device.shortfall(
              "best-effort copies",
              "802.1CB is not set up for the copies of "
                  + String.join(", ", replication.bestEffort)
                  + ", since best effort has no bound on its delay; the applications must send each copy and drop the duplicates, from streams.json"));
    }
    return warnings;
  }

  private static List<Shortfall> uncopied(Device device, Replication replication) {
    String text;
    if (isCapable(device)) {
      if (replication.left.isEmpty()) {
        return List.of();
      }
      text =
          "802.1CB cannot make the copies of "
              + String.join(", ", replication.left)
              + ", which need separate handovers, changing tags or a port's second splitting"
              + " function; the application must send each copy, from streams.json";
    } else if (replication.left.isEmpty()
        && replication.copied.isEmpty()
        && Recovery.of(device).isEmpty()) {
      return List.of();
    } else {
      text =
          (device.node.forwards() ? "as a switch" : "with 'yangdraft'")
              + " it gets no "
              + Yang.FRER
              + "; its applications must send the copies and drop the duplicates, from"
              + " streams.json, and expect an R-TAG from a source that has that file";
    }
    return List.of(device.shortfall(isCapable(device) ? "802.1CB cannot" : text, text));
  }

  void write() {
    new Yang(device, xml).repeatPorts();
    for (int index = 0; index < sent.size(); index++) {
      identifySent(index + 1, sent.get(index));
    }
    for (int index = 0; index < received.size(); index++) {
      identifyReceived(sent.size() + index + 1, received.get(index));
    }
    identities.clearOthers();
    xml.open("frer").namespace("", FRER).replacing();
    for (int handle = 1; handle <= sent.size(); handle++) {
      xml.open("sequence-generation")
          .inline("index", handle)
          .inline("stream", handle)
          .inline("direction-out-facing", false)
          .closeInline();
    }
    for (int index = 0; index < received.size(); index++) {
      writeRecovery(sent.size() + index + 1, received.get(index));
    }
    for (Port port : device.ports) {
      writeCoding(port);
    }
    for (var split : splits.entrySet()) {
      xml.open("stream-split")
          .leaf("port", split.getKey().name())
          .leaf("direction-out-facing", true)
          .leaf("input-id", split.getValue().input());
      for (int output : split.getValue().outputs()) {
        xml.leaf("output-id", output);
      }
      xml.close(1);
    }
    xml.close(1);
  }

  /** The application's frame is known by its address. Each member then gets its own tag. */
  private void identifySent(int handle, Replication.Copied flow) {
    identities.open(handle).open("in-facing");
    for (Port port : flow.ports()) {
      xml.inline("input-port", port.name());
    }
    xml.closeInline().open("null-stream-identification");
    identities.writeHeader(flow.address(), "all", YangIdentities.ANY_VLAN).closeInline().close(1);
    for (Replication.Member member : flow.members()) {
      int own = handle;
      if (flow.splitsAt(member.port())) {
        own = ++handles;
        splits
            .computeIfAbsent(member.port(), unused -> new Split(handle, new ArrayList<>()))
            .outputs()
            .add(own);
      }
      encoded.computeIfAbsent(member.port(), unused -> new ArrayList<>()).add(own);
      identities.open(own).open("out-facing").inline("output-port", member.port().name());
      xml.closeInline().open("dmac-vlan-stream-identification").open("down");
      identities
          .writeHeader(flow.address(), "tagged", member.vlan())
          .inline("priority", member.priority())
          .closeInline()
          .close(2);
    }
  }

  private void identifyReceived(int handle, Recovery flow) {
    flow.vlans()
        .forEach(
            (port, vlans) -> {
              decoded.computeIfAbsent(port, unused -> new ArrayList<>()).add(handle);
              vlans.forEach(vlan -> identities.writeIncoming(handle, port, flow.address(), vlan));
            });
  }

  /** A frame without an R-TAG passes, since its source may leave the copies to an application. */
  private void writeRecovery(int handle, Recovery flow) {
    xml.open("sequence-recovery").leaf("index", handle).leaf("stream", handle);
    for (Port port : flow.vlans().keySet()) {
      xml.leaf("port", port.name());
    }
    xml.leaf("direction-out-facing", false).open("algorithm").inline("vector", "").closeInline();
    xml.leaf("history-length", flow.historyLength())
        .leaf("reset-timeout", flow.resetMillis())
        .leaf("take-no-sequence", true)
        .leaf("individual-recovery", false)
        .leaf("latent-error-detection", false)
        .close(1);
  }

  /** An active function decodes too. */
  private void writeCoding(Port port) {
    List<Integer> streams =
        Stream.of(encoded, decoded)
            .flatMap(byPort -> byPort.getOrDefault(port, List.of()).stream())
            .toList();
    if (streams.isEmpty()) {
      return;
    }
    xml.open("sequence-identification")
        .leaf("port", port.name())
        .leaf("direction-out-facing", true);
    for (int handle : streams) {
      xml.leaf("stream", handle);
    }
    xml.leaf("active", encoded.containsKey(port));
    xml.open("encapsulation").inline("r-tag", "").closeInline().close(1);
  }
}
