package org.ttestudio.engine.planning;

import java.util.Arrays;
import java.util.Collection;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.ttestudio.engine.devices.Needs;
import org.ttestudio.engine.devices.Running;
import org.ttestudio.engine.internal.Run;
import org.ttestudio.engine.internal.devices.Fitting;
import org.ttestudio.engine.internal.devices.Sharing;
import org.ttestudio.engine.internal.greedy.FlowOrder;
import org.ttestudio.engine.internal.greedy.FlowPlacer;
import org.ttestudio.engine.internal.greedy.Greedy;
import org.ttestudio.engine.internal.greedy.ShortAndLight;
import org.ttestudio.engine.internal.tecg.Allocation;
import org.ttestudio.engine.internal.tecg.EdgeCosts;
import org.ttestudio.engine.internal.tecg.Snapshot;
import org.ttestudio.engine.internal.tecg.Tecg;
import org.ttestudio.engine.problem.Problem;
import org.ttestudio.engine.progress.Watch;

/**
 * Places the flows that a draft admits anew, in one quick pass, and then tries each of the others
 * alone. None fits if that pass fails.
 */
final class SlotTrial implements Slots.Trial {
  /** For fitting all trials to the devices. */
  private static final long MOST_STEPS = 5_000_000;

  private final Draft draft;
  private final Optional<Needs> devices;
  private final Watch watch;
  private long steps;

  SlotTrial(Draft draft, Optional<Needs> devices, Watch watch) {
    this.draft = draft;
    this.devices = devices;
    this.watch = watch;
  }

  @Override
  public Set<Integer> fitting(Problem other, Collection<Integer> rejected) {
    Run run = Run.afterwards(other, draft.run().scheme(), watch);
    int[] admitted = draft.schedule().flows();
    if (Arrays.stream(admitted)
        .anyMatch(flow -> Tecg.isBarred(run.tecg().flow(flow), run.scheme()))) {
      return Set.of();
    }
    Allocation allocation =
        Greedy.cyclicFirst(
            run, new Allocation(run.tecg()), FlowOrder.tightestFirst(run.tecg(), admitted));
    if (allocation.weight() < draft.schedule().weight()) {
      return Set.of();
    }
    FlowPlacer placer = new FlowPlacer(allocation, run::isStopped);
    EdgeCosts costs = new ShortAndLight(allocation.occupancy());
    Set<Integer> fitting = new TreeSet<>();
    for (int flow : rejected) {
      if (!Tecg.isBarred(run.tecg().flow(flow), run.scheme())
          && placer.admitCyclicFirst(flow, run.cycle(flow), costs)) {
        if (devices.isEmpty() || suitsDevices(run, Snapshot.of(allocation), devices.get())) {
          fitting.add(flow);
        }
        allocation.withdraw(flow);
      }
    }
    return fitting;
  }

  private boolean suitsDevices(Run run, Snapshot schedule, Needs needs) {
    if (steps >= MOST_STEPS) {
      return false;
    }
    Fitting fitting =
        new Fitting(
            run.tecg(),
            run.scheme(),
            schedule,
            draft.sharing().map(Sharing::running).orElse(Running.NOTHING),
            needs,
            watch);
    long before = draft.steps();
    boolean fits =
        (fitting.fitAsItIs() || fitting.fitOnce())
            && draft.sharing().stream().allMatch(sharing -> sharing.holdsBeside(fitting));
    steps += fitting.steps() + draft.steps() - before;
    return fits;
  }
}
