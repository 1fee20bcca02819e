package org.ttestudio.core.explain;

import java.util.Arrays;
import java.util.Collections;
import java.util.OptionalLong;
import org.ttestudio.engine.Measures;
import org.ttestudio.engine.devices.Wire;
import org.ttestudio.engine.problem.Problem;
import org.ttestudio.engine.problem.UnscheduledFlow;
import org.ttestudio.engine.schedule.Rejection;
import org.ttestudio.engine.schedule.Schedule;

/** How much of each link's time is taken, as a share from 0 to 1. */
public final class Loads {
  private final int[] takenSlots;
  private final double[] unscheduled;
  private final double[] total;

  public Loads(Problem problem, Schedule schedule, Measures measures) {
    takenSlots = measures.takenSlots(schedule);
    unscheduled = new double[takenSlots.length];
    for (int flow = problem.flows().size(); flow < schedule.size(); flow++) {
      double rate = bitsPerSecond(problem, (UnscheduledFlow) problem.allFlows().get(flow));
      schedule
          .routes(flow)
          .forEach(
              route ->
                  route.forEach(
                      link ->
                          unscheduled[link] += rate / problem.links().get(link).bitsPerSecond()));
    }
    int[] reserved =
        problem.unscheduled().isEmpty()
            ? new int[takenSlots.length]
            : measures.takenSlots(withoutFlows(schedule));
    total = new double[takenSlots.length];
    // Reserved time is open to unscheduled flows, so what they use of it counts once.
    Arrays.setAll(
        total,
        link ->
            Math.min(
                1,
                (double) takenSlots[link] / problem.hypercycle()
                    + Math.max(
                        0, unscheduled[link] - (double) reserved[link] / problem.hypercycle())));
  }

  private static Schedule withoutFlows(Schedule schedule) {
    return new Schedule(
        schedule.scheme(),
        schedule.solver(),
        0,
        OptionalLong.empty(),
        Collections.nCopies(schedule.outcomes().size(), new Rejection("")));
  }

  private static double bitsPerSecond(Problem problem, UnscheduledFlow flow) {
    return 1e12 * problem.fragments(flow) * Wire.bits(problem.frameSize(flow)) / flow.periodPicos();
  }

  /** The slots of a hypercycle in which the link is held or reserved. */
  public int takenSlots(int link) {
    return takenSlots[link];
  }

  /** What the unscheduled flows take in the long run, if all send as much as they may. */
  public double unscheduled(int link) {
    return unscheduled[link];
  }

  public double total(int link) {
    return total[link];
  }
}
