package org.ttestudio.importing;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * A network as other files describe it, under their names. Times are in nanoseconds, rates in bits
 * per second.
 */
final class Draft {
  /** One direction. */
  record Wire(String from, String to, Optional<BigDecimal> rate, BigDecimal latency) {}

  /**
   * The place is where its file has it. Attributes that are not times come as the spec writes them.
   * Without an offset, the tool chooses the release.
   */
  record Traffic(
      String place,
      String name,
      String source,
      List<String> destinations,
      BigDecimal period,
      Optional<BigDecimal> deadline,
      Optional<BigDecimal> offset,
      Optional<BigDecimal> size,
      List<String> route,
      String attributes) {
    Traffic withSize(BigDecimal bytes) {
      return new Traffic(
          place,
          name,
          source,
          destinations,
          period,
          deadline,
          offset,
          Optional.of(bytes),
          route,
          attributes);
    }
  }

  /** A node of which the files say more than its name. The attributes are a device statement's. */
  record Device(boolean isSwitch, String attributes) {}

  /** The language's default mtu. */
  static final BigDecimal FULL_FRAME = BigDecimal.valueOf(1522);

  private static final int MOST_NAMED = 5;

  /** All nodes, or none if the files tell only of links. */
  final Map<String, Device> devices = new LinkedHashMap<>();

  final Map<List<String>, Wire> wires = new LinkedHashMap<>();
  final List<Traffic> streams = new ArrayList<>();

  /** What could not be carried over, and what was assumed. */
  final Set<String> notes = new LinkedHashSet<>();

  /** How the files were decoded, which is no part of the spec. */
  final List<String> fileNotes = new ArrayList<>();

  /** What the files were recognised as. */
  String origin = "";

  /** Further statements. */
  String settings = "";

  /** For each node, in the order of first mention. */
  Map<String, Set<String>> neighbours() {
    Map<String, Set<String>> neighbours = new LinkedHashMap<>();
    devices.keySet().forEach(node -> neighbours.put(node, new HashSet<>()));
    for (Wire wire : wires.values()) {
      neighbours.computeIfAbsent(wire.from(), unused -> new HashSet<>()).add(wire.to());
      neighbours.computeIfAbsent(wire.to(), unused -> new HashSet<>()).add(wire.from());
    }
    return neighbours;
  }

  /** For a note: the first few, and how many more there are. */
  static String some(List<String> items) {
    return String.join(", ", items.subList(0, Math.min(MOST_NAMED, items.size())))
        + (items.size() > MOST_NAMED ? " and " + (items.size() - MOST_NAMED) + " more" : "");
  }
}
