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
   */
  record Traffic(
      String place,
      String name,
      String source,
      List<String> destinations,
      BigDecimal period,
      Optional<BigDecimal> deadline,
      BigDecimal offset,
      Optional<BigDecimal> size,
      List<String> route,
      String attributes) {}

  final Map<List<String>, Wire> wires = new LinkedHashMap<>();
  final List<Traffic> streams = new ArrayList<>();

  /** What could not be carried over, and what was assumed. */
  final Set<String> notes = new LinkedHashSet<>();

  /** What the files were recognised as. */
  String origin = "";

  /** Further statements. */
  String settings = "";

  /** For each node, in the order of first mention. */
  Map<String, Set<String>> neighbours() {
    Map<String, Set<String>> neighbours = new LinkedHashMap<>();
    for (Wire wire : wires.values()) {
      neighbours.computeIfAbsent(wire.from(), unused -> new HashSet<>()).add(wire.to());
      neighbours.computeIfAbsent(wire.to(), unused -> new HashSet<>()).add(wire.from());
    }
    return neighbours;
  }
}
