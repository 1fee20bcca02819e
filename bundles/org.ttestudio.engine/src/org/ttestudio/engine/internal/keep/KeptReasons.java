package org.ttestudio.engine.internal.keep;

import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ttestudio.engine.internal.Run;
import org.ttestudio.engine.internal.explain.Obstacle;
import org.ttestudio.engine.internal.explain.Wording;
import org.ttestudio.engine.internal.greedy.ShortAndLight;
import org.ttestudio.engine.internal.tecg.EdgeCosts;
import org.ttestudio.engine.internal.tecg.FramePaths;
import org.ttestudio.engine.internal.tecg.PathFinder;
import org.ttestudio.engine.internal.tecg.Snapshot;
import org.ttestudio.engine.internal.tecg.Tecg;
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

  /** Says so where it is proved that these flows, as they lie, leave no place. The causes stay. */
  public static Map<Integer, Rejection> withProofs(
      Run run, Snapshot schedule, Set<Integer> kept, Map<Integer, Rejection> rejections) {
    Map<Integer, Rejection> result = new TreeMap<>(rejections);
    if (kept.isEmpty() || rejections.values().stream().noneMatch(KeptReasons::isOpen)) {
      return result;
    }
    KeptReasons reasons = new KeptReasons(run, schedule, kept);
    result.replaceAll(
        (flow, old) ->
            isOpen(old) && reasons.hasNoPlace(flow)
                ? new Rejection(
                    old.cause(),
                    "no place exists around the kept flows"
                        + old.reason().substring(Obstacle.UNPROVED.length()),
                    old.bottleneck(),
                    old.flows(),
                    old.remedies())
                : old);
    return result;
  }

  /** Names the moves that were found to admit a flow, as its last remedy. */
  public static Map<Integer, Rejection> withMoves(
      Run run, Snapshot schedule, Moves moves, Map<Integer, Rejection> rejections) {
    Map<Integer, Rejection> result = new TreeMap<>(rejections);
    int[] open =
        result.entrySet().stream()
            .filter(entry -> isOpen(entry.getValue()))
            .mapToInt(Map.Entry::getKey)
            .toArray();
    Wording wording = new Wording(run.tecg().problem());
    moves
        .advise(schedule, open)
        .forEach(
            (flow, others) -> {
              Rejection old = Objects.requireNonNull(result.get(flow));
              Remedy remedy = new Remedy.Move(others, wording.flows(others));
              result.put(
                  flow,
                  new Rejection(
                      old.cause(),
                      old.reason() + "; " + remedy.text(),
                      old.bottleneck(),
                      old.flows(),
                      Stream.concat(old.remedies().stream(), Stream.of(remedy)).toList()));
            });
    return result;
  }

  private static boolean isOpen(Rejection rejection) {
    return rejection.cause() == Rejection.Cause.NOT_PLACED;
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
