package org.ttestudio.engine.internal.bounds;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.ttestudio.engine.problem.Problem;
import org.ttestudio.engine.problem.UnscheduledFlow;

/** One copy of a flow at one port. */
public final class Visit {
  final int flow;
  final int copy;
  final ClassLine line;
  final @Nullable Visit previous;
  final List<Visit> next = new ArrayList<>(1);
  final UnscheduledFlow spec;

  final int fragments;
  final double period;
  final double frame;
  final int depth;

  /** By how much the times at which its frames come here may differ from a strict period. */
  double jitter;

  /** Of a packet's fragments: the slowest link or shaper so far has spread them out. */
  Cap cap = Cap.NONE;

  /** The longest from a frame's arrival until it starts. */
  double wait;

  /** At the end of a way: where the last sweep found the longest delay. */
  OptionalDouble worstRelease = OptionalDouble.empty();

  private long notedIn;

  Visit(
      Problem problem,
      int flow,
      UnscheduledFlow spec,
      int copy,
      ClassLine line,
      @Nullable Visit previous) {
    this.flow = flow;
    this.spec = spec;

    this.copy = copy;
    this.line = line;
    this.previous = previous;
    fragments = problem.fragments(spec);
    period = (double) spec.periodPicos();
    frame = line.outlet.wire(problem.frameSize(spec));
    depth = previous == null ? 0 : previous.depth + 1;
    jitter = (double) spec.jitterPicos();
  }

  /** Before its jitter, its cap or its wait changes. */
  void noteIn(Journal journal) {
    if (notedIn != journal.current()) {
      notedIn = journal.current();
      double oldJitter = jitter;
      double oldWait = wait;
      Cap oldCap = cap;

      journal.note(
          () -> {
            jitter = oldJitter;
            wait = oldWait;
            cap = oldCap;
          });
    }
  }

  /** An index into the problem's unscheduled flows. */
  public int flow() {
    return flow;
  }

  public UnscheduledFlow spec() {
    return spec;
  }

  public int priority() {
    return line.priority;
  }

  public int link() {
    return line.outlet.link;
  }

  public double frame() {
    return frame;
  }

  public double packet() {
    return fragments * frame;
  }

  /** Its share of the port's time. */
  public double load() {
    return packet() / period;
  }

  /** The height of the line over its stairs at their start. */
  public double burst() {
    return packet() * (1 + jitter / period);
  }

  /** Infinite if the port proves no bound. */
  public double waitPicos() {
    return wait;
  }

  /** From its start until it is at the next node. */
  double transit() {
    return frame + line.outlet.slack() + line.outlet.latency;
  }

  /** The same for the whole way up to there, with the waits. */
  public double latest() {
    return (previous == null ? 0 : previous.latest()) + wait + transit();
  }

  /**
   * The longest time from the start of a busy period until one of its frames has come, counted as
   * for a full frame.
   */
  double reach(Service service) {
    return service.busy() + (previous == null ? 0 : previous.frame);
  }

  /**
   * At the next port. No frame is later than its deadline before the first one is, so that limits
   * the jitter for as long as all bounds hold. It also makes the jitters in a ring converge.
   */
  double jitterAfter() {
    return Math.min(
        mostJitter(), jitter + wait + frame + line.outlet.slack() - line.outlet.soonest);
  }

  /** At one of the next ports. */
  Cap capAt(Visit after) {
    if (fragments == 1) {
      return Cap.NONE;
    }
    Cap here = line.shaperCap().orElse(Cap.WIRE);
    Cap slowest = here.share() <= cap.share() ? here : cap.after(wait);
    Cap there =
        slowest
            .after(frame + line.outlet.slack() - line.outlet.soonest)
            .times((double) line.outlet.rate / after.line.outlet.rate);
    // Beyond its stairs' own line, it says nothing new.
    return there.extra() < after.packet() * (1 + mostJitter() / period)
        ? new Cap(Math.ceil(there.extra()), there.share())
        : Cap.NONE;
  }

  double mostJitter() {
    return (double) spec.jitterPicos() + spec.deadlinePicos();
  }

  /** The delay up to the next node that no other unscheduled flow is to blame for. */
  public double unavoidable() {
    double sum = 0;
    double closure = 0;
    double slowest = 0;
    for (Visit visit : way()) {
      Outlet outlet = visit.line.outlet;
      if (outlet.usable(visit.frame) == 0) {
        return Double.POSITIVE_INFINITY;
      }
      sum += visit.transit() + (outlet.isGated() ? 0 : outlet.block(0));
      closure = Math.max(closure, outlet.longestClosure(visit.frame));
      slowest = Math.max(slowest, visit.frame);
    }
    return sum + Math.max(closure, (fragments - 1) * slowest);
  }

  /** From the source up to here. */
  public List<Visit> way() {
    List<Visit> way = previous == null ? new ArrayList<>() : previous.way();
    way.add(this);
    return way;
  }
}
