package org.ttestudio.ui.view;

import java.util.List;
import java.util.Optional;
import org.ttestudio.core.pipeline.ScheduledSpec;
import org.ttestudio.engine.problem.Flow;
import org.ttestudio.engine.schedule.FlowPlan;
import org.ttestudio.engine.schedule.Rejection;

/** What the Schedule view lists, sorts, filters and exports of a flow. Times are in slots. */
record FlowFacts(ScheduledSpec scheduled, int index) {
  Flow flow() {
    return scheduled.problem().flows().get(index);
  }

  Optional<FlowPlan> plan() {
    return scheduled.schedule().outcomes().get(index) instanceof FlowPlan plan
        ? Optional.of(plan)
        : Optional.empty();
  }

  Optional<Integer> size() {
    return Optional.of(flow().size()).filter(bytes -> bytes > 0);
  }

  int deadline() {
    return Math.max(0, flow().deadline());
  }

  Optional<Integer> latency() {
    return plan().map(FlowPlan::delivery);
  }

  Optional<Integer> slack() {
    return latency().map(slots -> deadline() - slots);
  }

  Optional<Integer> release() {
    return plan().map(plan -> plan.release(flow()));
  }

  /** Those that its frames take, or if it is rejected, those that are in its way. */
  List<Integer> links() {
    return scheduled.schedule().outcomes().get(index) instanceof Rejection rejection
        ? rejection.bottleneck()
        : scheduled.linksOf(index);
  }

  boolean touches(int node) {
    return flow().source() == node
        || flow().destinations().contains(node)
        || links().stream()
            .map(scheduled.problem().links()::get)
            .anyMatch(link -> link.from() == node || link.to() == node);
  }
}
