package org.ttestudio.importing.formats;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.ttestudio.importing.draft.Draft;
import org.ttestudio.io.files.FileProblem;

/** Reads TSNsched's nodes, and makes links of the ports of its switches. */
final class TsnSchedTopology {
  private static final Set<String> DEVICE_KEYS =
      TsnSched.keys(
          List.of("name"),
          List.of(
              "defaultFirstSendingTime",
              "defaultPacketPeriodicity",
              "defaultHardConstraintTime",
              "defaultPacketSize"),
          List.of());
  private static final Set<String> SWITCH_KEYS =
      TsnSched.keys(
          List.of("name", "ports"), List.of("defaultTimeToTravel"), List.of("defaultPortSpeed"));
  private static final Set<String> PORT_KEYS =
      TsnSched.keys(List.of("name", "connectsTo"), List.of("timeToTravel"), List.of("portSpeed"));

  /** What steers TSNsched's own gates, and says nothing of the network. */
  private static final Pattern TUNING =
      Pattern.compile(
          "(?i)(default)?(scheduleType|slotArrangementMode|maximumSlotDuration|cycleStart|guardBandSize)(Unit)?");

  private record Port(
      String place,
      String owner,
      String neighbour,
      Optional<String> name,
      Optional<BigDecimal> rate,
      BigDecimal travel) {}

  private final ListedNetwork network;
  private final Draft draft;

  /** By the switch and its neighbour. */
  private final Map<Draft.Ends, Port> ports = new LinkedHashMap<>();

  /** For each node, how many of its ports were given a name here. */
  private final Map<String, Integer> unnamed = new HashMap<>();

  TsnSchedTopology(ListedNetwork network) {
    this.network = network;
    draft = network.draft;
  }

  void read(JsonValue root) throws FileProblem {
    List<JsonValue> switches = TsnSched.list(root, "switches");
    switches.forEach(node -> draft.faults.attempt(() -> readNode(node, true)));
    TsnSched.list(root, "devices")
        .forEach(node -> draft.faults.attempt(() -> readNode(node, false)));
    switches.forEach(node -> draft.faults.attempt(() -> readPorts(node)));
    ports.values().forEach(this::addCable);
  }

  private void readNode(JsonValue node, boolean isSwitch) throws FileProblem {
    noteUnread(node, isSwitch ? SWITCH_KEYS : DEVICE_KEYS, isSwitch ? "switches" : "devices");
    network.addNode(node.place(), node.get("name").name(), new Draft.Device(isSwitch, ""));
  }

  private void readPorts(JsonValue node) throws FileProblem {
    for (JsonValue port :
        node.find("ports").isEmpty() ? List.<JsonValue>of() : TsnSched.list(node, "ports")) {
      draft.faults.attempt(() -> readPort(node, port));
    }
  }

  private void readPort(JsonValue node, JsonValue port) throws FileProblem {
    noteUnread(port, PORT_KEYS, "ports");
    String owner = node.get("name").name();
    if (port.get("connectsTo").is(owner)) {
      // TSNsched's generator writes one of these beside each real port.
      draft.noteOn("Ports that lead to their own switch are left out, at", owner);
      return;
    }
    Optional<BigDecimal> speed = TsnSched.speed(port, "portSpeed");
    Optional<BigDecimal> travel = TsnSched.time(port, "timeToTravel");
    Optional<JsonValue> name = port.find("name");
    Port read =
        new Port(
            port.place(),
            owner,
            network.node(port.get("connectsTo")),
            name.isEmpty() ? Optional.empty() : Optional.of(name.get().name()),
            speed.isPresent() ? speed : TsnSched.speed(node, "defaultPortSpeed"),
            (travel.isPresent() ? travel : TsnSched.time(node, "defaultTimeToTravel"))
                .orElse(BigDecimal.ZERO));
    if (ports.putIfAbsent(new Draft.Ends(owner, read.neighbour()), read) != null) {
      draft.refuseParallel(port.place(), owner, read.neighbour());
    } else {
      read.name().ifPresent(given -> network.plug(port.place(), owner, given, read.neighbour()));
    }
  }

  /**
   * A device lists no ports, so its way in is like the way out. A switch sends only over its own.
   */
  private void addCable(Port port) {
    Port back = ports.get(new Draft.Ends(port.neighbour(), port.owner()));
    Draft.Wire known = draft.wires.get(new Draft.Ends(port.neighbour(), port.owner()));
    Optional<Draft.Ports> names;
    if (known != null) {
      names = known.reversed().ports();
    } else if (port.name().isEmpty() && (back == null || back.name().isEmpty())) {
      names = Optional.empty();
    } else {
      names =
          Optional.of(
              new Draft.Ports(
                  port.name().orElseGet(() -> freshName(port.owner())),
                  Optional.ofNullable(back)
                      .flatMap(Port::name)
                      .orElseGet(() -> freshName(port.neighbour()))));
    }
    Draft.Wire wire =
        new Draft.Wire(port.owner(), port.neighbour(), port.rate(), port.travel(), names);
    if (network.isSwitch(port.neighbour())) {
      draft.addWire(port.place(), wire);
    } else {
      draft.addCable(port.place(), wire);
    }
  }

  /** A spec names both ports of a link or neither. */
  private String freshName(String node) {
    String name;
    do {
      name = "eth" + (unnamed.merge(node, 1, Integer::sum) - 1);
    } while (network.isPlugged(node, name));
    return name;
  }

  private void noteUnread(JsonValue object, Set<String> known, String owners) throws FileProblem {
    Set<String> keys = new LinkedHashSet<>();
    for (String key : object.members().keySet()) {
      if (!TUNING.matcher(key).matches()) {
        keys.add(key);
      } else if (!key.endsWith("Unit")) {
        draft.noteOn("These settings of TSNsched's own gates are left out", key);
      }
    }
    network.noteUnread(object.place(), keys, known, owners);
  }
}
