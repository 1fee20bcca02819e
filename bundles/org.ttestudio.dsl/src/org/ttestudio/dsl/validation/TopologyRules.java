package org.ttestudio.dsl.validation;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.jspecify.annotations.Nullable;
import org.ttestudio.dsl.diagnostics.Edit;
import org.ttestudio.dsl.diagnostics.Fix;
import org.ttestudio.dsl.diagnostics.LineIndex;
import org.ttestudio.dsl.diagnostics.Reporter;
import org.ttestudio.dsl.diagnostics.Span;
import org.ttestudio.dsl.meaning.Attributes;
import org.ttestudio.dsl.meaning.Direction;
import org.ttestudio.dsl.meaning.NewStatements;
import org.ttestudio.model.spec.Flow;
import org.ttestudio.model.spec.Link;
import org.ttestudio.model.spec.Node;
import org.ttestudio.model.spec.NodeGroup;
import org.ttestudio.model.spec.Reservation;
import org.ttestudio.model.spec.Route;
import org.ttestudio.model.spec.SpecPackage;
import org.ttestudio.model.spec.Statement;

/** The rules on how links, reservations and flows refer to nodes. Takes resolved statements. */
final class TopologyRules {
  private final Reporter reporter;
  private final LineIndex lines;
  private final Map<Direction, Link> links = new HashMap<>();
  private final Set<Link> repeated = new HashSet<>();

  /** The ends, as far as they are known, of the links that are broken or name an unknown node. */
  private final Set<Set<Node>> doubtful = new HashSet<>();

  TopologyRules(Reporter reporter, LineIndex lines) {
    this.reporter = reporter;
    this.lines = lines;
  }

  /** All links come before the other checks. */
  void declare(Link link) {
    if (link.getFrom().equals(link.getTo())) {
      reporter.error(
          Span.of(link, SpecPackage.Literals.CONNECTION__TO),
          "a link cannot lead from " + link.getTo().getName() + " to itself; name another node");
      return;
    }
    for (Direction direction : Direction.of(link)) {
      Link first = links.putIfAbsent(direction, link);
      if (first != null) {
        reporter.error(
            Span.of(link),
            "the link "
                + direction
                + " is already declared in line "
                + lines.line(Span.of(first).offset())
                + ", and parallel cables are not supported; remove one");
        repeated.add(link);
        return;
      }
    }
  }

  /** The links that join two nodes a second time. */
  Set<Link> repeated() {
    return repeated;
  }

  /** Takes the known nodes that a faulty link names. No link that it may be is then missed. */
  void doubt(Stream<Node> ends) {
    doubtful.add(ends.limit(2).collect(Collectors.toSet()));
  }

  private boolean isMissing(Direction direction) {
    return !links.containsKey(direction)
        && Stream.of(
                Set.<Node>of(),
                Set.of(direction.from()),
                Set.of(direction.to()),
                Set.copyOf(List.of(direction.from(), direction.to())))
            .noneMatch(doubtful::contains);
  }

  void check(Reservation reservation) {
    Direction.of(reservation).stream()
        .filter(direction -> !reporter.isFull() && isMissing(direction))
        .findFirst()
        .ifPresent(
            direction ->
                reporter.error(
                    Span.of(reservation, SpecPackage.Literals.CONNECTION__FROM),
                    noLink(direction),
                    declaring(Direction.of(reservation), reservation)));
  }

  void checkDestinations(Flow flow) {
    Set<Node> seen = new HashSet<>();
    for (int index = 0; index < flow.getDestinations().size(); index++) {
      Node node = flow.getDestinations().get(index);
      if (node.equals(flow.getSource()) || !seen.add(node)) {
        reporter.error(
            Span.of(flow, SpecPackage.Literals.FLOW__DESTINATIONS, index),
            node.getName()
                + (node.equals(flow.getSource())
                    ? " is the flow's source; name another destination"
                    : " is already a destination; remove one"));
        return;
      }
    }
  }

  /** Tells whether it leads to a destination. */
  boolean checkRoute(Flow flow, Set<Node> destinations, Route route) {
    Set<Node> seen = new HashSet<>();
    for (int index = 0; index < route.getNodes().size(); index++) {
      Node node = route.getNodes().get(index);
      String fault =
          seen.add(node)
              ? stopFault(flow, destinations, route.getNodes(), index)
              : "the route enters " + node.getName() + " twice; remove the loop";
      if (fault != null) {
        List<Direction> hops =
            IntStream.range(1, route.getNodes().size())
                .mapToObj(
                    stop ->
                        new Direction(route.getNodes().get(stop - 1), route.getNodes().get(stop)))
                .toList();
        reporter.error(
            Span.of(route, SpecPackage.Literals.ROUTE__NODES, index),
            fault,
            !reporter.isFull() && index > 0 && fault.equals(noLink(hops.get(index - 1)))
                ? new Fix[] {declaring(hops, flow)}
                : new Fix[0]);
        return false;
      }
    }
    return true;
  }

  private @Nullable String stopFault(
      Flow flow, Set<Node> destinations, List<Node> stops, int index) {
    Node node = stops.get(index);

    boolean last = index == stops.size() - 1;
    if (index == 0 && !node.equals(flow.getSource())) {
      return "the route must start at the flow's source, " + flow.getSource().getName();
    }
    if (index > 0 && isMissing(new Direction(stops.get(index - 1), node))) {
      return noLink(new Direction(stops.get(index - 1), node));
    }
    if (last && !destinations.contains(node)) {
      return destinations.size() == 1
          ? "the route must end at the flow's destination, "
              + flow.getDestinations().get(0).getName()
          : "the route must end at one of the flow's destinations, which "
              + node.getName()
              + " is not";
    }
    if (index > 0 && !last && !Attributes.forwards(node)) {
      return node.getName()
          + " is an end system and does not forward; route over switches, or declare it a switch";
    }
    return null;
  }

  /** Adds all that are missing. A link that leads the other way is made to lead both. */
  private Fix declaring(List<Direction> needed, Statement user) {
    List<Edit> edits = new ArrayList<>();
    List<String> cables = new ArrayList<>();
    List<String> added = new ArrayList<>();
    Set<Direction> done = new HashSet<>();
    for (Direction direction : needed) {
      if (isMissing(direction) && done.add(direction)) {
        done.add(direction.reversed());
        Link back = links.get(direction.reversed());
        Direction written = back == null ? direction : direction.reversed();
        String cable = "link " + written.from().getName() + " -- " + written.to().getName();
        cables.add(cable);
        if (back == null) {
          added.add(cable);
        } else {
          edits.add(new Edit(arrow(back), "--"));
        }
      }
    }
    if (!added.isEmpty()) {
      edits.add(NewStatements.add(added, List.of(Link.class, NodeGroup.class), user));
    }
    return new Fix("Declare " + String.join(" and ", cables), edits);
  }

  private static Span arrow(Link oneWay) {
    return StreamSupport.stream(NodeModelUtils.getNode(oneWay).getLeafNodes().spliterator(), false)
        .filter(leaf -> leaf.getText().equals("->"))
        .map(Span::of)
        .findFirst()
        .orElseThrow();
  }

  private String noLink(Direction direction) {
    return "there is no link "
        + direction
        + (links.containsKey(direction.reversed())
            ? ", only " + direction.reversed() + "; declare that one with '--' for both directions"
            : "; declare it, or name other nodes");
  }
}
