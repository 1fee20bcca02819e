package org.ttestudio.engine.internal.explain;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ttestudio.engine.internal.Result;
import org.ttestudio.engine.internal.Run;
import org.ttestudio.engine.internal.tecg.Allocation;
import org.ttestudio.engine.internal.tecg.Channels;
import org.ttestudio.engine.internal.tecg.PathFinder;
import org.ttestudio.engine.internal.tecg.Routes;
import org.ttestudio.engine.internal.tecg.Tecg;
import org.ttestudio.engine.internal.tecg.Window;
import org.ttestudio.engine.problem.Flow;
import org.ttestudio.engine.problem.Periods;
import org.ttestudio.engine.schedule.Rejection;
import org.ttestudio.engine.schedule.Remedy;

/**
 * Explains all rejections of a schedule. Each gets its bottleneck. Proofs and remedies take
 * searches, and are given to the flows in their order for as long as a share of the solver's effort
 * lasts.
 */
public final class Explainer {
  /** Enough to explain a small problem in full, however quickly it was solved. */
  private static final long LEAST_STEPS = 300_000;

  /** A longer search earns no more explaining. */
  private static final long MOST_SOLVING_STEPS = 40_000_000;

  private static final int SOLVING_PER_EXPLAINING = 4;

  private static final int SOLVING_PER_REDESIGNING = 40;

  private final Run run;
  private final Tecg tecg;
  private final Hopeless hopeless;
  private final Result result;
  private final Allocation allocation;
  private final Holders holders;
  private final Routes routes;
  private final PathFinder finder;
  private final Overloads overloads;
  private final Remedies remedies;
  private final Wording wording;
  private long blockades;

  private Explainer(Run run, Hopeless hopeless, Result result) {
    this.run = run;
    this.hopeless = hopeless;
    this.result = result;
    tecg = run.tecg();
    allocation = result.schedule().allocate(tecg);
    holders = new Holders(tecg, result.schedule());
    routes = new Routes(tecg);
    finder = new PathFinder(tecg.topology());
    overloads = new Overloads(tecg, allocation.occupancy(), holders::of);
    remedies = new Remedies(run, allocation);
    wording = new Wording(tecg.problem());
  }

  /**
   * The rejection of each flow that is not admitted. The solver says which flows it did not try,
   * and why.
   */
  public static Map<Integer, Rejection> explain(
      Run run, Hopeless hopeless, Result result, IntFunction<Optional<String>> refusals) {
    int[] rejected = result.schedule().rejected();
    return rejected.length == 0
        ? Map.of()
        : new Explainer(run, hopeless, result).explain(rejected, refusals, flow -> false);
  }

  /**
   * The same for a schedule that has been explained before. The favoured flows get proofs and
   * remedies in any case.
   */
  public static Map<Integer, Rejection> explainAgain(
      Run run, Hopeless hopeless, Result result, IntPredicate favoured) {
    return new Explainer(run, hopeless, result)
        .explain(result.schedule().rejected(), flow -> Optional.empty(), favoured);
  }

  /** The same for some of the rejected flows. */
  public static Map<Integer, Rejection> explainSome(
      Run run, Hopeless hopeless, Result result, int[] flows) {
    if (Arrays.stream(flows).allMatch(flow -> isCutOffByFailure(run, flow))) {
      Wording wording = new Wording(run.tecg().problem());
      return Arrays.stream(flows)
          .boxed()
          .collect(
              Collectors.toMap(
                  flow -> flow,
                  flow -> hopeless.obstacle(flow).orElseThrow().reject(wording, List.of())));
    }
    return new Explainer(run, hopeless, result)
        .explain(flows, flow -> Optional.empty(), flow -> false);
  }

  /** There is no more to say about such a flow. */
  private static boolean isCutOffByFailure(Run run, int flow) {
    return run.tecg().problem().failed().isPresent() && run.tecg().cutOff(flow).isPresent();
  }

  private Map<Integer, Rejection> explain(
      int[] rejected, IntFunction<Optional<String>> refusals, IntPredicate favoured) {
    long solving = Math.min(MOST_SOLVING_STEPS, run.spent());
    long end = steps() + Math.max(LEAST_STEPS, solving / SOLVING_PER_EXPLAINING);
    Redesigns redesigns = new Redesigns(run, result.schedule(), allocation);
    long redesignSteps = Math.max(LEAST_STEPS, solving / SOLVING_PER_REDESIGNING);
    Map<Integer, Rejection> rejections = new HashMap<>();
    for (int flow : rejected) {
      run.progress("explaining rejections", (double) rejections.size() / rejected.length);
      boolean thorough =
          (steps() < end || favoured.test(flow))
              && !run.isCancelled()
              && !isCutOffByFailure(run, flow);
      Obstacle obstacle =
          hopeless
              .obstacle(flow)
              .or(
                  () ->
                      refusals
                          .apply(flow)
                          .map(why -> Obstacle.untried(why, "choose another solver")))
              .orElseGet(() -> thorough ? investigate(flow) : unproved(flow, busiestOnRoute(flow)));
      List<Remedy> found =
          new ArrayList<>(thorough ? remedies.find(flow, obstacle.flows()) : List.of());
      // Another design would have other failures.
      if (thorough
          && tecg.problem().failed().isEmpty()
          && redesigns.steps() < redesignSteps
          && !obstacle.isUntried()) {
        long before = allocation.steps();
        // Leaving others out is the last resort.
        found.addAll(
            (int) found.stream().filter(remedy -> !(remedy instanceof Remedy.LeaveOut)).count(),
            redesigns.find(flow, obstacle));
        end += allocation.steps() - before;
      }
      rejections.put(flow, obstacle.reject(wording, found));
    }
    return rejections;
  }

