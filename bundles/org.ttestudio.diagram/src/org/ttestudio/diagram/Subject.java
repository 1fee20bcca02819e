package org.ttestudio.diagram;

import java.util.Optional;
import org.ttestudio.core.pipeline.ScheduledSpec;
import org.ttestudio.engine.schedule.FlowPlan;

/**
 * A {@link Focus} as one schedule has it.
 *
 * @param flow -1 unless it is a flow, and likewise {@code link}
 * @param name empty if the schedule has no such flow or link
 * @param plan present for an admitted scheduled flow
 */
record Subject(int flow, int link, String name, Optional<FlowPlan> plan) {
  static Subject of(ScheduledSpec scheduled, Optional<Focus> focus) {
    int index = focus.map(chosen -> chosen.indexIn(scheduled.problem())).orElse(-1);
    if (index < 0) {
      return new Subject(-1, -1, "", Optional.empty());
    }
    String name = focus.orElseThrow().name();
    return focus.get().isLink()
        ? new Subject(-1, index, name, Optional.empty())
        : new Subject(index, -1, name, scheduled.facts(index).plan());
  }
}
