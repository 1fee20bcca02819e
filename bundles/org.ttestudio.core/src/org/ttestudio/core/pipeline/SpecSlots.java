package org.ttestudio.core.pipeline;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.ttestudio.core.Spec;
import org.ttestudio.core.slots.Rounding;
import org.ttestudio.engine.Monitor;
import org.ttestudio.engine.Solver;
import org.ttestudio.engine.planning.Slots;
import org.ttestudio.engine.problem.Problem;
import org.ttestudio.engine.schedule.Remedy;

/** Tells the planner of other slots, from the times of a spec before their rounding. */
final class SpecSlots implements Slots {
  private static final int MOST_LATE_FLOWS = 200;

  private final Spec spec;
  private final boolean choosing;
  private final Solver solver;
  private final Monitor monitor;
  private Optional<Spec> finer = Optional.empty();

  /** A file that the request names settles the slot, even of a spec that states none. */
  SpecSlots(Spec spec, boolean withoutFiles, Solver solver, Monitor monitor) {
    this.spec = spec;
    this.solver = solver;
    this.monitor = monitor;
    choosing = withoutFiles && spec.picksSlot();
  }

  /** The spec with the problem's slot. */
  Spec specOf(Problem problem) {
    return finer
        .filter(other -> other.problem().orElseThrow().slotNanos() == problem.slotNanos())
        .orElse(spec);
  }

  @Override
  public boolean isPicked() {
    return spec.picksSlot();
  }

  @Override
  public Optional<Problem> finer(List<Integer> rejected, Trial trial) {
    if (choosing && !rejected.isEmpty()) {
      finer = new FinerSlots(spec, rejected, trial, monitor).promising(solver == Solver.AUTO);
    }
    return finer.flatMap(Spec::problem);
  }

  /** A slot of the planner's own choice has had its trials. */
  @Override
  public Map<Integer, Remedy.Slot> remedies(List<Integer> rejected, Trial trial) {
    return choosing
            || rejected.isEmpty()
            || spec.countsInSlots()
            || !FinerSlots.mayFindRemedies(spec.problem().orElseThrow())
        ? Map.of()
        : new FinerSlots(spec, rejected, trial, monitor).remedies();
  }

  /** This takes no trial, so it is said of large specs too. */
  @Override
  public Set<Integer> madeLate(Problem problem, List<Integer> late) {
    Set<Integer> sized =
        late.stream()
            .filter(flow -> problem.flows().get(flow).size() > 0)
            .limit(MOST_LATE_FLOWS)
            .collect(Collectors.toSet());
    if (sized.isEmpty() || spec.countsInSlots()) {
      return Set.of();
    }
    Rounding rounding = new Rounding(spec.parsed().network().orElseThrow(), sized::contains);
    return sized.stream()
        .filter(flow -> rounding.isPossible(flow) && !rounding.isInTime(flow, problem.slotNanos()))
        .collect(Collectors.toSet());
  }
}
