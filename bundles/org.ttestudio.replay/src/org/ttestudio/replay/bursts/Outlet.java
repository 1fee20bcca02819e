package org.ttestudio.replay.bursts;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ttestudio.engine.problem.Link;
import org.ttestudio.engine.problem.Problem;
import org.ttestudio.replay.device.Gates;
import org.ttestudio.replay.device.Shaper;
import org.ttestudio.replay.device.Windows;
import org.ttestudio.replay.run.Network;
import org.ttestudio.replay.run.Wires;

/**
 * What the port of one link offers to unscheduled frames. Trials share it, and do not change it.
 */
final class Outlet {
  static final double PICOS_PER_SECOND = 1e12;

  /** Those of clock synchronisation in 125 ms, less the preamble and the gap. */
  private static final int SYNC_BYTES = 512 - Wires.PREAMBLE_AND_GAP;

  private static final int SYNC_PRIORITY = 7;

  /** One queue. */
  record Lane(Gaps onTime, Gaps late, @Nullable Shaper shaper, long backlog) {
    Gaps gaps(boolean opensLate) {
      return opensLate ? late : onTime;
    }
  }

  final int link;
  final int node;
  final Link wire;

  /** Those of the flows that are sent. */
  final List<Hop> hops = new ArrayList<>();

  /** The longest frame of undeclared traffic; 0 if there is none. */
  final int otherBytes;

  /** The same for clock synchronisation. */
  final int syncBytes;

  final int syncQueue;

  /** Bit q is set if scheduled frames use queue q. */
  final int scheduled;

  private final Network network;
  private final List<Lane> lanes = new ArrayList<>();
  private final boolean looksAhead;

  Outlet(Network network, int link, int scheduled, boolean carriesOthers) {
    this.network = network;
    this.link = link;
    this.scheduled = scheduled;
    Problem problem = network.problem;
    node = network.from(link);
    wire = problem.links().get(link);
    for (int queue = 0; queue < Gates.QUEUES; queue++) {
      Windows windows = network.gates(link).windows(queue);
      Gaps onTime = new Gaps(windows, 0);
      lanes.add(
          new Lane(
              onTime,
              problem.marginPicos() == 0 ? onTime : new Gaps(windows, problem.marginPicos()),
              network.shaper(link, queue).orElse(null),
              network.backlog(link, queue)));
    }
    int guardBand = problem.nodes().get(node).guardBandBytes();
    looksAhead = guardBand == 0;
    int most = looksAhead || scheduled == 0 ? problem.mtu() : Math.min(guardBand, problem.mtu());
    boolean undeclared = problem.otherTraffic().undeclared();
    otherBytes = undeclared && carriesOthers ? most : 0;
    int control = network.queue(link, SYNC_PRIORITY);
    syncQueue = (scheduled >> control & 1) == 1 ? 0 : control;
    int sync = Math.min(most, SYNC_BYTES);
    syncBytes = undeclared && lane(syncQueue).late().fits(needed(sync)) ? sync : 0;
  }

  Lane lane(int queue) {
    return lanes.get(queue);
  }

  /** The lowest queue with a flow that has a bound; above all queues if there is none. */
  int lowestBoundedQueue() {
    return hops.stream()
        .filter(hop -> hop.sender.isBounded())
        .mapToInt(hop -> hop.way.queue)
        .min()
        .orElse(Gates.QUEUES);
  }

  long busy(int bytes) {
    return network.wires.picosAtLeast(bytes + Wires.PREAMBLE_AND_GAP, link);
  }

  /** For how long the gate must stay open. */
  long needed(int bytes) {
    return looksAhead ? busy(bytes) : 1;
  }

  /**
   * The longest frame of undeclared traffic that may start while its gate is open for that long; 0
   * if there is none.
   */
  int otherBytesWithin(long open) {
    if (open >= needed(otherBytes)) {
      return otherBytes;
    }
    long bytes = open / (network.wires.picosAtLeast(1, link) + 1) - Wires.PREAMBLE_AND_GAP;
    return bytes < Wires.SMALLEST_FRAME ? 0 : (int) bytes;
  }

  /** The bits of credit that a frame costs. */
  double cost(Shaper shaper, int bytes) {
    double fall =
        shaper.sendSlope().isPresent()
            ? -shaper.sendSlope().getAsLong()
            : wire.bitsPerSecond() - shaper.idleSlope();
    return (bytes + Wires.PREAMBLE_AND_GAP - shaper.uncounted())
        * Byte.SIZE
        * fall
        / wire.bitsPerSecond();
  }

  /** The time in which the queue sends a frame and earns its credit back. */
  double turn(int queue, int bytes) {
    Shaper shaper = lane(queue).shaper();
    return shaper == null
        ? busy(bytes)
        : busy(bytes - shaper.uncounted())
            + Math.max(0, cost(shaper, bytes)) * PICOS_PER_SECOND / shaper.idleSlope();
  }
}
