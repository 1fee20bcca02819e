package org.ttestudio.importing.formats;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.ttestudio.dsl.meaning.Language;
import org.ttestudio.importing.draft.Draft;
import org.ttestudio.io.files.FileProblem;

/** Reads the nodes and the one-way links of DTU's {@code topology.json}. */
final class DtuJsonTopology {
  private static final Set<String> KEYS =
      Set.of("delay_units", "default_bandwidth_mbps", "switches", "end_systems", "links");
  private static final Set<String> NODE_KEYS = Set.of("id", "ports", "domain");
  private static final Set<String> LINK_KEYS =
      Set.of(
          "id",
          "source",
          "sourcePort",
          "destination",
          "destinationPort",
          "bandwidth_mbps",
          "delay",
          "domain",
          "utilization");

  private final ListedNetwork network;
  private final Draft draft;
  private final Set<String> domains = new HashSet<>();

  /** For each end system, the neighbours at its port 0. */
  private final Map<String, List<String>> neighbours = new HashMap<>();

  DtuJsonTopology(ListedNetwork network) {
    this.network = network;
    draft = network.draft;
  }

  void read(JsonValue root) throws FileProblem {
    JsonValue topology = root.get("topology");
    network.noteUnread(topology, KEYS, "topology");
    for (JsonValue node : topology.elementsOf("switches")) {
      draft.faults.attempt(() -> readNode(node, true));
    }
    for (JsonValue node : topology.elementsOf("end_systems")) {
      draft.faults.attempt(() -> readNode(node, false));
    }
    if (domains.size() > 1) {
      draft.notes.add("The domains are scheduled as one network, with one clock.");
    }
    BigDecimal unit =
        draft.faults.read(() -> DtuJson.timeUnit(draft, topology, root)).orElse(BigDecimal.ONE);
    Optional<BigDecimal> common = rate(topology, "default_bandwidth_mbps");
    for (JsonValue link : topology.get("links").elements()) {
      draft.faults.attempt(() -> readLink(link, unit, common));
    }
  }

  private void readNode(JsonValue node, boolean isSwitch) throws FileProblem {
    network.noteUnread(node, NODE_KEYS, "nodes");
    network.addNode(node.place(), node.get("id").name(), new Draft.Device(isSwitch, ""));
    Optional<JsonValue> domain = node.find("domain");
    if (domain.isPresent()) {
      domains.add(domain.get().name());
    }
  }

  private void readLink(JsonValue link, BigDecimal unit, Optional<BigDecimal> common)
      throws FileProblem {
    network.noteUnread(link, LINK_KEYS, "links");
    Optional<BigDecimal> rate = rate(link, "bandwidth_mbps").or(() -> common);
    Optional<JsonValue> delay = link.find("delay");
    BigDecimal latency =
        delay
            .flatMap(value -> draft.faults.read(() -> value.number(0, Language.LONGEST_NANOS)))
            .orElse(BigDecimal.ZERO);
    String from = network.node(link.get("source"));
    String to = network.node(link.get("destination"));
    Optional<String> near = port(link.find("sourcePort"), from, to);
    Optional<String> far = port(link.find("destinationPort"), to, from);
    Optional<Draft.Ports> ports =
        near.flatMap(start -> far.map(end -> new Draft.Ports(start, end)));
    draft.addWire(link.place(), new Draft.Wire(from, to, rate, latency.multiply(unit), ports));
  }

  private Optional<String> port(Optional<JsonValue> given, String node, String neighbour)
      throws FileProblem {
    if (given.isEmpty()) {
      return Optional.empty();
    }
    String port = given.get().name();
    if (port.equals("0") && !network.isSwitch(node)) {
      // The format calls every port of an end system 0.
      List<String> known = neighbours.computeIfAbsent(node, unused -> new ArrayList<>());
      if (!known.contains(neighbour)) {
        known.add(neighbour);
      }
      if (known.indexOf(neighbour) > 0) {
        draft.noteOn(
            "These end systems have several links at port 0, and each link gets its own port",
            node);
        port = "p0." + known.indexOf(neighbour);
      }
    }
    network.plug(given.get().place(), node, port, neighbour);
    return Optional.of(port);
  }

  private Optional<BigDecimal> rate(JsonValue object, String key) throws FileProblem {
    return object
        .find(key)
        .flatMap(mbps -> draft.faults.read(() -> ListedNetwork.rateInMbps(mbps)));
  }
}
