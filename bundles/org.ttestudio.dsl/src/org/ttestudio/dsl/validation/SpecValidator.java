package org.ttestudio.dsl.validation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.ttestudio.dsl.diagnostics.LineIndex;
import org.ttestudio.dsl.diagnostics.Reporter;
import org.ttestudio.dsl.diagnostics.Span;
import org.ttestudio.dsl.meaning.Attributes;
import org.ttestudio.dsl.meaning.Dimension;
import org.ttestudio.dsl.meaning.FlowClasses;
import org.ttestudio.dsl.meaning.SlotClock;
import org.ttestudio.dsl.meaning.Times;
import org.ttestudio.dsl.syntax.Damage;
import org.ttestudio.model.spec.DefaultRate;
import org.ttestudio.model.spec.Flow;
import org.ttestudio.model.spec.Link;
import org.ttestudio.model.spec.LinkAttribute;
import org.ttestudio.model.spec.LinkRate;
import org.ttestudio.model.spec.Margin;
import org.ttestudio.model.spec.Mtu;
import org.ttestudio.model.spec.Network;
import org.ttestudio.model.spec.NoOtherTraffic;
import org.ttestudio.model.spec.Node;
import org.ttestudio.model.spec.Offset;
import org.ttestudio.model.spec.OtherShare;
import org.ttestudio.model.spec.Period;
import org.ttestudio.model.spec.Precision;
import org.ttestudio.model.spec.Quantity;
import org.ttestudio.model.spec.Reservation;
import org.ttestudio.model.spec.SlotLength;
import org.ttestudio.model.spec.SlotRange;
import org.ttestudio.model.spec.SpecPackage;
import org.ttestudio.model.spec.Statement;
import org.ttestudio.model.spec.VlanRange;

/** Applies all rules to the statements that are free of syntax errors. */
public final class SpecValidator {
  private final Network network;
  private final Set<Statement> unresolved;
  private final Damage damage;
  private final Reporter reporter;
  private final LayoutRules layout;
  private final RepeatRules repeats;
  private final TopologyRules topology;
  private final QuantityRules quantities;
  private final List<Flow> validFlows = new ArrayList<>();
  private final List<SlotRange> validRanges = new ArrayList<>();

  private SpecValidator(
      Network network,
      Set<Statement> unresolved,
      Damage damage,
      LineIndex lines,
      Reporter reporter) {
    this.network = network;
    this.unresolved = unresolved;
    this.damage = damage;
    this.reporter = reporter;
    layout = new LayoutRules(network, reporter, lines, damage);
    repeats = new RepeatRules(reporter, lines);
    topology = new TopologyRules(reporter, lines);
    quantities = new QuantityRules(reporter);
  }

  /**
   * Applies the rules that hold for any slot, and returns the others. Statements that name an
   * unknown node are spared the rules that need their nodes.
   */
  public static SlotRules validate(
      Network network,
      Set<Statement> unresolved,
      Damage damage,
      LineIndex lines,
      Reporter reporter) {
    SpecValidator validator = new SpecValidator(network, unresolved, damage, lines, reporter);
    Optional<SlotClock> clock =
        Attributes.find(network.getStatements(), SlotLength.class)
            .filter(validator.quantities::check)
            .map(valid -> new SlotClock(Dimension.inBaseUnit(valid)));
    validator.checkAll();
    return new SlotRules(
        network,
        clock,
        reporter,
        validator.quantities.validTimes(),
        validator.validFlows,
        validator.validRanges);
  }

  private void checkAll() {
    checkSettings();
    repeats.checkNames(Attributes.nodes(network), SpecPackage.Literals.NODE__NAME, "node");
    repeats.checkNames(all(Flow.class), SpecPackage.Literals.FLOW__NAME, "flow");
    all(Link.class).forEach(this::checkLink);
    doubtBrokenLinks();
    all(Reservation.class).forEach(this::checkReservation);
    all(Flow.class).forEach(this::checkFlow);

    Set<Statement> refused = new HashSet<>(unresolved);
    refused.addAll(topology.repeated());
    new DeviceRules(reporter, repeats, quantities).check(network, refused, damage);
    if (all(SlotLength.class).isEmpty() && !damage.mayHave("slot")) {
      requireNoSlots();
    }
    new ShaperRules(reporter, repeats, quantities).check(network);
  }

