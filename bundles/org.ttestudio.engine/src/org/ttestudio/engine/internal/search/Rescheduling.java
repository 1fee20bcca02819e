package org.ttestudio.engine.internal.search;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ttestudio.engine.internal.Run;
import org.ttestudio.engine.internal.greedy.FlowOrder;
import org.ttestudio.engine.internal.tecg.Channels;
import org.ttestudio.engine.internal.tecg.FramePaths;
import org.ttestudio.engine.internal.tecg.Routes;
import org.ttestudio.engine.internal.tecg.SchedulePath;
import org.ttestudio.engine.internal.tecg.Snapshot;
import org.ttestudio.engine.internal.tecg.Tecg;
import org.ttestudio.engine.internal.tecg.TimelessCosts;
import org.ttestudio.engine.problem.Flow;

/**
 * Negotiation with whole flows as its units, for flows that may choose their release. A flow takes
 * its cheapest release, route and slots even where others hold them; those wait for their turn, and
 * grow dearer to turn out. No flow is ever half placed, so every state is a valid schedule.
 */
final class Rescheduling implements Improver {
  /** What a move takes besides its sweeps. */
  private static final int STEPS_PER_MOVE = 500;

  private static final int ROUTE_DRAWS = 24;

  /** In the last draw, the links' lengths differ by up to e to this power. */
  private static final int MOST_SPREAD = 4;

  private static final int ROUTES_TRIED = 3;
  private static final long HOP = Tenants.FIRST_RENT / 10;

  private static final long RAISE = Tenants.FIRST_RENT / 10;
  private static final double FADING = 0.9;
  private static final int MOVES_BETWEEN_FADINGS = 200;

  /**
   * The moves without a gain, for each flow that is in play, after which the dearest makes way for
   * another.
   */
  private static final int PATIENCE = 5;

  private final Run run;
  private final Tecg tecg;
  private final int[] candidates;
  private final SplittableRandom random;
  private final Tenants tenants;
  private final Sweep sweep;
  private final Routes routes;
  private final Channels channels;
  private final Map<Integer, List<List<Integer>>> knownRoutes = new HashMap<>();
  private final Deque<Integer> waiting = new ArrayDeque<>();

  /** The rejected flows that are not in play. */
  private final Deque<Integer> benched = new ArrayDeque<>();

  private long bestWeight = -1;
  private long moves;
  private long lastChange;

  /** The candidates are in the order in which they should be tried. */
  Rescheduling(Run run, int[] candidates, SplittableRandom random) {
    this.run = run;
    this.candidates = candidates;
    this.random = random;
    tecg = run.tecg();
    tenants = new Tenants(tecg);
    sweep = new Sweep(tecg.topology(), tenants);
    routes = new Routes(tecg);
    channels = new Channels(tecg, random);
  }

  @Override
  public Progress improve(Snapshot start, long steps, long goal) {
    if (start.weight() > bestWeight) {
      load(start);
    }
    long before = steps();
    Snapshot best = start;
    while (best.weight() < goal && steps() - before < steps && !run.isSearchOver()) {
      long inPlay =
          tenants.weight() + waiting.stream().mapToLong(flow -> tecg.flow(flow).weight()).sum();
      if (inPlay <= best.weight() && !benched.isEmpty()) {
        waiting.add(benched.remove());
      } else if (moves - lastChange > (long) PATIENCE * candidates.length && !benched.isEmpty()) {
        benchDearest();
      } else {
        move(waiting.remove());
      }
      if (tenants.weight() > best.weight()) {
        best = tenants.snapshot();
        lastChange = moves;
      }
    }
    bestWeight = best.weight();
    run.spend(steps() - before);
    return new Progress(best, best);
  }

  private long steps() {
    return tenants.steps()
        + sweep.steps()
        + routes.steps()
        + channels.steps()
        + STEPS_PER_MOVE * moves;
  }

  private void load(Snapshot start) {
    Arrays.stream(candidates).filter(tenants::isAdmitted).forEach(tenants::withdraw);
    Arrays.stream(start.flows()).forEach(flow -> tenants.admit(flow, start.paths(flow)));
    waiting.clear();
    benched.clear();
    Arrays.stream(candidates).filter(flow -> !start.isAdmitted(flow)).forEach(benched::add);
    lastChange = moves;
  }

