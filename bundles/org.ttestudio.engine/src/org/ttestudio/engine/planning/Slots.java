package org.ttestudio.engine.planning;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.ttestudio.engine.problem.Problem;
import org.ttestudio.engine.schedule.Remedy;

/**
 * What is known about other slots than the problem's. That takes the times before their rounding,
 * which only a spec has.
 */
public interface Slots {
  /** For a problem that is given in slots. */
  Slots FIXED = new Slots() {};

  /** For one whose slot the tool picked earlier. */
  Slots PICKED =
      new Slots() {
        @Override
        public boolean isPicked() {
          return true;
        }
      };

  /**
   * Which of these rejected flows fit, each beside the admitted ones, if the problem has another
   * form.
   */
  @FunctionalInterface
  interface Trial {
    Set<Integer> fitting(Problem other, Collection<Integer> rejected);
  }

  /** Whether the tool picked the slot, so that no user has agreed to it. */
  default boolean isPicked() {
    return false;
  }

  /**
   * The problem with a finer slot that may admit some of these flows, if the slot is the planner's
   * to choose.
   */
  default Optional<Problem> finer(List<Integer> rejected, Trial trial) {
    return Optional.empty();
  }

  /**
   * For those of the flows that fit with a finer slot, which the user would have to set, the
   * longest.
   */
  default Map<Integer, Remedy.Slot> remedies(List<Integer> rejected, Trial trial) {
    return Map.of();
  }

  /** Those of the flows that only the rounding to the problem's slot makes late. */
  default Set<Integer> madeLate(Problem problem, List<Integer> late) {
    return Set.of();
  }
}
