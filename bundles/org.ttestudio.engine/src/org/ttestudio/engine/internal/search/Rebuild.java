package org.ttestudio.engine.internal.search;

import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.ttestudio.engine.internal.Run;
import org.ttestudio.engine.internal.greedy.FlowOrder;
import org.ttestudio.engine.internal.greedy.FlowPlacer;
import org.ttestudio.engine.internal.tecg.Allocation;
import org.ttestudio.engine.internal.tecg.FramePaths;
import org.ttestudio.engine.internal.tecg.Keyed;
import org.ttestudio.engine.internal.tecg.Routes;
import org.ttestudio.engine.internal.tecg.Snapshot;
import org.ttestudio.engine.internal.tecg.Tecg;
import org.ttestudio.engine.internal.tecg.TimelessCosts;

/**
 * Ruin and recreate, under simulated annealing: clears the links that a rejected flow needs, then
 * fills the room with that flow, flows of its period, and the rest. Cyclic flows need moves this
 * large, because a link serves a new period only once all flows of a co-prime one have left it.
 */
final class Rebuild implements Improver {
  private static final int MOST_REMOVED = 20;
  private static final int MOST_REJECTED_TRIED = 30;
  private static final double SAME_PERIOD_FIRST = 0.7;
  private static final double DELAYED = 0.5;

  /** The loss that is accepted on average, in weights of the rejected flow. */
  private static final double TEMPERATURE = 0.4;

  private final Run run;
  private final Tecg tecg;
  private final int[] candidates;

  private final SplittableRandom random;
  private final Routes routes;

  Rebuild(Run run, int[] candidates, SplittableRandom random) {
    this.run = run;
    this.candidates = candidates;

    this.random = random;
    tecg = run.tecg();
    routes = new Routes(tecg);
  }

  @Override
  public Progress improve(Snapshot start, long steps, long goal) {
    Site site = new Site(start);
    long before = site.steps();
    while (site.allocation.weight() < goal
        && site.steps() - before < steps
        && !run.isSearchOver()) {
      site.attempt();
    }
    run.spend(site.steps() - before);
    Snapshot reached = Snapshot.of(site.allocation);
    return new Progress(reached, site.best.orBetter(reached));
  }

  /** The schedule that is being rebuilt. */
  private final class Site {
    private final Allocation allocation;
    private final FlowPlacer placer;
    private final NoisyCosts costs;
    private final FlowsByLink users = new FlowsByLink(tecg);

    /** The rejected flows, by the links of their shortest routes. */
    private final FlowsByLink applicants = new FlowsByLink(tecg);

    private final IntStack rejected = new IntStack();

    /** The heaviest schedule that has been left for a lighter one. */
    private Snapshot best;

    Site(Snapshot start) {
      best = start;
      allocation = start.allocate(tecg);
      placer = new FlowPlacer(allocation, run::isSearchOver);
      costs = new NoisyCosts(allocation.occupancy());
      for (int flow : candidates) {
        index(flow);
        if (!allocation.isAdmitted(flow)) {
          rejected.push(flow);
        }
      }
    }

    private void index(int flow) {
      boolean admitted = allocation.isAdmitted(flow);
      users.set(flow, admitted ? allocation.paths(flow).sampledLinks() : new int[0]);
      applicants.set(flow, admitted ? new int[0] : routes.shortest(flow));
    }

    long steps() {
      return placer.steps()
          + routes.steps()
          + allocation.steps()
          + users.steps()
          + applicants.steps();
    }

