package org.ttestudio.dsl.validation;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.ttestudio.dsl.diagnostics.Reporter;
import org.ttestudio.dsl.diagnostics.Span;
import org.ttestudio.dsl.meaning.Attributes;
import org.ttestudio.model.spec.Flow;
import org.ttestudio.model.spec.Node;
import org.ttestudio.model.spec.Route;
import org.ttestudio.model.spec.SpecPackage;

/** A flow that declares routes has one for each destination, and together they form a tree. */
final class RouteRules {
  private final TopologyRules topology;
  private final RepeatRules repeats;
  private final Reporter reporter;

  RouteRules(TopologyRules topology, RepeatRules repeats, Reporter reporter) {
    this.topology = topology;
    this.repeats = repeats;
    this.reporter = reporter;
  }

  /** Takes a resolved flow. */
  void check(Flow flow) {
    List<Route> routes = Attributes.all(flow.getAttributes(), Route.class);
    Set<Node> destinations = new LinkedHashSet<>(flow.getDestinations());
    Map<Node, Route> byEnd = new HashMap<>();
    Map<Node, Node> feeders = new HashMap<>();
    for (Route route : routes) {
      if (destinations.size() == 1 && !byEnd.isEmpty()) {
        repeats.report(route, routes.get(0));
        return;
      }
      if (!topology.checkRoute(flow, destinations, route)) {
        return;
      }
      Node end = route.getNodes().get(route.getNodes().size() - 1);
      Route first = byEnd.putIfAbsent(end, route);
      if (first != null) {
        reporter.error(
            Span.of(route),
            "the route to "
                + end.getName()
                + " is already given in line "
                + repeats.line(first)
                + "; remove one");
        return;
      }
      if (!joins(route, feeders)) {
        return;
      }
    }
    destinations.removeAll(byEnd.keySet());
    if (!routes.isEmpty() && !destinations.isEmpty()) {
      reportMissing(flow, destinations, routes.get(routes.size() - 1));
    }
  }

  /** Adds the route to the tree, in which each node is entered from one other. */
  private boolean joins(Route route, Map<Node, Node> feeders) {
    List<Node> stops = route.getNodes();
    for (int stop = 1; stop < stops.size(); stop++) {
      Node other = feeders.putIfAbsent(stops.get(stop), stops.get(stop - 1));
      if (other != null && !other.equals(stops.get(stop - 1))) {
        reporter.error(
            Span.of(route, SpecPackage.Literals.ROUTE__NODES, stop),
            "this route enters "
                + stops.get(stop).getName()
                + " from "
                + stops.get(stop - 1).getName()
                + ", and an earlier one from "
                + other.getName()
                + "; a flow's routes must form a tree, so give both the same way up to "
                + stops.get(stop).getName());
        return false;
      }
    }
    return true;
  }

  private void reportMissing(Flow flow, Set<Node> missing, Route last) {
    reporter.error(
        Span.of(last),
        "flow "
            + flow.getName()
            + " has no route to "
            + missing.iterator().next().getName()
            + (missing.size() == 1 ? "" : " and " + (missing.size() - 1) + " more")
            + "; give one 'route' for each destination, or none");
  }
}
