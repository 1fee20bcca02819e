package org.ttestudio.importing.draft;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.ttestudio.dsl.diagnostics.Listing;
import org.ttestudio.dsl.meaning.Language;

/**
 * A network as other files describe it, under their names. Times are in nanoseconds, rates in bits
 * per second.
 */
public final class Draft {
  /** The names of a wire's ports, at its start and at its end. */
  public record Ports(String near, String far) {}

  /** The nodes that a wire leads from and to. */
  public record Ends(String from, String to) {
    public Ends reversed() {
      return new Ends(to, from);
    }
  }

  /** One direction. */
  public record Wire(
      String from,
      String to,
      Optional<BigDecimal> rate,
      BigDecimal latency,
      Optional<Ports> ports) {
    public Wire(String from, String to, Optional<BigDecimal> rate, BigDecimal latency) {
      this(from, to, rate, latency, Optional.empty());
    }

    public Ends ends() {
      return new Ends(from, to);
    }

    /** With a further delay, and with this rate if it has none. */
    public Wire completed(Optional<BigDecimal> usualRate, BigDecimal delay) {
      return new Wire(from, to, rate.or(() -> usualRate), latency.add(delay), ports);
    }

    public Wire reversed() {
      return new Wire(
          to, from, rate, latency, ports.map(ends -> new Ports(ends.far(), ends.near())));
    }
  }

  /**
   * The place is where its file has it. Further attributes come as the spec writes them. Without an
   * offset, the tool chooses the release.
   */
  public record Traffic(
      String place,
      String name,
      String source,
      List<String> destinations,
      BigDecimal period,
      Optional<BigDecimal> deadline,
      Optional<BigDecimal> offset,
      Optional<BigDecimal> size,
      String attributes,
      Carriage carriage) {
    public boolean isScheduled() {
      return carriage.service() == Service.TT;
    }

    public Traffic with(Carriage other) {
      return new Traffic(
          place, name, source, destinations, period, deadline, offset, size, attributes, other);
    }

    public Traffic as(String otherName, List<String> receivers) {
      return new Traffic(
          place,
          otherName,
          source,
          receivers,
          period,
          deadline,
          offset,
          size,
          attributes,
          carriage);
    }

    public Traffic withWeight(long weight) {
      return new Traffic(
          place,
          name,
          source,
          destinations,
          period,
          deadline,
          offset,
          size,
          " weight " + weight + attributes,
          carriage);
    }

    public Traffic withSize(BigDecimal bytes) {
      return new Traffic(
          place,
          name,
          source,
          destinations,
          period,
          deadline,
          offset,
          Optional.of(bytes),
          attributes,
          carriage);
    }
  }

  /** A node of which the files say more than its name. The attributes are a device statement's. */
  public record Device(boolean isSwitch, String attributes) {}

  public static final BigDecimal FULL_FRAME = BigDecimal.valueOf(Language.DEFAULT_MTU);

  private static final int MOST_NAMED = 5;

  /** The nodes whose kind the files give. */
  public final Map<String, Device> devices = new LinkedHashMap<>();

  public final Map<Ends, Wire> wires = new LinkedHashMap<>();
  public final List<Traffic> streams = new ArrayList<>();

  /** The nodes that a given path leads through. */
  final Set<String> relays = new HashSet<>();

  public final Faults faults = new Faults();

  /** For the directions that the files list, unlike those that a cable only implies. */
  public final Map<Ends, String> placeOfWire = new HashMap<>();

  private final Map<String, Set<String>> namesOfNote = new LinkedHashMap<>();

  /** What could not be carried over, and what was assumed. */
  public final Set<String> notes = new LinkedHashSet<>();

  /** How the files were decoded and laid out, which is no part of the spec. */
  public final Set<String> fileNotes = new LinkedHashSet<>();

  /** What the files were recognised as. */
  public String origin = "";

  /** The numbers of queues that tables of links give, the fewest first. */
  public final Set<Integer> queuesOfPorts = new TreeSet<>();

  /** Further statements. */
  public String settings = "";

  /** Unless the files say that their flows are all that there is. */
  public boolean hasOtherTraffic = true;

  /** Adds both directions. The way back may be listed too, over the same ports. */
  public void addCable(String place, Wire wire) {
    if (addWire(place, wire)) {
      wires.putIfAbsent(wire.ends().reversed(), wire.reversed());
    }
  }

  /** Adds one direction, unless it is a fault: a loop, or a second cable between two nodes. */
  public boolean addWire(String place, Wire wire) {
    Ends ends = wire.ends();
    Wire back = wires.get(wire.ends().reversed());
    if (wire.from().equals(wire.to())) {
      faults.add(place, "this link leads from '" + wire.from() + "' to itself; remove it");
      return false;
    }
    if (placeOfWire.putIfAbsent(ends, place) != null
        || (back != null
            && back.ports().isPresent()
            && wire.ports().isPresent()
            && !back.reversed().ports().equals(wire.ports()))) {
      refuseParallel(place, wire.from(), wire.to());
      return false;
    }
    wires.put(ends, wire);
    return true;
  }

  public void refuseParallel(String place, String one, String other) {
    faults.add(
        place,
        "'"
            + one
            + "' and '"
            + other
            + "' are joined already, and parallel cables between two nodes are not supported; keep one");
  }

  /** For a link that is half duplex, or joins more than two nodes. */
  public void refuseSharedMedium(String place) {
    faults.add(
        place,
        "half-duplex and multidrop links are not supported, only full-duplex links between two nodes; leave this one out, with its flows");
  }

  /** Takes it once the links are known. */
  public void addFlow(Traffic flow) {
    streams.add(Expressible.partOf(flow, this));
  }

  /** For what depends on all flows. */
  public void endFlows() {
    SoundPriorities.keepIn(this);
    if (hasOtherTraffic
        && streams.stream().anyMatch(flow -> flow.carriage().service().isBounded())) {
      notes.add(
          "The bounds on delays allow for traffic that is not declared; add the line 'other none' if there is none.");
    }
  }

  /** For a format whose own classes are kept only on request. */
  public void noteAllScheduled(String classes) {
    notes.add("Every flow is scheduled; --classes would keep " + classes + ".");
  }

  public void noteUnreadKey(String key, String owners) {
    notes.add("The key '" + key + "' of the " + owners + " is left out.");
  }

  /** Adds a name to a note that reads "what: a, b and 3 more." */
  public void noteOn(String what, String name) {
    namesOfNote.computeIfAbsent(what, unused -> new LinkedHashSet<>()).add(name);
  }

  public List<String> allNotes() {
    List<String> all = new ArrayList<>(notes);
    namesOfNote.forEach((what, names) -> all.add(what + ": " + some(List.copyOf(names)) + "."));
    return all;
  }

  /** For each node, in the order of first mention. */
  public Map<String, Set<String>> neighbours() {
    Map<String, Set<String>> neighbours = new LinkedHashMap<>();
    devices.keySet().forEach(node -> neighbours.put(node, new HashSet<>()));
    for (Wire wire : wires.values()) {
      neighbours.computeIfAbsent(wire.from(), unused -> new HashSet<>()).add(wire.to());
      neighbours.computeIfAbsent(wire.to(), unused -> new HashSet<>()).add(wire.from());
    }
    return neighbours;
  }

  /** For a note: the first few, and how many more there are. */
  public static String some(List<String> items) {
    return Listing.some(items, MOST_NAMED);
  }
}
