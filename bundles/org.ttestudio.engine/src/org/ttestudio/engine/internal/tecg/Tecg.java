package org.ttestudio.engine.internal.tecg;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.ttestudio.engine.problem.AnyFlow;
import org.ttestudio.engine.problem.Flow;
import org.ttestudio.engine.problem.Problem;
import org.ttestudio.engine.schedule.Scheme;

/**
 * The fixed part of a problem's time-expanded cyclic graph (Wang et al., section III-C). The graph
 * is implicit: a vertex is a node at a time, and no object stands for one. {@link Occupancy} says
 * which edges are taken. Threads may share a {@code Tecg}.
 */
public final class Tecg {
  /** The table entries to keep before the caches start afresh. */
  private static final long CACHE_LIMIT = 32_000_000;

  private final Problem problem;
  private final int grain;
  private final Flow[] flows;
  private final Topology topology;
  private final Distances.Cache hops;
  private final Map<Integer, Crossings> bySize = new HashMap<>();
  private final Map<Timing, Crossings> byTiming = new HashMap<>();
  private final @Nullable Corridor[] corridors;
  private final Map<Long, Disjoint> disjoint = new ConcurrentHashMap<>();
  private long cachedEntries;

  /** After a failure, copies still keep apart as the intact network allows. So one gets through. */
  private final Optional<Tecg> intact;

  private record Crossings(Timing timing, Distances.Cache transits, CutThroughTransits cut) {}

  public Tecg(Problem problem) {
    this(problem, 1);
  }

  private Tecg(Problem problem, int grain) {
    this.problem = problem;
    this.grain = grain;
    flows = problem.flows().toArray(Flow[]::new);
    topology = new Topology(problem);
    hops = new Distances.Cache(topology);
    corridors = new Corridor[problem.flows().size()];
    intact =
        problem
            .failed()
            .map(
                part ->
                    new Tecg(
                        Problem.builder(problem.name())
                            .slotNanos(problem.slotNanos())
                            .mtu(problem.mtu())
                            .precisionPicos(problem.precisionPicos())
                            .marginPicos(problem.marginPicos())
                            .nodes(problem.nodes())
                            .links(problem.links())
                            .build(),
                        grain));
  }

  /**
   * The graph of every {@code slots}-th slot, for bounds: its timings are in that unit, rounded
   * down. Its corridors are for flows whose deadline the caller has put into that unit.
   */
  public Tecg coarser(int slots) {
    return slots == 1 ? this : new Tecg(problem, slots);
  }

  public Problem problem() {
    return problem;
  }

  public Topology topology() {
    return topology;
  }

  public int flows() {
    return corridors.length;
  }

  public Flow flow(int flow) {
    return flows[flow];
  }

  public Corridor corridor(int flow) {
    // A race is harmless: corridors are immutable, and equal whoever makes them.
    Corridor corridor = corridors[flow];
    if (corridor == null) {
      corridor = corridor(flow(flow));
      corridors[flow] = corridor;
    }
    return corridor;
  }

  /** The corridor of a flow that need not be one of the problem's. */
  public synchronized Corridor corridor(Flow flow) {
    if (flow.copies() > 1 && intact.isPresent()) {
      return intact.get().corridor(flow);
    }
    if (cachedEntries > CACHE_LIMIT) {
      bySize.clear();
      byTiming.clear();
      hops.clear();
      Arrays.fill(corridors, null);
      cachedEntries = 0;
    }
    Crossings crossings = bySize.computeIfAbsent(problem.frameSize(flow), this::crossings);
    if (!flow.route().isEmpty()) {
      return flow.isMulticast()
          ? BranchCorridor.of(flow, crossings.timing(), topology, flow.route())
          : new PinnedCorridor(flow, crossings.timing(), flow.route());
    }
    if (flow.isMulticast()) {
      return new TreeCorridor(
          flow,
          crossings.timing(),
          topology,
          flow.destinations().stream()
              .map(node -> corridor(flow.withDestinations(List.of(node))))
              .toList());
    }
    int destination = flow.destinations().get(0);
    long before = entries(crossings);
    Corridor corridor =
        new OpenCorridor(
            flow,
            crossings.timing(),
            topology,
            transitsTo(destination, crossings),
            hops.to(destination));
    cachedEntries += entries(crossings) - before;
    return corridor;
  }

