package org.ttestudio.importing.draft;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.ttestudio.dsl.meaning.Language;

/** Leaves out of a flow, with a note, what the language cannot say of it. */
final class Expressible {
  private final Draft draft;
  private final Draft.Traffic flow;
  private final Carriage given;

  private Expressible(Draft draft, Draft.Traffic flow) {
    this.draft = draft;
    this.flow = flow;
    given = flow.carriage();
  }

  static Draft.Traffic partOf(Draft.Traffic flow, Draft draft) {
    return new Expressible(draft, flow).flow();
  }

  private Draft.Traffic flow() {
    List<List<String>> routes = routes();
    if (given.copies() < 1 || given.copies() > Language.MOST_COPIES) {
      draft.faults.add(
          flow.place(),
          "a flow is sent as 1, 2 or 3 copies, not " + given.copies() + "; give one of those");
    }
    return new Draft.Traffic(
        flow.place(),
        flow.name(),
        flow.source(),
        flow.destinations(),
        flow.period(),
        deadline(),
        offset(),
        flow.size(),
        flow.attributes(),
        new Carriage(given.service(), jitter(), priority(), vlan(), given.copies(), routes));
  }

  private Optional<BigDecimal> deadline() {
    if (given.service() == Service.BE && flow.deadline().isPresent()) {
      note("Best effort has no deadline, so that is left out for");
      return Optional.empty();
    }
    if (given.service().isBounded() && flow.deadline().isEmpty()) {
      note("These unscheduled flows have no deadline, so they must arrive within their period");
    }
    return flow.deadline();
  }

  private Optional<BigDecimal> offset() {
    if (given.service() != Service.TT && flow.offset().isPresent()) {
      note("An unscheduled flow may send at any time, so the offset is left out for");
      return Optional.empty();
    }
    return flow.offset();
  }

  private BigDecimal jitter() {
    if (given.service() == Service.TT && given.jitter().signum() > 0) {
      note("A scheduled sender is on time, so the jitter is left out for");
      return BigDecimal.ZERO;
    }
    return given.jitter();
  }

  private OptionalInt priority() {
    int lowest = given.service() == Service.BE ? 0 : 1;
    if (given.priority().stream()
        .allMatch(priority -> priority >= lowest && priority <= Language.HIGHEST_PRIORITY)) {
      return given.priority();
    }
    note(
        (given.service() == Service.TT
                ? "A scheduled flow's priority"
                : "The priority of a flow of class " + given.service().word())
            + " is "
            + lowest
            + " to 7, so it is picked with the schedule for");
    return OptionalInt.empty();
  }

  private OptionalInt vlan() {
    if (given.vlan().stream()
        .allMatch(
            id ->
                id >= Language.LOWEST_VLAN && id <= Language.HIGHEST_VLAN && given.copies() == 1)) {
      return given.vlan();
    }
    note("A fixed VLAN id is 2 to 4094 and serves a single copy, so ids are picked for");
    return OptionalInt.empty();
  }

  private List<List<String>> routes() {
    List<List<String>> paths = given.paths();
    paths.forEach(path -> draft.relays.addAll(inner(path)));
    // The language tells what is wrong with a single route.
    if (paths.isEmpty()
        || (paths.size() == 1 && flow.destinations().size() == 1 && given.copies() == 1)) {
      return paths;
    }
    if (given.copies() != 1) {
      note("A flow with copies cannot have a route, so these may take any");
      return List.of();
    }
    List<List<String>> tree = tree();
    if (tree.isEmpty()) {
      note(
          "The paths of these flows form no tree of links that reaches just their destinations, so they may take any route");
    }
    return tree;
  }

  /** One route for each destination, or none. A destination may lie on the path to another. */
  private List<List<String>> tree() {
    Map<String, List<String>> wayTo = new HashMap<>(Map.of(flow.source(), List.of(flow.source())));
    for (List<String> path : given.paths()) {
      if (!flow.destinations().contains(path.get(path.size() - 1))
          || !inner(path).stream().allMatch(this::mayForward)) {
        return List.of();
      }
      for (int stop = 1; stop < path.size(); stop++) {
        List<String> way = path.subList(0, stop + 1);
        if (!draft.wires.containsKey(new Draft.Ends(path.get(stop - 1), path.get(stop)))
            || !wayTo.computeIfAbsent(path.get(stop), unused -> way).equals(way)) {
          return List.of();
        }
      }
    }
    return wayTo.keySet().containsAll(flow.destinations())
        ? flow.destinations().stream().distinct().map(wayTo::get).toList()
        : List.of();
  }

  private boolean mayForward(String node) {
    Draft.Device device = draft.devices.get(node);
    return device == null || device.isSwitch();
  }

  private static List<String> inner(List<String> path) {
    return path.size() < 2 ? List.of() : path.subList(1, path.size() - 1);
  }

  private void note(String what) {
    draft.noteOn(what, flow.name());
  }
}
