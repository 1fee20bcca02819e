package org.ttestudio.engine.internal.traffic;

import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.ttestudio.engine.devices.Wire;
import org.ttestudio.engine.internal.tecg.Disjoint;
import org.ttestudio.engine.internal.tecg.Tecg;
import org.ttestudio.engine.problem.Link;
import org.ttestudio.engine.problem.Problem;
import org.ttestudio.engine.problem.UnscheduledFlow;
import org.ttestudio.engine.reasons.Reason;
import org.ttestudio.engine.reasons.TrafficReason;

/** Proves of single unscheduled flows that nothing admits them. For one thread. */
final class Obstacles {
  private final Problem problem;
  private final Router router;
  private final Tecg tecg;
  private final Map<Integer, Optional<Reason>> known = new HashMap<>();

  Obstacles(Problem problem, Router router, Tecg tecg) {
    this.router = router;
    this.tecg = tecg;
    this.problem = problem;
  }

  Optional<Reason> of(int flow) {
    return known.computeIfAbsent(flow, unused -> find(problem.unscheduled().get(flow)));
  }

  private Optional<Reason> find(UnscheduledFlow spec) {
    Router.Reach any = router.reach(spec, link -> 1);
    for (int destination : spec.destinations()) {
      if (any.cost(destination) == Double.POSITIVE_INFINITY) {
        return Optional.of(new Reason.NoRoute(destination));
      }
      if (spec.copies() > 1 && problem.failed().isEmpty()) {
        Disjoint.Search search =
            tecg.disjoint(spec.source(), destination).search(spec.copies(), link -> 1);
        if (!search.succeeded()) {
          return Optional.of(new Reason.TooFewWays(destination, search.cut(), List.of()));
        }
      }
    }
    Router.Reach roomy =
        router.reach(spec, link -> load(spec, link) > 1 ? Double.POSITIVE_INFINITY : 1);
    if (router.tree(spec, roomy).isEmpty()) {
      int link =
          Collections.max(
              router.tree(spec, any).orElseThrow(),
              Comparator.comparingDouble(each -> load(spec, each)));
      return Optional.of(new TrafficReason.TooFast(link, load(spec, link)));
    }
    return spec.trafficClass().isBounded() ? tooFar(spec) : Optional.empty();
  }

  private double frame(UnscheduledFlow spec, int link) {
    return 1e12 * Wire.bits(problem.frameSize(spec)) / problem.links().get(link).bitsPerSecond();
  }

  private double load(UnscheduledFlow spec, int link) {
    return frame(spec, link) * problem.fragments(spec) / spec.periodPicos();
  }

  /**
   * The last fragment leaves after the others, and then needs its time on an idle network. A switch
   * that cuts through need not wait for it.
   */
  private Optional<Reason> tooFar(UnscheduledFlow spec) {
    int fragments = problem.fragments(spec);
    Router.Reach reach =
        router.reach(
            spec,
            link -> {
              Link cable = problem.links().get(link);
              boolean passesOn = problem.nodes().get(cable.to()).cutThroughBytes() > 0;
              return cable.latencyPicos()
                  + frame(spec, link)
                      * ((passesOn ? 0 : 1) + (cable.from() == spec.source() ? fragments - 1 : 0));
            });
    int farthest = Collections.max(spec.destinations(), Comparator.comparingDouble(reach::cost));
    return reach.cost(farthest) <= spec.deadlinePicos() + 1
        ? Optional.empty()
        : Optional.of(
            new TrafficReason.TooFar(
                farthest,
                (long) (reach.cost(farthest) / 1000),
                router.tree(spec.toBuilder().to(farthest).build(), reach).orElseThrow()));
  }
}
