package org.ttestudio.engine.internal.keep;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import org.ttestudio.engine.internal.Run;
import org.ttestudio.engine.internal.greedy.ShortAndLight;
import org.ttestudio.engine.internal.tecg.EdgeCosts;
import org.ttestudio.engine.internal.tecg.FramePaths;
import org.ttestudio.engine.internal.tecg.PathFinder;
import org.ttestudio.engine.internal.tecg.Snapshot;
import org.ttestudio.engine.internal.tecg.Tecg;
import org.ttestudio.engine.reasons.Refusal;
import org.ttestudio.engine.reasons.Wording;
import org.ttestudio.engine.schedule.Rejection;
import org.ttestudio.engine.schedule.Remedy;

/** Adds to rejections what the kept flows have to do with them. */
public final class KeptReasons {
  private static final long MOST_STEPS = 2_000_000;

  private final Run run;
  private final Tecg tecg;
  private final PathFinder finder;
  private final EdgeCosts costs;
  private long searches;

  private KeptReasons(Run run, Snapshot schedule, Set<Integer> kept) {
    this.run = run;
    tecg = run.tecg();
    finder = new PathFinder(tecg.topology());
    costs =
        new ShortAndLight(
            Snapshot.of(tecg.flows(), kept::contains, schedule::paths).allocate(tecg).occupancy());
  }

  /** Notes it where it is proved that these flows, as they lie, leave no place. The causes stay. */
  public static void addProofs(
      Run run, Snapshot schedule, Set<Integer> kept, Map<Integer, Refusal> refusals) {
    if (!kept.isEmpty() && refusals.values().stream().anyMatch(KeptReasons::isOpen)) {
      KeptReasons reasons = new KeptReasons(run, schedule, kept);
      refusals.replaceAll(
          (flow, old) ->
              isOpen(old) && reasons.hasNoPlace(flow) ? old.with(Refusal.Note.AROUND_KEPT) : old);
    }
  }

  /** Names the moves that were found to admit a flow, as its last remedy, if they pass the test. */
  public static void addMoves(
      Run run,
      Snapshot schedule,
      Moves moves,
      BiPredicate<Integer, List<Integer>> works,
      Map<Integer, Refusal> refusals) {
    int[] open =
        refusals.entrySet().stream()
            .filter(entry -> isOpen(entry.getValue()))
            .mapToInt(Map.Entry::getKey)
            .toArray();
    Wording wording = new Wording(run.tecg().problem());
    moves
        .advise(schedule, open)
        .forEach(
            (flow, others) -> {
              if (works.test(flow, others)) {
                refusals.computeIfPresent(
                    flow,
                    (unused, old) ->
                        old.with(
                            old.remedies().size(),
                            new Remedy.Move(others, wording.flows(others).text())));
              }
            });
  }

  private static boolean isOpen(Refusal refusal) {
    return refusal.reason().cause() == Rejection.Cause.NOT_PLACED;
  }

  /**
   * Whether at every release some packet has no free path, even with the network to itself
   * otherwise.
   */
  private boolean hasNoPlace(int flow) {
    return IntStream.rangeClosed(0, Tecg.releaseRange(tecg.flow(flow)))
        .allMatch(later -> isBlocked(flow, new FramePaths(tecg, flow, run.cycle(flow), later)));
  }

  private boolean isBlocked(int flow, FramePaths paths) {
    for (int frame = 0;
        frame < paths.frames() && finder.steps() + searches++ < MOST_STEPS;
        frame += paths.framesPerPacket()) {
      costs.focus(tecg.corridor(flow), paths.release(frame), paths.cycle());
      if (finder.isHopeless(tecg.corridor(flow), costs)) {
        return true;
      }
    }
    return false;
  }
}
