package org.ttestudio.importing.formats;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeSet;
import org.ttestudio.dsl.meaning.Language;
import org.ttestudio.importing.draft.Carriage;
import org.ttestudio.importing.draft.Draft;
import org.ttestudio.importing.draft.Service;
import org.ttestudio.io.files.FileProblem;

/**
 * Reads TSNsched's flows, once the topology is known. What a flow leaves open, its source gives.
 */
final class TsnSchedFlows {
  private static final Set<String> KEYS =
      TsnSched.keys(
          List.of(
              "name",
              "type",
              "sourceDevice",
              "endDevices",
              "hops",
              "fixedPriority",
              "priorityValue"),
          List.of(
              "packetPeriodicity",
              "packetSize",
              "hardConstraintTime",
              "firstSendingTime",
              "maximumJitter"),
          List.of());

  private final ListedNetwork network;
  private final Draft draft;
  private final Map<String, JsonValue> devices = new HashMap<>();

  TsnSchedFlows(ListedNetwork network) {
    this.network = network;
    draft = network.draft;
  }

  void read(JsonValue root) throws FileProblem {
    for (JsonValue device : TsnSched.list(root, "devices")) {
      draft.faults.attempt(() -> devices.put(device.get("name").name(), device));
    }
    List<JsonValue> flows = TsnSched.list(root, "flows");
    if (flows.isEmpty()) {
      throw root.get("flows").problem("there are no flows; add one, or name another file");
    }
    flows.forEach(flow -> draft.faults.attempt(() -> readFlow(flow)));
    draft.notes.add(
        "A deadline also covers the first link's wire time and the last link's latency, which TSNsched does not count.");
  }

  private void readFlow(JsonValue flow) throws FileProblem {
    network.noteUnread(flow, KEYS, "flows");
    String name = flow.get("name").name();
    String source = network.node(flow.get("sourceDevice"));
    JsonValue device = devices.get(source);
    if (device == null) {
      throw flow.get("sourceDevice")
          .problem("'" + source + "' is a switch; name one of the devices");
    }
    Optional<BigDecimal> period =
        draft.faults.read(
            () ->
                ListedNetwork.interval(
                    flow.place(),
                    "period",
                    time(flow, device, "packetPeriodicity")
                        .orElseThrow(() -> missing(flow, "packetPeriodicity"))));
    Optional<BigDecimal> size = draft.faults.read(() -> size(flow, device));
    Optional<BigDecimal> deadline =
        draft.faults.read(() -> time(flow, device, "hardConstraintTime")).flatMap(time -> time);
    if (deadline.isEmpty()) {
      draft.noteOn("Flows without a hardConstraintTime have their period as deadline", name);
    }
    if (TsnSched.time(flow, "maximumJitter").isPresent()) {
      draft.noteOn(
          "A destination delivers each packet at a fixed time, so the maximumJitter is left out for",
          name);
    }
    List<String> destinations = new ArrayList<>();
    for (JsonValue destination : TsnSched.list(flow, "endDevices")) {
      destinations.add(
          network.node(destination.isObject() ? destination.get("name") : destination));
    }
    if (destinations.isEmpty()) {
      throw flow.get("endDevices").problem("this list is empty; name a device");
    }
    List<List<String>> paths = paths(flow, source, destinations);
    Carriage carriage = new Carriage(Service.TT, priority(flow, name), 1, paths);
    if (period.isPresent() && size.isPresent()) {
      Optional<BigDecimal> offset =
          offset(time(flow, device, "firstSendingTime"), size.get(), source, paths);
      draft.addFlow(
          new Draft.Traffic(
              flow.place(),
              name,
              source,
              destinations,
              period.get(),
              deadline,
              offset,
              size,
              "",
              carriage));
    }
  }

