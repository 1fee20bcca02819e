package org.ttestudio.engine.internal.traffic;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.ttestudio.engine.internal.bounds.Visit;
import org.ttestudio.engine.internal.tecg.Tecg;
import org.ttestudio.engine.problem.DeviceLimits;
import org.ttestudio.engine.problem.TrafficClass;

/** Lets single flows in. */
record Entry(Roster roster, Router router, Repair repair, SplittableRandom random) {
  private static final int ROUNDS = 4;

  static Entry of(Roster roster, Tecg tecg) {
    SplittableRandom random = new SplittableRandom(0);
    Router router = new Router(roster, tecg, random);
    return new Entry(roster, router, new Repair(roster, router, random), random);
  }

  /**
   * Only if no flow is late afterwards. Others may get other priorities, routes and slopes for
   * that.
   */
  boolean admit(int flow, double noise, BooleanSupplier stopped) {
    return roster.attempt(
        () ->
            enter(flow, noise, false)
                && !Shedding.isHopeless(roster, flow)
                && repair.adjust(ROUNDS, stopped));
  }

  /**
   * The same, while others may have to go. It tells whether the flow is in, and leaves taking that
   * back to the caller.
   */
  boolean force(int flow, double noise, BooleanSupplier stopped) {
    return (enter(flow, noise, false) || enter(flow, noise, true))
        && !Shedding.isHopeless(roster, flow)
        && repair.settle(ROUNDS / 2, other -> other == flow || roster.isPinned(other), stopped);
  }

  /**
   * Puts the flow in at the lowest priority under which it is in time itself, or else at the
   * highest. Priority 7 comes last anyway.
   */
  boolean enter(int flow, double noise, boolean pushy) {
    Optional<List<List<Integer>>> routes = router.routes(flow, noise, pushy);
    if (routes.isEmpty()) {
      return false;
    }
    int offered = router.common(flow, routes.get(), false);
    if (offered == 0) {
      int[] priorities = bits(router.common(flow, routes.get(), true));
      return displace(
          flow, new Choice(priorities[random.nextInt(priorities.length)], routes.get()));
    }
    for (int priority : bits(offered)) {
      roster.put(flow, new Choice(priority, routes.get()));
      roster.late();
      if (roster.analysis().strain(flow) <= 1) {
        break;
      }
    }
    return true;
  }

  /** Turns out the flows of other classes that bar the priority. */
  private boolean displace(int flow, Choice choice) {
    int[] barring = barring(flow, choice);
    if (Arrays.stream(barring).anyMatch(roster::isPinned)) {
      return false;
    }
    Arrays.stream(barring).forEach(roster::drop);
    roster.put(flow, choice);
    return true;
  }

  int[] barring(int flow, Choice choice) {
    TrafficClass kind = roster.spec(flow).trafficClass();
    return Choice.links(choice.routes())
        .boxed()
        .flatMap(link -> roster.analysis().outlet(link).lines().stream())
        .filter(line -> (line.barred(kind) >> choice.priority() & 1) == 1)
        .flatMap(line -> line.visits().stream())
        .mapToInt(Visit::flow)
        .distinct()
        .toArray();
  }

  /** The lowest first. */
  static int[] bits(int priorities) {
    return IntStream.range(0, DeviceLimits.PRIORITIES)
        .filter(priority -> (priorities >> priority & 1) == 1)
        .toArray();
  }
}
