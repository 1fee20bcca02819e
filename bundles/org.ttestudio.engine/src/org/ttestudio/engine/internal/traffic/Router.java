package org.ttestudio.engine.internal.traffic;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.ttestudio.engine.internal.bounds.Outlet;
import org.ttestudio.engine.internal.tecg.Channels;
import org.ttestudio.engine.internal.tecg.Corridor;
import org.ttestudio.engine.internal.tecg.Tecg;
import org.ttestudio.engine.internal.tecg.Topology;
import org.ttestudio.engine.problem.DeviceLimits;
import org.ttestudio.engine.problem.Flow;
import org.ttestudio.engine.problem.TrafficClass;
import org.ttestudio.engine.problem.UnscheduledFlow;

/** Finds routes for unscheduled flows. For one thread. */
final class Router {
  /** The cost of a link; infinite if it is closed. */
  @FunctionalInterface
  interface Costs {
    double of(int link);
  }

  /** The cheapest ways from a source. */
  static final class Reach {
    private final double[] costs;
    private final int[] cameBy;

    private Reach(int nodes) {
      costs = new double[nodes];
      cameBy = new int[nodes];
      Arrays.fill(costs, Double.POSITIVE_INFINITY);
    }

    /** Infinite if the node is out of reach. */
    double cost(int node) {
      return costs[node];
    }
  }

  private record Label(int node, double cost) {}

  /** A full port still counts as this much open, where a flow may turn others out. */
  private static final double LEAST_ROOM = 0.02;

  private static final int FAR_DEADLINE = 999_999_999;

  private final Roster roster;
  private final Tecg tecg;
  private final Topology topology;
  private final SplittableRandom random;
  private final Channels channels;

  Router(Roster roster, Tecg tecg, SplittableRandom random) {
    this.roster = roster;
    this.tecg = tecg;
    this.random = random;
    topology = tecg.topology();
    channels = new Channels(tecg, random);
  }

  /** Whether there is anything to choose. Copies that a failure has left stay where they are. */
  boolean isFree(int flow) {
    UnscheduledFlow spec = roster.spec(flow);
    return spec.route().isEmpty() && (spec.copies() == 1 || roster.problem().failed().isEmpty());
  }

  /**
   * Routes over ports that are little used, and have a priority in common for the flow, which must
   * be out.
   *
   * @param noise from 0 up, how far chance may raise a link's cost
   * @param pushy whether it may take ports that are full, or priorities that other classes have
   */
  Optional<List<List<Integer>>> routes(int flow, double noise, boolean pushy) {
    IntFunction<Optional<List<List<Integer>>>> having =
        priorities ->
            find(
                flow,
                link -> cost(flow, link, priorities, pushy) * (1 + noise * random.nextDouble()));
    Optional<List<List<Integer>>> any = having.apply(roster.allowed(flow));
    if (any.isEmpty() || common(flow, any.get(), pushy) != 0) {
      return any;
    }
    return IntStream.range(0, DeviceLimits.PRIORITIES)
        .map(priority -> roster.allowed(flow) & (1 << priority))
        .filter(one -> one != 0)
        .mapToObj(having)
        .flatMap(Optional::stream)
        .findFirst();
  }

  /** The routes that it would take if no port had gates, queues or other flows. */
  Optional<List<List<Integer>>> likely(int flow) {
    return find(flow, link -> 1 + 1e9 / roster.analysis().outlet(link).rate());
  }

  /** As bits, the priorities that the flow can have on all these links. */
  int common(int flow, List<List<Integer>> routes, boolean pushy) {
    return Choice.links(routes)
        .map(link -> priorities(flow, link, pushy))
        .reduce(roster.allowed(flow), (one, other) -> one & other);
  }

  private int priorities(int flow, int link, boolean pushy) {
    Outlet outlet = roster.analysis().outlet(link);
    TrafficClass kind = roster.spec(flow).trafficClass();
    return pushy ? outlet.available(kind) : outlet.offered(kind);
  }

