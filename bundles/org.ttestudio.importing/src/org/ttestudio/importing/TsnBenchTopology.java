package org.ttestudio.importing;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.ttestudio.io.files.FileProblem;

/** Reads TSNBench's nodes and links, which are a graph as networkx writes it. */
final class TsnBenchTopology {
  private static final Set<String> KEYS =
      Set.of("directed", "multigraph", "graph", "nodes", "links");
  private static final Set<String> NODE_KEYS =
      Set.of("id", "is_switch", "processing_delay_ns", "fwd_header_b", "queues_per_port", "pos");
  private static final Set<String> LINK_KEYS =
      Set.of("key", "source", "target", "link_speed_mbps", "propagation_delay_ns");
  private static final int MOST_QUEUES = 8;
  private static final long MOST_MBPS = 1_000_000_000;

  private final Draft draft;

  /** Of the switches. */
  private final Map<String, BigDecimal> processing = new HashMap<>();

  private final Set<String> parallel = new LinkedHashSet<>();

  TsnBenchTopology(Draft draft) {
    this.draft = draft;
  }

  void read(JsonValue root) throws FileProblem {
    for (JsonValue node : root.get("nodes").elements()) {
      readNode(node);
    }
    boolean directed = root.get("directed").truth();
    for (JsonValue link : root.get("links").elements()) {
      String source = TsnBench.node(draft, link.get("source"));
      String target = TsnBench.node(draft, link.get("target"));
      readLink(link, source, target);
      if (!directed) {
        readLink(link, target, source);
      }
    }
    TsnBench.noteUnread(draft, root, "topology", KEYS);
    draft.notes.add(
        "A link's latency is its propagation delay, plus the processing delay of the switch that it ends at.");
    if (!parallel.isEmpty()) {
      draft.notes.add(
          "Of parallel links only the first is used: " + Draft.some(List.copyOf(parallel)) + ".");
    }
  }

  private void readNode(JsonValue node) throws FileProblem {
    String name = node.get("id").name();
    boolean isSwitch = node.get("is_switch").truth();
    String attributes = "";
    Optional<JsonValue> queues = node.find("queues_per_port");
    if (queues.isPresent()) {
      long count = queues.get().whole(1, Integer.MAX_VALUE);
      attributes = count < MOST_QUEUES ? " queues " + count : "";
      if (count > MOST_QUEUES) {
        draft.notes.add("Ports with more than " + MOST_QUEUES + " queues use " + MOST_QUEUES + ".");
      }
    }
    // Hosts have these keys too, but forward nothing.
    if (isSwitch) {
      processing.put(name, node.get("processing_delay_ns").number(0, TsnBench.LONGEST_NANOS / 2));
      Optional<JsonValue> header = node.find("fwd_header_b");
      if (header.isPresent()) {
        attributes += " cutthrough " + header.get().whole(1, TsnBench.LARGEST_FRAME) + " B";
      }
    }
    if (draft.devices.put(name, new Draft.Device(isSwitch, attributes)) != null) {
      throw node.problem("the node '" + name + "' is listed twice; rename or remove one");
    }
    TsnBench.noteUnread(draft, node, "nodes", NODE_KEYS);
  }

  private void readLink(JsonValue link, String from, String to) throws FileProblem {
    if (from.equals(to)) {
      throw link.problem("this link leads from '" + from + "' to itself; remove it");
    }
    JsonValue speed = link.get("link_speed_mbps");
    BigDecimal rate = speed.number(0, MOST_MBPS).movePointRight(6);
    if (rate.signum() == 0 || rate.stripTrailingZeros().scale() > 0) {
      throw speed.problem(
          "this speed is no whole number of bits per second above 0; write it like 1000");
    }
    BigDecimal latency =
        link.get("propagation_delay_ns")
            .number(0, TsnBench.LONGEST_NANOS / 2)
            .add(processing.getOrDefault(to, BigDecimal.ZERO));
    if (draft.wires.putIfAbsent(
            List.of(from, to), new Draft.Wire(from, to, Optional.of(rate), latency))
        != null) {
      parallel.add(from + " -> " + to);
    }
    TsnBench.noteUnread(draft, link, "links", LINK_KEYS);
  }
}
