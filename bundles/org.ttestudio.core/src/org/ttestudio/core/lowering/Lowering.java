package org.ttestudio.core.lowering;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EObject;
import org.ttestudio.dsl.meaning.Attributes;
import org.ttestudio.dsl.meaning.DeviceAttributes;
import org.ttestudio.dsl.meaning.Dimension;
import org.ttestudio.dsl.meaning.Direction;
import org.ttestudio.dsl.meaning.FlowClasses;
import org.ttestudio.dsl.meaning.FlowTimes;
import org.ttestudio.dsl.meaning.Language;
import org.ttestudio.dsl.meaning.ReservedSlots;
import org.ttestudio.dsl.meaning.SlotClock;
import org.ttestudio.dsl.meaning.UnscheduledTimes;
import org.ttestudio.engine.problem.DeviceLimits;
import org.ttestudio.engine.problem.Flow;
import org.ttestudio.engine.problem.Link;
import org.ttestudio.engine.problem.Node;
import org.ttestudio.engine.problem.OtherTraffic;
import org.ttestudio.engine.problem.Problem;
import org.ttestudio.engine.problem.Reservation;
import org.ttestudio.engine.problem.TrafficClass;
import org.ttestudio.engine.problem.UnscheduledFlow;
import org.ttestudio.model.spec.Buffer;
import org.ttestudio.model.spec.Copies;
import org.ttestudio.model.spec.CutThrough;
import org.ttestudio.model.spec.Cyclic;
import org.ttestudio.model.spec.DefaultRate;
import org.ttestudio.model.spec.FlowVlan;
import org.ttestudio.model.spec.Gates;
import org.ttestudio.model.spec.GuardBand;
import org.ttestudio.model.spec.Latency;
import org.ttestudio.model.spec.LinkRate;
import org.ttestudio.model.spec.Margin;
import org.ttestudio.model.spec.Mtu;
import org.ttestudio.model.spec.Network;
import org.ttestudio.model.spec.NoOtherTraffic;
import org.ttestudio.model.spec.OtherShare;
import org.ttestudio.model.spec.Precision;
import org.ttestudio.model.spec.Priority;
import org.ttestudio.model.spec.Quantity;
import org.ttestudio.model.spec.Queues;
import org.ttestudio.model.spec.Route;
import org.ttestudio.model.spec.Shaper;
import org.ttestudio.model.spec.Size;
import org.ttestudio.model.spec.SlotRange;
import org.ttestudio.model.spec.Weight;

/**
 * Turns a valid model into the engine's problem. Nodes and links keep their order, and so do the
 * scheduled flows and the others.
 */
public final class Lowering {

  private final Network network;
  private final SlotClock clock;
  private final Map<EObject, Integer> nodeIndex = new HashMap<>();
  private final Map<Direction, Integer> linkIndex = new HashMap<>();

  private Lowering(Network network, SlotClock clock) {
    this.network = network;
    this.clock = clock;
  }

  public static Problem lower(Network network, SlotClock clock) {
    Lowering lowering = new Lowering(network, clock);
    return lowering
        .wired()
        .reservations(lowering.reservations())
        .flows(lowering.flows())
        .unscheduled(lowering.unscheduled())
        .otherTraffic(lowering.otherTraffic())
        .build();
  }

  /** Only the nodes and links, which are the same for any slot if no time is given in slots. */
  public static Problem wiring(Network network) {
    return new Lowering(network, new SlotClock(BigDecimal.ONE)).wired().build();
  }

  private Problem.Builder wired() {
    return Problem.builder(network.getName())
        .slotNanos(clock.slotNanos().longValueExact())
        .mtu((int) value(network.getStatements(), Mtu.class, Language.DEFAULT_MTU))
        .precisionPicos(picos(network.getStatements(), Precision.class))
        .marginPicos(picos(network.getStatements(), Margin.class))
        .nodes(nodes())
        .links(links());
  }

  private List<Node> nodes() {
    List<Node> nodes = new ArrayList<>();
    DeviceAttributes devices = new DeviceAttributes(network);
    for (var node : Attributes.nodes(network)) {
      var attributes = devices.of(node);
      DeviceLimits unset = DeviceLimits.DEFAULT;
      DeviceLimits capacity =
          new DeviceLimits(
              (int) value(attributes, Queues.class, unset.queues()),
              (int) value(attributes, Gates.class, unset.gateEntries()),
              value(attributes, Buffer.class, unset.bufferBytes()));
      nodeIndex.put(node, nodes.size());
      nodes.add(
          Node.builder(node.getName())
              .forwards(Attributes.forwards(node))
              .limits(capacity)
              .cutThroughBytes(
                  Attributes.forwards(node) ? (int) value(attributes, CutThrough.class, 0) : 0)
              .guardBandBytes((int) value(attributes, GuardBand.class, 0))
              .build());
    }
    return nodes;
  }

  private List<Link> links() {
    long defaultRate = value(network.getStatements(), DefaultRate.class, Language.DEFAULT_RATE);
    List<Link> links = new ArrayList<>();
    for (var link : Attributes.all(network.getStatements(), org.ttestudio.model.spec.Link.class)) {
      long rate = value(link.getAttributes(), LinkRate.class, defaultRate);
      long picos = picos(link.getAttributes(), Latency.class);
      for (Direction direction : Direction.of(link)) {
        linkIndex.put(direction, links.size());
        links.add(
            Link.builder(node(direction.from()), node(direction.to()))
                .bitsPerSecond(rate)
                .latencyPicos(picos)
                .build());
      }
    }
    return links;
  }

