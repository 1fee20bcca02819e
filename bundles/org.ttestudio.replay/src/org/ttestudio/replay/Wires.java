package org.ttestudio.replay;

import org.ttestudio.engine.problem.Link;
import org.ttestudio.engine.problem.Problem;

/**
 * How long frames take on links, in whole nanoseconds. A frame without a size, 0 bytes here, is as
 * long as its slots allow.
 */
record Wires(Problem problem) {
  static final int SMALLEST_FRAME = 64;
  static final int VLAN_TAG = 4;

  private static final int PREAMBLE = 8;
  private static final int PREAMBLE_AND_GAP = 20;

  /** The time for which the frame keeps the link busy. */
  long busy(int bytes, int link) {
    return nanos(busyPicos(bytes, link));
  }

  /** The time until the next node has it, at the link's full latency or at none. */
  long crossing(int bytes, int link, boolean slow) {
    long busy = busyPicos(bytes, link);
    return nanos(
        slow
            ? busy + problem.links().get(link).latencyPicos()
            : Math.min(busy, picos(Math.max(SMALLEST_FRAME, bytes) + PREAMBLE, link)));
  }

  /** The time until a switch that cuts through has enough of the frame to pass it on. */
  long header(int bytes, int link, boolean slow) {
    Link wire = problem.links().get(link);
    long picos = picos(problem.nodes().get(wire.to()).cutThroughBytes(), link);
    return Math.min(crossing(bytes, link, slow), nanos(picos + (slow ? wire.latencyPicos() : 0)));
  }

  /** Whether a frame that comes by one link may leave by the other before all of it has come. */
  boolean cutsThrough(int link, int next) {
    Link wire = problem.links().get(link);
    return problem.nodes().get(wire.to()).cutThroughBytes() > 0
        && wire.bitsPerSecond() == problem.links().get(next).bitsPerSecond();
  }

  /** Of each frame of the flow. */
  int bytes(int flow) {
    int size = problem.frameSize(problem.flows().get(flow));
    return size == 0 ? 0 : Math.max(SMALLEST_FRAME, size);
  }

  /** The most by which two clocks differ. */
  long precision() {
    return problem.precisionPicos() / 1000;
  }

  private long busyPicos(int bytes, int link) {
    if (bytes > 0) {
      return picos(bytes + PREAMBLE_AND_GAP, link);
    }
    long margin = problem.marginPicos();
    long delay = margin + problem.links().get(link).latencyPicos() + problem.precisionPicos();
    return Math.min(restOfSlot(margin), restOfSlot(delay));
  }

  private long restOfSlot(long picos) {
    long slot = 1000 * problem.slotNanos();
    return picos == 0 ? slot : Math.floorMod(-picos, slot);
  }

  private long picos(long bytes, int link) {
    return -Math.floorDiv(
        -8 * bytes * 1_000_000_000_000L, problem.links().get(link).bitsPerSecond());
  }

  private static long nanos(long picos) {
    return -Math.floorDiv(-picos, 1000);
  }
}
