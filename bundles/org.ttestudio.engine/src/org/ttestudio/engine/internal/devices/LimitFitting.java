package org.ttestudio.engine.internal.devices;

import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ttestudio.engine.devices.GateList;
import org.ttestudio.engine.devices.Hop;
import org.ttestudio.engine.devices.Shortfall;
import org.ttestudio.engine.internal.tecg.FlowPlans;
import org.ttestudio.engine.internal.tecg.FramePaths;
import org.ttestudio.engine.internal.tecg.SchedulePath;
import org.ttestudio.engine.internal.tecg.Topology;
import org.ttestudio.engine.problem.DeviceLimits;
import org.ttestudio.engine.problem.Flow;
import org.ttestudio.engine.problem.Problem;
import org.ttestudio.engine.progress.Watch;

/**
 * Shortens gate lists and lowers buffer use where they pass a device's limit. It moves one flow of
 * such a device at a time, at random, and keeps each move that makes the excess no larger.
 */
public final class LimitFitting {
  private static final int MOVES_PER_FLOW = 1500;
  private static final long MOST_STEPS = 40_000_000;

  private final QueueBoard board;
  private final Topology topology;
  private final Problem problem;
  private final Set<Integer> fixed;
  private final Watch watch;
  private final Retiming retiming;
  private final SplittableRandom random = new SplittableRandom(0);

  /**
   * The ports over their limit, by how many entries; a full buffer counts, in units of 64 B, on its
   * node's first port.
   */
  private final Map<Integer, Long> excess = new TreeMap<>();

  private long steps;

  /** The fixed flows are never moved. */
  public LimitFitting(QueueBoard board, Set<Integer> fixed, Watch watch) {
    this.fixed = fixed;
    this.board = board;
    this.watch = watch;
    topology = board.tecg().topology();
    problem = board.tecg().problem();
    retiming = new Retiming(board);
  }

  /** Returns the limits that are still passed. */
  public List<Shortfall> fit() {
    record(measure(IntStream.range(0, topology.links()).boxed().collect(Collectors.toSet())));
    long moves = (long) MOVES_PER_FLOW * problem.flows().size();
    long end = board.steps() + MOST_STEPS;
    steps = 0;
    for (long move = 0;
        move < moves && !excess.isEmpty() && steps + board.steps() < end && !watch.isCancelled();
        move++) {
      watch.progress(
          "fitting device limits", Math.max((double) move / moves, (double) steps / MOST_STEPS));
      int link = List.copyOf(excess.keySet()).get(random.nextInt(excess.size()));
      List<Hop> hops =
          entriesOver(link) > 0
              ? board.hopsOn(link)
              : Arrays.stream(topology.outgoing(topology.tail(link)))
                  .mapToObj(board::hopsOn)
                  .flatMap(List::stream)
                  .toList();
      tryMove(hops.get(random.nextInt(hops.size())));
    }
    return excess.keySet().stream().flatMap(this::shortfalls).toList();
  }

  private void tryMove(Hop hop) {
    int flow = hop.flow();
    if (fixed.contains(flow)) {
      steps += 100;
      return;
    }
    Set<Integer> touched = links(flow);
    QueueBoard.Saved saved = board.remove(flow);
    if (!replace(flow, saved.paths())) {
      board.remove(flow);
      board.restore(flow, saved);
      return;
    }
    touched.addAll(links(flow));
    Map<Integer, Long> measured = measure(touched);
    if (measured.entrySet().stream()
            .mapToLong(port -> port.getValue() - excess.getOrDefault(port.getKey(), 0L))
            .sum()
        <= 0) {
      record(measured);
    } else {
      board.remove(flow);
      board.restore(flow, saved);
    }
  }