  /** Roughly the flow's time on the link, and more where that is crowded. */
  private double cost(int flow, int link, int priorities, boolean pushy) {
    UnscheduledFlow spec = roster.spec(flow);
    Outlet outlet = roster.analysis().outlet(link);
    double frame = outlet.wire(roster.problem().frameSize(spec));
    double packet = frame * roster.problem().fragments(spec);
    double open = outlet.usable(0);
    double room = open - roster.load(link) - packet / spec.periodPicos();
    if ((priorities(flow, link, pushy) & priorities) == 0
        || (pushy ? open < packet / spec.periodPicos() : room < -1e-9)
        || !outlet.passes(frame)) {
      return Double.POSITIVE_INFINITY;
    }
    double waiting =
        outlet.wire(roster.problem().mtu()) + (roster.burst(link) + outlet.longestClosure(0)) / 2;
    return roster.problem().links().get(link).latencyPicos()
        + (packet + waiting) / Math.max(LEAST_ROOM, room);
  }

  /** The cheapest under any costs; for copies, some that keep apart. */
  Optional<List<List<Integer>>> find(int flow, Costs costs) {
    UnscheduledFlow spec = roster.spec(flow);
    Optional<List<List<Integer>>> found =
        !spec.route().isEmpty()
            ? Optional.of(List.of(spec.route()))
            : spec.copies() > 1 ? apart(spec, costs) : tree(spec, reach(spec, costs)).map(List::of);
    return found.filter(
        routes -> Choice.links(routes).allMatch(link -> costs.of(link) < Double.POSITIVE_INFINITY));
  }

  private Optional<List<List<Integer>>> apart(UnscheduledFlow spec, Costs costs) {
    Corridor corridor =
        tecg.corridor(
            Flow.builder(spec.name())
                .from(spec.source())
                .to(spec.destinations())
                .period(1)
                .deadline(FAR_DEADLINE)
                .copies(spec.copies())
                .build());
    // Copies keep apart on the intact network, so one gets through after a failure only if some
    // route is left.
    if (roster.problem().failed().isPresent() && tecg.cutOff(spec).isPresent()) {
      return Optional.empty();
    }
    double unit =
        Arrays.stream(topology.outgoing(spec.source())).mapToDouble(costs::of).min().orElse(1);
    long before = channels.steps();
    Optional<List<List<Integer>>> routes =
        unit < Double.POSITIVE_INFINITY
            ? channels.draw(
                corridor, link -> Math.min(100.0 * topology.links(), 10 * costs.of(link) / unit))
            : Optional.empty();
    roster.analysis().spend(3 * (channels.steps() - before));
    return routes;
  }

  /**
   * Dijkstra's algorithm. It goes no further than the flow's destinations need, and keeps to a
   * declared route.
   */
  Reach reach(UnscheduledFlow spec, Costs costs) {
    Reach reach = new Reach(topology.nodes());
    BitSet wanted = new BitSet();
    spec.destinations().forEach(wanted::set);
    PriorityQueue<Label> open =
        new PriorityQueue<>(Comparator.comparingDouble(Label::cost).thenComparingInt(Label::node));
    reach.costs[spec.source()] = 0;
    open.add(new Label(spec.source(), 0));
    while (!open.isEmpty() && !wanted.isEmpty()) {
      Label label = open.remove();
      wanted.clear(label.node);
      boolean sends =
          label.cost == reach.costs[label.node]
              && (label.node == spec.source() || topology.forwards(label.node));
      for (int link : sends ? topology.outgoing(label.node) : new int[0]) {
        int head = topology.head(link);
        if ((topology.forwards(head) || wanted.get(head))
            && label.cost < reach.costs[head]
            && (spec.route().isEmpty() || spec.route().contains(link))) {
          double cost = label.cost + costs.of(link);
          roster.analysis().spend(6);
          if (cost < reach.costs[head]) {
            reach.costs[head] = cost;
            reach.cameBy[head] = link;
            open.add(new Label(head, cost));
          }
        }
      }
    }
    return reach;
  }

  /** Empty if a destination is out of reach. */
  Optional<List<Integer>> tree(UnscheduledFlow spec, Reach reach) {
    Set<Integer> tree = new LinkedHashSet<>();
    for (int destination : spec.destinations()) {
      if (reach.costs[destination] == Double.POSITIVE_INFINITY) {
        return Optional.empty();
      }
      Deque<Integer> way = new ArrayDeque<>();
      for (int node = destination;
          node != spec.source();
          node = topology.tail(reach.cameBy[node])) {
        way.addFirst(reach.cameBy[node]);
      }
      tree.addAll(way);
    }
    return Optional.of(List.copyOf(tree));
  }
}