    void attempt() {
      long weight = allocation.weight();
      int flow = rejected.get(random.nextInt(rejected.size()));
      costs.reshuffle(random);
      BitSet links = new BitSet();
      markRoute(flow, links);
      if (random.nextBoolean()) {
        markRoute(candidates[random.nextInt(candidates.length)], links);
      }
      int[] inTheWay = users.on(links);
      Map<Integer, FramePaths> removed = new LinkedHashMap<>();
      for (int user :
          FlowOrder.sample(
              inTheWay,
              Math.min(
                  MOST_REMOVED,
                  random.nextBoolean() ? inTheWay.length : 1 + random.nextInt(inTheWay.length + 1)),
              random)) {
        removed.put(user, allocation.withdraw(user));
      }
      int[] added =
          Arrays.stream(order(flow, removed.keySet(), links)).filter(this::insert).toArray();

      double temperature = TEMPERATURE * tecg.flow(flow).weight();
      if (weight - allocation.weight() > -temperature * StrictMath.log(1 - random.nextDouble())) {
        Arrays.stream(added).forEach(allocation::withdraw);
        removed.forEach(allocation::admit);
      } else {
        accept(weight, removed, added);
      }
    }

    private void accept(long former, Map<Integer, FramePaths> removed, int[] added) {
      if (former > Math.max(best.weight(), allocation.weight())) {
        best =
            Snapshot.of(
                tecg.flows(),
                flow ->
                    removed.containsKey(flow)
                        || (allocation.isAdmitted(flow)
                            && Arrays.stream(added).noneMatch(each -> each == flow)),
                flow ->
                    Objects.requireNonNullElseGet(removed.get(flow), () -> allocation.paths(flow)));
      }
      for (int flow : added) {
        index(flow);
        if (!removed.containsKey(flow)) {
          rejected.remove(flow);
        }
      }
      for (int flow : removed.keySet()) {
        if (!allocation.isAdmitted(flow)) {
          index(flow);
          rejected.push(flow);
        }
      }
    }

    private void markRoute(int flow, BitSet links) {
      Arrays.stream(routes.cheapest(flow, new TimelessCosts(link -> 10 + costs.noise(link), 10)))
          .forEach(links::set);
    }

    private int[] order(int first, Set<Integer> removed, BitSet links) {
      int[] near =
          rejected.size() <= MOST_REJECTED_TRIED
              ? rejected.toArray()
              : FlowOrder.sample(applicants.on(links), MOST_REJECTED_TRIED, random);
      int[] others =
          IntStream.concat(removed.stream().mapToInt(Integer::intValue), Arrays.stream(near))
              .filter(flow -> flow != first)
              .toArray();
      int favoured = random.nextDouble() < SAME_PERIOD_FIRST ? tecg.flow(first).period() : 0;
      long[] keyed = new long[others.length];
      for (int index = 0; index < others.length; index++) {
        int flow = others[index];
        double key = random.nextDouble() + (tecg.flow(flow).period() == favoured ? 0 : 1);
        keyed[index] = Keyed.of((int) (key * 1e6), flow);
      }
      Arrays.sort(keyed);
      return IntStream.concat(IntStream.of(first), Arrays.stream(keyed).mapToInt(Keyed::item))
          .toArray();
    }

    /** Always taking the earliest slot would miss the schedules in which a frame gives way. */
    private boolean insert(int flow) {
      if (!placer.admitCyclicFirst(flow, run.cycle(flow), costs)) {
        return false;
      }
      int range = Tecg.releaseRange(tecg.flow(flow));
      if (range > 0 && random.nextDouble() < DELAYED) {
        FramePaths first = allocation.withdraw(flow);
        if (!placer.admitFrom(
            1 + random.nextInt(range), flow, tecg.corridor(flow), first.cycle(), costs)) {
          allocation.admit(flow, first);
        }
        return true;
      }
      int slack = tecg.flow(flow).deadline() - tecg.corridor(flow).leastTransit();
      if (slack > 0 && random.nextDouble() < DELAYED) {
        FramePaths early = allocation.withdraw(flow);
        boolean placed =
            placer.admit(flow, early.cycle(), new DelayedCosts(costs, 1 + random.nextInt(slack)));
        if (placed && allocation.paths(flow).hops(0) > early.hops(0)) {
          allocation.withdraw(flow);
        }
        if (!allocation.isAdmitted(flow)) {
          allocation.admit(flow, early);
        }
      }
      return true;
    }
  }
}
