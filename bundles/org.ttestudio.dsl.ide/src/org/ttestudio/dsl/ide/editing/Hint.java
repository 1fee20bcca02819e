package org.ttestudio.dsl.ide.editing;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.EcoreUtil2;
import org.eclipse.xtext.nodemodel.ILeafNode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.ttestudio.core.Spec;
import org.ttestudio.core.explain.CopyRoutes;
import org.ttestudio.core.explain.Phrases;
import org.ttestudio.core.pipeline.ScheduledSpec;
import org.ttestudio.dsl.diagnostics.Span;
import org.ttestudio.dsl.meaning.Dimension;
import org.ttestudio.dsl.meaning.Direction;
import org.ttestudio.dsl.meaning.ReservedSlots;
import org.ttestudio.dsl.meaning.SlotClock;
import org.ttestudio.dsl.meaning.Times;
import org.ttestudio.engine.problem.Flow;
import org.ttestudio.engine.problem.Problem;
import org.ttestudio.engine.reasons.Explanation;
import org.ttestudio.engine.schedule.FlowPlan;
import org.ttestudio.model.spec.BaseTime;
import org.ttestudio.model.spec.Connection;
import org.ttestudio.model.spec.Network;
import org.ttestudio.model.spec.Quantity;
import org.ttestudio.model.spec.SlotLength;
import org.ttestudio.model.spec.SlotRange;

/**
 * What a hover says: a time in slots, a rate or size, reserved slots, a link's load, or a flow's
 * schedule.
 */
public record Hint(Span span, List<String> lines) {
  private static final int MOST_ROUTES = 4;

  /** Some editors' hovers do not wrap their text. */
  private static final Pattern LINE = Pattern.compile(".{1,90}( |$)|\\S+");

  /**
   * The schedule may be that of an earlier text; it is then matched by names, and the hint says so.
   */
  public static Optional<Hint> at(Spec spec, Optional<ScheduledSpec> scheduled, int offset) {
    Optional<Network> network = spec.parsed().network();
    ILeafNode leaf =
        network
            .map(root -> NodeModelUtils.findLeafNodeAtOffset(NodeModelUtils.getNode(root), offset))
            .orElse(null);
    if (leaf == null || leaf.isHidden()) {
      return Optional.empty();
    }
    EObject element = NodeModelUtils.findActualSemanticObjectFor(leaf);
    List<String> lines = new ArrayList<>();
    SlotRange range = EcoreUtil2.getContainerOfType(element, SlotRange.class);
    if (range != null && !spec.parsed().hasErrors()) {
      SlotClock clock = spec.parsed().clock().orElseThrow();
      lines.add("reserves " + ReservedSlots.of(range, clock).describe(clock));
    } else if (element instanceof Quantity time
        && Dimension.of(time).isTime()
        && !(time instanceof SlotLength || time instanceof BaseTime)) {
      spec.parsed().clock().ifPresent(clock -> lines.addAll(TimeHint.lines(time, clock)));
    } else if (scheduled.isPresent()) {
      lines.addAll(
          statement(
              element.eContainer() == null || element.eContainer() instanceof Network
                  ? element
                  : element.eContainer(),
              scheduled.get()));
      if (!lines.isEmpty()
          && !scheduled.get().spec().parsed().text().equals(spec.parsed().text())) {
        lines.add("(as last scheduled; the text has changed since)");
      }
    }
    if (element instanceof Quantity quantity) {
      inUsualUnit(quantity).ifPresent(line -> lines.add(0, line));
    }
    ClassHint.meaning(element).ifPresent(line -> lines.add(0, line));
    return lines.isEmpty() ? Optional.empty() : Optional.of(new Hint(Span.of(leaf), lines));
  }

  /** A rate or a size in another unit than Mbps, Gbps or B, in the first or the last of these. */
  private static Optional<String> inUsualUnit(Quantity quantity) {
    Dimension dimension = Dimension.of(quantity);
    String unit = quantity.getUnit();
    if (unit == null
        || dimension.isTime()
        || !dimension.accepts(unit)
        || dimension.units().contains(unit)) {
      return Optional.empty();
    }
    boolean isRate = dimension == Dimension.RATE;
    BigDecimal amount = Dimension.inBaseUnit(quantity).movePointLeft(isRate ? 6 : 0);
    return Optional.of(
        Times.written(quantity)
            + " = "
            + amount.stripTrailingZeros().toPlainString()
            + (isRate ? " Mbps" : " B"));
  }

  private static List<String> statement(EObject statement, ScheduledSpec scheduled) {
    Problem problem = scheduled.problem();
    if (statement instanceof org.ttestudio.model.spec.Flow flow) {
      return IntStream.range(0, problem.allFlows().size())
          .filter(index -> problem.allFlows().get(index).name().equals(flow.getName()))
          .mapToObj(index -> flow(scheduled, index))
          .findFirst()
          .orElse(List.of());
    }
    if (statement instanceof Connection connection) {
      List<String> names = Direction.namesOf(connection);
      return IntStream.range(0, problem.links().size())
          .filter(link -> names.contains(problem.linkName(link)))
          .mapToObj(
              link ->
                  problem.linkName(link)
                      + ": "
                      + scheduled.loadText(link)
                      + " taken"
                      + (scheduled.speaksOfSlots()
                          ? ", "
                              + scheduled.takenSlots(link)
                              + " of "
                              + Phrases.count(problem.hypercycle(), "slot")
                          : ""))
          .toList();
    }
    return statement instanceof Network ? List.of(scheduled.headline()) : List.of();
  }

  private static List<String> flow(ScheduledSpec scheduled, int index) {
    Problem problem = scheduled.problem();
    if (!scheduled.schedule().isAdmitted(index)) {
      Explanation explanation = scheduled.explanation(index).orElseThrow();
      return Stream.concat(Stream.of(explanation.lead()), explanation.rest().stream())
          .flatMap(
              sentence -> LINE.matcher(sentence.text()).results().map(line -> line.group().strip()))
          .toList();
    }
    if (index >= problem.flows().size()) {
      return ClassHint.lines(scheduled.delays(index).orElseThrow());
    }
    Flow flow = problem.flows().get(index);
    FlowPlan plan = scheduled.plan(index);
    List<String> lines = new ArrayList<>();
    lines.add(
        flow.name()
            + ": latency "
            + problem.time(plan.delivery())
            + ", deadline "
            + problem.time(flow.deadline()));
    lines.add(
        "pattern: "
            + Phrases.pattern(plan)
            + (plan.fragments() > 1 ? ", " + plan.fragments() + " fragments a packet" : ""));
    lines.addAll(PacketHint.lines(problem, flow, plan));
    List<List<Integer>> copies = CopyRoutes.copiesByRoute(plan);
    for (int route = 0; route < Math.min(MOST_ROUTES, plan.routes().size()); route++) {
      lines.add(
          (plan.copies() > 1 ? Phrases.copies(copies.get(route)) + ": route " : "route ")
              + Phrases.route(problem, plan.routes().get(route)));
    }
    if (plan.routes().size() > MOST_ROUTES) {
      lines.add("and " + Phrases.count(plan.routes().size() - MOST_ROUTES, "more route"));
    }
    for (int copy = 0; copy < plan.copies(); copy++) {
      lines.add(
          "first frame"
              + (plan.copies() > 1 ? ", " + Phrases.copy(copy) : "")
              + ": slots "
              + Phrases.slots(plan, copy)
              + " after its release");
    }
    return lines;
  }
}