  private List<Reservation> reservations() {
    Set<Reservation> reservations = new LinkedHashSet<>();
    for (var reservation :
        Attributes.all(network.getStatements(), org.ttestudio.model.spec.Reservation.class)) {
      int cycle = clock.slots(clock.nanos(reservation.getCycle()), RoundingMode.UNNECESSARY);
      for (Direction direction : Direction.of(reservation)) {
        int link = link(direction);
        for (SlotRange range : reservation.getSlots()) {
          ReservedSlots slots = ReservedSlots.of(range, clock);
          for (int slot = slots.first(); slot <= slots.last(); slot++) {
            reservations.add(new Reservation(link, cycle, slot));
          }
        }
      }
    }
    return List.copyOf(reservations);
  }

  private List<Flow> flows() {
    List<Flow> flows = new ArrayList<>();
    for (var flow : FlowClasses.scheduled(network)) {
      FlowTimes times = FlowTimes.of(flow, clock);
      var attributes = flow.getAttributes();
      Flow.Builder builder = Flow.builder(flow.getName());
      if (times.latestRelease() > times.release()) {
        builder.latestRelease(times.latestRelease());
      }
      flows.add(
          builder
              .from(node(flow.getSource()))
              .to(flow.getDestinations().stream().map(this::node).toList())
              .period(times.period().numerator().intValueExact())
              .packetsPerPeriod(times.period().denominator().intValueExact())
              .releaseLead(times.releaseLead().intValueExact())
              .release(times.release())
              .releaseDelayNanos(times.releaseDelayNanos())
              .deadline(times.deadline())
              .size((int) value(attributes, Size.class, 0))
              .weight((int) value(attributes, Weight.class, 1))
              .cyclic(Attributes.find(attributes, Cyclic.class).isPresent())
              .priority((int) value(attributes, Priority.class, 0))
              .oneRoute(Attributes.find(attributes, FlowVlan.class).isPresent())
              .copies((int) value(attributes, Copies.class, 1))
              .route(tree(flow))
              .build());
    }
    return flows;
  }

  private List<UnscheduledFlow> unscheduled() {
    List<UnscheduledFlow> flows = new ArrayList<>();
    for (var flow : FlowClasses.unscheduled(network)) {
      UnscheduledTimes times = UnscheduledTimes.of(flow, clock);
      var attributes = flow.getAttributes();
      UnscheduledFlow.Builder builder =
          UnscheduledFlow.builder(
              flow.getName(), TrafficClass.valueOf(FlowClasses.of(flow).toUpperCase(Locale.ROOT)));
      Attributes.find(attributes, Priority.class)
          .ifPresent(priority -> builder.priority(priority.getAmount().intValueExact()));
      flows.add(
          builder
              .from(node(flow.getSource()))
              .to(flow.getDestinations().stream().map(this::node).toList())
              .periodPicos(times.period())
              .jitterPicos(times.jitter())
              .deadlinePicos(times.deadline())
              .size((int) value(attributes, Size.class, 0))
              .weight((int) value(attributes, Weight.class, 1))
              .copies((int) value(attributes, Copies.class, 1))
              .route(tree(flow))
              .build());
    }
    return flows;
  }

  private OtherTraffic otherTraffic() {
    var statements = network.getStatements();
    return new OtherTraffic(
        Attributes.find(statements, NoOtherTraffic.class).isEmpty(),
        Attributes.find(statements, OtherShare.class)
            .map(share -> share.getAmount().movePointLeft(2).doubleValue())
            .orElse(0.0),
        Attributes.all(statements, Shaper.class).stream()
            .collect(
                Collectors.toMap(
                    shaper -> shaper.getPriority().getAmount().intValueExact(),
                    shaper -> Dimension.inBaseUnit(shaper.getSlope()).longValueExact())));
  }

  /** The links of all its routes, each once and after the one that feeds it. */
  private List<Integer> tree(org.ttestudio.model.spec.Flow flow) {
    List<Route> routes = Attributes.all(flow.getAttributes(), Route.class);
    return routes.isEmpty()
        ? List.of()
        : routes.stream().flatMap(route -> route(route).stream()).distinct().toList();
  }

  private List<Integer> route(Route route) {
    var stops = route.getNodes();
    return IntStream.range(1, stops.size())
        .mapToObj(stop -> link(new Direction(stops.get(stop - 1), stops.get(stop))))
        .toList();
  }

  /** A time that is 0 unless given, rounded up. */
  private long picos(List<? extends EObject> elements, Class<? extends Quantity> type) {
    return Attributes.find(elements, type)
        .map(
            time ->
                clock
                    .nanos(time)
                    .movePointRight(3)
                    .setScale(0, RoundingMode.CEILING)
                    .longValueExact())
        .orElse(0L);
  }

  private int node(EObject node) {
    return Objects.requireNonNull(nodeIndex.get(node));
  }

  private int link(Direction direction) {
    return Objects.requireNonNull(linkIndex.get(direction));
  }

  private static long value(
      List<? extends EObject> elements, Class<? extends Quantity> type, long otherwise) {
    return Attributes.find(elements, type)
        .map(quantity -> Dimension.inBaseUnit(quantity).longValueExact())
        .orElse(otherwise);
  }
}
