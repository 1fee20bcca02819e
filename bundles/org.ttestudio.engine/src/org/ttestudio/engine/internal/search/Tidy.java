package org.ttestudio.engine.internal.search;

import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.ttestudio.engine.internal.Run;
import org.ttestudio.engine.internal.greedy.FlowPlacer;
import org.ttestudio.engine.internal.greedy.ShortAndLight;
import org.ttestudio.engine.internal.tecg.Allocation;
import org.ttestudio.engine.internal.tecg.EdgeCosts;
import org.ttestudio.engine.internal.tecg.FlowPlans;
import org.ttestudio.engine.internal.tecg.FramePaths;
import org.ttestudio.engine.internal.tecg.SchedulePath;
import org.ttestudio.engine.internal.tecg.SlotRow;
import org.ttestudio.engine.internal.tecg.Snapshot;
import org.ttestudio.engine.internal.tecg.Tecg;
import org.ttestudio.engine.internal.tecg.Timing;

/**
 * Makes a schedule cheap for devices without changing which flows it admits: flows cyclic and on
 * one route, for short tables and few VLANs, and frames waiting at their source, for small buffers.
 */
public final class Tidy {
  private static final int ROUTES_TRIED = 3;

  private final Run run;
  private final Tecg tecg;
  private final Allocation allocation;
  private final FlowPlacer placer;
  private final EdgeCosts costs;

  private Tidy(Run run, Snapshot schedule) {
    this.run = run;
    tecg = run.tecg();
    allocation = schedule.allocate(tecg);
    placer = new FlowPlacer(allocation, run::isStopped);
    costs = new ShortAndLight(allocation.occupancy());
  }

  /** Negotiates for about the given steps. */
  public static Snapshot of(Run run, Snapshot schedule, long steps) {
    Snapshot folded =
        Snapshot.of(run.tecg().flows(), schedule::isAdmitted, flow -> folded(schedule.paths(flow)));
    if (run.isStopped()) {
      return folded;
    }
    Tidy tidy = new Tidy(run, folded);
    int[] flexible = Regularity.candidates(run.tecg(), folded);
    if (flexible.length > 0) {
      Arrays.stream(flexible).forEach(tidy::makeCyclic);
      run.spend(tidy.placer.steps());
      tidy = new Tidy(run, Regularity.raise(run, Snapshot.of(tidy.allocation), steps));
    }
    Arrays.stream(folded.flows()).forEach(tidy::keepToOneRoute);
    Arrays.stream(folded.flows()).forEach(tidy::waitAtSource);
    run.spend(tidy.placer.steps());
    return Snapshot.of(tidy.allocation);
  }

  private static FramePaths folded(FramePaths paths) {
    return !paths.isCyclic() && FlowPlans.shortestPattern(paths) == paths.framesPerPeriod()
        ? paths.withCycle(paths.flow().period())
        : paths;
  }

  private void makeCyclic(int flow) {
    FramePaths old = allocation.withdraw(flow);
    if (!placer.admit(flow, old.flow().period(), costs)) {
      allocation.admit(flow, old);
    }
  }

  private void keepToOneRoute(int flow) {
    FramePaths old = allocation.paths(flow);
    if (old.flow().isMulticast()
        || old.flow().copies() > 1
        || IntStream.range(1, old.frames()).allMatch(frame -> FlowPlans.sameRoute(old, 0, frame))) {
      return;
    }
    Map<List<Integer>, Integer> uses = new LinkedHashMap<>();
    SchedulePath path = new SchedulePath();
    for (int frame = 0; frame < old.frames(); frame++) {
      old.read(frame, path);
      uses.merge(path.route(), 1, Integer::sum);
    }
    allocation.withdraw(flow);
    boolean placed =
        uses.entrySet().stream()
            .sorted(Comparator.comparingInt(use -> -use.getValue()))
            .limit(ROUTES_TRIED)
            .anyMatch(
                use ->
                    placer.admit(
                        flow, tecg.corridor(flow).along(use.getKey()), old.cycle(), costs));
    if (!placed) {
      allocation.admit(flow, old);
    }
  }

  /** Starts each hop as late as the next allows. The last hops stay, and so does the latency. */
  private void waitAtSource(int flow) {
    FramePaths paths = allocation.paths(flow);
    SchedulePath path = new SchedulePath();
    for (int frame = 0; frame < paths.frames() && !run.isStopped(); frame++) {
      paths.read(frame, path);
      if (waitsInSwitch(paths.timing(), path)) {
        allocation.lift(flow, frame);
        for (int hop = path.hops() - 2; hop >= 0; hop--) {
          path.set(hop, path.link(hop), latestStart(paths, frame, path, hop));
        }
        allocation.place(flow, frame, path);
      }
    }
  }

  private boolean waitsInSwitch(Timing timing, SchedulePath path) {
    for (int hop = 1; hop < path.hops(); hop++) {
      int feeder = tecg.topology().feeder(path, hop);
      if (feeder >= 0
          && path.start(hop)
              > path.start(feeder) + timing.turn(path.link(feeder), path.link(hop))) {
        return true;
      }
    }
    return false;
  }

  /** By bisection; the hop's present start is known to be free. */
  private int latestStart(FramePaths paths, int frame, SchedulePath path, int hop) {
    int link = path.link(hop);
    SlotRow row = allocation.occupancy().foldedBy(paths.cycle()).row(link);
    int free = path.start(hop);
    int last =
        IntStream.range(hop + 1, path.hops())
            .filter(next -> tecg.topology().tail(path.link(next)) == tecg.topology().head(link))
            .map(next -> path.start(next) - paths.timing().turn(link, path.link(next)))
            .min()
            .orElse(free);

    while (free < last) {
      int middle = free + (last - free + 1) / 2;
      int wait =
          row.waitForFreeRun(
              (paths.release(frame) + middle) % paths.cycle(),
              last - middle,
              paths.timing().hold(link));
      if (wait == SlotRow.NONE) {
        last = middle - 1;
      } else {
        free = middle + wait;
      }
    }
    return free;
  }
}
