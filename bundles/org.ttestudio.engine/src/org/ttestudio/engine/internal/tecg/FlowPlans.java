package org.ttestudio.engine.internal.tecg;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.ttestudio.engine.problem.Flow;
import org.ttestudio.engine.problem.Periods;
import org.ttestudio.engine.schedule.FlowPlan;

/** Turns the solvers' working form of a flow into its plan. */
public final class FlowPlans {
  private FlowPlans() {}

  /**
   * The plan with the shortest pattern. Its delivery time is the arrival of the slowest frame,
   * which hides all jitter from the application (Wang et al., section VI-E).
   */
  public static FlowPlan of(FramePaths paths) {
    FlowPlan.Builder plan = new FlowPlan.Builder();
    plan.postpone(paths.postponement());
    plan.copies(paths.flow().copies());
    Map<List<Integer>, Integer> routes = new LinkedHashMap<>();
    SchedulePath path = new SchedulePath();
    int frames = shortestPattern(paths);

    int route = 0;
    for (int frame = 0; frame < frames; frame++) {
      paths.read(frame, path);
      if (frame == 0 || !sameRoute(paths, frame - 1, frame)) {
        route = routes.computeIfAbsent(path.route(), unused -> routes.size());
      }
      for (int hop = 0; hop < path.hops(); hop++) {
        plan.addSlot(path.start(hop));
      }
      plan.endFrame(route);
    }
    return plan.build(paths.fragments(), paths.latestArrival(), List.copyOf(routes.keySet()));
  }

  /** The fewest frames, in whole periods, after which the paths repeat. */
  public static int shortestPattern(FramePaths paths) {
    int periods = paths.frames() / paths.framesPerPeriod();
    for (int pattern = 1; pattern <= periods / 2; pattern++) {
      if (periods % pattern == 0 && repeatsAfter(paths, pattern * paths.framesPerPeriod())) {
        return pattern * paths.framesPerPeriod();
      }
    }
    return paths.frames();
  }

  private static boolean repeatsAfter(FramePaths paths, int frames) {
    for (int frame = frames; frame < paths.frames(); frame++) {
      if (!sameFrame(paths, frame - frames, paths, frame)) {
        return false;
      }
    }
    return true;
  }

  public static boolean sameRoute(FramePaths paths, int first, int second) {
    int hops = paths.hops(first);
    boolean same = hops == paths.hops(second);
    for (int hop = 0; same && hop < hops; hop++) {
      same = paths.link(first, hop) == paths.link(second, hop);
    }
    return same;
  }

  /** The reverse of {@link #of}. */
  public static FramePaths paths(Tecg tecg, int flow, FlowPlan plan) {
    Flow spec = tecg.flow(flow);
    FramePaths paths =
        new FramePaths(
            tecg.problem(),
            spec,
            tecg.timing(spec),
            plan.packets() / spec.packetsPerPeriod() * spec.period(),
            plan.postponement());
    SchedulePath path = new SchedulePath();
    for (int frame = 0; frame < plan.frames(); frame++) {
      path.resize(plan.hops(frame));
      for (int hop = 0; hop < path.hops(); hop++) {
        path.set(hop, plan.routes().get(plan.route(frame)).get(hop), plan.slot(frame, hop));
      }
      paths.set(frame, path);
    }
    return paths.held();
  }

  /** Whether all frames take the same links in the same slots; the cycles may differ. */
  public static boolean sameTimetable(FramePaths first, FramePaths second) {
    return first.postponement() == second.postponement()
        && IntStream.range(0, (int) Periods.lcm(first.frames(), second.frames()))
            .allMatch(
                frame -> sameFrame(first, frame % first.frames(), second, frame % second.frames()));
  }

  private static boolean sameFrame(FramePaths first, int one, FramePaths second, int other) {
    int hops = first.hops(one);
    boolean same = hops == second.hops(other);
    for (int hop = 0; same && hop < hops; hop++) {
      same =
          first.link(one, hop) == second.link(other, hop)
              && first.start(one, hop) == second.start(other, hop);
    }
    return same;
  }
}