  private void benchDearest() {
    Set<Integer> out = Set.copyOf(benched);
    Arrays.stream(candidates)
        .boxed()
        .filter(flow -> !out.contains(flow))
        .max(
            Comparator.comparingDouble(
                flow -> (double) tenants.rent(flow) / tecg.flow(flow).weight()))
        .ifPresent(
            dearest -> {
              if (!waiting.remove(dearest)) {
                tenants.withdraw(dearest);
              }
              benched.add(dearest);
            });
    lastChange = moves;
  }

  /** Places the flow so that it repeats in every period. Its first frame picks the release. */
  private void move(int flow) {
    if (++moves % MOVES_BETWEEN_FADINGS == 0) {
      tenants.fade(FADING);
    }
    Flow spec = tecg.flow(flow);
    FramePaths blank = channels.blank(flow, spec.period(), 0);
    Optional<Placement> first =
        !FreeReleases.canMove(tecg, flow)
            ? Optional.empty()
            : cheapest(flow, routes(flow, blank, 0), blank.release(0), Tecg.releaseRange(spec));
    FramePaths paths =
        new FramePaths(tecg, flow, spec.period(), first.map(Placement::postponement).orElse(0));
    tenants.admit(flow, paths);
    for (int frame = 0; frame < paths.frames(); frame++) {
      Optional<Placement> found =
          frame == 0 ? first : cheapest(flow, routes(flow, blank, frame), paths.release(frame), 0);
      if (found.isEmpty()) {
        tenants.withdraw(flow);
        benched.add(flow);
        return;
      }
      SchedulePath path = found.get().path();
      for (int hop = 0; hop < path.hops(); hop++) {
        int link = path.link(hop);
        for (int other :
            tenants
                .inTheWay(
                    link,
                    paths.release(frame) + path.start(hop),
                    paths.timing().hold(link),
                    paths.cycle())
                .distinct()
                .toArray()) {
          tenants.withdraw(other);
          tenants.raiseRent(other, RAISE);
          waiting.add(other);
        }
      }
      paths.set(frame, path);
      tenants.moveIn(flow, frame);
    }
    paths.held();
  }

  private List<List<Integer>> routes(int flow, FramePaths blank, int frame) {
    return blank.flow().copies() == 1
        ? knownRoutes.computeIfAbsent(flow, this::drawRoutes)
        : Stream.of(blank.heldRoute(frame)).filter(route -> !route.isEmpty()).toList();
  }

  private record Placement(SchedulePath path, int postponement, long cost) {}

  private Optional<Placement> cheapest(
      int flow, List<List<Integer>> known, int release, int range) {
    sweep.focus(flow, tecg.flow(flow).period(), release, range);
    Placement best = null;
    for (int index :
        FlowOrder.sample(IntStream.range(0, known.size()).toArray(), ROUTES_TRIED, random)) {
      List<Integer> route = known.get(index);
      SchedulePath path = new SchedulePath();
      path.resize(route.size());
      IntStream.range(0, route.size()).forEach(hop -> path.set(hop, route.get(hop), 0));
      long cost = sweep.find(tecg.corridor(flow), path, random) + HOP * route.size();
      if (cost < (best == null ? Tenants.CLOSED / 2 : best.cost())) {
        best = new Placement(path, sweep.postponement(), cost);
      }
    }
    return Optional.ofNullable(best);
  }

  /** Timely routes, each the shortest under random lengths that differ more with each draw. */
  private List<List<Integer>> drawRoutes(int flow) {
    Set<List<Integer>> found = new LinkedHashSet<>();
    for (int draw = 0; draw < ROUTE_DRAWS; draw++) {
      double spread = MOST_SPREAD * (double) draw / ROUTE_DRAWS;
      Map<Integer, Long> lengths = new HashMap<>();
      int[] route =
          routes.cheapest(
              flow,
              new TimelessCosts(
                  link ->
                      lengths.computeIfAbsent(
                          link,
                          unused -> (long) (100 * StrictMath.exp(spread * random.nextDouble()))),
                  100));
      if (route.length > 0) {
        found.add(Arrays.stream(route).boxed().toList());
      }
    }
    return List.copyOf(found);
  }
}
