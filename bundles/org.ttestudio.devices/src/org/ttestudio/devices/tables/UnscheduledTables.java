package org.ttestudio.devices.tables;

import java.util.List;
import org.ttestudio.devices.deployment.Device;
import org.ttestudio.devices.deployment.Meter;
import org.ttestudio.devices.deployment.Passage;
import org.ttestudio.devices.deployment.Rounding;
import org.ttestudio.devices.deployment.TaggedStream;
import org.ttestudio.engine.devices.ClassQueue;
import org.ttestudio.engine.devices.Wire;
import org.ttestudio.io.folder.Installation.Port;

/**
 * A device's tables for rate-constrained, shaped and best-effort flows. A spec without such flows
 * has none.
 */
final class UnscheduledTables {
  private static final long NANOSECOND = 1000;
  private static final ClassQueue.Shaper NO_SHAPER = new ClassQueue.Shaper(0, 0, 0);
  private static final Meter NO_METER = new Meter(0, 0);

  private final Device device;

  UnscheduledTables(Device device) {
    this.device = device;
  }

  List<Table> ofPorts() {
    return device.deployment.hasUnscheduled() ? List.of(queues(), policing()) : List.of();
  }

  List<Table> ofApplications() {
    return device.deployment.hasUnscheduled() ? List.of(send(), receive()) : List.of();
  }

  private Table queues() {
    Table table =
        new Table(
            "queues",
            List.of(
                "port",
                "priority",
                "queue",
                "class",
                "bytes",
                "backlogBytes",
                "slopeBps",
                "highCreditBits",
                "lowCreditBits"));
    for (Port port : device.ports) {
      for (ClassQueue queue : device.plan(port).classQueues()) {
        ClassQueue.Shaper shaper = queue.shaper().orElse(NO_SHAPER);
        table.add(
            port.name(),
            queue.priority(),
            device.node.limits().queueOf(queue.priority()),
            queue.serves().id(),
            Math.max(Wire.SMALLEST_FRAME, queue.largestFrame()),
            queue.backlogBytes(),
            shaper.bitsPerSecond(),
            shaper.highCreditBits(),
            shaper.lowCreditBits());
      }
    }
    return table;
  }

  /** Its times are rounded in the sender's favour. */
  private Table policing() {
    Table table =
        new Table(
            "policing",
            List.of(
                "port",
                "flow",
                "class",
                "address",
                "vlan",
                "priority",
                "bytes",
                "fragments",
                "bagNs",
                "jitterNs",
                "rateBps",
                "burstBytes"));
    for (Port port : device.node.forwards() ? device.ports : List.<Port>of()) {
      for (Passage passage : device.passagesIn(port)) {
        TaggedStream stream = passage.stream();
        Meter meter = passage.isMetered() ? Meter.afterLink(device.deployment, passage) : NO_METER;
        table.add(
            port.name(),
            stream.flow(),
            passage.flow().trafficClass().id(),
            stream.address(),
            stream.vlan(),
            stream.priority(),
            passage.bytes(),
            passage.fragments(),
            passage.flow().periodPicos() / NANOSECOND,
            passage.flow().trafficClass().isBounded()
                ? passage.jitterAfterNanos() + device.deployment.precisionNanos()
                : 0,
            meter.bitsPerSecond(),
            meter.burstBytes());
      }
    }
    return table;
  }

  /** Its times are rounded so that a sender that keeps to them keeps to its flow. */
  private Table send() {
    Table table =
        new Table(
            "sendUnscheduled",
            List.of(
                "flow",
                "class",
                "copy",
                "port",
                "address",
                "vlan",
                "priority",
                "bytes",
                "fragments",
                "bagNs",
                "jitterNs",
                "numbered"));
    for (Device.Exit exit : device.sendingUnscheduled()) {
      Passage passage = exit.passage();
      TaggedStream stream = passage.stream();
      table.add(
          stream.flow(),
          passage.flow().trafficClass().id(),
          passage.copy(),
          exit.port().name(),
          stream.address(),
          stream.vlan(),
          stream.priority(),
          passage.bytes(),
          passage.fragments(),
          bagNanos(passage),
          passage.flow().jitterPicos() / NANOSECOND,
          passage.isNumbered());
    }
    return table;
  }

  /** No copy comes before the release, and none after the bound. */
  private Table receive() {
    Table table =
        new Table(
            "receiveUnscheduled",
            List.of(
                "flow",
                "class",
                "address",
                "vlans",
                "fragments",
                "bagNs",
                "boundNs",
                "numbered",
                "copies",
                "duplicateNs"));
    for (List<Passage> copies : device.receivingUnscheduled()) {
      Passage any = copies.get(0);
      long bound = any.boundNanos(device.index);
      table.add(
          any.flow().name(),
          any.flow().trafficClass().id(),
          any.stream().address(),
          copies.stream().map(copy -> copy.stream().vlan()).distinct().sorted().toList(),
          any.fragments(),
          bagNanos(any),
          bound,
          any.isNumbered(),
          copies.size(),
          copies.size() == 1 || bound == 0 ? 0 : bound + device.deployment.precisionNanos());
    }
    return table;
  }

  private static long bagNanos(Passage passage) {
    return Rounding.dividedUp(passage.flow().periodPicos(), NANOSECOND);
  }
}
