package org.ttestudio.engine;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ttestudio.engine.problem.Flow;
import org.ttestudio.engine.problem.Link;
import org.ttestudio.engine.problem.Node;
import org.ttestudio.engine.problem.Problem;
import org.ttestudio.engine.problem.Reservation;

/** Seeded problems that mix every feature of the language. */
public final class RandomProblems {
  /** With 1 us slots at 1 Gbps, a frame of more than 105 B holds two slots. */
  private static final int MTU = 150;

  private final SplittableRandom random;
  private final List<Node> nodes = new ArrayList<>();
  private final List<Link> links = new ArrayList<>();

  private RandomProblems(long seed) {
    random = new SplittableRandom(seed);
  }

  public static Problem medium(long seed) {
    return new RandomProblems(seed).problem(7, 14, new int[] {3, 4, 6, 8, 12, 24, 72});
  }

  public static Problem small(long seed) {
    return new RandomProblems(seed).problem(4, 8, new int[] {3, 4, 6, 12});
  }

  /** Small enough to try every schedule. */
  public static Problem tiny(long seed) {
    return new RandomProblems(seed).problem(3, 5, new int[] {2, 3, 6});
  }

  /** About half of the flows without a route get one or two more destinations. */
  public static Problem withMulticast(Problem problem, long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    return problem.withFlows(
        problem.flows().stream()
            .map(
                flow ->
                    !flow.route().isEmpty() || random.nextBoolean()
                        ? flow
                        : flow.withDestinations(
                            Stream.concat(
                                    flow.destinations().stream(),
                                    random.ints(2, 0, problem.nodes().size()).boxed())
                                .filter(node -> node != flow.source())
                                .distinct()
                                .toList()))
            .toList());
  }

  /** Each multicast flow gets a random tree, if it has any. */
  public static Problem withTrees(Problem problem, long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    return problem.withFlows(
        problem.flows().stream()
            .map(flow -> flow.isMulticast() ? flow.withRoute(tree(problem, flow, random)) : flow)
            .toList());
  }

  private static List<Integer> tree(Problem problem, Flow flow, SplittableRandom random) {
    List<Link> links = problem.links();
    List<Integer> tree = new ArrayList<>();
    Set<Integer> reached = new HashSet<>(Set.of(flow.source()));
    while (!reached.containsAll(flow.destinations())) {
      int[] next =
          IntStream.range(0, links.size())
              .filter(
                  link -> {
                    int from = links.get(link).from();
                    return reached.contains(from)
                        && !reached.contains(links.get(link).to())
                        && (from == flow.source() || problem.nodes().get(from).forwards());
                  })
              .toArray();
      if (next.length == 0) {
        return List.of();
      }
      int link = next[random.nextInt(next.length)];
      tree.add(link);
      reached.add(links.get(link).to());
    }
    Set<Integer> needed = new HashSet<>(flow.destinations());
    for (int hop = tree.size() - 1; hop >= 0; hop--) {
      Link link = links.get(tree.get(hop));
      if (needed.contains(link.to())) {
        needed.add(link.from());
      } else {
        tree.remove(hop);
      }
    }
    return tree;
  }

  /**
   * Some releases become free and some periods uneven; some switches cut through, and clocks may
   * differ.
   */
  public static Problem withTime(Problem problem, long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    return problem.toBuilder()
        .marginPicos(random.nextInt(6) == 0 ? random.nextInt(600_000) : 0)
        .precisionPicos(random.nextInt(6) == 0 ? random.nextInt(600_000) : 0)
        .nodes(
            problem.nodes().stream()
                .map(
                    node ->
                        node.toBuilder().cutThroughBytes(random.nextInt(3) > 0 ? 24 : 0).build())
                .toList())
        .flows(problem.flows().stream().map(flow -> withTime(flow, random)).toList())
        .build();
  }

