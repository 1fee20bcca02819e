package org.ttestudio.engine.dispatch;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.ttestudio.engine.devices.Hop;
import org.ttestudio.engine.devices.Kept;
import org.ttestudio.engine.devices.Shortfall;
import org.ttestudio.engine.internal.devices.Buffers;
import org.ttestudio.engine.internal.devices.LimitFitting;
import org.ttestudio.engine.internal.devices.QueueAssignment;
import org.ttestudio.engine.internal.devices.QueueBoard;
import org.ttestudio.engine.internal.tecg.FlowPlans;
import org.ttestudio.engine.internal.tecg.FramePaths;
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
 * need that.
 */
public final class Dispatch {
  /** The most frames on links, in one hypercycle, that are fitted to devices. */
  public static final long MOST_TRANSMISSIONS = 5_000_000;

  private final Schedule schedule;
  private final QueueBoard board;
  private final List<Shortfall> shortfalls;
  private int moved;

  private Dispatch(Problem problem, Schedule given, Kept kept, Watch watch) {
    Tecg tecg = new Tecg(problem);
    Snapshot original = Snapshot.of(tecg, given);
    QueueAssignment assignment = new QueueAssignment(tecg, given.scheme(), original, kept, watch);
    board = assignment.board();
    shortfalls =
        assignment.shortfalls().isEmpty()
            ? new LimitFitting(board, kept.flows(), watch).fit()
            : assignment.shortfalls();
    List<Outcome> outcomes = new ArrayList<>(given.outcomes());
    for (int flow : original.flows()) {
      FramePaths now = board.allocation().paths(flow);
      if (!FlowPlans.sameTimetable(now, original.paths(flow))) {
        outcomes.set(flow, FlowPlans.of(now));
        moved++;
      }
    }
    Schedule fitted =
        new Schedule(given.scheme(), given.solver(), given.weight(), given.bound(), outcomes);
    if (moved > 0) {
      Verifier.require(problem, fitted);
    }
    schedule = moved > 0 ? Claims.afterMoves(problem, fitted, watch) : fitted;
  }

  /**
   * Takes a valid schedule that {@link #isWithinLimit}. The result is the same for the same input.
   */
  public static Dispatch of(Problem problem, Schedule schedule, Kept kept, Watch watch) {
    return new Dispatch(problem, schedule, kept, watch);
  }

  /**
   * The dispatch that this one's schedule gets when it comes from a file, so that both ways give
   * the same configuration. That takes a search only where flows were moved and a limit is still
   * passed.
   */
  public Dispatch asIfStored(Kept kept, Watch watch) {
    if (moved == 0) {
      return this;
    }
    Dispatch stored = new Dispatch(board.tecg().problem(), schedule, kept, watch);
    return shortfalls.isEmpty() && !stored.shortfalls.isEmpty() ? this : stored;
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

  /** It admits the same flows as the given one. */
  public Schedule schedule() {
    return schedule;
  }

  /** The flows whose slots or routes differ from the given schedule's. */
  public int moved() {
    return moved;
  }

  /** If there are any, the rest must not be put on devices. */
  public List<Shortfall> shortfalls() {
    return shortfalls;
  }

  /** Of each frame until they repeat: none for a rejected flow. */
  public List<Integer> priorities(int flow) {
    return board.priorities(flow);
  }

  /** By flow, then by frame. */
  public List<Hop> hopsOn(int link) {
    return board.hopsOn(link);
  }

  /** The most bytes of frames in transit that the node holds at once. */
  public long bufferBytes(int node) {
    return Buffers.peak(board, node);
  }
}
