package org.ttestudio.core.slots;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ttestudio.dsl.meaning.Attributes;
import org.ttestudio.dsl.meaning.Dimension;
import org.ttestudio.dsl.meaning.FlowClasses;
import org.ttestudio.dsl.meaning.Ratio;
import org.ttestudio.dsl.meaning.Times;
import org.ttestudio.engine.devices.Wire;
import org.ttestudio.engine.problem.Problem;
import org.ttestudio.model.spec.AnyOffset;
import org.ttestudio.model.spec.Deadline;
import org.ttestudio.model.spec.Flow;
import org.ttestudio.model.spec.Network;
import org.ttestudio.model.spec.Node;
import org.ttestudio.model.spec.Offset;
import org.ttestudio.model.spec.Period;
import org.ttestudio.model.spec.Quantity;
import org.ttestudio.model.spec.Route;
import org.ttestudio.model.spec.Size;

/** A flow on its fastest ways, with its times in nanoseconds as the spec states them. */
final class Journey {
  /** Some tenths of a second. Only networks of thousands of switches take more. */
  private static final long MOST_ROUTING_STEPS = 10_000_000;

  final double period;
  final double deadline;
  final double offset;

  /** The same as the offset, unless the scheduler chooses. */
  final double latestOffset;

  /** Whether the spec gives the offset as a range, which must hold the start of a slot. */
  final boolean hasRange;

  final int fragments;

  /** Of each frame on the wire; 0 without a size. */
  final double bits;

  private final Flow flow;

  /** One for each destination that it can reach. */
  private List<int[]> ways = List.of();

  private int[] links = new int[0];

  private Journey(Flow flow, Problem wiring) {
    this.flow = flow;
    var attributes = flow.getAttributes();
    period = nanos(Attributes.find(attributes, Period.class).orElseThrow());
    deadline = Attributes.find(attributes, Deadline.class).map(Journey::nanos).orElse(period);
    Optional<Offset> stated = Attributes.find(attributes, Offset.class);
    offset = stated.map(Journey::nanos).orElse(0.0);
    hasRange = stated.map(Offset::getLast).isPresent();
    latestOffset =
        Attributes.find(attributes, AnyOffset.class).isPresent()
            ? period
            : stated.map(Offset::getLast).map(Journey::nanos).orElse(offset);
    int size =
        Attributes.find(attributes, Size.class)
            .map(each -> Dimension.inBaseUnit(each).intValueExact())
            .orElse(0);
    var packet = org.ttestudio.engine.problem.Flow.builder(flow.getName()).size(size).build();
    fragments = wiring.fragments(packet);
    bits = size == 0 ? 0 : (double) Wire.bits(wiring.frameSize(packet));
  }

  /**
   * For each scheduled flow, with ways for the chosen ones. Where that would take long, those with
   * the latest deadlines get none.
   */
  static List<Journey> of(Network network, Problem wiring, IntPredicate routed) {
    Map<Node, Integer> nodes = new HashMap<>();
    Attributes.nodes(network).forEach(node -> nodes.put(node, nodes.size()));
    ToIntFunction<Node> index = node -> Objects.requireNonNull(nodes.get(node));
    List<Journey> journeys =
        FlowClasses.scheduled(network).stream().map(flow -> new Journey(flow, wiring)).toList();
    FastestRoutes routes = new FastestRoutes(wiring);
    IntStream.range(0, journeys.size())
        .filter(routed)
        .mapToObj(journeys::get)
        .sorted(Comparator.comparingDouble(journey -> journey.deadline))
        .collect(
            Collectors.groupingBy(
                journey -> routes.rootOf(index.applyAsInt(journey.flow.getSource())),
                LinkedHashMap::new,
                Collectors.toList()))
        .values()
        .forEach(
            group -> {
              if (routes.steps() < MOST_ROUTING_STEPS) {
                group.forEach(journey -> journey.route(routes, index));
              }
            });
    return journeys;
  }

  private void route(FastestRoutes routes, ToIntFunction<Node> index) {
    List<Route> pinned = Attributes.all(flow.getAttributes(), Route.class);
    ways =
        !pinned.isEmpty()
            ? pinned.stream()
                .map(route -> routes.along(route.getNodes().stream().mapToInt(index).toArray()))
                .toList()
            : flow.getDestinations().stream()
                .map(
                    node ->
                        routes.between(index.applyAsInt(flow.getSource()), index.applyAsInt(node)))
                .filter(way -> way.length > 0)
                .toList();
    links =
        ways.size() == 1
            ? ways.get(0)
            : ways.stream().flatMapToInt(Arrays::stream).distinct().toArray();
  }

  List<int[]> ways() {
    return ways;
  }

  /** Those of all ways, each once. */
  int[] links() {
    return links;
  }

  /**
   * The time over which its packets' load is spread: they may all be due at once, unless the
   * scheduler can part them.
   */
  double window() {
    return Math.min(period, deadline + Math.max(0, latestOffset - offset));
  }

  static double nanos(Quantity time) {
    Ratio nanos = Times.nanos(time);
    return nanos.numerator().doubleValue() / nanos.denominator().doubleValue();
  }
}
