package org.ttestudio.engine.internal.traffic;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.BooleanSupplier;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.ttestudio.engine.internal.bounds.Analysis;
import org.ttestudio.engine.internal.greedy.FlowOrder;

/**
 * Gets late flows in time: it raises their priorities and slopes, lowers flows that have time to
 * spare, takes other routes, and in the end leaves flows out. Flows start low and rise only if they
 * must, as in Audsley's assignment of priorities.
 */
record Repair(Roster roster, Router router, SplittableRandom random) {
  /** A flow that takes less of its deadline may be lowered. */
  private static final double SLACK = 0.5;

  private static final int ROUNDS_BETWEEN_LOSSES = 2;

  /** A round that leaves this share of a crowd late is the last. */
  private static final double STALLED = 0.9;

  /** Tells whether no flow is late after at most so many rounds. */
  boolean adjust(int rounds, BooleanSupplier stopped) {
    int before = Integer.MAX_VALUE;
    for (int round = 0; !roster.holds(); round++) {
      int[] late = roster.late();
      if (round == rounds
          || stopped.getAsBoolean()
          || (Shedding.isCrowd(late) && late.length > STALLED * before)
          || !adjust(late)) {
        return false;
      }
      before = late.length;
    }
    return true;
  }

  /** The same, by whatever it takes but the flows that stay. */
  boolean settle(int rounds, IntPredicate stays, BooleanSupplier stopped) {
    for (int left = rounds; !adjust(left, stopped); ) {
      int[] late = roster.late();
      left = Shedding.isCrowd(late) ? 0 : Math.min(rounds, ROUNDS_BETWEEN_LOSSES);
      int[] victims = Shedding.victims(roster, late, stays);
      if (victims.length == 0) {
        return false;
      }
      // Out of time, all go that are late.
      (stopped.getAsBoolean()
              ? IntStream.concat(Arrays.stream(victims), Arrays.stream(late).filter(stays.negate()))
              : Arrays.stream(victims))
          .forEach(roster::drop);
    }
    return true;
  }

  /** Tells whether there is anything to try. */
  private boolean adjust(int[] late) {
    Analysis analysis = roster.analysis();
    int[] worstFirst =
        FlowOrder.sorted(late, Comparator.comparingDouble(flow -> -analysis.strain(flow)));
    Map<Integer, Integer> crowded = new TreeMap<>();
    boolean changed = false;
    for (int place = 0; place < worstFirst.length; place++) {
      int flow = worstFirst[place];
      boolean hopeless = Shedding.isHopeless(roster, flow);
      // A steeper slope would only bring a burst to the buffer sooner.
      boolean pressed =
          !hopeless
              && roster
                  .shapers()
                  .press(
                      flow,
                      analysis.lacksOnlyBuffer(flow)
                          ? 0.5
                          : Math.max(1.5, Math.min(2, analysis.strain(flow))));
      changed |= pressed;
      if (roster.isPinned(flow)) {
        noteCrowding(flow, crowded);
        continue;
      }
      OptionalInt higher = hopeless ? OptionalInt.empty() : next(flow, true);
      if (higher.isEmpty() && !hopeless) {
        noteCrowding(flow, crowded);
      }
      // Those that move make way for the rest.
      if (2 * place < worstFirst.length + 1) {
        if (router.isFree(flow) && (higher.isEmpty() || random.nextInt(4) == 0) && reroute(flow)) {
          changed = true;
        } else if (higher.isPresent() && (!pressed || random.nextBoolean())) {
          roster.put(flow, roster.choice(flow).with(higher.getAsInt()));
          changed = true;
        }
      } else {
        changed |= higher.isPresent();
      }
    }
    return makeWay(crowded) || changed;
  }

  /** By link, the lowest priority of a late flow that cannot rise. */
  private void noteCrowding(int flow, Map<Integer, Integer> crowded) {
    if (roster.spec(flow).trafficClass().isBounded()) {
      roster
          .analysis()
          .visits(flow)
          .forEach(visit -> crowded.merge(visit.link(), visit.priority(), Math::min));
    }
  }

  /** Lowers the priorities or the slopes of flows there that have time to spare. */
  private boolean makeWay(Map<Integer, Integer> crowded) {
    Analysis analysis = roster.analysis();
    Set<Integer> idle = new TreeSet<>();
    crowded.forEach(
        (link, priority) ->
            analysis.outlet(link).lines().stream()
                .skip(priority)
                .flatMap(line -> line.visits().stream())
                .filter(
                    visit -> analysis.strain(visit.flow()) < 1 && !roster.isPinned(visit.flow()))
                .forEach(visit -> idle.add(visit.flow())));
    analysis.spend(10L * idle.size());
    boolean changed = false;
    for (int flow : idle) {
      double strain = analysis.strain(flow);
      OptionalInt lower =
          strain < SLACK * (1 + random.nextDouble()) ? next(flow, false) : OptionalInt.empty();
      if (lower.isPresent() && random.nextBoolean()) {
        roster.put(flow, roster.choice(flow).with(lower.getAsInt()));
      } else if (strain < 0.9) {
        changed |= roster.shapers().press(flow, Math.max(0.5, strain));
      }
      changed |= lower.isPresent();
    }
    return changed;
  }

  /** The next priority up or down that all the flow's ports offer. */
  private OptionalInt next(int flow, boolean up) {
    Choice choice = roster.choice(flow);
    int offered =
        router.common(flow, choice.routes(), false)
            & (up ? -(2 << choice.priority()) : (1 << choice.priority()) - 1);
    return offered == 0
        ? OptionalInt.empty()
        : OptionalInt.of(
            Integer.numberOfTrailingZeros(up ? offered : Integer.highestOneBit(offered)));
  }

  private boolean reroute(int flow) {
    Choice old = roster.choice(flow);
    Optional<List<List<Integer>>> other =
        roster
            .without(flow, () -> router.routes(flow, 1, false))
            .filter(
                routes ->
                    !routes.equals(old.routes())
                        && (router.common(flow, routes, false) >> old.priority() & 1) == 1);
    other.ifPresent(routes -> roster.put(flow, new Choice(old.priority(), routes)));
    return other.isPresent();
  }
}
