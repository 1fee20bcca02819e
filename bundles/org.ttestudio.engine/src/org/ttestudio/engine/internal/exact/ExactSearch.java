package org.ttestudio.engine.internal.exact;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ttestudio.engine.internal.Incumbent;
import org.ttestudio.engine.internal.Run;
import org.ttestudio.engine.internal.greedy.FlowOrder;
import org.ttestudio.engine.internal.prices.Prices;
import org.ttestudio.engine.internal.tecg.Allocation;
import org.ttestudio.engine.internal.tecg.FramePaths;
import org.ttestudio.engine.internal.tecg.Occupancy;
import org.ttestudio.engine.internal.tecg.Routes;
import org.ttestudio.engine.internal.tecg.Snapshot;
import org.ttestudio.engine.internal.tecg.Tecg;

/**
 * Improves an incumbent with Choco: on the whole problem where that is small, else on a few flows
 * at a time.
 */
public final class ExactSearch {
  /** The most that the edges of one model may hold. It bounds the memory. */
  private static final long MOST_SLOTS = 60_000;

  private static final long NEIGHBOURHOOD_SLOTS = 4_000;
  private static final long NEIGHBOURHOOD_NODES = 1_000;
  private static final int NEIGHBOURHOOD_FLOWS = 12;
  private static final int NEIGHBOURHOOD_REJECTED = 3;

  /** Building this many edges takes about as long as one node of the search. */
  private static final long EDGES_PER_NODE = 2;

  /** Building an edge takes about as long as this many assignments. */
  private static final long ASSIGNMENTS_PER_EDGE = 30;

  private final Run run;
  private final Tecg tecg;
  private final Incumbent incumbent;
  private final Prices prices;
  private final SplittableRandom random;
  private final Routes routes;
  private long nodesLeft;
  private long assignmentsLeft = Long.MAX_VALUE;

  public ExactSearch(Run run, Incumbent incumbent, Prices prices) {
    this.run = run;
    this.incumbent = incumbent;
    this.prices = prices;
    tecg = run.tecg();
    random = new SplittableRandom(run.seed());
    routes = new Routes(tecg);
  }

  /**
   * Spends about this many nodes on the whole problem, and tells whether that was small enough to
   * try.
   */
  public boolean closeWhole(long nodes) {
    nodesLeft = nodes;
    if (incumbent.isFinal()) {
      return true;
    }
    Optional<Subproblem> whole =
        Subproblem.complete(
            run,
            new Occupancy(tecg.problem()),
            prices.cheapestFirst(),
            Math.min(MOST_SLOTS, nodes / 2));
    if (whole.isPresent()
        && improve(whole.get(), incumbent.schedule().allocate(tecg).occupancy(), nodes)) {
      incumbent.limitTo(incumbent.weight());
    }
    return whole.isPresent();
  }

  /**
   * The same on the largest model, for about this many assignments to variables. Unlike nodes, they
   * take about as long in a large model as in a small one.
   */
  public void closeWholeWithin(long assignments) {
    assignmentsLeft = assignments;
    closeWhole(Long.MAX_VALUE);
    assignmentsLeft = Long.MAX_VALUE;
  }

  /** Spends about this many nodes. */
  public void closeGap(long nodes) {
    if (closeWhole(nodes)) {
      return;
    }
    while (nodesLeft > 0 && !incumbent.isFinal()) {
      incumbent.report("solving neighbourhoods", 1 - (double) nodesLeft / nodes);
      improveNeighbourhood();
    }
  }

