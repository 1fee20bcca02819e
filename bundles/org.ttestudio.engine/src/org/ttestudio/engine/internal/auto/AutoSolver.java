package org.ttestudio.engine.internal.auto;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.ttestudio.engine.internal.Incumbent;
import org.ttestudio.engine.internal.Result;
import org.ttestudio.engine.internal.Run;
import org.ttestudio.engine.internal.exact.ExactSearch;
import org.ttestudio.engine.internal.greedy.FlowOrder;
import org.ttestudio.engine.internal.greedy.Greedy;
import org.ttestudio.engine.internal.prices.Prices;
import org.ttestudio.engine.internal.search.FreeReleases;
import org.ttestudio.engine.internal.search.LocalSearch;
import org.ttestudio.engine.internal.search.Tidy;
import org.ttestudio.engine.internal.tecg.Allocation;
import org.ttestudio.engine.internal.tecg.Snapshot;
import org.ttestudio.engine.schedule.Scheme;

/**
 * Greedy passes, then prices, local search and Choco, until the weight meets the bound or effort
 * ends.
 */
public final class AutoSolver {

  /**
   * In a large problem, a short search gains no more than this share, nor more than this many
   * flows.
   */
  private static final double SHARE_IN_REACH = 0.3;

  private static final int FLOWS_IN_REACH = 200;

  private static final long MOST_CYCLIC_STEPS = 2_000_000;

  private final Run run;
  private final Incumbent incumbent;

  /** The flows that the first pass has placed cyclically. */
  private final Snapshot cyclicStart;

  private final long effort;
  private final Optional<FreeReleases> releases;

  private AutoSolver(Run run, int[] candidates) {
    this.run = run;
    int[] order = FlowOrder.tightestFirst(run.tecg(), candidates);
    Allocation first = Greedy.cyclic(run, order);
    cyclicStart = Snapshot.of(first).copy();
    incumbent = new Incumbent(run, candidates, Snapshot.of(Greedy.flexible(run, first, order)));
    effort = Effort.steps(run, incumbent);
    boolean anyFree =
        Arrays.stream(candidates).anyMatch(flow -> run.tecg().flow(flow).hasFreeRelease());
    releases =
        anyFree && !incumbent.isFinal()
            ? Optional.of(new FreeReleases(run, incumbent))
            : Optional.empty();
  }

  /** The candidates are in the problem's order. */
  public static Result solve(Run run, int[] candidates) {
    return new AutoSolver(run, candidates).solve();
  }

  /** The bound that it proves for a given schedule, without a search for a better one. */
  public static long bound(Run run, int[] candidates, Snapshot schedule) {
    Incumbent incumbent = new Incumbent(run, candidates, schedule);
    if (!incumbent.isFinal()) {
      long effort = Effort.steps(run, incumbent);
      Prices prices = new Prices(run, incumbent);
      prices.refine(effort / 2);
      new ExactSearch(run, incumbent, prices).closeWhole(Effort.nodes(effort));
    }
    return incumbent.bound();
  }

  private Result solve() {
    chooseReleases();

    if (!incumbent.isFinal()) {
      improve();
    }
    Snapshot tidy = Tidy.of(run, incumbent.schedule(), effort / 3);
    if (tidy.flexible().length > 0 && !run.isSearchOver()) {
      tidy = whollyCyclic().orElse(tidy);
    }
    return new Result(tidy, OptionalLong.of(incumbent.bound()));
  }

  /**
   * Tries the cheapest flows first, and makes sure that no LLF run admits more. A cyclic schedule
   * is valid under HFS too.
   */
  private void tryOtherOrders(Prices prices) {
    long rival = incumbent.weight();
    List<Supplier<Allocation>> passes = new ArrayList<>();
    Stream.of(run.scheme(), Scheme.FCS)
        .distinct()
        .forEach(
            scheme ->
                passes.add(
                    () -> Greedy.lightestLoadFirst(run, scheme, incumbent.candidates(), rival)));
    passes.add(() -> Greedy.cyclicFirst(run, prices.cheapestFirst(), rival));
    if (!incumbent.isFinal()) {
      incumbent.offerEach(passes.size(), index -> Snapshot.of(passes.get(index).get()));
    }
  }

  private void chooseReleases() {
    if (!incumbent.isFinal()) {
      releases.ifPresent(search -> search.search(Effort.releaseSteps(run, incumbent)));
    }
  }

  private void improve() {
    Prices prices = new Prices(run, incumbent);
    if (prices.isScarce()) {
      Selection.offer(run, incumbent, prices.cheapestFirst(), effort / 4);
    }

    tryOtherOrders(prices);
    LocalSearch search = new LocalSearch(run, incumbent, prices);
    ExactSearch choco = new ExactSearch(run, incumbent, prices);
    // Many problems are closed by a short search, and then need no finer prices.
    search.search(effort / 4);

    prices.refine(effort / 2);
    long nodes = Effort.nodes(effort);
    do {
      search.search(effort * 3 / 4);
      if (!search.isStale()) {
        choco.closeGap(nodes);
      }
      nodes += nodes / 2;
      if (run.isTimed()) {
        chooseReleases();
      }
    } while (run.isTimed() && !incumbent.isFinal());
    if (!incumbent.isFinal() && Effort.isSmall(run, incumbent)) {
      search.search(Math.max(0, Effort.SMALL_STEPS - effort));
      choco.closeWholeWithin(Effort.SMALL_ASSIGNMENTS);
    }
    if (!incumbent.isFinal()) {
      // No flow may be left out that simply fits.
      incumbent.offer(
          Snapshot.of(
              Greedy.cyclicFirst(
                  run, incumbent.schedule().allocate(run.tecg()), prices.cheapestFirst())));
    }
  }

  /**
   * A schedule of the same weight in which no flow needs flexibility, if a short search finds one.
   */
  private Optional<Snapshot> whollyCyclic() {
    Run cyclic = run.aside(Scheme.FCS);
    Incumbent best = new Incumbent(cyclic, incumbent.candidates(), cyclicStart);
    boolean outOfReach =
        best.weight() < (1 - SHARE_IN_REACH) * incumbent.weight()
            || best.schedule().flows().length + FLOWS_IN_REACH
                < incumbent.schedule().flows().length;
    if (outOfReach && effort > 10 * MOST_CYCLIC_STEPS) {
      return Optional.empty();
    }
    // Not a bound, but all that this search has to reach.
    best.limitTo(incumbent.weight());
    if (!best.isFinal()) {
      Prices prices = new Prices(cyclic, best);
      if (best.bound() == incumbent.weight()) {
        new LocalSearch(cyclic, best, prices).search(Math.min(effort / 2, MOST_CYCLIC_STEPS));
      }
    }
    return best.weight() >= incumbent.weight()
        ? Optional.of(Tidy.of(cyclic, best.schedule(), 0))
        : Optional.empty();
  }
}
