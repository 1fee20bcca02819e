package org.ttestudio.devices.deployment;

import java.util.List;
import java.util.Map;
import org.ttestudio.engine.Measures;
import org.ttestudio.engine.devices.Dispatch;
import org.ttestudio.engine.devices.Hop;
import org.ttestudio.engine.devices.SpanningTree;
import org.ttestudio.engine.devices.Vlans;
import org.ttestudio.engine.devices.Wire;
import org.ttestudio.engine.problem.Flow;
import org.ttestudio.engine.problem.Problem;
import org.ttestudio.engine.schedule.FlowPlan;
import org.ttestudio.io.folder.Installation;

/**
 * A dispatch in the devices' own terms.
 *
 * @param hasCopies whether any scheduled flow is sent as several
 * @param passages of the unscheduled flows, by link
 */
public record Deployment(
    Problem problem,
    Installation installation,
    Dispatch dispatch,
    SpanningTree tree,
    Measures measures,
    boolean hasCopies,
    Map<Integer, List<Passage>> passages) {
  public static final int SEQUENCE_NUMBERS = 1 << 16;

  public Vlans vlans() {
    return dispatch.vlans();
  }

  /** Time 0 of the schedule on the network's clock. */
  public long epochNanos() {
    return installation.baseTimeNanos().orElse(0);
  }

  /**
   * The most bytes of a frame of the hop's flow. One without a size may have what fits its windows
   * on all its links: a larger one would block its queue for good.
   */
  public int bytes(Hop hop) {
    long bytes = problem.frameSize(flow(hop));
    return (int)
        Math.max(
            Wire.SMALLEST_FRAME, bytes == 0 ? Math.min(problem.mtu(), room(hop.flow())) : bytes);
  }

  /** The largest frame that fits the flow's slots on all its links. */
  public long room(int flow) {
    return plan(flow).routes().stream()
        .flatMap(List::stream)
        .mapToLong(link -> bytesIn(link, wireNanos(flow, link)))
        .min()
        .orElseThrow();
  }

  /** What the flow's slots leave for the wire: its hold and its transit must both suffice. */
  double wireNanos(int flow, int link) {
    long delay = problem.links().get(link).latencyPicos() + problem.precisionPicos();
    return Math.min(
            (double) nanos(measures.hold(flow, link)),
            nanos(measures.transit(flow, link)) - delay / 1e3)
        - problem.marginPicos() / 1e3;
  }

  /** Whether the flow has no size, and its slots on some link are too short for any frame. */
  boolean fitsNoFrame(int flow) {
    return problem.flows().get(flow).size() == 0 && room(flow) < Wire.SMALLEST_FRAME;
  }

  /** The largest frame that the link sends in that time. */
  public long bytesIn(int link, double nanos) {
    return Wire.frameBytes(nanos * problem.links().get(link).bitsPerSecond() / 1e9);
  }

  /** How long a frame keeps the link busy, rounded up. */
  public long nanosFor(int link, int bytes) {
    return Wire.nanos(Wire.bits(bytes), problem.links().get(link));
  }

  /** What the frame leaves of its window. One without a size is taken to be as short as any. */
  public long spareNanos(Hop hop) {
    return nanos(hop.hold()) - nanosFor(hop.link(), problem.frameSize(flow(hop)));
  }

  /** In whole nanoseconds, rounded down. */
  public long marginNanos() {
    return problem.marginPicos() / 1000;
  }

  public FlowPlan plan(int flow) {
    return (FlowPlan) dispatch.schedule().outcomes().get(flow);
  }

  public Flow flow(Hop hop) {
    return problem.flows().get(hop.flow());
  }

  public String address(Hop hop) {
    return installation.flowAddresses().get(hop.flow());
  }

  public int vlan(Hop hop) {
    FlowPlan plan = plan(hop.flow());
    return vlans().id(hop.flow(), plan.route(hop.frame() % plan.frames()));
  }

  /** When the hop's packet is first released. */
  public long release(Hop hop) {
    FlowPlan plan = plan(hop.flow());
    return plan.release(flow(hop)) + flow(hop).releaseOf(plan.packet(hop.frame()));
  }

  /**
   * Whether a receiver needs a number in each frame. It does not where packets have one frame and
   * no copy, and each arrives, whatever the clocks' error, after the one before is handed over.
   */
  public boolean isNumbered(int index) {
    Flow flow = problem.flows().get(index);
    long sparePicos =
        1000 * nanos(flow.period() / flow.packetsPerPeriod() - plan(index).delivery())
            - problem.precisionPicos();
    // Only its time on the wire makes a frame arrive after the instant of its release.
    return plan(index).fragments() > 1
        || flow.copies() > 1
        || sparePicos < 0
        || (sparePicos == 0 && fitsNoFrame(index));
  }

  /**
   * Whether the spec has such flows, admitted or not. Without any, the files say nothing of them.
   */
  public boolean hasUnscheduled() {
    return !problem.unscheduled().isEmpty();
  }

  /** At the far end of the passage's link, by that device's clock. */
  public long jitterAfterPicos(Passage passage) {
    return 1000 * (passage.jitterAfterNanos() + precisionNanos());
  }

  /** Rounded up. */
  public long precisionNanos() {
    return Rounding.dividedUp(problem.precisionPicos(), 1000);
  }

  public long nanos(long slots) {
    return slots * problem.slotNanos();
  }
}