  /**
   * Frees a rejected flow, some flows that hold its route, and some other rejected flows that could
   * use it.
   */
  private void improveNeighbourhood() {
    Allocation allocation = incumbent.schedule().allocate(tecg);
    int[] rejected =
        Arrays.stream(incumbent.candidates())
            .filter(flow -> !allocation.isAdmitted(flow))
            .toArray();
    int first = rejected[random.nextInt(rejected.length)];
    int second = rejected[random.nextInt(rejected.length)];
    int flow = prices.dearness(first) < prices.dearness(second) ? first : second;
    BitSet links = new BitSet();
    Arrays.stream(routes.shortest(flow)).forEach(links::set);
    int[] holders = FlowOrder.sample(allocation.usersOf(links), NEIGHBOURHOOD_FLOWS, random);
    int[] others =
        FlowOrder.sample(
            Arrays.stream(rejected)
                .filter(
                    other ->
                        other != flow && Arrays.stream(routes.shortest(other)).anyMatch(links::get))
                .toArray(),
            NEIGHBOURHOOD_REJECTED - 1,
            random);
    nodesLeft -= 10 + allocation.steps() / 1000;
    Arrays.stream(holders).forEach(allocation::withdraw);
    for (int size = holders.length; size >= 0; size--) {
      int[] free =
          IntStream.concat(
                  IntStream.of(flow),
                  IntStream.concat(
                      Arrays.stream(holders, 0, size),
                      Arrays.stream(others, 0, Math.min(size, others.length))))
              .toArray();
      Optional<Subproblem> part =
          Subproblem.complete(run, allocation.occupancy(), free, NEIGHBOURHOOD_SLOTS)
              .or(
                  () ->
                      Subproblem.sampled(
                          run, allocation.occupancy(), free, MOST_SLOTS, incumbent.schedule()));
      nodesLeft -= 10;
      if (part.isPresent()) {
        improve(part.get(), allocation.occupancy(), NEIGHBOURHOOD_NODES);
        return;
      }
      if (size > 0) {
        allocation.admit(holders[size - 1], incumbent.schedule().paths(holders[size - 1]));
      }
    }
  }

  /**
   * Looks for ever better schedules, the other flows staying as they are. Tells if it proved that
   * none is left.
   */
  private boolean improve(Subproblem problem, Occupancy loads, long mostNodes) {
    Set<Integer> free =
        problem.parts().stream().map(Subproblem.Part::flow).collect(Collectors.toSet());
    int[] fixed =
        Arrays.stream(incumbent.schedule().flows()).filter(flow -> !free.contains(flow)).toArray();
    long fixedWeight = Arrays.stream(fixed).mapToLong(flow -> tecg.flow(flow).weight()).sum();
    List<Set<Integer>> tooLight = new ArrayList<>();
    long end = nodesLeft - mostNodes;
    while (nodesLeft > end && assignmentsLeft > 0 && !incumbent.isFinal() && !free.isEmpty()) {
      ScheduleModel model = new ScheduleModel(problem);
      model.requireWeight(incumbent.weight() + incumbent.weightUnit() - fixedWeight);
      model.limit(
          prices::cost, prices.supply() - Arrays.stream(fixed).mapToLong(prices::cost).sum());
      tooLight.forEach(model::requireOtherThan);
      Snapshot current = incumbent.schedule();
      long allowed = nodesLeft - end;
      Optional<Map<Integer, FramePaths>> found =
          model.solve(
              current,
              loads,
              () -> {
                incumbent.report(
                    "solving the model", 1 - (double) (allowed - model.nodes()) / mostNodes);
                return model.nodes() >= allowed
                    || model.assignments() >= assignmentsLeft
                    || run.isSearchOver();
              });
      long cost = model.nodes() + problem.edges() / EDGES_PER_NODE;
      nodesLeft -= cost;
      assignmentsLeft -= model.assignments() + ASSIGNMENTS_PER_EDGE * problem.edges();
      run.spend(500 * cost);
      if (found.isEmpty()) {
        return model.isRefuted();
      }
      Map<Integer, FramePaths> paths = found.get();
      incumbent.offer(
          Snapshot.of(
              tecg.flows(),
              flow -> free.contains(flow) ? paths.containsKey(flow) : current.isAdmitted(flow),
              flow ->
                  free.contains(flow)
                      ? Objects.requireNonNull(paths.get(flow))
                      : current.paths(flow)));
      if (incumbent.weight() == current.weight()) {
        tooLight.add(paths.keySet());
      }
    }
    return free.isEmpty();
  }
}
