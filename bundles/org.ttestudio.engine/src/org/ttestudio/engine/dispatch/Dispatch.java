package org.ttestudio.engine.dispatch;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.ttestudio.engine.devices.GateList;
import org.ttestudio.engine.devices.Hop;
import org.ttestudio.engine.devices.Kept;
import org.ttestudio.engine.devices.Needs;
import org.ttestudio.engine.devices.Shortfall;
import org.ttestudio.engine.internal.devices.Fitted;
import org.ttestudio.engine.internal.tecg.FlowPlans;
import org.ttestudio.engine.internal.tecg.Snapshot;
import org.ttestudio.engine.internal.tecg.Tecg;
import org.ttestudio.engine.problem.Problem;
import org.ttestudio.engine.progress.Watch;
import org.ttestudio.engine.schedule.FlowPlan;
import org.ttestudio.engine.schedule.Outcome;
import org.ttestudio.engine.schedule.Schedule;
import org.ttestudio.engine.verify.Verifier;

/**
 * A schedule with a priority, and so a queue, for each frame; re-timed or re-routed where devices
 * need that, and less the flows that still pass a limit.
 */
public final class Dispatch {
  /** The most frames on links, in one hypercycle, that are fitted to devices. */
  public static final long MOST_TRANSMISSIONS = 5_000_000;

  private final Schedule schedule;
  private final Fitted fitted;
  private int moved;

  private Dispatch(Problem problem, Schedule given, Kept kept, Needs needs, Watch watch) {
    Tecg tecg = new Tecg(problem);
    Snapshot original = Snapshot.of(tecg, given);
    fitted = new Fitted(tecg, given.scheme(), original, kept, needs, watch);
    List<Outcome> outcomes = new ArrayList<>(given.outcomes());
    long weight = given.weight();
    for (int flow : fitted.shortfalls().isEmpty() ? original.flows() : new int[0]) {
      if (!fitted.isAdmitted(flow)) {
        outcomes.set(flow, Objects.requireNonNull(fitted.omitted().get(flow)));
        weight -= tecg.flow(flow).weight();
      } else if (!FlowPlans.sameTimetable(fitted.paths(flow), original.paths(flow))) {
        outcomes.set(flow, FlowPlans.of(fitted.paths(flow)));
        moved++;
      }
    }
    Schedule changed =
        new Schedule(given.scheme(), given.solver(), weight, given.bound(), outcomes);
    boolean same = moved == 0 && weight == given.weight();
    if (!same) {
      Verifier.require(problem, changed);
    }
    schedule = same ? given : Claims.afterMoves(problem, changed, kept.flows(), watch);
  }

  /**
   * Takes a valid schedule that {@link #isWithinLimit}. The result is the same for the same input.
   * Once the watch is cancelled it stops searching, and leaves out what does not fit yet.
   */
  public static Dispatch of(
      Problem problem, Schedule schedule, Kept kept, Needs needs, Watch watch) {
    return new Dispatch(problem, schedule, kept, needs, watch);
  }

  public static boolean isWithinLimit(Problem problem, Schedule schedule) {
    long transmissions = 0;
    for (int flow = 0; flow < problem.flows().size(); flow++) {
      if (schedule.outcomes().get(flow) instanceof FlowPlan plan) {
        transmissions +=
            IntStream.range(0, plan.frames()).mapToLong(plan::hops).sum()
                * (problem.frames(problem.flows().get(flow)) / plan.frames());
      }
    }
    return transmissions <= MOST_TRANSMISSIONS;
  }

  /** It admits no flow that the given one does not. With shortfalls it is the given one. */
  public Schedule schedule() {
    return schedule;
  }

  /** The flows whose slots or routes differ from the given schedule's. */
  public int moved() {
    return moved;
  }

  /**
   * The limits that the kept flows alone pass. If there are any, the rest must not be put on
   * devices.
   */
  public List<Shortfall> shortfalls() {
    return fitted.shortfalls();
  }

  public GateList gates(int link) {
    return fitted.gates(link);
  }

  /** Of each frame until they repeat: none for a rejected flow. */
  public List<Integer> priorities(int flow) {
    return fitted.priorities(flow);
  }

  /** By flow, then by frame. */
  public List<Hop> hopsOn(int link) {
    return fitted.hopsOn(link);
  }

  /** The most bytes of frames in transit that the node holds at once. */
  public long bufferBytes(int node) {
    return fitted.bufferBytes(node);
  }
}
