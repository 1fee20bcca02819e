package org.ttestudio.engine.internal.explain;

import java.util.List;
import java.util.Optional;
import org.ttestudio.engine.internal.tecg.FramePaths;
import org.ttestudio.engine.internal.tecg.Tecg;
import org.ttestudio.engine.problem.Flow;
import org.ttestudio.engine.problem.Problem;
import org.ttestudio.engine.reasons.Refusal;

/**
 * Places rejected flows on trial beside the admitted ones, through every stage that could refuse
 * them. A trial leaves no trace.
 */
public interface Trials {
  Tecg tecg();

  /**
   * Where the flow would go.
   *
   * @param changed the flow as a remedy would have it
   * @param without admitted flows that are left out for this trial
   */
  Optional<FramePaths> place(int flow, Flow changed, int cycle, List<Integer> without);

  /** The same, with every frame as early as it can arrive. */
  Optional<FramePaths> placeSoonest(int flow, Flow changed, int cycle);

  /**
   * Trials with the admitted flows in their slots on a changed network; empty if that breaks them.
   */
  Optional<Trials> on(Problem changed);

  /**
   * Why the devices refuse a flow for which the links have room, and what more they would need.
   *
   * @param thorough whether to search for the limit that binds, rather than name a likely one
   */
  Optional<Refusal> refusal(int flow, boolean thorough);

  /** The effort so far. */
  long steps();
}
