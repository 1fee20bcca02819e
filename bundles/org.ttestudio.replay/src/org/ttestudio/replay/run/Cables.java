package org.ttestudio.replay.run;

import java.util.HashMap;
import java.util.Map;
import org.ttestudio.engine.problem.Problem;

/**
 * Holds what enters a switch to what its cable can bring. Passes offer stray frames on top of the
 * real ones, which would fill a buffer faster than any cable could. That matters only where a
 * window takes several frames, so there is a leaky bucket for each link and each flow with
 * fragments.
 */
final class Cables {
  /** A frame and two on top of it. Frames that have really crossed a wire never need a second. */
  private static final int DEPTH = 3;

  private record Inflow(int link, int flow) {}

  private final Network network;

  /** When each bucket will be empty, by the clock of the link's far end. */
  private final Map<Inflow, Long> drained = new HashMap<>();

  Cables(Network network) {
    this.network = network;
  }

  boolean canBring(Frame frame, int link, long now) {
    return !isLimited(frame, link)
        || drainedWith(frame, link, now) - now <= DEPTH * network.wires.busy(frame.bytes(), link);
  }

  /** Counts a frame that has passed policing. */
  void bring(Frame frame, int link, long now) {
    if (isLimited(frame, link)) {
      drained.put(new Inflow(link, frame.flow()), drainedWith(frame, link, now));
    }
  }

  private boolean isLimited(Frame frame, int link) {
    Problem problem = network.problem;
    return problem.fragments(problem.flows().get(frame.flow())) > 1
        && problem.nodes().get(network.to(link)).forwards();
  }

  private long drainedWith(Frame frame, int link, long now) {
    return Math.max(now, drained.getOrDefault(new Inflow(link, frame.flow()), now))
        + network.wires.busy(frame.bytes(), link);
  }
}
