package org.ttestudio.ui.view;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.ttestudio.core.explain.Phrases;
import org.ttestudio.core.pipeline.ScheduledSpec;
import org.ttestudio.engine.problem.Flow;
import org.ttestudio.engine.problem.Problem;
import org.ttestudio.engine.schedule.FlowPlan;
import org.ttestudio.ui.tree.Column;
import org.ttestudio.ui.tree.Order;

/** The columns of the Schedule view's flows, and what each sorts by. */
enum FlowColumn {
  NAME(new Column("Flow, packet, hop", 185, false)),
  PERIOD(new Column("Period", 78, true)),
  SIZE(new Column("Size", 72, true)),
  DEADLINE(new Column("Deadline", 92, true)),
  LATENCY(new Column("Latency", 86, true)),
  SLACK(new Column("Slack", 76, true)),
  SLOT(new Column("Slot", 56, true)),
  TIME(new Column("Time", 72, true)),
  ROUTE(new Column("Route", 230, false));

  @SuppressWarnings("ImmutableEnumChecker") // A record of immutable values.
  private final Column column;

  FlowColumn(Column column) {
    this.column = column;
  }

  static List<Column> columns() {
    return Stream.of(values()).map(each -> each.column).toList();
  }

  static int[] sort(ScheduledSpec scheduled, int[] flows, Order order) {
    FlowColumn column = values()[order.column()];
    return column.column.figures()
        ? order.sort(flows, flow -> column.figure(new FlowFacts(scheduled, flow)), Double::compare)
        : order.sort(
            flows,
            flow -> Optional.of(column.cell(new FlowFacts(scheduled, flow))),
            Order::compareNames);
  }

  private Optional<Double> figure(FlowFacts facts) {
    Optional<? extends Number> figure =
        switch (this) {
          case PERIOD ->
              Optional.of((double) facts.flow().period() / facts.flow().packetsPerPeriod());
          case SIZE -> facts.size();
          case DEADLINE -> Optional.of(facts.deadline());
          case LATENCY -> facts.latency();
          case SLACK -> facts.slack();
          case SLOT, TIME -> facts.release();
          case NAME, ROUTE -> Optional.empty();
        };
    return figure.map(Number::doubleValue);
  }

  String cell(FlowFacts facts) {
    Problem problem = facts.scheduled().problem();
    Flow flow = facts.flow();
    Function<Integer, String> time = slots -> problem.time(slots);
    return switch (this) {
      case NAME -> flow.name();
      case PERIOD ->
          problem.time(flow.period())
              + (flow.packetsPerPeriod() > 1 ? " / " + flow.packetsPerPeriod() : "");
      case SIZE -> facts.size().map(bytes -> bytes + " B").orElse("");
      case DEADLINE -> time.apply(facts.deadline());
      case LATENCY -> facts.latency().map(time).orElse("rejected");
      case SLACK -> facts.slack().map(time).orElse("");
      case SLOT -> facts.release().map(String::valueOf).orElse("");
      case TIME -> facts.release().map(time).orElse("");
      case ROUTE ->
          facts
              .plan()
              .map(plan -> route(problem, flow, plan))
              .orElseGet(
                  () -> facts.scheduled().explanation(facts.index()).orElseThrow().cause().text());
    };
  }

  private static String route(Problem problem, Flow flow, FlowPlan plan) {
    return (plan.routes().size() == 1
            ? Phrases.route(problem, plan.routes().get(0))
            : plan.routes().size() + " routes")
        + " ("
        + Phrases.pattern(plan)
        + (flow.hasFreeRelease() ? ", release chosen" : "")
        + ")";
  }
}
