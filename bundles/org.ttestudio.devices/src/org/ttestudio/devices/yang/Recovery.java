package org.ttestudio.devices.yang;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.ttestudio.devices.deployment.Deployment;
import org.ttestudio.devices.deployment.Device;
import org.ttestudio.devices.deployment.Passage;
import org.ttestudio.devices.deployment.Reception;
import org.ttestudio.devices.deployment.Rounding;
import org.ttestudio.engine.problem.Flow;
import org.ttestudio.engine.problem.UnscheduledFlow;
import org.ttestudio.io.folder.Installation.Port;

/**
 * A flow whose duplicates an end system drops by IEEE 802.1CB.
 *
 * @param vlans by port, those in which its copies come
 * @param longestGapNanos and {@code shortestGapNanos}: between two packets' releases, jitter aside
 * @param underWayNanos how long after that a packet may arrive
 */
record Recovery(
    String address,
    Map<Port, List<Integer>> vlans,
    int fragments,
    long longestGapNanos,
    long shortestGapNanos,
    long underWayNanos) {
  private static final long MILLISECOND = 1_000_000;

  /** Beyond half of the sequence numbers, ahead cannot be told from behind. */
  private static final int LONGEST_HISTORY = Deployment.SEQUENCE_NUMBERS / 2 - 1;

  static List<Recovery> of(Device device) {
    return Stream.concat(
            Reception.of(device).stream()
                .filter(each -> each.plan().copies() > 1)
                .map(each -> of(device, each)),
            device.receivingUnscheduled().stream()
                .map(copies -> copies.get(0))
                .filter(any -> any.flow().copies() > 1 && any.flow().trafficClass().isBounded())
                .map(any -> of(device, any)))
        .toList();
  }

  private static Recovery of(Device device, Reception reception) {
    Deployment deployment = device.deployment;
    Flow flow = reception.flow();
    return new Recovery(
        deployment.address(reception.hops().get(0)),
        vlans(device, reception.index()),
        reception.plan().fragments(),
        deployment.nanos(Rounding.dividedUp(flow.period(), flow.packetsPerPeriod())),
        deployment.nanos(Math.max(1, flow.period() / flow.packetsPerPeriod())),
        deployment.nanos(reception.plan().delivery()) + deployment.precisionNanos());
  }

  private static Recovery of(Device device, Passage any) {
    UnscheduledFlow flow = any.flow();
    return new Recovery(
        any.stream().address(),
        vlans(device, any.crossing().flow()),
        any.fragments(),
        Rounding.dividedUp(flow.periodPicos(), 1000),
        Math.max(1, flow.periodPicos() / 1000),
        Rounding.dividedUp(flow.jitterPicos(), 1000)
            + any.boundNanos(device.index)
            + device.deployment.precisionNanos());
  }

  private static Map<Port, List<Integer>> vlans(Device device, int flow) {
    Map<Port, List<Integer>> vlans = new LinkedHashMap<>();
    for (Port port : device.ports) {
      List<Integer> own =
          device.streamsIn(port).stream()
              .filter(each -> each.flow() == flow)
              .map(each -> each.stream().vlan())
              .distinct()
              .toList();
      if (!own.isEmpty()) {
        vlans.put(port, own);
      }
    }
    return vlans;
  }

  /**
   * After how long a silence the function takes any number: longer than any pause of a flow that
   * sends all it may, with a millisecond for the timer's tick.
   */
  long resetMillis() {
    return 1 + Rounding.dividedUp(longestGapNanos + underWayNanos, MILLISECOND);
  }

  /**
   * The frames that may be sent, or be under way, before the reset. So no good frame is out of
   * range, however many before it are lost or overtaken.
   */
  long historyLength() {
    long span = resetMillis() * MILLISECOND + underWayNanos;
    return Math.min(LONGEST_HISTORY, fragments * (span / shortestGapNanos + 2));
  }
}