  /** About half of the flows without a route get two or three copies, and more time for them. */
  public static Problem withCopies(Problem problem, long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    return problem.withFlows(
        problem.flows().stream()
            .map(
                flow ->
                    !flow.route().isEmpty() || random.nextBoolean()
                        ? flow
                        : flow.toBuilder()
                            .copies(random.nextInt(4) == 0 ? 3 : 2)
                            .size(Math.min(flow.size(), MTU))
                            .deadline(Math.max(2, flow.deadline()))
                            .build())
            .toList());
  }

  private static Flow withTime(Flow flow, SplittableRandom random) {
    Flow.Builder timed = flow.toBuilder().size(random.nextInt(3) == 0 ? 140 : flow.size());
    if (random.nextInt(4) == 0 && flow.period() % 2 == 1) {
      timed.packetsPerPeriod(2);
      if (random.nextBoolean()) {
        return timed.releaseLead(random.nextInt(2)).build();
      }
    }
    return random.nextInt(3) == 0
        ? timed.build()
        : timed
            .latestRelease(flow.release() + random.nextInt(flow.period() + 1))
            .deadline(1 + random.nextInt(flow.period() + 1))
            .build();
  }

  private Problem problem(int nodeCount, int flowCount, int[] periods) {
    int size = nodeCount + random.nextInt(2);
    for (int node = 0; node < size; node++) {
      nodes.add(new Node("n" + node, random.nextInt(4) > 0));
    }
    for (int from = 0; from < size; from++) {
      for (int to = 0; to < size; to++) {
        if (from != to && (to == from + 1 || random.nextInt(3) == 0)) {
          long rate = random.nextInt(4) == 0 ? 10 * Problems.GIGABIT : Problems.GIGABIT;
          links.add(
              new Link(from, to, rate, random.nextInt(5) == 0 ? random.nextInt(1_500_000) : 0));
        }
      }
    }
    List<Reservation> reservations = new ArrayList<>();
    for (int count = random.nextInt(4); count > 0; count--) {
      int cycle = periods[random.nextInt(periods.length)];
      reservations.add(new Reservation(random.nextInt(links.size()), cycle, random.nextInt(cycle)));
    }
    List<Flow> flows = new ArrayList<>();
    while (flows.size() < flowCount) {
      flows.add(flow("f" + flows.size(), periods[random.nextInt(periods.length)]));
    }
    return new Problem("Random", 1000, MTU, nodes, links, reservations, flows);
  }

  private Flow flow(String name, int period) {
    List<Integer> walk = walk();
    int source = links.get(walk.get(0)).from();
    int destination =
        random.nextInt(8) == 0
            ? (source + 1 + random.nextInt(nodes.size() - 1)) % nodes.size()
            : links.get(walk.get(walk.size() - 1)).to();
    boolean pinned =
        destination == links.get(walk.get(walk.size() - 1)).to() && random.nextInt(4) == 0;
    int deadline = random.nextBoolean() ? period : 1 + random.nextInt(2 * period + 2);
    int size = new int[] {0, 0, 0, 64, 140, 200}[random.nextInt(6)];
    return new Flow(
        name,
        source,
        destination,
        period,
        random.nextInt(2 * period),
        deadline,
        size,
        random.nextInt(3) == 0 ? 1 + random.nextInt(5) : 1,
        random.nextInt(4) == 0,
        pinned ? walk : List.of());
  }

  /** A legal route of at least one link. */
  private List<Integer> walk() {
    List<Integer> walk = new ArrayList<>(List.of(random.nextInt(links.size())));
    Set<Integer> seen = new HashSet<>(Set.of(links.get(walk.get(0)).from()));
    while (true) {
      int at = links.get(walk.get(walk.size() - 1)).to();
      seen.add(at);
      int[] next =
          IntStream.range(0, links.size())
              .filter(link -> links.get(link).from() == at && !seen.contains(links.get(link).to()))
              .toArray();
      if (next.length == 0 || !nodes.get(at).forwards() || random.nextInt(3) == 0) {
        return walk;
      }
      walk.add(next[random.nextInt(next.length)]);
    }
  }
}
