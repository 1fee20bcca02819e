package org.ttestudio.devices;

import java.util.List;
import java.util.stream.IntStream;
import org.ttestudio.engine.devices.Hop;
import org.ttestudio.engine.devices.Shortfall;
import org.ttestudio.engine.dispatch.Dispatch;
import org.ttestudio.engine.problem.Flow;
import org.ttestudio.engine.problem.Problem;
import org.ttestudio.engine.schedule.FlowPlan;
import org.ttestudio.io.folder.Installation;

/**
 * A dispatch in the devices' own terms. Flows have an address each, so all can count their routes'
 * VLANs from the same first id.
 */
record Deployment(Problem problem, Installation installation, Dispatch dispatch) {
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
    return installation.firstVlan() + plan.route(hop.frame() % plan.frames());
  }

  /** When the hop's packet is first released. */
  long release(Hop hop) {
    FlowPlan plan = plan(hop.flow());
    return plan.release(flow(hop)) + flow(hop).releaseOf(hop.frame() / plan.fragments());
  }

  long nanos(long slots) {
    return slots * problem.slotNanos();
  }

  /** The flows with more routes than there are VLAN ids. */
  List<Shortfall> vlanShortfalls() {
    int ids = installation.lastVlan() - installation.firstVlan() + 1;
    return IntStream.range(0, problem.flows().size())
        .filter(
            flow ->
                dispatch.schedule().outcomes().get(flow) instanceof FlowPlan plan
                    && plan.routes().size() > ids)
        .mapToObj(
            flow ->
                new Shortfall(
                    problem.flows().get(flow).source(),
                    "flow "
                        + problem.flows().get(flow).name()
                        + " needs "
                        + plan(flow).routes().size()
                        + " VLAN ids, one for each route, and the range has "
                        + ids
                        + "; widen 'vlans', or give the flow a route"))
        .toList();
  }
}
