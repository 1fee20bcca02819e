package org.ttestudio.engine;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ttestudio.engine.internal.tecg.Dominators;
import org.ttestudio.engine.internal.tecg.Occupancy;
import org.ttestudio.engine.internal.tecg.Tecg;
import org.ttestudio.engine.internal.tecg.Timing;
import org.ttestudio.engine.problem.AnyFlow;
import org.ttestudio.engine.problem.Part;
import org.ttestudio.engine.problem.Problem;
import org.ttestudio.engine.schedule.FlowPlan;
import org.ttestudio.engine.schedule.Schedule;

/** Figures about a problem or a schedule that take the engine's timing rules to work out. */
public final class Measures {
  private final Problem problem;
  private final Tecg tecg;

  /** Those of the last source that was asked about. */
  private volatile @Nullable Dominators dominators;

  public Measures(Problem problem) {
    this.problem = problem;
    tecg = new Tecg(problem);
  }

  /** The links that the flow's frames cross in one hypercycle if all take a shortest route. */
  public long leastTransmissions(int flow) {
    int hops = tecg.corridor(flow).fewestHops();
    return hops >= Timing.FOREVER ? 0 : hops * problem.frames(tecg.flow(flow));
  }

  /** For each link, the slots of the hypercycle that frames hold or that are reserved. */
  public int[] takenSlots(Schedule schedule) {
    int[] taken = new int[problem.links().size()];
    Arrays.setAll(taken, new Occupancy(problem)::taken);
    for (int flow = 0; flow < tecg.flows(); flow++) {
      if (schedule.outcomes().get(flow) instanceof FlowPlan plan) {
        Timing timing = tecg.timing(tecg.flow(flow));
        int repetitions = (int) tecg.flow(flow).packetsIn(problem.hypercycle()) / plan.packets();
        int[] uses = new int[plan.routes().size()];
        for (int frame = 0; frame < plan.frames(); frame++) {
          uses[plan.route(frame)] += repetitions;
        }
        for (int route = 0; route < uses.length; route++) {
          for (int link : plan.routes().get(route)) {
            taken[link] += uses[route] * timing.hold(link);
          }
        }
      }
    }
    return taken;
  }

  /** For how many slots a frame of the flow holds the link. */
  public int hold(int flow, int link) {
    return tecg.timing(tecg.flow(flow)).hold(link);
  }

  /** How many slots after its start on the link a frame of the flow is at the next node. */
  public int transit(int flow, int link) {
    return tecg.timing(tecg.flow(flow)).transit(link);
  }

  /** How many slots after its start on one link a frame of the flow may start on the next. */
  public int turn(int flow, int link, int next) {
    return tecg.timing(tecg.flow(flow)).turn(link, next);
  }

  /**
   * The switches and cables that all routes of the flow to some destination take. Copies cannot
   * cover their failure. Flows of one source in a row cost little more than one.
   *
   * @param flow an index into {@link Problem#allFlows}
   */
  public List<Part> singlePoints(int flow) {
    AnyFlow spec = problem.allFlows().get(flow);
    Dominators last = dominators;
    Dominators tree =
        last != null && last.source() == spec.source()
            ? last
            : new Dominators(tecg.topology(), spec.source());
    dominators = tree;
    return spec.destinations().stream()
        .flatMap(node -> tree.before(node).stream())
        .distinct()
        .toList();
  }
}
