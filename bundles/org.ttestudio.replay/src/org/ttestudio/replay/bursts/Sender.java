package org.ttestudio.replay.bursts;

import java.util.ArrayList;
import java.util.List;
import org.ttestudio.engine.problem.Problem;
import org.ttestudio.engine.problem.UnscheduledFlow;
import org.ttestudio.replay.run.Wires;

/** An unscheduled flow, with the hops that the files give it. */
final class Sender {
  static final int MOST_FRAGMENTS = 20_000;

  /** Among the unscheduled flows. */
  final int index;

  final UnscheduledFlow flow;
  final int fragments;

  /** Those of a packet that a trial sends. */
  final int sentFragments;

  /** Of its longest frame. */
  final int bytes;

  /** The first hop of each copy; several where a tree branches at the source. */
  final List<Hop> starts = new ArrayList<>();

  /** All of them; none if its frames go astray. */
  final List<Hop> hops = new ArrayList<>();

  /** The hops that bring a copy to a destination. */
  final List<Hop> ends = new ArrayList<>();

  Sender(Problem problem, int index) {
    this.index = index;

    flow = problem.unscheduled().get(index);
    fragments = problem.fragments(flow);
    sentFragments = Math.min(fragments, MOST_FRAGMENTS);
    bytes = Math.max(Wires.SMALLEST_FRAME, problem.frameSize(flow));
  }

  List<Hop> endsAt(int node) {
    return ends.stream().filter(end -> end.outlet.wire.to() == node).toList();
  }

  boolean isBounded() {
    return flow.trafficClass().isBounded();
  }

  /** The packets that it may release at one instant. */
  long burst() {
    return flow.jitterPicos() / flow.periodPicos() + 1;
  }

  double framesPerSecond() {
    return fragments * Outlet.PICOS_PER_SECOND / flow.periodPicos();
  }
}