  /** TSNsched's time is that of the last bit. If it is too early for that, TSNsched chooses one. */
  private Optional<BigDecimal> offset(
      Optional<BigDecimal> sent, BigDecimal size, String source, List<List<String>> paths) {
    if (sent.isEmpty() || sent.get().signum() == 0) {
      return Optional.empty();
    }
    BigDecimal rate =
        draft.wires.values().stream()
            .filter(
                wire ->
                    wire.from().equals(source)
                        && (paths.isEmpty() || wire.to().equals(paths.get(0).get(1))))
            .findFirst()
            .flatMap(Draft.Wire::rate)
            .orElse(BigDecimal.TEN.pow(9));
    BigDecimal start =
        sent.get()
            .subtract(
                size.multiply(BigDecimal.valueOf(8_000_000_000L))
                    .divide(rate, 0, RoundingMode.FLOOR));
    if (start.signum() <= 0) {
      return Optional.empty();
    }
    draft.notes.add(
        "An offset is the firstSendingTime, at which the last bit leaves, less the frame's time on its first link.");
    return Optional.of(start);
  }

  /** The hops form a tree, in any order. */
  private List<List<String>> paths(JsonValue flow, String source, List<String> destinations)
      throws FileProblem {
    Map<String, String> before = new HashMap<>();
    for (JsonValue hop :
        flow.find("hops").isEmpty() ? List.<JsonValue>of() : TsnSched.list(flow, "hops")) {
      network.noteUnread(hop, Set.of("currentNodeName", "nextNodeName"), "hops");
      String from = network.node(hop.get("currentNodeName"));
      String to = network.node(hop.get("nextNodeName"));
      network.checkPath(hop.place(), List.of(from, to));
      String other = before.putIfAbsent(to, from);
      if (other != null && !other.equals(from)) {
        throw hop.problem("the hops reach '" + to + "' from two nodes; keep one way");
      }
    }
    List<List<String>> paths = new ArrayList<>();
    for (String destination : before.isEmpty() ? List.<String>of() : destinations) {
      Deque<String> path = new ArrayDeque<>(List.of(destination));
      do {
        String earlier = before.get(path.element());
        if (earlier == null || path.size() > before.size()) {
          throw flow.get("hops")
              .problem(
                  "these hops do not lead from '"
                      + source
                      + "' to '"
                      + destination
                      + "'; add the missing ones");
        }
        path.push(earlier);
      } while (!path.element().equals(source));
      paths.add(List.copyOf(path));
    }
    for (String reached : new TreeSet<>(before.keySet())) {
      if (!network.isSwitch(reached) && !destinations.contains(reached)) {
        throw flow.get("hops")
            .problem(
                "these hops reach '" + reached + "'; add it to \"endDevices\", or remove its hop");
      }
    }
    return paths;
  }

  private OptionalInt priority(JsonValue flow, String name) throws FileProblem {
    Optional<JsonValue> value = flow.find("priorityValue").filter(given -> !given.is("-1"));
    if (value.isEmpty()) {
      return OptionalInt.empty();
    }
    int priority = (int) value.get().whole(0, Language.HIGHEST_PRIORITY);
    Optional<JsonValue> fixed = flow.find("fixedPriority");
    if (fixed.isPresent() && fixed.get().truth()) {
      return OptionalInt.of(priority);
    }
    draft.noteOn(
        "A priorityValue binds only with fixedPriority, so one is picked with the schedule for",
        name);
    return OptionalInt.empty();
  }

  private static Optional<BigDecimal> time(JsonValue flow, JsonValue device, String key)
      throws FileProblem {
    Optional<BigDecimal> own = TsnSched.time(flow, key);
    return own.isPresent() ? own : TsnSched.time(device, defaultOf(key));
  }

  private static BigDecimal size(JsonValue flow, JsonValue device) throws FileProblem {
    Optional<BigDecimal> own = TsnSched.size(flow, "packetSize");
    Optional<BigDecimal> bytes =
        own.isPresent() ? own : TsnSched.size(device, defaultOf("packetSize"));
    return ListedNetwork.frame(flow.place(), bytes.orElseThrow(() -> missing(flow, "packetSize")));
  }

  private static FileProblem missing(JsonValue flow, String key) {
    return flow.problem(
        "this flow has no \"" + key + "\", and its source no \"" + defaultOf(key) + "\"; add one");
  }

  private static String defaultOf(String key) {
    return "default" + Character.toUpperCase(key.charAt(0)) + key.substring(1);
  }
}
