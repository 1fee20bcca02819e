package org.ttestudio.ui.view;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.ttestudio.core.explain.FlowFacts;
import org.ttestudio.core.failures.Failure;
import org.ttestudio.core.failures.Failures;
import org.ttestudio.ui.tree.Row;

/** A failure, with the flows that it affects below it; or, without one, the intact network. */
record FailureRow(
    Failures failures,
    Optional<Failure> failure,
    List<String> cells,
    String icon,
    List<Integer> flows,
    Optional<Integer> flow)
    implements Row {
  static FailureRow intact(Failures failures) {
    return new FailureRow(
        failures, Optional.empty(), List.of("no failure"), "schedule", List.of(), Optional.empty());
  }

  static FailureRow of(Failures failures, Failure failure) {
    return new FailureRow(
        failures,
        Optional.of(failure),
        failure.cells(),
        failure.part().isSwitch() ? "node" : "link",
        Stream.of(failure.lost(), failure.moved(), failure.restored(), failure.riding())
            .flatMap(List::stream)
            .toList(),
        Optional.empty());
  }

  @Override
  public int children() {
    return flows.size();
  }

  @Override
  public Row child(int index) {
    Failure cause = failure.orElseThrow();
    int flow = flows.get(index);
    boolean lost = cause.lost().contains(flow);
    List<String> marks = new ArrayList<>(List.of(failures.flowName(flow)));
    Stream.of(cause.riding(), cause.restored(), cause.moved(), cause.cutOff(), cause.crowdedOut())
        .forEach(column -> marks.add(column.contains(flow) ? "yes" : ""));
    marks.add(
        lost
            ? cause.explanation(failures.intact().problem(), flow).cause().text()
            : bounds(cause, flow));
    return new FailureRow(
        failures, failure, marks, lost ? "rejected" : "flow", List.of(), Optional.of(flow));
  }

  /** Empty for a flow without a bound. */
  private String bounds(Failure cause, int flow) {
    FlowFacts before = failures.intact().facts(flow);
    FlowFacts after = new FlowFacts(before.problem(), cause.schedule(), flow);
    return after.bounds().isEmpty()
        ? ""
        : "bound "
            + after.latency().orElseThrow().text()
            + ", was "
            + before.latency().orElseThrow().text();
  }
}
