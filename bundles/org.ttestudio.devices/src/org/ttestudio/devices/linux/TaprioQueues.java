package org.ttestudio.devices.linux;

import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ttestudio.devices.deployment.Deployment;
import org.ttestudio.devices.deployment.Device;
import org.ttestudio.devices.deployment.Rounding;
import org.ttestudio.engine.devices.GateList;
import org.ttestudio.engine.devices.PortPlan;
import org.ttestudio.engine.devices.Wire;
import org.ttestudio.engine.problem.DeviceLimits;
import org.ttestudio.io.folder.Installation.Port;

/**
 * The qdiscs that give a port its gates and its strict priority.
 *
 * <p>In software, all that is not scheduled shares taprio's class 0, in which a prio qdisc sorts
 * it. Taprio cannot do that: before Linux 6.3 it serves the lowest queue first. Most kernels also
 * lose a frame of a shaper that is taprio's own child.
 */
final class TaprioQueues {
  private static final String ROOT = "100";
  private static final String BANDS = "200";
  private static final int SOCKET_PRIORITIES = 16;

  /** The frames that a queue holds, unless it is told otherwise. */
  private static final int USUAL_LENGTH = 1000;

  /** Only a root may have this. It makes the qdiscs count a frame's time on the wire. */
  private static final String WHOLE_FRAMES =
      " stab overhead " + (TcScript.TAG_AND_CHECKSUM + TcScript.PREAMBLE_AND_GAP);

  private final Device device;
  private final DeviceLimits limits;
  private final TcScript script;

  TaprioQueues(Device device, TcScript script) {
    this.device = device;
    this.script = script;
    limits = device.node.limits();
  }

  /** The class under which a queue's shaper goes. */
  static String parent(Device device, int queue) {
    return device.model().offload()
        ? ROOT + ":" + (queue + 1)
        : BANDS + ":" + (device.node.limits().queues() - queue);
  }

  /** A port that refuses its qdiscs does not keep the others from getting theirs. */
  void write(Port port) {
    PortPlan plan = device.plan(port);
    if (!plan.isGated() && plan.classQueues().isEmpty()) {
      return;
    }
    script.section(
        "The " + (plan.isGated() ? "gates" : "queues") + " to " + device.neighbour(port) + ".");
    script.line("await " + TcScript.quoted(port));
    writeLength(port);
    boolean hasBands = !plan.classQueues().isEmpty() && !device.model().offload();
    if (plan.isGated()) {
      script.lines(gates(port, hasBands));
      if (hasBands) {
        script.line(qdisc(port, ROOT + ":1", BANDS) + bands());
        script.line("# A new child stops the gates.");
        script.lines(gates(port, true));
      }
    } else if (hasBands) {
      script.line(qdisc(port, "root", BANDS) + WHOLE_FRAMES + bands());
    } else {
      script.lines(
          List.of(
              qdisc(port, "root", ROOT) + " mqprio num_tc " + limits.queues(),
              byPriority("map", limits::queueOf),
              queues(),
              "hw 1 || status=1"));
    }
  }

  /** A new qdisc takes the length of its queues from the port. */
  private void writeLength(Port port) {
    long frames =
        device.plan(port).classQueues().stream()
            .mapToLong(queue -> Rounding.dividedUp(queue.backlogBytes(), Wire.SMALLEST_FRAME))
            .max()
            .orElse(0);
    if (frames > USUAL_LENGTH) {
      script.line("ip link set " + TcScript.dev(port) + " txqueuelen " + frames);
    }
  }

  private List<String> gates(Port port, boolean hasBands) {
    Deployment deployment = device.deployment;
    GateList gates = device.gates(port);
    Set<Integer> scheduled = device.plan(port).priorities();
    List<String> command = new ArrayList<>();
    command.add(
        qdisc(port, "root", ROOT)
            + (hasBands ? WHOLE_FRAMES : "")
            + " taprio num_tc "
            + limits.queues());
    command.add(
        byPriority(
            "map",
            priority -> hasBands && !scheduled.contains(priority) ? 0 : limits.queueOf(priority)));
    command.add(queues());
    command.add(
        "base-time " + device.baseNanos(port) + " cycle-time " + deployment.nanos(gates.cycle()));
    for (GateList.Entry entry : gates.entries()) {
      command.add(
          "sched-entry S "
              + HexFormat.of().toHexDigits((byte) entry.open())
              + " "
              + deployment.nanos(entry.slots()));
    }
    command.add((device.model().offload() ? "flags 0x2" : "clockid CLOCK_TAI") + " || status=1");
    return command;
  }

  /** Band 0 is served first. */
  private String bands() {
    return " prio bands "
        + limits.queues()
        + byPriority(" priomap", priority -> limits.queues() - 1 - limits.queueOf(priority))
        + " || status=1";
  }

  private String queues() {
    return IntStream.range(0, limits.queues())
        .mapToObj(queue -> " 1@" + queue)
        .collect(Collectors.joining("", "queues", ""));
  }

  /** Linux has more priorities than Ethernet; those count as 0. */
  private static String byPriority(String word, IntUnaryOperator value) {
    return IntStream.range(0, SOCKET_PRIORITIES)
        .mapToObj(each -> " " + value.applyAsInt(each < DeviceLimits.PRIORITIES ? each : 0))
        .collect(Collectors.joining("", word, ""));
  }

  private static String qdisc(Port port, String parent, String handle) {
    return "tc qdisc replace " + TcScript.dev(port) + " parent " + parent + " handle " + handle;
  }
}