  /** One message serves all times in slots, since one line mends them. */
  private void requireNoSlots() {
    quantities.validTimes().stream()
        .filter(Times::countsInSlots)
        .min(Comparator.comparingInt(time -> Span.of(time).offset()))
        .ifPresent(
            time ->
                reporter.error(
                    Span.ofOwnValue(time),
                    (time.getUnit() == null
                            ? "this is a slot's number"
                            : "this time is given in slots")
                        + ", but the network has no slot length; add a line such as 'slot 15 us', or give all times in ns, us, ms or s",
                    SlotStatement.set(network, "Add slot 15 us", "15 us")));
  }

  private void checkSettings() {
    Set<Statement> reported = layout.checkStatements(network.getStatements());
    repeats.checkKinds(
        network.getStatements().stream()
            .filter(
                each ->
                    each instanceof Quantity
                        || each instanceof VlanRange
                        || each instanceof NoOtherTraffic)
            .filter(each -> !reported.contains(each))
            .toList());
    all(DefaultRate.class).forEach(quantities::check);
    all(Mtu.class).forEach(quantities::check);
    all(Precision.class).forEach(quantities::check);
    all(Margin.class).forEach(quantities::check);
    all(OtherShare.class).forEach(quantities::check);
  }

  private void checkLink(Link link) {
    // A rate after a broken statement only seems to follow the link.
    List<LinkAttribute> own = new ArrayList<>(link.getAttributes());
    own.removeIf(attribute -> damage.separates(link, attribute));
    repeats.checkKinds(own);
    Attributes.all(link.getAttributes(), Quantity.class).forEach(quantities::check);
    Attributes.all(own, LinkRate.class).forEach(layout::checkRate);
    if (unresolved.contains(link)) {
      topology.doubt(Stream.of(link.getFrom(), link.getTo()).filter(Objects::nonNull));
    } else {
      topology.declare(link);
    }
  }

  private void doubtBrokenLinks() {
    Map<String, Node> nodes = new HashMap<>();
    Attributes.nodes(network).forEach(node -> nodes.putIfAbsent(node.getName(), node));
    for (List<String> words : damage.links()) {
      topology.doubt(words.stream().map(nodes::get).filter(Objects::nonNull));
    }
  }

  private void checkReservation(Reservation reservation) {
    if (!unresolved.contains(reservation)) {
      topology.check(reservation);
    }
    boolean cycleIsValid = quantities.check(reservation.getCycle());
    ReservationRules rules = new ReservationRules(reporter);
    for (SlotRange range : reservation.getSlots()) {
      if (rules.check(range, quantities) && cycleIsValid) {
        validRanges.add(range);
      }
    }
  }

  private void checkFlow(Flow flow) {
    repeats.checkKinds(flow.getAttributes());
    boolean valid = true;
    for (Quantity quantity : Attributes.all(flow.getAttributes(), Quantity.class)) {
      valid &= quantities.check(quantity);
      if (quantity instanceof Offset offset && offset.getLast() != null) {
        valid &= quantities.check(offset.getLast());
      }
    }
    if (Attributes.find(flow.getAttributes(), Period.class).isEmpty()) {
      if (!damage.isCutShort(flow)) {
        reporter.error(
            Span.of(flow, SpecPackage.Literals.FLOW__NAME),
            "flow " + flow.getName() + " has no period; add one such as: period 1 ms");
      }
    } else if (valid && FlowClasses.isScheduled(flow)) {
      validFlows.add(flow);
    }
    CopyRules.check(flow, reporter);
    ClassRules.check(flow, damage, reporter);
    if (!unresolved.contains(flow)) {
      topology.checkDestinations(flow);
      new RouteRules(topology, repeats, reporter).check(flow);
    }
  }

  private <T> List<T> all(Class<T> type) {
    return Attributes.all(network.getStatements(), type);
  }
}