  private long steps() {
    return routes.steps()
        + finder.steps()
        + overloads.steps()
        + remedies.steps()
        + allocation.steps()
        + blockades * 4 * tecg.topology().links();
  }

  private Obstacle investigate(int flow) {
    blockades++;
    Optional<Blockade> blockade = Blockade.find(allocation, finder, flow, run.cycle(flow));
    Flow spec = tecg.flow(flow);
    if (blockade.isEmpty() && spec.copies() > 1 && !remedies.fits(flow)) {
      boolean timely =
          new Channels(tecg, new SplittableRandom(0))
              .draw(tecg.corridor(flow), link -> 0)
              .isPresent();
      return timely
          ? unproved(flow, busiestOnRoute(flow))
          : new Obstacle(
              Rejection.Cause.NOT_PLACED,
              "no " + spec.copies() + " separate routes were found that all meet its deadline",
              "try a longer deadline, or fewer copies",
              busiestOnRoute(flow),
              List.of());
    }
    if (blockade.isEmpty()
        || ((spec.hasFreeRelease() || spec.copies() > 1) && remedies.fits(flow))) {
      return tecg.problem().hasDeviceLimits()
          ? Obstacle.untried(
              "the links have room for it, though the devices may not",
              "try solver auto with more time, or higher limits for the devices")
          : Obstacle.untried(
              "there is room for it, which solver auto finds if it has the time",
              "try that solver, or give it more time");
    }
    int hypercycle = tecg.problem().hypercycle();
    List<List<Window>> cuts = blockade.get().cuts();
    Stream<Zone> zones =
        Stream.concat(
            Arrays.stream(routes.unavoidable(flow))
                .mapToObj(link -> Zone.whole(List.of(link), hypercycle)),
            blockade.get().zones(tecg.corridor(flow).timing(), hypercycle).stream());
    return periodClash(flow)
        .or(
            () ->
                zones.distinct().flatMap(zone -> overloads.prove(flow, zone).stream()).findFirst())
        .orElseGet(
            () ->
                unproved(
                    flow, cuts.isEmpty() ? busiestOnRoute(flow) : Blockade.links(cuts.get(0))));
  }

  /**
   * Two repeating frames fit on a link only if both fit into the greatest common divisor of their
   * cycles.
   */
  private Optional<Obstacle> periodClash(int flow) {
    for (int link : routes.unavoidable(flow)) {
      for (int other : holders.of(link)) {
        long divisor = Periods.gcd(run.cycle(flow), run.cycle(other));
        int hold =
            tecg.corridor(flow).timing().hold(link) + tecg.corridor(other).timing().hold(link);
        if (hold > divisor
            && run.cycle(flow) != run.cycle(other)
            && Arrays.stream(routes.unavoidable(other)).anyMatch(each -> each == link)) {
          return Optional.of(
              new Obstacle(
                  Rejection.Cause.IMPOSSIBLE_TOGETHER,
                  "both must cross "
                      + tecg.problem().linkName(link)
                      + ", where frames that repeat every "
                      + run.cycle(flow)
                      + " and every "
                      + run.cycle(other)
                      + " slots always collide: they hold "
                      + hold
                      + " slots, and the greatest common divisor is "
                      + divisor,
                  "try periods that divide each other",
                  List.of(link),
                  List.of(other)));
        }
      }
    }
    return Optional.empty();
  }

  private List<Integer> busiestOnRoute(int flow) {
    return Arrays.stream(routes.shortest(flow))
        .boxed()
        .max(Comparator.comparingInt(allocation.occupancy()::taken))
        .stream()
        .toList();
  }

  /** No small set of flows is known to be at fault. */
  private Obstacle unproved(int flow, List<Integer> bottleneck) {
    boolean pastBound =
        result.schedule().weight() + tecg.flow(flow).weight()
            > result.bound().orElse(Long.MAX_VALUE);
    List<Integer> flows =
        bottleneck.size() == 1
            ? holders.of(bottleneck.get(0))
            : bottleneck.stream().flatMap(link -> holders.of(link).stream()).distinct().toList();
    long taken = bottleneck.stream().mapToLong(allocation.occupancy()::taken).sum();
    String detail =
        "the bottleneck is "
            + wording.links(bottleneck)
            + ", "
            + Math.round(100.0 * taken / bottleneck.size() / tecg.problem().hypercycle())
            + "% taken"
            + (flows.isEmpty() ? "" : " by " + wording.flows(flows));
    return new Obstacle(
        pastBound ? Rejection.Cause.IMPOSSIBLE_WITH_ADMITTED : Rejection.Cause.NOT_PLACED,
        detail,
        pastBound
            ? "try a higher weight, so that other flows give way, or a link around the bottleneck"
            : "try a higher weight, a longer search, or a link around the bottleneck",
        bottleneck,
        flows);
  }
}
