package org.ttestudio.dsl.validation;

import java.math.BigDecimal;
import org.ttestudio.dsl.diagnostics.Fix;
import org.ttestudio.dsl.diagnostics.Reporter;
import org.ttestudio.dsl.diagnostics.Span;
import org.ttestudio.dsl.meaning.Attributes;
import org.ttestudio.model.spec.Copies;
import org.ttestudio.model.spec.Flow;
import org.ttestudio.model.spec.FlowVlan;
import org.ttestudio.model.spec.Route;

/** Copies take different routes, so they exclude the attributes that bind a flow to one. */
final class CopyRules {
  private CopyRules() {}

  static void check(Flow flow, Reporter reporter) {
    boolean hasCopies =
        Attributes.find(flow.getAttributes(), Copies.class)
            .filter(copies -> copies.getAmount().compareTo(BigDecimal.ONE) > 0)
            .isPresent();
    if (!hasCopies) {
      return;
    }
    Attributes.find(flow.getAttributes(), Route.class)
        .map(Span::of)
        .ifPresent(
            route ->
                reporter.error(
                    route,
                    "a flow with copies cannot have a route, since each copy takes its own; remove 'route' or 'copies'",
                    new Fix("Remove the route", route, "")));
    Attributes.find(flow.getAttributes(), FlowVlan.class)
        .map(Span::of)
        .ifPresent(
            vlan ->
                reporter.error(
                    vlan,
                    "a flow with copies cannot have one VLAN id, since each copy's route needs its own; remove 'vlan' or 'copies'",
                    new Fix("Remove the VLAN id", vlan, "")));
  }
}
