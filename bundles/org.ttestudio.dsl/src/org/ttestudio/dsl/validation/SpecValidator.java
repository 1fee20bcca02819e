package org.ttestudio.dsl.validation;

import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.ttestudio.dsl.diagnostics.LineIndex;
import org.ttestudio.dsl.diagnostics.Reporter;
import org.ttestudio.dsl.diagnostics.Span;
import org.ttestudio.dsl.meaning.Attributes;
import org.ttestudio.dsl.meaning.Dimension;
import org.ttestudio.dsl.meaning.SlotClock;
import org.ttestudio.model.spec.DefaultRate;
import org.ttestudio.model.spec.Flow;
import org.ttestudio.model.spec.Link;
import org.ttestudio.model.spec.LinkRate;
import org.ttestudio.model.spec.Mtu;
import org.ttestudio.model.spec.Network;
import org.ttestudio.model.spec.Period;
import org.ttestudio.model.spec.Quantity;
import org.ttestudio.model.spec.Reservation;
import org.ttestudio.model.spec.Route;
import org.ttestudio.model.spec.SlotLength;
import org.ttestudio.model.spec.SlotNumber;
import org.ttestudio.model.spec.SpecPackage;
import org.ttestudio.model.spec.Statement;

/** Applies all rules to a spec that has no syntax errors. */
public final class SpecValidator {
  private final Network network;
  private final Set<Statement> unresolved;
  private final Reporter reporter;
  private final RepeatRules repeats;
  private final TopologyRules topology;
  private final Optional<SlotLength> slot;
  private final Optional<SlotClock> clock;
  private final QuantityRules quantities;
  private final List<Quantity> validPeriods = new ArrayList<>();

  private SpecValidator(
      Network network, Set<Statement> unresolved, LineIndex lines, Reporter reporter) {
    this.network = network;
    this.unresolved = unresolved;
    this.reporter = reporter;
    repeats = new RepeatRules(reporter, lines);
    topology = new TopologyRules(reporter, lines);
    slot = Attributes.find(network.getStatements(), SlotLength.class);
    clock =
        slot.filter(new QuantityRules(reporter, Optional.empty())::check)
            .map(valid -> new SlotClock(Dimension.inBaseUnit(valid)));
    quantities = new QuantityRules(reporter, clock);
  }

  /**
   * Returns the spec's clock, if its slot is valid. Statements that name an unknown node are spared
   * the rules that need their nodes.
   */
  public static Optional<SlotClock> validate(
      Network network, Set<Statement> unresolved, LineIndex lines, Reporter reporter) {
    SpecValidator validator = new SpecValidator(network, unresolved, lines, reporter);
    validator.checkAll();
    return validator.clock;
  }

  private void checkAll() {
    checkSettings();
    repeats.checkNames(Attributes.nodes(network), SpecPackage.Literals.NODE__NAME, "node");
    repeats.checkNames(all(Flow.class), SpecPackage.Literals.FLOW__NAME, "flow");
    all(Link.class).forEach(this::checkLink);
    // A misspelt link would make every route over it look broken too.
    boolean linksKnown = unresolved.stream().noneMatch(Link.class::isInstance);
    all(Reservation.class).forEach(reservation -> checkReservation(reservation, linksKnown));
    all(Flow.class).forEach(flow -> checkFlow(flow, linksKnown));
    new DeviceRules(reporter, repeats, quantities).check(network, unresolved);
    clock.ifPresent(known -> PeriodRules.check(validPeriods, slot.orElseThrow(), known, reporter));
  }

  private void checkSettings() {
    if (slot.isEmpty()) {
      reporter.error(
          Span.of(network, SpecPackage.Literals.NETWORK__NAME),
          "the network has no slot length; add a line such as: slot 15 us");
    }
    repeats.checkKinds(all(Quantity.class));
    all(DefaultRate.class).forEach(quantities::check);
    all(Mtu.class).forEach(quantities::check);
  }

  private void checkLink(Link link) {
    repeats.checkKinds(link.getAttributes());
    Attributes.all(link.getAttributes(), Quantity.class).forEach(quantities::check);
    Attributes.all(link.getAttributes(), LinkRate.class).forEach(repeats::checkRateLayout);
    if (!unresolved.contains(link)) {
      topology.declare(link);
    }
  }

  private void checkReservation(Reservation reservation, boolean linksKnown) {
    if (linksKnown && !unresolved.contains(reservation)) {
      topology.check(reservation);
    }
    if (!quantities.check(reservation.getCycle()) || clock.isEmpty()) {
      return;
    }
    validPeriods.add(reservation.getCycle());
    int cycle = clock.get().slots(clock.get().nanos(reservation.getCycle()), RoundingMode.CEILING);
    for (SlotNumber number : reservation.getSlots()) {
      if (quantities.check(number) && number.getAmount().intValueExact() >= cycle) {
        reporter.error(
            Span.of(number),
            "slots count from 0, so the last of "
                + cycle
                + " is "
                + (cycle - 1)
                + "; use a smaller number");
      }
    }
  }

  private void checkFlow(Flow flow, boolean linksKnown) {
    repeats.checkKinds(flow.getAttributes());
    boolean valid = true;
    for (Quantity quantity : Attributes.all(flow.getAttributes(), Quantity.class)) {
      if (!quantities.check(quantity)) {
        valid = false;
      } else if (quantity instanceof Period) {
        validPeriods.add(quantity);
      }
    }
    if (Attributes.find(flow.getAttributes(), Period.class).isEmpty()) {
      reporter.error(
          Span.of(flow, SpecPackage.Literals.FLOW__NAME),
          "flow " + flow.getName() + " has no period; add one such as: period 1 ms");
    } else if (valid && clock.isPresent()) {
      RoundingNotes.report(flow, clock.get(), reporter);
    }
    if (!unresolved.contains(flow)) {
      topology.checkDestinations(flow);
      if (linksKnown) {
        Attributes.find(flow.getAttributes(), Route.class)
            .ifPresent(route -> topology.checkRoute(flow, route));
      }
    }
  }

  private <T> List<T> all(Class<T> type) {
    return Attributes.all(network.getStatements(), type);
  }
}
