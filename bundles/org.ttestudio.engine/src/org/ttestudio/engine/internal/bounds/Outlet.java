package org.ttestudio.engine.internal.bounds;

import java.util.List;
import java.util.stream.IntStream;
import org.ttestudio.engine.devices.GateList;
import org.ttestudio.engine.devices.Wire;
import org.ttestudio.engine.problem.DeviceLimits;
import org.ttestudio.engine.problem.Link;
import org.ttestudio.engine.problem.Node;
import org.ttestudio.engine.problem.Problem;
import org.ttestudio.engine.problem.TrafficClass;

/** The port that a link leaves by, as unscheduled flows meet it. */
public final class Outlet {
  static final double CLOCK_PERIOD = 125e9;
  private static final int CLOCK_BYTES = 512;

  final int link;
  final long rate;
  final double latency;
  final double margin;

  /** The least from a frame's start until it is in a queue of the next node, the latency aside. */
  final double soonest;

  /** The wire time of clock synchronisation in each of its periods; 0 if there is none. */
  final double clockFrame;

  final boolean cutsThrough;
  final List<ClassLine> lines;

  Openings openings;

  /** A bit for each priority that serves scheduled frames. */
  int scheduled;

  private final Problem problem;
  private final Link cable;
  private final Node node;
  private final double otherFrame;

  Outlet(Problem problem, int link, boolean carriesOtherTraffic) {
    this.problem = problem;
    this.link = link;
    cable = problem.links().get(link);
    node = problem.nodes().get(cable.from());
    rate = cable.bitsPerSecond();
    latency = (double) cable.latencyPicos();
    margin = (double) problem.marginPicos();
    cutsThrough = node.cutThroughBytes() > 0;
    soonest = problem.nodes().get(cable.to()).cutThroughBytes() > 0 ? 0 : wire(Wire.SMALLEST_FRAME);
    boolean undeclared = problem.otherTraffic().undeclared();
    clockFrame = undeclared ? wire(CLOCK_BYTES) : 0;
    // Where priority 7 is scheduled anywhere on the device, clock synchronisation may come with
    // priority 0.
    otherFrame = Math.max(clockFrame, undeclared && carriesOtherTraffic ? wire(problem.mtu()) : 0);
    lines =
        IntStream.range(0, DeviceLimits.PRIORITIES)
            .mapToObj(priority -> new ClassLine(this, priority))
            .toList();
    openings = openings(GateList.OPEN);
  }

  Openings openings(GateList gates) {
    return new Openings(
        gates,
        1e3 * problem.slotNanos(),
        margin,
        node.guardBandBytes() > 0 ? wire(node.guardBandBytes()) : 0);
  }

  /** By priority. */
  public List<ClassLine> lines() {
    return lines;
  }

  int node() {
    return cable.from();
  }

  public long rate() {
    return rate;
  }

  public double wire(int frameBytes) {
    return (double) Wire.picos(Wire.bits(frameBytes), cable);
  }

  public boolean isGated() {
    return openings.isGated();
  }

  /** What a hop may add to a frame's time. With gates, the port's clock may be off. */
  double slack() {
    return margin + (isGated() ? (double) problem.precisionPicos() : 0);
  }

  public boolean isScheduled(int priority) {
    return (scheduled >> priority & 1) == 1;
  }

  /**
   * As bits, the priorities that have a queue here for the class, and serve no scheduled frames.
   */
  public int available(TrafficClass kind) {
    return ~scheduled
        & ((1 << DeviceLimits.PRIORITIES) - 1)
        & -(kind.isBounded() ? 1 << node.limits().lowestPriority() : 1);
  }

  /** Those of them that a flow of the class could have beside the flows that are here now. */
  public int offered(TrafficClass kind) {
    int offered = available(kind);
    for (ClassLine line : lines) {
      offered &= ~line.barred(kind);
    }
    return offered;
  }

  /** The longest frame below the priority. One may just have started. */
  double block(int priority) {
    double block = otherFrame;
    for (int lower = 0; lower < priority; lower++) {
      block = Math.max(block, lines.get(lower).largest());
    }
    return block;
  }

  /**
   * The longest frame of the priority or above. For that long before a closing, the port may idle
   * though such wait.
   */
  public double guard(int priority) {
    double guard = 0;
    for (int higher = priority; higher < lines.size(); higher++) {
      guard = Math.max(guard, lines.get(higher).largest());
    }
    return guard;
  }

  /**
   * The share of the time in which a frame of this length can surely start; with 0, in which the
   * gate is open.
   */
  public double usable(double frame) {
    return openings.isOverrunBy(frame) ? 0 : openings.usable(frame).share();
  }

  /** Whether a frame of this length can leave at all. */
  public boolean passes(double frame) {
    return !openings.isOverrunBy(frame) && frame <= openings.longestOpening();
  }

  /** The longest that such a frame waits for the gate. Some gap must hold it. */
  public double longestClosure(double frame) {
    return openings.usable(frame).longestPause();
  }

  /** The share of the port's time that all its flows take. */
  public double load() {
    return lines.stream().mapToDouble(ClassLine::load).sum();
  }

  /** The share that best effort can count on, with all above it. */
  public double capacity() {
    double longest = 0;
    double shortest = Double.POSITIVE_INFINITY;
    for (ClassLine line : lines) {
      for (Visit visit : line.visits) {
        longest = Math.max(longest, visit.frame);
        shortest = Math.min(shortest, visit.frame);
      }
    }
    return longest == 0
        ? usable(0)
        : openings.isOverrunBy(longest) ? 0 : openings.filled(shortest, longest);
  }
}
