package org.ttestudio.engine.planning;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ttestudio.engine.Measures;
import org.ttestudio.engine.Monitor;
import org.ttestudio.engine.Settings;
import org.ttestudio.engine.devices.Running;
import org.ttestudio.engine.internal.Workers;
import org.ttestudio.engine.internal.traffic.Admission;
import org.ttestudio.engine.problem.Part;
import org.ttestudio.engine.problem.Problem;
import org.ttestudio.engine.schedule.FlowPlan;
import org.ttestudio.engine.schedule.Outcome;
import org.ttestudio.engine.schedule.Schedule;

/**
 * Has the {@link Planner} prepare for each single failure of a valid schedule's network.
 *
 * @param intact the schedule's problem and devices, with its flows as those that run. Its moves are
 *     those of flows that a failure does not touch, in each fallback
 */
public record Fallbacks(Task intact, Schedule schedule) {
  /** What it costs to read a hop of a frame, in the steps of a search. */
  private static final int STEPS_PER_HOP = 5;

  /** And to take and verify a slot of the hypercycle. */
  private static final int SLOTS_PER_STEP = 4;

  /**
   * In the order of {@link Problem#parts}. Empty if cancelled, or if all together take more steps
   * than given. The number of threads changes neither.
   */
  public Optional<List<Fallback>> prepare(long mostSteps, Monitor monitor) {
    Problem problem = intact.problem();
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

    AtomicLong steps =
        new AtomicLong(
            (STEPS_PER_HOP * hops
                    + tables
                    + Admission.STEPS_PER_FLOW * schedule.unscheduled().size())
                * parts.size());
    if (steps.get() > mostSteps) {
      return Optional.empty();
    }
    long loading =
        Arrays.stream(new Measures(problem).takenSlots(schedule)).asLongStream().sum()
            / SLOTS_PER_STEP;
    Monitor quiet =
        new Monitor() {
          @Override
          public boolean isCancelled() {
            return monitor.isCancelled() || steps.get() > mostSteps;
          }
        };
    Settings settings = Settings.builder().scheme(schedule.scheme()).threads(1).build();
    Fallback[] found = new Fallback[parts.size()];
    AtomicInteger done = new AtomicInteger();
    try (Workers workers = new Workers(intact.settings().threads())) {
      workers.forEach(
          parts.size(),
          index -> {
            if (!quiet.isCancelled()) {
              monitor.progress(
                  "preparing fallbacks", (double) done.getAndIncrement() / parts.size());
              Plan plan =
                  Planner.plan(
                      new Task(
                          problem.afterFailure(parts.get(index)),
                          settings,
                          intact.devices(),
                          intact.running(),
                          intact.mostMoves(),
                          new Task.AfterFailure(schedule.solver()),
                          intact.slots()),
                      quiet);
              found[index] = fallback(plan);
              steps.addAndGet(plan.steps() + (plan.steps() > 0 ? loading : 0));
            }
          });
    }
    return quiet.isCancelled() ? Optional.empty() : Optional.of(List.of(found));
  }

  private Fallback fallback(Plan plan) {
    Running running = intact.running();
    return new Fallback(
        plan.problem().failed().orElseThrow(),
        plan.schedule(),
        plan.refusals(),
        plan.priorities(),
        running.routes().entrySet().stream()
            .filter(flow -> Restoring.isTouched(plan.problem(), flow.getValue()))
            .map(Map.Entry::getKey)
            .collect(Collectors.toSet()));
  }
}
