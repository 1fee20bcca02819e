package org.ttestudio.importing.formats;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.ttestudio.dsl.meaning.Units;
import org.ttestudio.importing.draft.Draft;
import org.ttestudio.io.files.FileProblem;

/** Reads the stations, switches and links of a file of WOPANets. */
final class WopanetsTopology {
  private static final String CAPACITY = "transmission-capacity";
  private static final Set<String> NETWORK =
      Set.of("name", "overhead", "shortest-path-policy", "technology", CAPACITY, "x-type");
  private static final Set<String> NODE =
      Set.of("name", "service-policy", "switching-technique", "tech-latency", CAPACITY, "x", "y");
  private static final Set<String> LINK =
      Set.of("name", "from", "fromPort", "to", "toPort", CAPACITY, "x-type");
  private static final Pattern ETHERNET = Pattern.compile("(?i)afdx|eth|tsn|avb|tte|fifo");

  private final ListedNetwork network;
  private final Draft draft;
  private final XmlElement head;
  private final Map<String, BigDecimal> capacities = new HashMap<>();
  private final Map<String, BigDecimal> latencies = new HashMap<>();
  private Optional<BigDecimal> commonCapacity = Optional.empty();

  WopanetsTopology(ListedNetwork network, XmlElement head) {
    this.network = network;
    this.head = head;
    draft = network.draft;
  }

  void read(XmlElement root) {
    draft.faults.attempt(this::readHead);
    for (XmlElement element : root.children()) {
      if (element.tag().equals("station") || element.tag().equals("switch")) {
        draft.faults.attempt(() -> readNode(element));
      }
    }
    root.all("link").forEach(link -> draft.faults.attempt(() -> readLink(link)));
  }

  private void readHead() throws FileProblem {
    Wopanets.checkParts(network, head, NETWORK, Set.of());
    requireFullDuplex(head);
    head.find("technology")
        .filter(technology -> !ETHERNET.matcher(technology).find())
        .ifPresent(
            technology ->
                draft.faults.add(
                    head.place(),
                    "only switched Ethernet can be scheduled, not '"
                        + technology
                        + "'; name a network of AFDX or Ethernet"));
    commonCapacity = capacity(head);
  }

  private void readNode(XmlElement node) throws FileProblem {
    Wopanets.checkParts(network, node, NODE, Set.of());
    String name = node.get("name");
    network.addNode(node.place(), name, new Draft.Device(node.tag().equals("switch"), ""));
    if (node.find("switching-technique")
        .filter(way -> !way.equalsIgnoreCase("STORE_AND_FORWARD"))
        .isPresent()) {
      draft.noteOn(
          "The file does not say after how many bytes these cut through, so they store and forward until you add a line such as 'devices cutthrough 24 B'",
          name);
    }
    draft.faults.attempt(() -> capacity(node).ifPresent(rate -> capacities.put(name, rate)));
    node.amount("tech-latency", Units.Kind.TIME, "us")
        .filter(latency -> latency.signum() > 0)
        .ifPresent(
            latency -> {
              latencies.put(name, latency);
              draft.notes.add("A link's latency is the tech-latency of the node that it ends at.");
            });
  }

  private void readLink(XmlElement link) throws FileProblem {
    Wopanets.checkParts(network, link, LINK, Set.of());
    requireFullDuplex(link);
    Optional<BigDecimal> own = draft.faults.read(() -> capacity(link)).flatMap(rate -> rate);
    String from = network.node(link.place(), link.get("from"));
    String to = network.node(link.place(), link.get("to"));
    if (draft.wires.containsKey(new Draft.Ends(from, to))) {
      draft.refuseParallel(link.place(), from, to);
      return;
    }
    link.find("fromPort").ifPresent(port -> network.plug(link.place(), from, port, to));
    link.find("toPort").ifPresent(port -> network.plug(link.place(), to, port, from));
    Optional<Draft.Ports> ports =
        link.find("fromPort")
            .flatMap(near -> link.find("toPort").map(far -> new Draft.Ports(near, far)));
    if (link.find("fromPort").isPresent() != link.find("toPort").isPresent()) {
      draft.noteOn(
          "These links name only one of their ports, which is left out", from + " -- " + to);
    }
    Draft.Wire wire =
        new Draft.Wire(
            from, to, rate(own, from, to), latencies.getOrDefault(to, BigDecimal.ZERO), ports);
    if (draft.addWire(link.place(), wire)) {
      draft.addWire(
          link.place(),
          new Draft.Wire(
              to,
              from,
              wire.rate(),
              latencies.getOrDefault(from, BigDecimal.ZERO),
              wire.reversed().ports()));
    }
  }

  /** A cable is as fast as the slowest of itself and its two ends. */
  private Optional<BigDecimal> rate(Optional<BigDecimal> own, String from, String to) {
    List<BigDecimal> rates =
        Stream.concat(
                own.stream(), Stream.of(from, to).map(capacities::get).filter(Objects::nonNull))
            .sorted()
            .toList();
    if (rates.isEmpty()) {
      return commonCapacity;
    }
    if (rates.get(0).compareTo(rates.get(rates.size() - 1)) != 0) {
      draft.noteOn(
          "These links and their ends differ in capacity, so the lowest counts",
          from + " -- " + to);
    }
    return Optional.of(rates.get(0));
  }

  private void requireFullDuplex(XmlElement element) {
    if (element
        .find("x-type")
        .filter(type -> !type.toUpperCase(Locale.ROOT).startsWith("FULL"))
        .isPresent()) {
      draft.refuseSharedMedium(element.place());
    }
  }

  private static Optional<BigDecimal> capacity(XmlElement element) throws FileProblem {
    Optional<BigDecimal> bits = element.amount(CAPACITY, Units.Kind.RATE, "bps");
    return bits.isEmpty() ? bits : Optional.of(ListedNetwork.rate(element.place(), bits.get()));
  }
}
