package org.ttestudio.dsl.validation;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.ttestudio.dsl.diagnostics.Fix;
import org.ttestudio.dsl.diagnostics.Reporter;
import org.ttestudio.dsl.diagnostics.Span;
import org.ttestudio.dsl.meaning.Attributes;
import org.ttestudio.dsl.meaning.Dimension;
import org.ttestudio.dsl.meaning.FlowClasses;
import org.ttestudio.dsl.meaning.Language;
import org.ttestudio.dsl.meaning.Lines;
import org.ttestudio.model.spec.DefaultRate;
import org.ttestudio.model.spec.Link;
import org.ttestudio.model.spec.LinkRate;
import org.ttestudio.model.spec.Network;
import org.ttestudio.model.spec.Priority;
import org.ttestudio.model.spec.Shaper;
import org.ttestudio.model.spec.Slope;

/** The rules on the slopes that a spec states. */
final class ShaperRules {
  private final Reporter reporter;
  private final RepeatRules repeats;
  private final QuantityRules quantities;

  ShaperRules(Reporter reporter, RepeatRules repeats, QuantityRules quantities) {
    this.reporter = reporter;
    this.repeats = repeats;
    this.quantities = quantities;
  }

  void check(Network network) {
    Map<Integer, Shaper> given = new TreeMap<>();
    for (Shaper shaper : Attributes.all(network.getStatements(), Shaper.class)) {
      boolean hasPriority = quantities.check(shaper.getPriority());
      if (quantities.check(shaper.getSlope()) && hasPriority) {
        int priority = shaper.getPriority().getAmount().intValueExact();
        Shaper first = given.putIfAbsent(priority, shaper);
        if (first != null) {
          reporter.error(
              Span.of(shaper),
              "priority "
                  + priority
                  + " already has a shaper in line "
                  + repeats.line(first)
                  + "; remove one");
        }
      }
    }
    // After an error, the flows' classes and the links' rates are in doubt.
    if (!reporter.hasErrors()) {
      given.forEach(
          (priority, shaper) -> {
            if (isUsed(priority, network)) {
              checkSlope(shaper.getSlope(), network);
            } else {
              reporter.warning(
                  Span.of(shaper),
                  "no flow of class cbs can have priority "
                      + priority
                      + ", so this shaper does nothing; give a flow 'class cbs priority "
                      + priority
                      + "', or remove the shaper",
                  new Fix("Remove it", List.of(Lines.around(network).removal(Span.of(shaper)))));
            }
          });
    }
  }

  private static boolean isUsed(int priority, Network network) {
    return FlowClasses.unscheduled(network).stream()
        .filter(flow -> FlowClasses.of(flow).equals(FlowClasses.SHAPED))
        .anyMatch(
            flow ->
                Attributes.find(flow.getAttributes(), Priority.class)
                    .map(own -> own.getAmount().intValueExact() == priority)
                    .orElse(true));
  }

  private void checkSlope(Slope slope, Network network) {
    BigDecimal usual =
        Attributes.find(network.getStatements(), DefaultRate.class)
            .map(Dimension::inBaseUnit)
            .orElse(BigDecimal.valueOf(Language.DEFAULT_RATE));
    Attributes.all(network.getStatements(), Link.class).stream()
        .filter(
            link ->
                Attributes.find(link.getAttributes(), LinkRate.class)
                        .map(Dimension::inBaseUnit)
                        .orElse(usual)
                        .compareTo(Dimension.inBaseUnit(slope))
                    < 0)
        .findFirst()
        .ifPresent(
            link ->
                reporter.warning(
                    Span.ofValue(slope),
                    "this slope is above the rate of the link in line "
                        + repeats.line(link)
                        + ", where no shaper can have it; lower it, or remove the shaper to have a slope picked for each port"));
  }
}
