package org.ttestudio.engine.internal.bounds;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ttestudio.engine.devices.GateList;
import org.ttestudio.engine.problem.Link;
import org.ttestudio.engine.problem.Node;
import org.ttestudio.engine.problem.OtherTraffic;
import org.ttestudio.engine.problem.Problem;
import org.ttestudio.engine.problem.TrafficClass;
import org.ttestudio.engine.problem.UnscheduledFlow;

/**
 * A small random network whose unscheduled flows have their routes, priorities and slopes, under
 * random gate lists.
 *
 * @param priorities by flow
 * @param gates by link
 * @param slopes by link and priority, in bits per second
 * @param blind whether shapers gain credit while their gates are closed
 */
public record Scenario(
    Problem problem,
    List<Integer> priorities,
    List<GateList> gates,
    long[][] slopes,
    boolean blind) {
  private static final int[] SIZES = {64, 64, 100, 300, 700, 1000};
  private static final int MTU = 1000;

  /**
   * Switches in a ring, each with two end systems. The flows go round it one way, so some wait for
   * each other in a circle.
   */
  static Scenario draw(long seed) {
    if (seed == 0) {
      return bunching();
    }
    SplittableRandom random = new SplittableRandom(seed);
    int switches = 1 + random.nextInt(4);
    boolean mixed = random.nextInt(3) == 0;
    boolean cutting = random.nextInt(4) == 0;
    int guardBand = random.nextInt(5) == 0 ? MTU : 0;
    List<Node> nodes =
        IntStream.range(0, 3 * switches)
            .mapToObj(
                node ->
                    Node.builder("n" + node)
                        .forwards(node < switches)
                        .cutThroughBytes(cutting && node < switches ? 24 : 0)
                        .guardBandBytes(guardBand)
                        .build())
            .toList();
    List<Link> links = links(random, switches, mixed);
    // The classes of priorities 0 to 7.
    List<TrafficClass> classes =
        IntStream.range(0, 8)
            .mapToObj(
                priority ->
                    priority == 0
                        ? TrafficClass.BE
                        : random.nextInt(3) == 0 ? TrafficClass.CBS : TrafficClass.RC)
            .toList();
    int[] levels = random.ints(1 + random.nextInt(3), 0, 8).toArray();
    List<Integer> priorities =
        random
            .ints(2 + random.nextInt(6), 0, levels.length)
            .mapToObj(level -> levels[level])
            .toList();
    List<UnscheduledFlow> flows =
        IntStream.range(0, priorities.size())
            .mapToObj(
                flow ->
                    flow(random, "f" + flow, classes.get(priorities.get(flow)), switches, links))
            .toList();
    Problem problem =
        Problem.builder("hunt")
            .slotNanos(10_000)
            .mtu(MTU)
            .nodes(nodes)
            .links(links)
            .unscheduled(flows)
            .marginPicos(random.nextInt(4) == 0 ? 8_000_000 : 0)
            .precisionPicos(random.nextInt(4) == 0 ? 15_000_000 : 0)
            .otherTraffic(new OtherTraffic(random.nextInt(3) == 0, 0, Map.of()))
            .build();
    int cycle = random.nextInt(5) < 2 ? 0 : 40 + 20 * random.nextInt(3);
    long[][] slopes = new long[links.size()][];
    Arrays.setAll(
        slopes,
        link ->
            random
                .ints(8, 20, 75)
                .mapToLong(percent -> percent * links.get(link).bitsPerSecond() / 100)
                .toArray());
    return new Scenario(
        problem,
        priorities,
        links.stream().map(link -> gates(random, cycle, guardBand > 0)).toList(),
        slopes,
        random.nextInt(4) == 0);
  }

  /**
   * Chance hardly builds this: fragments that a slow link has spread out pile up behind a burst,
   * and then hold up a short frame on another slow link.
   */
  private static Scenario bunching() {
    List<Node> nodes =
        IntStream.range(0, 7)
            .mapToObj(node -> Node.builder("n" + node).forwards(node < 2).build())
            .toList();
    List<Link> links =
        List.of(
            Link.builder(0, 1).build(),
            Link.builder(2, 0).bitsPerSecond(100_000_000).build(),
            Link.builder(3, 0).build(),
            Link.builder(1, 4).bitsPerSecond(100_000_000).build(),
            Link.builder(1, 5).build(),
            Link.builder(6, 1).build());
    List<UnscheduledFlow> flows =
        Stream.of(
                UnscheduledFlow.builder("spread", TrafficClass.RC)
                    .from(2)
                    .to(4)
                    .route(List.of(1, 0, 3))
                    .size(9000),
                UnscheduledFlow.builder("burst", TrafficClass.RC)
                    .from(3)
                    .to(5)
                    .route(List.of(2, 0, 4))
                    .size(50_000),
                UnscheduledFlow.builder("short", TrafficClass.RC)
                    .from(6)
                    .to(4)
                    .route(List.of(5, 3))
                    .size(64))
            .map(flow -> flow.periodPicos(5_000_000_000L).build())
            .toList();
    Problem problem =
        Problem.builder("bunching")
            .slotNanos(10_000)
            .mtu(MTU)
            .nodes(nodes)
            .links(links)
            .unscheduled(flows)
            .otherTraffic(new OtherTraffic(false, 0, Map.of()))
            .build();
    return new Scenario(
        problem,
        List.of(1, 2, 1),
        Collections.nCopies(links.size(), GateList.OPEN),
        new long[links.size()][8],
        false);
  }

  private static List<Link> links(SplittableRandom random, int switches, boolean mixed) {
    List<Link> links = new ArrayList<>();
    BiConsumer<Integer, Integer> join =
        (from, to) ->
            links.add(
                Link.builder(from, to)
                    .bitsPerSecond(mixed && random.nextBoolean() ? 250_000_000 : 100_000_000)
                    .latencyPicos(random.nextInt(3) * 2_000_000L)
                    .build());
    for (int node = 0; node < 3 * switches; node++) {
      if (node >= switches) {
        join.accept(node, node % switches);
        join.accept(node % switches, node);
      } else if (switches > 1) {
        join.accept(node, (node + 1) % switches);
      }
    }
    return links;
  }

  private static UnscheduledFlow flow(
      SplittableRandom random, String name, TrafficClass kind, int switches, List<Link> links) {
    int source = switches + random.nextInt(2 * switches);
    List<Integer> destinations =
        random
            .ints(switches, 3 * switches)
            .filter(node -> node != source)
            .limit(random.nextInt(4) == 0 ? 2 : 1)
            .distinct()
            .boxed()
            .toList();
    Set<Integer> route = new LinkedHashSet<>();
    for (int destination : destinations) {
      for (int node = source; node != destination; ) {
        int from = node;
        int to =
            node >= switches
                ? node % switches
                : node == destination % switches ? destination : (node + 1) % switches;
        route.add(
            IntStream.range(0, links.size())
                .filter(link -> links.get(link).from() == from && links.get(link).to() == to)
                .findFirst()
                .orElseThrow());
        node = to;
      }
    }
    int size =
        random.nextInt(4) == 0 ? 1500 + random.nextInt(6000) : SIZES[random.nextInt(SIZES.length)];
    long period = (size + 20) * 80_000L * (3 + random.nextInt(10));
    return UnscheduledFlow.builder(name, kind)
        .from(source)
        .to(destinations)
        .route(List.copyOf(route))
        .size(size)
        .periodPicos(period)
        .jitterPicos(random.nextInt(3) == 0 ? random.nextLong(3 * period / 2) : 0)
        .deadlinePicos(1_000_000_000_000L)
        .build();
  }

  /** Windows of 10 to 60 us, with a guard band where the gates do not look ahead. */
  private static GateList gates(SplittableRandom random, int cycle, boolean guarded) {
    if (cycle == 0 || random.nextInt(5) == 0) {
      return GateList.OPEN;
    }
    int slots = cycle * (1 + random.nextInt(2));
    List<GateList.Entry> entries = new ArrayList<>();
    for (int left = slots; left > 0; ) {
      int closed = 1 + random.nextInt(6) + (guarded ? 9 : 0);
      int open = 1 + random.nextInt(2 * cycle);
      open = left - closed - open < 16 ? left - closed : open;
      entries.addAll(List.of(new GateList.Entry(0, closed), new GateList.Entry(0xff, open)));
      left -= closed + open;
    }
    return new GateList(random.nextInt(slots), entries);
  }

  /** With other flows of the same routes. */
  public Scenario with(List<UnscheduledFlow> flows) {
    return new Scenario(
        problem.toBuilder().unscheduled(flows).build(), priorities, gates, slopes, blind);
  }
}
