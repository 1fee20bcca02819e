package org.ttestudio.core.explain;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.ttestudio.engine.problem.AnyFlow;
import org.ttestudio.engine.problem.Flow;
import org.ttestudio.engine.problem.Problem;
import org.ttestudio.engine.problem.UnscheduledFlow;
import org.ttestudio.engine.schedule.FlowPlan;
import org.ttestudio.engine.schedule.Rejection;
import org.ttestudio.engine.schedule.Schedule;
import org.ttestudio.engine.schedule.UnscheduledPlan;

/** What the front ends list, sort and filter of a flow of any class. */
public record FlowFacts(Problem problem, Schedule schedule, int index) {
  public AnyFlow flow() {
    return problem.allFlows().get(index);
  }

  public boolean isScheduled() {
    return index < problem.flows().size();
  }

  public boolean isAdmitted() {
    return schedule.isAdmitted(index);
  }

  /** Empty unless it is scheduled and admitted. */
  public Optional<FlowPlan> plan() {
    return isScheduled() && schedule.outcomes().get(index) instanceof FlowPlan plan
        ? Optional.of(plan)
        : Optional.empty();
  }

  /** The one that all its frames have, if that is settled. */
  public Optional<Integer> priority() {
    return flow() instanceof UnscheduledFlow flow
        ? schedule
            .unscheduledPlan(index)
            .map(UnscheduledPlan::priority)
            .or(() -> flow.priority().stream().boxed().findFirst())
        : Optional.of(problem.flows().get(index).priority()).filter(priority -> priority > 0);
  }

  /** Such as "class rc, priority 3". */
  public String service() {
    return "class "
        + flow().trafficClass().id()
        + priority().map(priority -> ", priority " + priority).orElse("");
  }

  /** Empty if the spec gives none. */
  public Optional<Integer> size() {
    return Optional.of(flow().size()).filter(bytes -> bytes > 0);
  }

  public Time period() {
    return flow() instanceof UnscheduledFlow flow
        ? Time.ofPicos(problem, flow.periodPicos())
        : Time.ofSlots(problem, problem.flows().get(index).period());
  }

  public int packetsPerPeriod() {
    return flow() instanceof Flow flow ? flow.packetsPerPeriod() : 1;
  }

  /** Of an unscheduled flow's releases. */
  public Optional<Time> jitter() {
    return flow() instanceof UnscheduledFlow flow
        ? Optional.of(Time.ofPicos(problem, flow.jitterPicos()))
        : Optional.empty();
  }

  /** Best effort has none. */
  public Optional<Time> deadline() {
    if (flow() instanceof UnscheduledFlow flow) {
      return flow.trafficClass().isBounded()
          ? Optional.of(Time.ofPicos(problem, flow.deadlinePicos()))
          : Optional.empty();
    }
    return Optional.of(Time.ofSlots(problem, Math.max(0, problem.flows().get(index).deadline())));
  }

  /** Of an unscheduled flow, its greatest bound. Empty if it is rejected, or best effort. */
  public Optional<Time> latency() {
    return plan()
        .map(plan -> Time.ofSlots(problem, plan.delivery()))
        .or(() -> bounds().stream().max(Comparator.comparingLong(Time::nanos)));
  }

  /** For each destination, in the flow's order; none unless it is admitted by its bounds. */
  public List<Time> bounds() {
    return schedule
        .unscheduledPlan(index)
        .map(UnscheduledPlan::boundsNanos)
        .orElse(List.of())
        .stream()
        .map(nanos -> Time.ofNanos(problem, nanos))
        .toList();
  }

  /** The latency for a column that has all classes, so a bound is marked as one. */
  public String latencyText() {
    return latency()
        .map(time -> isScheduled() ? time.text() : time.asBound())
        .orElse(isAdmitted() ? "no bound" : "rejected");
  }

  public Optional<Time> slack() {
    return latency().map(latency -> deadline().orElseThrow().minus(latency));
  }

  /** The latency as a share of the deadline; 0 without one. */
  public double deadlineUsed() {
    return latency()
        .map(latency -> latency.inSlots() / deadline().orElseThrow().inSlots())
        .orElse(0.0);
  }

  /** The slot of an admitted scheduled flow's first release. */
  public Optional<Integer> release() {
    return plan().map(plan -> plan.release(problem.flows().get(index)));
  }

  /** Those that its frames take, each once, or if it is rejected, those that are in its way. */
  public List<Integer> links() {
    return schedule
        .rejection(index)
        .map(Rejection::bottleneck)
        .orElseGet(() -> schedule.routes(index).stream().flatMap(List::stream).distinct().toList());
  }

  public boolean touches(int node) {
    return flow().source() == node
        || flow().destinations().contains(node)
        || links().stream()
            .map(problem.links()::get)
            .anyMatch(link -> link.from() == node || link.to() == node);
  }
}
