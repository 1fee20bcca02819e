package org.ttestudio.importing.formats;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.ttestudio.dsl.diagnostics.Spelling;
import org.ttestudio.dsl.meaning.Language;
import org.ttestudio.dsl.meaning.Units;
import org.ttestudio.importing.draft.Draft;
import org.ttestudio.io.files.FileProblem;

/** Fills a draft from a format that lists its nodes, and refers to them by name. */
final class ListedNetwork {

  private static final long MOST_MBPS = 1_000_000_000;
  private static final int SHORTEST_GUESSED = 8;

  final Draft draft = new Draft();

  /** By a node and its port, the neighbour. */
  private final Map<List<String>, String> neighbours = new HashMap<>();

  private boolean hasAllLinks;

  ListedNetwork(String origin) {
    draft.origin = origin;
  }

  void addNode(String place, String name, Draft.Device device) throws FileProblem {
    if (draft.devices.putIfAbsent(name, device) != null) {
      throw new FileProblem(place, "the node '" + name + "' is listed twice; rename or remove one");
    }
  }

  /** The name, if such a node is listed. */
  String node(String place, String name) throws FileProblem {
    if (!draft.devices.containsKey(name)) {
      throw new FileProblem(
          place,
          "the topology has no node '"
              + name
              + "'; check its spelling, and that the files belong together");
    }
    return name;
  }

  String node(JsonValue name) throws FileProblem {
    return node(name.place(), name.name());
  }

  boolean isSwitch(String node) {
    return Objects.requireNonNull(draft.devices.get(node)).isSwitch();
  }

  /** A port with two neighbours would be a shared wire. */
  void plug(String place, String node, String port, String neighbour) {
    String first = neighbours.putIfAbsent(List.of(node, port), neighbour);
    if (first != null && !first.equals(neighbour)) {
      draft.faults.add(
          place,
          "port "
              + port
              + " of '"
              + node
              + "' leads to '"
              + first
              + "' already, and multidrop links are not supported; give each link its own port");
    }
  }

  boolean isPlugged(String node, String port) {
    return neighbours.containsKey(List.of(node, port));
  }

  /** After a fault in the topology, a link that seems to be missing may only be the faulty one. */
  void endTopology() {
    hasAllLinks = !draft.faults.any();
  }

  /** Also a path that the spec will not hold must be one. */
  void checkPath(String place, List<String> path) throws FileProblem {
    for (int index = 1; index < path.size(); index++) {
      String from = path.get(index - 1);
      String to = path.get(index);
      if (hasAllLinks && !draft.wires.containsKey(new Draft.Ends(from, to))) {
        throw new FileProblem(
            place,
            "there is no link from '" + from + "' to '" + to + "'; add it, or mend this path");
      }
    }
  }

  /** Notes each key that is not known. One that looks like a missing key is a fault. */
  void noteUnread(String place, Set<String> keys, Set<String> known, String owners) {
    for (String key : keys) {
      if (!known.contains(key) && !key.startsWith("_")) {
        List<String> missing =
            known.stream()
                .filter(each -> !keys.contains(each))
                .filter(
                    each -> each.length() >= SHORTEST_GUESSED || each.equalsIgnoreCase(key.strip()))
                .sorted()
                .toList();
        Spelling.nearest(key, missing)
            .ifPresentOrElse(
                meant ->
                    draft.faults.add(
                        place,
                        "'"
                            + key
                            + "' is unknown; write '"
                            + meant
                            + "' if that is meant, or remove it"),
                () -> draft.noteUnreadKey(key, owners));
      }
    }
  }

  void noteUnread(JsonValue object, Set<String> known, String owners) throws FileProblem {
    noteUnread(object.place(), object.members().keySet(), known, owners);
  }

  Draft finish() {
    namePorts();
    draft.streams.stream()
        .flatMap(flow -> flow.size().stream())
        .max(Comparator.naturalOrder())
        .filter(largest -> largest.compareTo(Draft.FULL_FRAME) > 0)
        .ifPresent(
            largest -> {
              draft.settings += "mtu " + largest.stripTrailingZeros().toPlainString() + " B\n";
              draft.notes.add("The mtu is raised to the largest frame, so that none is cut.");
            });
    return draft;
  }

  private void namePorts() {
    draft.wires.replaceAll(
        (ends, wire) ->
            new Draft.Wire(
                wire.from(),
                wire.to(),
                wire.rate(),
                wire.latency(),
                wire.ports()
                    .map(ports -> new Draft.Ports(portName(ports.near()), portName(ports.far())))));
  }

  private String portName(String given) {
    String legal =
        given
            .replaceFirst("[\\])]$", "")
            .replaceAll("[^A-Za-z0-9_./:-]", "_")
            .replaceFirst("^(?![A-Za-z0-9])", "p");
    if (!legal.equals(given)) {
      draft.noteOn("Ports are renamed", "'" + given + "' to " + legal);
    }
    return legal;
  }

  /** A rate in bits per second, if the language has it. */
  static BigDecimal rate(String place, BigDecimal bits) throws FileProblem {
    if (bits.signum() == 0 || bits.stripTrailingZeros().scale() > 0) {
      throw new FileProblem(
          place, "this speed is no whole number of bits per second above 0; give the link's rate");
    }
    return bits;
  }

  /** The same from a number of Mbps. */
  static BigDecimal rateInMbps(JsonValue mbps) throws FileProblem {
    return rate(mbps.place(), mbps.number(0, MOST_MBPS).movePointRight(6));
  }

  /** The bytes of one frame, if the language has them. */
  static BigDecimal frame(String place, BigDecimal bytes) throws FileProblem {
    if (bytes.signum() == 0
        || bytes.stripTrailingZeros().scale() > 0
        || bytes.compareTo(BigDecimal.valueOf(Language.LARGEST_MTU)) > 0) {
      throw new FileProblem(
          place,
          "a frame has 1 to 65,535 whole bytes, not "
              + bytes.stripTrailingZeros().toPlainString()
              + "; check the size and its unit");
    }
    return bytes;
  }

  /** The nanoseconds of a period or a deadline, if the language has them. */
  static BigDecimal interval(String place, String what, BigDecimal nanos) throws FileProblem {
    if (nanos.compareTo(BigDecimal.ONE) < 0
        || nanos.compareTo(BigDecimal.valueOf(Language.LONGEST_NANOS)) > 0) {
      throw new FileProblem(place, "a " + what + " is 1 ns to 1000 s; check this one and its unit");
    }
    return nanos;
  }

  /** How many of the kind's base unit one of this unit is. */
  static BigDecimal factor(String place, String unit, Units.Kind kind) throws FileProblem {
    Optional<Units.Unit> found = Units.find(unit, kind);
    if (found.isEmpty()) {
      String usual =
          switch (kind) {
            case TIME -> "us, ms or s";
            case FREQUENCY -> "Hz or kHz";
            case RATE -> "bps, Mbps or Gbps";
            case SIZE -> "byte or bit";
          };
      throw new FileProblem(
          place,
          Units.doubt(unit, kind)
              .orElse("the unit " + Spelling.quote(unit) + " is unknown here; write " + usual));
    }
    return found.get().factor();
  }
}
