package org.ttestudio.engine.internal.explain;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.ttestudio.engine.internal.greedy.EarliestArrival;
import org.ttestudio.engine.internal.greedy.FlowPlacer;
import org.ttestudio.engine.internal.greedy.ShortAndLight;
import org.ttestudio.engine.internal.tecg.Allocation;
import org.ttestudio.engine.internal.tecg.Corridor;
import org.ttestudio.engine.internal.tecg.EdgeCosts;
import org.ttestudio.engine.internal.tecg.FlowPlans;
import org.ttestudio.engine.internal.tecg.FramePaths;
import org.ttestudio.engine.internal.tecg.Tecg;
import org.ttestudio.engine.problem.Flow;
import org.ttestudio.engine.problem.Problem;
import org.ttestudio.engine.reasons.Refusal;
import org.ttestudio.engine.schedule.FlowPlan;
import org.ttestudio.engine.schedule.Scheme;
import org.ttestudio.engine.verify.Verifier;

/** Trials on the links alone. */
public final class LinkTrials implements Trials {
  /** Setting a network up takes about this many steps for each link and each flow. */
  private static final int SETTING_UP = 20;

  private final Allocation allocation;
  private final FlowPlacer placer;
  private final EdgeCosts light;
  private final EdgeCosts earliest;
  private final BooleanSupplier cancelled;
  private final long stepsBefore;
  private long steps;

  public LinkTrials(Allocation allocation, BooleanSupplier cancelled) {
    this.allocation = allocation;
    this.cancelled = cancelled;
    placer = new FlowPlacer(allocation, cancelled);
    light = new ShortAndLight(allocation.occupancy());
    earliest = new EarliestArrival(allocation.occupancy());
    stepsBefore = allocation.steps();
  }

  @Override
  public Tecg tecg() {
    return allocation.tecg();
  }

  @Override
  public Optional<FramePaths> place(int flow, Flow changed, int cycle, List<Integer> without) {
    Map<Integer, FramePaths> removed = new HashMap<>();
    without.forEach(other -> removed.put(other, allocation.withdraw(other)));
    Optional<FramePaths> paths = cheapest(flow, changed, cycle, light);
    removed.forEach(allocation::admit);
    return paths;
  }

  @Override
  public Optional<FramePaths> placeSoonest(int flow, Flow changed, int cycle) {
    return cheapest(flow, changed, cycle, earliest);
  }

  private Optional<FramePaths> cheapest(int flow, Flow changed, int cycle, EdgeCosts costs) {
    Corridor corridor =
        changed.equals(tecg().flow(flow)) ? tecg().corridor(flow) : tecg().corridor(changed);
    steps += SETTING_UP;
    return corridor.leastTransit() <= changed.deadline()
            && placer.admit(flow, corridor, cycle, costs)
        ? Optional.of(allocation.withdraw(flow))
        : Optional.empty();
  }

  @Override
  public Optional<Trials> on(Problem changed) {
    return moveTo(changed).map(schedule -> new LinkTrials(schedule, cancelled));
  }

  /**
   * The admitted flows in their slots on a changed network, unless that ends a cut-through that
   * they rely on.
   */
  public Optional<Allocation> moveTo(Problem changed) {
    Tecg tecg = new Tecg(changed);
    Map<Integer, FlowPlan> plans = new TreeMap<>();
    IntStream.range(0, tecg().flows())
        .filter(allocation::isAdmitted)
        .forEach(flow -> plans.put(flow, FlowPlans.of(allocation.paths(flow))));
    steps += (long) SETTING_UP * (changed.links().size() + changed.flows().size());
    if (changed.nodes().stream().anyMatch(node -> node.cutThroughBytes() > 0)
        && !Verifier.verifyPlans(changed, Scheme.HFS, plans).isEmpty()) {
      return Optional.empty();
    }
    Allocation moved = new Allocation(tecg);
    plans.forEach((flow, plan) -> moved.admit(flow, FlowPlans.paths(tecg, flow, plan)));
    steps += moved.steps();
    return Optional.of(moved);
  }

  @Override
  public Optional<Refusal> refusal(int flow, boolean thorough) {
    return Optional.empty();
  }

  @Override
  public long steps() {
    return steps + placer.steps() + allocation.steps() - stepsBefore;
  }
}
