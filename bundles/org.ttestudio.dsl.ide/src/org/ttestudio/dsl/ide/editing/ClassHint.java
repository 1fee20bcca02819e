package org.ttestudio.dsl.ide.editing;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.EcoreUtil2;
import org.ttestudio.core.explain.Delays;
import org.ttestudio.core.explain.FlowFacts;
import org.ttestudio.core.explain.Phrases;
import org.ttestudio.dsl.meaning.FlowClasses;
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

  static List<String> lines(Delays delays) {
    FlowFacts facts = delays.facts();
    List<String> lines = new ArrayList<>(delays.lines());
    int fragments = facts.problem().fragments(facts.flow());
    if (fragments > 1) {
      lines.add(fragments + " fragments a packet");
    }
    List<List<Integer>> routes = facts.schedule().routes(facts.index());
    for (int copy = 0; copy < routes.size(); copy++) {
      lines.add(
          (routes.size() > 1 ? Phrases.copy(copy) + ": route " : "route ")
              + Phrases.route(facts.problem(), routes.get(copy)));
    }
    return lines;
  }
}
