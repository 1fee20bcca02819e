package org.ttestudio.dsl.ide.editing;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.EcoreUtil2;
import org.ttestudio.core.explain.Phrases;
import org.ttestudio.dsl.diagnostics.Listing;
import org.ttestudio.dsl.meaning.FlowClasses;
import org.ttestudio.dsl.meaning.SlotClock;
import org.ttestudio.engine.problem.Problem;
import org.ttestudio.engine.problem.UnscheduledFlow;
import org.ttestudio.engine.schedule.UnscheduledPlan;
import org.ttestudio.model.spec.FlowClass;
import org.ttestudio.model.spec.Jitter;
import org.ttestudio.model.spec.NoOtherTraffic;
import org.ttestudio.model.spec.OtherShare;
import org.ttestudio.model.spec.Shaper;

/**
 * What a hover says about the classes of traffic: their words, and how an unscheduled flow is
 * served.
 */
final class ClassHint {
  private static final int MOST_BOUNDS = 6;

  private ClassHint() {}

  /** Nothing for an element that has no part in the classes. */
  static Optional<String> meaning(EObject element) {
    if (element instanceof FlowClass flowClass) {
      return Optional.ofNullable(
          switch (flowClass.getWord()) {
            case FlowClasses.SCHEDULED -> "time-triggered: each frame has its slots";
            case FlowClasses.RATE_CONSTRAINED ->
                "rate-constrained: served by strict priority in the gaps of the schedule";
            case FlowClasses.SHAPED ->
                "credit-shaped: as rc, but behind a credit-based shaper on every port";
            case FlowClasses.BEST_EFFORT ->
                "best effort: served below all other flows, without a deadline";
            default -> null;
          });
    }
    if (element instanceof Jitter) {
      return Optional.of(
          "in any time t the flow releases at most 1 + (t + jitter) / period packets");
    }
    if (element instanceof OtherShare) {
      return Optional.of(
          "every port is open to unscheduled traffic for at least this part of its time");
    }
    if (element instanceof NoOtherTraffic) {
      return Optional.of("the bounds count no traffic but the declared flows");
    }
    return Optional.ofNullable(EcoreUtil2.getContainerOfType(element, Shaper.class))
        .map(
            shaper ->
                "on every port, this priority's credit rises at the slope while its gate is open");
  }

  static List<String> lines(Problem problem, UnscheduledFlow flow, UnscheduledPlan plan) {
    List<String> lines = new ArrayList<>();
    lines.add(
        flow.name()
            + ": "
            + plan.boundNanos().stream()
                .mapToObj(
                    bound ->
                        "bound "
                            + problem.time(0, bound)
                            + ", deadline "
                            + SlotClock.format(BigDecimal.valueOf(flow.deadlinePicos(), 3)))
                .findFirst()
                .orElse("admitted, without a bound"));
    int bounds = plan.boundsNanos().size();
    if (bounds > 1) {
      lines.add(
          "bounds: "
              + Listing.some(
                  IntStream.range(0, bounds)
                      .mapToObj(
                          end ->
                              problem.nodeName(flow.destinations().get(end))
                                  + " "
                                  + problem.time(0, plan.boundsNanos().get(end))),
                  bounds,
                  MOST_BOUNDS));
    }
    lines.add(
        "class "
            + flow.trafficClass().id()
            + ", priority "
            + plan.priority()
            + (flow.priority().isEmpty() ? " (picked)" : "")
            + (problem.fragments(flow) > 1
                ? ", " + problem.fragments(flow) + " fragments a packet"
                : ""));
    for (int copy = 0; copy < plan.routes().size(); copy++) {
      lines.add(
          (flow.copies() > 1 ? Phrases.copy(copy) + ": route " : "route ")
              + Phrases.route(problem, plan.routes().get(copy)));
    }
    return lines;
  }
}
