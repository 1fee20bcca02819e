package org.ttestudio.engine.internal.greedy;

import java.util.Arrays;
import java.util.concurrent.atomic.AtomicLong;
import org.ttestudio.engine.internal.Run;
import org.ttestudio.engine.internal.tecg.Allocation;
import org.ttestudio.engine.internal.tecg.EdgeCosts;
import org.ttestudio.engine.internal.tecg.Tecg;
import org.ttestudio.engine.schedule.Scheme;

/** Solvers that try each flow once, in a given order. */
public final class Greedy {
  /** Tries to admit one flow. */
  @FunctionalInterface
  public interface Rule {
    void admit(FlowPlacer placer, int flow);
  }

  private Greedy() {}

  /**
   * HFS-LLF (Wang et al., section VI), and under FCS the same on the TECG folded by each period.
   */
  public static Allocation lightestLoadFirst(Run run, Scheme scheme, int[] order) {
    return lightestLoadFirst(run, scheme, order, -1);
  }

  /** The same, but it gives up once it can no longer admit more than the rival's weight. */
  public static Allocation lightestLoadFirst(Run run, Scheme scheme, int[] order, long rival) {
    Tecg tecg = run.tecg();
    Allocation allocation = new Allocation(tecg);
    EdgeCosts costs = new LightestLoad(allocation.occupancy());
    int[] flows =
        Arrays.stream(order).filter(flow -> !Tecg.isBarred(tecg.flow(flow), scheme)).toArray();
    return race(
        run,
        allocation,
        flows,
        rival,
        (placer, flow) -> placer.admit(flow, tecg.cycle(flow, scheme), costs));
  }

  /**
   * Places flows cyclically where it can, on an idle network. It gives up once it cannot pass the
   * rival's weight.
   */
  public static Allocation cyclicFirst(Run run, int[] order, long rival) {
    Allocation allocation = new Allocation(run.tecg());
    return race(run, allocation, order, rival, cyclicIfPossible(run, allocation));
  }

  private static Allocation race(
      Run run, Allocation allocation, int[] order, long rival, Rule rule) {
    AtomicLong inReach =
        new AtomicLong(
            Arrays.stream(order).mapToLong(flow -> run.tecg().flow(flow).weight()).sum());
    return pass(
        run,
        allocation,
        order,
        (placer, flow) -> {
          if (inReach.get() > rival) {
            rule.admit(placer, flow);
            inReach.addAndGet(allocation.isAdmitted(flow) ? 0 : -run.tecg().flow(flow).weight());
          }
        });
  }

  /** Adds each missing flow cyclically if it can, and packet by packet only if it must and may. */
  public static Allocation cyclicFirst(Run run, Allocation allocation, int[] order) {
    return pass(run, allocation, order, cyclicIfPossible(run, allocation));
  }

  /** Places those flows that it can cyclically, on an idle network. */
  public static Allocation cyclic(Run run, int[] order) {
    Allocation allocation = new Allocation(run.tecg());
    EdgeCosts costs = new ShortAndLight(allocation.occupancy());
    return pass(
        run,
        allocation,
        order,
        (placer, flow) -> placer.admit(flow, run.tecg().flow(flow).period(), costs));
  }

  /**
   * Adds the missing flows that need not be cyclic: first all together, frame by frame, and then
   * one by one.
   */
  public static Allocation flexible(Run run, Allocation allocation, int[] order) {
    Tecg tecg = run.tecg();
    EdgeCosts costs = new ShortAndLight(allocation.occupancy());
    int[] flexible =
        Arrays.stream(order)
            .filter(
                flow -> !allocation.isAdmitted(flow) && run.cycle(flow) != tecg.flow(flow).period())
            .toArray();
    EarliestDueFirst.admit(
        run,
        allocation,
        Arrays.stream(flexible).filter(flow -> tecg.flow(flow).copies() == 1).toArray(),
        costs);
    return pass(
        run, allocation, flexible, (placer, flow) -> placer.admit(flow, run.cycle(flow), costs));
  }

  private static Rule cyclicIfPossible(Run run, Allocation allocation) {
    EdgeCosts costs = new ShortAndLight(allocation.occupancy());
    return (placer, flow) -> placer.admitCyclicFirst(flow, run.cycle(flow), costs);
  }

  /** Applies the rule to each flow that is not yet admitted. */
  public static Allocation pass(Run run, Allocation allocation, int[] order, Rule rule) {
    FlowPlacer placer = new FlowPlacer(allocation, run::isStopped);
    for (int done = 0; done < order.length && !run.isStopped(); done++) {
      run.progress("placing flows", (double) done / order.length);
      if (!allocation.isAdmitted(order[done])) {
        rule.admit(placer, order[done]);
      }
    }
    run.spend(placer.steps());
    return allocation;
  }
}
