package org.ttestudio.engine.internal.tecg;

import java.util.Arrays;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.ttestudio.engine.schedule.FlowPlan;
import org.ttestudio.engine.schedule.Schedule;

/**
 * The paths of a schedule's admitted flows. They do not change while a search runs, so threads may
 * share them.
 */
public final class Snapshot {
  private final @Nullable FramePaths[] admitted;
  private final long weight;

  private Snapshot(@Nullable FramePaths[] admitted) {
    this.admitted = admitted;
    weight =
        Arrays.stream(admitted)
            .filter(Objects::nonNull)
            .mapToLong(paths -> paths.flow().weight())
            .sum();
  }

  public static Snapshot of(int flows, IntPredicate isAdmitted, IntFunction<FramePaths> paths) {
    @Nullable FramePaths[] admitted = new FramePaths[flows];
    IntStream.range(0, flows)
        .filter(isAdmitted)
        .forEach(flow -> admitted[flow] = paths.apply(flow));
    return new Snapshot(admitted);
  }

  /**
   * Shares the allocation's paths: from now on it may withdraw flows, but not move their frames.
   */
  public static Snapshot of(Allocation allocation) {
    return of(allocation.tecg().flows(), allocation::isAdmitted, allocation::paths);
  }

  /** The plans of a valid schedule. */
  public static Snapshot of(Tecg tecg, Schedule schedule) {
    return of(
        tecg.flows(),
        flow -> schedule.outcomes().get(flow) instanceof FlowPlan,
        flow -> FlowPlans.paths(tecg, flow, (FlowPlan) schedule.outcomes().get(flow)));
  }

  public long weight() {
    return weight;
  }

  public boolean isAdmitted(int flow) {
    return admitted[flow] != null;
  }

  public FramePaths paths(int flow) {
    return Objects.requireNonNull(admitted[flow]);
  }

  /** The admitted flows. */
  public int[] flows() {
    return IntStream.range(0, admitted.length).filter(this::isAdmitted).toArray();
  }

  /** All other flows. */
  public int[] rejected() {
    return IntStream.range(0, admitted.length).filter(flow -> !isAdmitted(flow)).toArray();
  }

  /** The admitted flows that are placed packet by packet. */
  public int[] flexible() {
    return Arrays.stream(flows()).filter(flow -> !paths(flow).isCyclic()).toArray();
  }

  /** An allocation that shares these paths, under the rule of {@link #of(Allocation)}. */
  public Allocation allocate(Tecg tecg) {
    Allocation allocation = new Allocation(tecg);
    for (int flow : flows()) {
      allocation.admit(flow, paths(flow));
    }
    return allocation;
  }

  /** With paths of its own, which no tidying of this one moves. */
  public Snapshot copy() {
    return of(
        admitted.length, this::isAdmitted, flow -> paths(flow).withCycle(paths(flow).cycle()));
  }

  /** The heavier of the two; this one on a tie. */
  public Snapshot orBetter(Snapshot other) {
    return other.weight > weight ? other : this;
  }
}
