package org.ttestudio.engine.dispatch;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.Set;
import org.ttestudio.engine.internal.Result;
import org.ttestudio.engine.internal.Run;
import org.ttestudio.engine.internal.auto.AutoSolver;
import org.ttestudio.engine.internal.explain.Explainer;
import org.ttestudio.engine.internal.explain.Hopeless;
import org.ttestudio.engine.internal.keep.KeptReasons;
import org.ttestudio.engine.internal.tecg.Snapshot;
import org.ttestudio.engine.problem.Problem;
import org.ttestudio.engine.progress.Watch;
import org.ttestudio.engine.schedule.Outcome;
import org.ttestudio.engine.schedule.Rejection;
import org.ttestudio.engine.schedule.Schedule;

/**
 * A schedule's bound, reasons and remedies hold for one problem and one set of paths. Where either
 * may have changed, they are worked out anew. All methods take a valid schedule.
 */
public final class Claims {
  private Claims() {}

  /**
   * For a schedule from a file, which may have been made for another text of the spec. Only its
   * plans are trusted.
   */
  public static Schedule renew(Problem problem, Schedule stored, Watch watch) {
    if (stored.admitsAll()) {
      return stored;
    }
    Run run = Run.afterwards(problem, stored.scheme(), watch);
    Hopeless hopeless = new Hopeless(run);
    Snapshot paths = Snapshot.of(run.tecg(), stored);
    OptionalLong bound =
        stored.bound().isPresent()
            ? OptionalLong.of(AutoSolver.bound(run, hopeless.candidates(), paths))
            : OptionalLong.empty();
    return with(
        stored,
        bound,
        Explainer.explainAgain(run, hopeless, new Result(paths, bound), flow -> false));
  }

  /**
   * For a schedule whose flows have moved: the bound holds, but a bottleneck or a remedy may not.
   */
  public static Schedule afterMoves(
      Problem problem, Schedule moved, Set<Integer> kept, Watch watch) {
    if (moved.admitsAll()) {
      return moved;
    }
    Run run = Run.afterwards(problem, moved.scheme(), watch);
    Snapshot paths = Snapshot.of(run.tecg(), moved);
    Map<Integer, Rejection> rejections =
        Explainer.explainAgain(
            run,
            new Hopeless(run),
            new Result(paths, moved.bound()),
            flow ->
                moved.outcomes().get(flow) instanceof Rejection old
                    && (!old.remedies().isEmpty()
                        || old.cause() == Rejection.Cause.IMPOSSIBLE_TOGETHER));
    rejections
        .keySet()
        .removeIf(
            flow ->
                ((Rejection) moved.outcomes().get(flow)).cause() == Rejection.Cause.DEVICE_LIMIT);
    return with(moved, moved.bound(), KeptReasons.withProofs(run, paths, kept, rejections));
  }

  private static Schedule with(
      Schedule schedule, OptionalLong bound, Map<Integer, Rejection> rejections) {
    List<Outcome> outcomes = new ArrayList<>(schedule.outcomes());
    rejections.forEach(outcomes::set);
    return new Schedule(schedule.scheme(), schedule.solver(), schedule.weight(), bound, outcomes);
  }
}