  /**
   * Places the flow anew: cyclically, which makes for short lists, or with one frame of its pattern
   * moved.
   */
  private boolean replace(int flow, FramePaths old) {
    Flow spec = old.flow();
    int[] route = retiming.anyRoute(flow);
    int earliest =
        random.nextInt(
            1
                + Math.min(
                    spec.period(), spec.deadline() - board.tecg().corridor(flow).leastTransit()));
    steps += 50L * old.frames();
    if (FlowPlans.shortestPattern(old) == old.framesPerPeriod() || random.nextInt(4) == 0) {
      board.enter(flow, retiming.anyRelease(flow, spec.period()));
      return IntStream.range(0, old.framesPerPeriod())
          .allMatch(frame -> retiming.placeOn(flow, frame, route, earliest));
    }
    FramePaths paths = old.withCycle(old.cycle());
    int moved = random.nextInt(paths.frames());
    paths.clear(moved);
    board.enter(flow, paths);
    SchedulePath path = new SchedulePath();
    return IntStream.range(0, paths.frames())
            .filter(frame -> frame != moved)
            .allMatch(
                frame -> {
                  paths.read(frame, path);
                  return board.tryEnqueue(flow, frame, path);
                })
        && retiming.placeOn(flow, moved, route, earliest);
  }

  private Set<Integer> links(int flow) {
    FramePaths paths = board.allocation().paths(flow);
    return IntStream.range(0, paths.frames())
        .flatMap(frame -> IntStream.range(0, paths.hops(frame)).map(hop -> paths.link(frame, hop)))
        .boxed()
        .collect(Collectors.toCollection(HashSet::new));
  }

  private Map<Integer, Long> measure(Set<Integer> links) {
    Map<Integer, Long> measured = new HashMap<>();
    for (int link : links) {
      for (int port : new int[] {link, firstPort(link)}) {
        measured.computeIfAbsent(
            port,
            unused ->
                entriesOver(port)
                    + (port == firstPort(port)
                        ? -Math.floorDiv(-bytesOver(topology.tail(port)), 64)
                        : 0));
      }
    }
    return measured;
  }

  private void record(Map<Integer, Long> measured) {
    excess.putAll(measured);
    excess.values().removeIf(over -> over == 0);
  }

  private int firstPort(int link) {
    return topology.outgoing(topology.tail(link))[0];
  }

  private long entriesOver(int link) {
    DeviceLimits limits = board.limits(link);
    if (limits.gateEntries() == DeviceLimits.DEFAULT.gateEntries()) {
      return 0;
    }
    int entries = GateList.of(board.hopsOn(link), limits).entries().size();
    steps += 10 + 4L * entries;
    return Math.max(0, entries - limits.gateEntries());
  }

  private long bytesOver(int node) {
    long limit = problem.nodes().get(node).limits().bufferBytes();
    if (limit == DeviceLimits.DEFAULT.bufferBytes()) {
      return 0;
    }
    steps +=
        10L
            + Arrays.stream(topology.outgoing(node))
                .mapToLong(board.allocation().occupancy()::taken)
                .sum();
    return Math.max(0, Buffers.peak(board, node) - limit);
  }

  private Stream<Shortfall> shortfalls(int link) {
    int node = topology.tail(link);
    DeviceLimits limits = board.limits(link);
    Stream.Builder<Shortfall> found = Stream.builder();
    if (entriesOver(link) > 0) {
      found.add(
          new Shortfall(
              node,
              "the port for "
                  + problem.linkName(link)
                  + " needs "
                  + (limits.gateEntries() + entriesOver(link))
                  + " gate entries, and has "
                  + limits.gateEntries()
                  + "; send fewer flows over it, or choose periods that divide each other"));
    }
    if (link == firstPort(link) && bytesOver(node) > 0) {
      found.add(
          new Shortfall(
              node,
              "it needs "
                  + (limits.bufferBytes() + bytesOver(node))
                  + " B of buffer, and has "
                  + limits.bufferBytes()
                  + " B; send fewer or smaller frames through it"));
    }
    return found.build();
  }
}
