package org.ttestudio.devices;

import org.ttestudio.engine.Measures;
import org.ttestudio.engine.devices.Hop;
import org.ttestudio.engine.dispatch.Dispatch;
import org.ttestudio.engine.problem.Flow;
import org.ttestudio.engine.problem.Problem;
import org.ttestudio.engine.schedule.FlowPlan;
import org.ttestudio.io.folder.Installation;

/** A dispatch in the devices' own terms. */
record Deployment(
    Problem problem,
    Installation installation,
    Dispatch dispatch,
    SpanningTree tree,
    Vlans vlans,
    Measures measures) {
  /** Time 0 of the schedule on the network's clock. */
  long epochNanos() {
    return installation.baseTimeNanos().orElse(0);
  }

  /** The bytes of each frame of the hop's flow. One without a size may be as large as any. */
  int bytes(Hop hop) {
    int size = problem.frameSize(flow(hop));
    return Math.max(64, size == 0 ? problem.mtu() : size);
  }

  FlowPlan plan(int flow) {
    return (FlowPlan) dispatch.schedule().outcomes().get(flow);
  }

  Flow flow(Hop hop) {
    return problem.flows().get(hop.flow());
  }

  String address(Hop hop) {
    return installation.flowAddresses().get(hop.flow());
  }

  int vlan(Hop hop) {
    FlowPlan plan = plan(hop.flow());
    return vlans.id(hop.flow(), plan.route(hop.frame() % plan.frames()));
  }

  /** When the hop's packet is first released. */
  long release(Hop hop) {
    FlowPlan plan = plan(hop.flow());
    return plan.release(flow(hop)) + flow(hop).releaseOf(hop.frame() / plan.fragments());
  }

  /**
   * Whether a receiver needs a number in each frame. It does not where packets have one frame, and
   * each arrives, whatever the clocks' error, after the one before is handed over.
   */
  boolean isNumbered(int index) {
    Flow flow = problem.flows().get(index);
    return plan(index).fragments() > 1
        || 1000 * nanos(plan(index).delivery()) + problem.precisionPicos()
            > 1000 * nanos(flow.period() / flow.packetsPerPeriod());
  }

  long nanos(long slots) {
    return slots * problem.slotNanos();
  }
}
