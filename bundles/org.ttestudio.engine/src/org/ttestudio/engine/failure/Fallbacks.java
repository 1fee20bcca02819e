package org.ttestudio.engine.failure;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import org.ttestudio.engine.internal.Workers;
import org.ttestudio.engine.internal.tecg.Occupancy;
import org.ttestudio.engine.internal.tecg.Snapshot;
import org.ttestudio.engine.internal.tecg.Tecg;
import org.ttestudio.engine.problem.Part;
import org.ttestudio.engine.problem.Problem;
import org.ttestudio.engine.progress.Watch;
import org.ttestudio.engine.schedule.FlowPlan;
import org.ttestudio.engine.schedule.Outcome;
import org.ttestudio.engine.schedule.Schedule;

/**
 * Prepares for each single failure of a valid schedule's network.
 *
 * @param priorities of the flows' frames, where the schedule is fitted to devices
 * @param mostMoves of flows that a failure does not touch, in each fallback
 */
public record Fallbacks(
    Problem problem, Schedule schedule, Map<Integer, List<Integer>> priorities, int mostMoves) {
  /** What it costs to read a hop of a frame, in the steps of a search. */
  private static final int STEPS_PER_HOP = 5;

  /** And to take and verify a slot of the hypercycle. */
  private static final int SLOTS_PER_STEP = 4;

  /**
   * In the order of {@link Problem#parts}. Empty if cancelled, or if all together take more steps
   * than given. The number of threads changes neither.
   */
  public Optional<List<Fallback>> prepare(int threads, long mostSteps, Watch watch) {
    List<Part> parts = problem.parts();
    long hops = problem.links().size();
    for (Outcome outcome : schedule.outcomes()) {
      hops +=
          outcome instanceof FlowPlan plan
              ? IntStream.range(0, plan.frames()).map(plan::hops).sum()
              : 1;
    }
    // Each failure has its own tables of every flow's times on every link.
    long tables = (long) problem.flows().size() * problem.links().size();
    AtomicLong steps = new AtomicLong((STEPS_PER_HOP * hops + tables) * parts.size());
    if (steps.get() > mostSteps) {
      return Optional.empty();
    }
    Tecg tecg = new Tecg(problem);
    Occupancy taken = Snapshot.of(tecg, schedule).allocate(tecg).occupancy();
    long loading =
        IntStream.range(0, problem.links().size()).mapToLong(taken::taken).sum() / SLOTS_PER_STEP;
    Watch quiet =
        new Watch(() -> watch.isCancelled() || steps.get() > mostSteps, (activity, fraction) -> {});
    Fallback[] found = new Fallback[parts.size()];
    AtomicInteger done = new AtomicInteger();
    try (Workers workers = new Workers(threads)) {
      workers.forEach(
          parts.size(),
          index -> {
            if (!quiet.isCancelled()) {
              watch.progress("preparing fallbacks", (double) done.getAndIncrement() / parts.size());
              Restoring restoring = new Restoring(this, parts.get(index), quiet);
              found[index] = restoring.fallback();
              steps.addAndGet(restoring.steps() + (restoring.hasSearched() ? loading : 0));
            }
          });
    }

    return quiet.isCancelled() ? Optional.empty() : Optional.of(List.of(found));
  }
}
