package org.ttestudio.importing.formats;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeSet;
import org.ttestudio.dsl.meaning.Language;
import org.ttestudio.importing.draft.Carriage;
import org.ttestudio.importing.draft.Draft;
import org.ttestudio.io.files.FileProblem;

/** Reads DTU's {@code streams.json} and {@code routes.json}, once the topology is known. */
final class DtuJsonStreams {
  private static final Set<String> KEYS =
      Set.of("id", "name", "source", "destinations", "type", "PCP", "size", "period", "redundancy");

  private final ListedNetwork network;
  private final Draft draft;
  private final DtuJsonClasses classes;

  /** By the id of a stream, its entry in the routes. */
  private final Map<String, JsonValue> routes = new LinkedHashMap<>();

  private final Set<String> ids = new HashSet<>();

  DtuJsonStreams(ListedNetwork network, DtuJsonClasses classes) {
    this.classes = classes;
    this.network = network;
    draft = network.draft;
  }

  void read(JsonValue root, Optional<JsonValue> routesRoot) throws FileProblem {
    if (routesRoot.isPresent()) {
      for (JsonValue route : routesRoot.get().elementsOf("routes")) {
        draft.faults.attempt(() -> listRoute(route));
      }
    }
    BigDecimal unit = draft.faults.read(() -> DtuJson.timeUnit(draft, root)).orElse(BigDecimal.ONE);
    for (JsonValue stream : root.get("streams").elements()) {
      draft.faults.attempt(() -> readStream(stream, unit));
    }
    routes.forEach(
        (id, route) -> {
          if (!ids.contains(id)) {
            draft.faults.add(
                route.place(),
                "no stream has the id " + id + "; check that the files belong together");
          }
        });
    if (draft.streams.isEmpty() && !draft.faults.any()) {
      throw root.problem("there is no stream with a period; add one, or name another file");
    }
  }

  private void listRoute(JsonValue route) throws FileProblem {
    network.noteUnread(route, Set.of("flow_id", "paths", "min_e2e_delay"), "routes");
    if (routes.put(route.get("flow_id").name(), route) != null) {
      throw route.problem("this stream has its routes already; list all its paths in one entry");
    }
  }

  private void readStream(JsonValue stream, BigDecimal unit) throws FileProblem {
    network.noteUnread(stream, KEYS, "streams");
    String id = stream.get("id").name();
    if (!ids.add(id)) {
      throw stream.problem("another stream has the id " + id + "; give each its own");
    }
    String name =
        stream.find("name").filter(given -> !given.is("")).orElse(stream.get("id")).name();
    if (stream.members().containsKey("period") && stream.find("period").isEmpty()) {
      draft.noteOn("Streams whose period is null cannot be declared, and are left out", name);
      return;
    }
    Optional<BigDecimal> period =
        draft.faults.read(() -> time(stream.get("period"), "period", unit));
    Optional<BigDecimal> size =
        draft.faults.read(
            () -> BigDecimal.valueOf(stream.get("size").whole(1, Language.LARGEST_MTU)));
    OptionalInt priority = count(stream, "PCP", Language.HIGHEST_PRIORITY);
    int copies = count(stream, "redundancy", Short.MAX_VALUE).orElse(0) + 1;
    String source = network.node(stream.get("source"));
    List<String> destinations = new ArrayList<>();
    NavigableSet<BigDecimal> deadlines = new TreeSet<>();
    for (JsonValue destination : stream.get("destinations").elements()) {
      network.noteUnread(destination, Set.of("id", "deadline"), "destinations");
      destinations.add(network.node(destination.get("id")));
      Optional<JsonValue> deadline = destination.find("deadline");
      (deadline.isEmpty()
              ? period
              : draft.faults.read(() -> time(deadline.get(), "deadline", unit)))
          .ifPresent(deadlines::add);
    }
    if (destinations.isEmpty()) {
      throw stream.get("destinations").problem("this list is empty; name a node");
    }
    note(name, deadlines.size(), copies);
    List<List<String>> paths = paths(id, source, destinations);
    if (period.isPresent()) {
      draft.addFlow(
          new Draft.Traffic(
              stream.place(),
              name,
              source,
              destinations,
              period.get(),
              deadlines.stream().findFirst(),
              Optional.empty(),
              size,
              "",
              new Carriage(classes.of(stream, priority), priority, copies, paths)));
    }
  }

  private void note(String name, int deadlines, int copies) {
    if (deadlines > 1) {
      draft.noteOn(
          "A flow has one deadline, so these get the shortest of their destinations'", name);
    }
    if (copies > 1) {
      draft.noteOn("A redundancy of N means N further paths, so these get N + 1 copies", name);
    }
  }

  private List<List<String>> paths(String id, String source, List<String> destinations)
      throws FileProblem {
    List<List<String>> paths = new ArrayList<>();
    JsonValue route = routes.get(id);
    for (JsonValue hops : route == null ? List.<JsonValue>of() : route.get("paths").elements()) {
      List<String> path = new ArrayList<>();
      for (JsonValue hop : hops.elements()) {
        network.noteUnread(hop, Set.of("node", "port"), "paths");
        path.add(network.node(hop.get("node")));
      }
      if (path.size() < 2
          || !path.get(0).equals(source)
          || !destinations.contains(path.get(path.size() - 1))) {
        throw hops.problem(
            "this path does not lead from '"
                + source
                + "' to a destination of stream "
                + id
                + "; check that the files belong together");
      }
      network.checkPath(hops.place(), path);
      paths.add(path);
    }
    return paths;
  }

  private OptionalInt count(JsonValue stream, String key, int most) throws FileProblem {
    return stream.find(key).flatMap(value -> draft.faults.read(() -> value.whole(0, most))).stream()
        .mapToInt(Long::intValue)
        .findFirst();
  }

  private static BigDecimal time(JsonValue value, String what, BigDecimal unit) throws FileProblem {
    return ListedNetwork.interval(
        value.place(), what, value.number(0, Language.LONGEST_NANOS).multiply(unit));
  }
}
