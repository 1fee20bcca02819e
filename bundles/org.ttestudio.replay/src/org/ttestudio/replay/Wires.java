package org.ttestudio.replay;

import org.ttestudio.engine.problem.Link;
import org.ttestudio.engine.problem.Problem;

/** How long frames take on links, in whole nanoseconds. */
record Wires(Problem problem) {

  /** The time for which the frame keeps the link busy. */
  long busy(int flow, int link) {
    return nanos(picos(flow, link, 20));
  }

  /** The time until the next node has it, at the link's full latency or at none. */
  long crossing(int flow, int link, boolean slow) {
    return nanos(
        slow
            ? picos(flow, link, 20) + problem.links().get(link).latencyPicos()
            : picos(flow, link, 8));
  }

  /** The time until a switch that cuts through has enough of the frame to pass it on. */
  long header(int flow, int link, boolean slow) {
    Link wire = problem.links().get(link);
    long bits = 8L * problem.nodes().get(wire.to()).cutThroughBytes();
    long picos = -Math.floorDiv(-bits * 1_000_000_000_000L, wire.bitsPerSecond());
    return Math.min(crossing(flow, link, slow), nanos(picos + (slow ? wire.latencyPicos() : 0)));
  }

  /** Whether a frame that comes by one link may leave by the other before all of it has come. */
  boolean cutsThrough(int link, int next) {
    Link wire = problem.links().get(link);
    return problem.nodes().get(wire.to()).cutThroughBytes() > 0
        && wire.bitsPerSecond() == problem.links().get(next).bitsPerSecond();
  }

  int bytes(int flow) {
    int size = problem.frameSize(problem.flows().get(flow));
    return size == 0 ? 0 : Math.max(64, size);
  }

  private long picos(int flow, int link, int overhead) {
    long bits = bytes(flow) == 0 ? 0 : 8L * (bytes(flow) + overhead);
    return -Math.floorDiv(-bits * 1_000_000_000_000L, problem.links().get(link).bitsPerSecond());
  }

  private static long nanos(long picos) {
    return -Math.floorDiv(-picos, 1000);
  }
}
