package org.ttestudio.importing.formats;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.ttestudio.dsl.meaning.Language;
import org.ttestudio.importing.draft.Draft;
import org.ttestudio.io.files.FileProblem;

/** Reads TSNBench's nodes and links, which are a graph as networkx writes it. */
final class TsnBenchTopology {
  private static final Set<String> KEYS =
      Set.of("directed", "multigraph", "graph", "nodes", "links");
  private static final Set<String> NODE_KEYS =
      Set.of("id", "is_switch", "processing_delay_ns", "fwd_header_b", "queues_per_port", "pos");
  private static final Set<String> LINK_KEYS =
      Set.of("key", "source", "target", "link_speed_mbps", "propagation_delay_ns");

  private final ListedNetwork network;
  private final Draft draft;

  /** Of the switches. */
  private final Map<String, BigDecimal> processing = new HashMap<>();

  TsnBenchTopology(ListedNetwork network) {
    this.network = network;
    draft = network.draft;
  }

  void read(JsonValue root) throws FileProblem {
    for (JsonValue node : root.get("nodes").elements()) {
      draft.faults.attempt(() -> readNode(node));
    }
    boolean directed = root.get("directed").truth();
    for (JsonValue link : root.get("links").elements()) {
      draft.faults.attempt(() -> readLink(link, directed));
    }
    TsnBench.noteUnread(draft, root, "topology", KEYS);
    draft.notes.add(
        "A link's latency is its propagation delay, plus the processing delay of the switch that it ends at.");
  }

  private void readNode(JsonValue node) throws FileProblem {
    String name = node.get("id").name();
    boolean isSwitch = node.get("is_switch").truth();
    network.addNode(node.place(), name, new Draft.Device(isSwitch, ""));
    String attributes = "";
    Optional<JsonValue> queues = node.find("queues_per_port");
    if (queues.isPresent()) {
      long count = queues.get().whole(1, Integer.MAX_VALUE);
      attributes = count < Language.MOST_QUEUES ? " queues " + count : "";
      if (count > Language.MOST_QUEUES) {
        draft.notes.add(
            "Ports with more than "
                + Language.MOST_QUEUES
                + " queues use "
                + Language.MOST_QUEUES
                + ".");
      }
    }
    // Hosts have these keys too, but forward nothing.
    if (isSwitch) {
      processing.put(name, node.get("processing_delay_ns").number(0, Language.LONGEST_NANOS / 2));
      Optional<JsonValue> header = node.find("fwd_header_b");
      if (header.isPresent()) {
        attributes += " cutthrough " + header.get().whole(1, Language.LARGEST_MTU) + " B";
      }
    }
    if (!attributes.isEmpty()) {
      draft.devices.put(name, new Draft.Device(isSwitch, attributes));
    }
    TsnBench.noteUnread(draft, node, "nodes", NODE_KEYS);
  }

  private void readLink(JsonValue link, boolean directed) throws FileProblem {
    String from = network.node(link.get("source"));
    String to = network.node(link.get("target"));
    Optional<BigDecimal> rate = Optional.of(ListedNetwork.rateInMbps(link.get("link_speed_mbps")));
    BigDecimal propagation = link.get("propagation_delay_ns").number(0, Language.LONGEST_NANOS / 2);
    if (draft.addWire(link.place(), new Draft.Wire(from, to, rate, propagation.add(processing(to))))
        && !directed) {
      draft.addWire(
          link.place(), new Draft.Wire(to, from, rate, propagation.add(processing(from))));
    }
    TsnBench.noteUnread(draft, link, "links", LINK_KEYS);
  }

  private BigDecimal processing(String node) {
    return processing.getOrDefault(node, BigDecimal.ZERO);
  }
}
