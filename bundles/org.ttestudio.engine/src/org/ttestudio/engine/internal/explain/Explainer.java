package org.ttestudio.engine.internal.explain;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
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
import org.ttestudio.engine.reasons.Reason;
import org.ttestudio.engine.reasons.Refusal;
import org.ttestudio.engine.schedule.Remedy;

/**
 * Explains all rejections of a schedule. Each gets its bottleneck. Proofs and remedies take
 * searches, and are given to the flows in their order for as long as a share of the solver's effort
 * lasts.
 */
public final class Explainer {
  /** Enough to explain a small problem in full, however quickly it was solved. */
  private static final long LEAST_STEPS = 300_000;

  /** The same where each trial goes through the devices. */
  private static final long LEAST_STEPS_ON_DEVICES = 5_000_000;

  private static final int STEPS_PER_FALLBACK_STEP = 5;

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
  private final Trials links;
  private final Trials trials;
  private final long leastSteps;
  private long blockades;

  /** Without trials through the devices, remedies are tried on the links alone. */
  public Explainer(Run run, Hopeless hopeless, Result result, Optional<Trials> onDevices) {
    this.run = run;
    this.hopeless = hopeless;
    this.result = result;
    tecg = run.tecg();
    allocation = result.schedule().allocate(tecg);
    holders = new Holders(tecg, result.schedule());
    routes = new Routes(tecg);
    finder = new PathFinder(tecg.topology());
    overloads = new Overloads(tecg, allocation.occupancy(), holders::of);
    links = new LinkTrials(allocation, run::isCancelled);
    trials = onDevices.orElse(links);
    leastSteps =
        onDevices.isEmpty()
            ? LEAST_STEPS
            : LEAST_STEPS_ON_DEVICES
                / (tecg.problem().failed().isEmpty() ? 1 : STEPS_PER_FALLBACK_STEP);
  }

  /** Whether there is no more to say about the flow than {@link Hopeless} does. */
  public static boolean isCutOffByFailure(Run run, int flow) {
    return run.tecg().problem().failed().isPresent() && run.tecg().cutOff(flow).isPresent();
  }

  /**
   * Explains these rejected flows.
   *
   * @param untried why the solver has not tried a flow
   * @param refused the flows that the devices have turned away
   */
  public Map<Integer, Refusal> explain(
      int[] rejected, IntFunction<Optional<Reason>> untried, IntPredicate refused) {
    long solving = Math.min(MOST_SOLVING_STEPS, run.spent());
    long start = steps();
    long end = start + Math.max(leastSteps, solving / SOLVING_PER_EXPLAINING);
    Remedies remedies = new Remedies(run, trials);
    Redesigns redesigns = new Redesigns(run, result.schedule(), trials);
    long redesignSteps = Math.max(leastSteps, solving / SOLVING_PER_REDESIGNING);
    Map<Integer, Refusal> refusals = new TreeMap<>();
    for (int flow : rejected) {
      run.progress("explaining rejections", (double) refusals.size() / rejected.length);
      boolean thorough = steps() < end && !run.isCancelled();
      Refusal refusal =
          hopeless
              .obstacle(flow)
              .or(() -> untried.apply(flow))
              .map(reason -> new Refusal(reason, List.of()))
              .orElseGet(() -> search(flow, refused.test(flow), thorough));
      Reason reason = refusal.reason();
      List<Remedy> found = new ArrayList<>(refusal.remedies());
      found.addAll(thorough ? remedies.find(flow, suspects(reason)) : List.of());
      // Another design would have other failures.
      if (thorough
          && tecg.problem().failed().isEmpty()
          && redesigns.steps() < redesignSteps
          && !(reason instanceof Reason.Untried)) {
        long before = steps();
        found.addAll(Refusal.beforeLastResort(found), redesigns.find(flow, reason));
        end += steps() - before;
      }
      refusals.put(flow, new Refusal(reason, List.copyOf(found)));
    }
    run.spend(steps() - start);
    return refusals;
  }

  private Refusal search(int flow, boolean refused, boolean thorough) {
    Optional<Refusal> byDevices = refused ? trials.refusal(flow, thorough) : Optional.empty();
    if (byDevices.isPresent()) {
      return byDevices.get();
    }
    Reason reason = thorough ? investigate(flow) : unproved(flow, busiestOnRoute(flow));
    return (reason instanceof Reason.Untried && !refused
            ? trials.refusal(flow, true)
            : Optional.<Refusal>empty())
        .orElse(new Refusal(reason, List.of()));
  }

  private List<Integer> suspects(Reason reason) {
    return reason instanceof Reason.OnDevice onDevice
        ? holders.of(onDevice.link())
        : reason.flows();
  }

  private long steps() {
    return routes.steps()
        + finder.steps()
        + overloads.steps()
        + links.steps()
        + (trials.equals(links) ? 0 : trials.steps())
        + blockades * 4 * tecg.topology().links();
  }

  private boolean hasRoom(int flow) {
    return links.place(flow, tecg.flow(flow), run.cycle(flow), List.of()).isPresent();
  }

  private Reason investigate(int flow) {
    blockades++;
    Optional<Blockade> blockade = Blockade.find(allocation, finder, flow, run.cycle(flow));
    Flow spec = tecg.flow(flow);
    if (blockade.isEmpty() && spec.copies() > 1 && !hasRoom(flow)) {
      boolean timely =
          new Channels(tecg, new SplittableRandom(0))
              .draw(tecg.corridor(flow), link -> 0)
              .isPresent();
      return timely
          ? unproved(flow, busiestOnRoute(flow))
          : new Reason.LateCopies(busiestOnRoute(flow));
    }
    if (blockade.isEmpty() || ((spec.hasFreeRelease() || spec.copies() > 1) && hasRoom(flow))) {
      return Reason.Untried.HAS_ROOM;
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
  private Optional<Reason> periodClash(int flow) {
    for (int link : routes.unavoidable(flow)) {
      for (int other : holders.of(link)) {
        long divisor = Periods.gcd(run.cycle(flow), run.cycle(other));
        int hold =
            tecg.corridor(flow).timing().hold(link) + tecg.corridor(other).timing().hold(link);
        if (hold > divisor
            && run.cycle(flow) != run.cycle(other)
            && Arrays.stream(routes.unavoidable(other)).anyMatch(each -> each == link)) {
          return Optional.of(
              new Reason.PeriodClash(
                  List.of(other), List.of(link), run.cycle(flow), run.cycle(other), hold));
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
  private Reason unproved(int flow, List<Integer> bottleneck) {
    boolean pastBound =
        result.schedule().weight() + tecg.flow(flow).weight()
            > result.bound().orElse(Long.MAX_VALUE);
    List<Integer> flows =
        bottleneck.size() == 1
            ? holders.of(bottleneck.get(0))
            : bottleneck.stream().flatMap(link -> holders.of(link).stream()).distinct().toList();
    long taken = bottleneck.stream().mapToLong(allocation.occupancy()::taken).sum();
    return new Reason.Bottleneck(
        flows,
        bottleneck,
        (double) taken / bottleneck.size() / tecg.problem().hypercycle(),
        pastBound);
  }
}
