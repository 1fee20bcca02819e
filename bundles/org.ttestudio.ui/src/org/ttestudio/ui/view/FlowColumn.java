package org.ttestudio.ui.view;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.ttestudio.core.explain.FlowFacts;
import org.ttestudio.core.explain.Phrases;
import org.ttestudio.core.explain.Time;
import org.ttestudio.core.pipeline.ScheduledSpec;
import org.ttestudio.engine.problem.Flow;
import org.ttestudio.ui.tree.Column;
import org.ttestudio.ui.tree.Order;

/** The columns of the Schedule view's flows, and what each sorts by. */
enum FlowColumn {
  NAME(new Column("Flow, packet, hop", 185, false)),
  CLASS(new Column("Class", 52, false)),
  PRIORITY(new Column("Priority", 64, true)),
  PERIOD(new Column("Period", 78, true)),
  SIZE(new Column("Size", 72, true)),
  DEADLINE(new Column("Deadline", 92, true)),
  LATENCY(new Column("Latency", 86, true)),
  SLACK(new Column("Slack", 76, true)),
  SLOT(new Column("Slot", 56, true)),
  TIME(new Column("Time", 72, true)),
  ROUTE(new Column("Route", 230, false));

  /** For the further digits of a time that is not in whole slots. */
  private static final int DIGITS_WIDTH = 28;

  @SuppressWarnings("ImmutableEnumChecker") // A record of immutable values.
  private final Column column;

  FlowColumn(Column column) {
    this.column = column;
  }

  static List<Column> columns() {
    return Stream.of(values()).map(each -> each.column).toList();
  }

  /** The cells of a row that has nothing in the other columns. */
  static List<String> cells(Map<FlowColumn, String> some) {
    return Stream.of(values()).map(column -> some.getOrDefault(column, "")).toList();
  }

  /** 0 if it has nothing to say of this spec. */
  int width(ScheduledSpec scheduled) {
    return switch (this) {
      case CLASS, PRIORITY -> scheduled.hasUnscheduled() ? column.width() : 0;
      case PERIOD, LATENCY, SLACK ->
          column.width() + (scheduled.hasUnscheduled() ? DIGITS_WIDTH : 0);
      case SLOT, TIME -> scheduled.speaksOfSlots() ? column.width() : 0;
      default -> column.width();
    };
  }

  static int[] sort(ScheduledSpec scheduled, int[] flows, Order order) {
    FlowColumn column = values()[order.column()];
    return column.column.figures()
        ? order.sort(flows, flow -> column.figure(scheduled.facts(flow)), Double::compare)
        : order.sort(flows, flow -> Optional.of(column.cell(scheduled, flow)), Order::compareNames);
  }

  private Optional<Double> figure(FlowFacts facts) {
    Optional<? extends Number> figure =
        switch (this) {
          case PRIORITY -> facts.priority();
          case PERIOD -> Optional.of(facts.period().inSlots() / facts.packetsPerPeriod());
          case SIZE -> facts.size();
          case DEADLINE -> facts.deadline().map(Time::inSlots);
          case LATENCY -> facts.latency().map(Time::inSlots);
          case SLACK -> facts.slack().map(Time::inSlots);
          case SLOT, TIME -> facts.release();
          case NAME, CLASS, ROUTE -> Optional.empty();
        };
    return figure.map(Number::doubleValue);
  }

  String cell(ScheduledSpec scheduled, int flow) {
    FlowFacts facts = scheduled.facts(flow);
    return switch (this) {
      case NAME -> facts.flow().name();
      case CLASS -> facts.flow().trafficClass().id();
      case PRIORITY -> facts.priority().map(String::valueOf).orElse("");
      case PERIOD ->
          facts.period().text()
              + (facts.packetsPerPeriod() > 1 ? " / " + facts.packetsPerPeriod() : "");
      case SIZE -> facts.size().map(bytes -> bytes + " B").orElse("");
      case DEADLINE -> facts.deadline().map(Time::text).orElse("");
      case LATENCY -> facts.latencyText();
      case SLACK -> facts.slack().map(Time::text).orElse("");
      case SLOT -> facts.release().map(String::valueOf).orElse("");
      case TIME -> facts.release().map(slots -> facts.problem().time(slots)).orElse("");
      case ROUTE ->
          scheduled.explanation(flow).map(why -> why.cause().text()).orElseGet(() -> route(facts));
    };
  }

  private static String route(FlowFacts facts) {
    List<List<Integer>> routes = facts.schedule().routes(facts.index());
    String release =
        facts.flow() instanceof Flow flow && flow.hasFreeRelease() ? ", release chosen" : "";
    return (routes.size() == 1
            ? Phrases.route(facts.problem(), routes.get(0))
            : routes.size() + " routes")
        + facts.plan().map(plan -> " (" + Phrases.pattern(plan) + release + ")").orElse("");
  }
}