  private long entries(Crossings crossings) {
    return (long) (crossings.transits().tables() + hops.tables()) * topology.relays()
        + crossings.cut().entries();
  }

  private IntUnaryOperator transitsTo(int destination, Crossings crossings) {
    if (crossings.timing().cutsThrough()) {
      return crossings.cut().to(destination);
    }
    Distances distances = crossings.transits().to(destination);
    return link -> distances.from(topology.relayIndex(topology.head(link)));
  }

  /**
   * The flow's corridor from its earliest release until it is due after its latest. It holds the
   * paths of every release, so what no frame can do in it is impossible.
   */
  public Corridor widest(int flow) {
    return flow(flow).hasFreeRelease()
        ? corridor(flow(flow).withDeadline(flow(flow).deadline() + releaseRange(flow(flow))))
        : corridor(flow);
  }

  /**
   * The most slots by which it pays to postpone the flow: a whole period later is the same again.
   */
  public static int releaseRange(Flow flow) {
    return Math.min(flow.latestRelease() - flow.release(), flow.period() - 1);
  }

  /**
   * Where a frame may go: a copy only on its own route, and any other within the given corridor.
   */
  public Corridor corridor(Corridor whole, FramePaths paths, int frame) {
    return paths.flow().copies() == 1
        ? whole
        : BranchCorridor.of(whole.flow(), whole.timing(), topology, paths.heldRoute(frame));
  }

  /** The first destination of the flow to which no route leads, however slow. */
  public OptionalInt cutOff(int flow) {
    Corridor single =
        intact.isEmpty() ? corridor(flow) : corridor(flow(flow).toBuilder().copies(1).build());
    return cutOff(single);
  }

  /** The same for a flow of any class. */
  public OptionalInt cutOff(AnyFlow flow) {
    return cutOff(
        corridor(
            Flow.builder(flow.name())
                .from(flow.source())
                .to(flow.destinations())
                .period(1)
                .build()));
  }

  private static OptionalInt cutOff(Corridor single) {
    return single.branches().stream()
        .filter(branch -> branch.fewestHops() >= Timing.FOREVER)
        .mapToInt(Corridor::destination)
        .findFirst();
  }

  public Disjoint disjoint(int source, int destination) {
    if (intact.isPresent()) {
      return intact.get().disjoint(source, destination);
    }
    return disjoint.computeIfAbsent(
        Keyed.of(source, destination), unused -> new Disjoint(topology, source, destination));
  }

  public synchronized Timing timing(Flow flow) {
    return bySize.computeIfAbsent(problem.frameSize(flow), this::crossings).timing();
  }

  /** Sizes that round to the same slots share their tables. */
  private Crossings crossings(int frameSize) {
    return byTiming.computeIfAbsent(
        new Timing(problem, frameSize).coarser(grain),
        timing -> {
          cachedEntries += 2L * topology.links();
          return new Crossings(
              timing,
              new Distances.Cache(hops, timing::transit),
              new CutThroughTransits(problem, topology, timing));
        });
  }

  /** The slots after which a frame of the flow repeats under the scheme. */
  public int cycle(int flow, Scheme scheme) {
    return scheme == Scheme.FCS || flow(flow).cyclic() ? flow(flow).period() : problem.hypercycle();
  }

  /** Whether the flow would have to be cyclic, while its packets are not whole slots apart. */
  public static boolean isBarred(Flow flow, Scheme scheme) {
    return flow.packetsPerPeriod() > 1 && (scheme == Scheme.FCS || flow.cyclic());
  }
}
