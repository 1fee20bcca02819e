package org.ttestudio.engine.internal.explain;

import org.ttestudio.engine.internal.tecg.Corridor;
import org.ttestudio.engine.internal.tecg.Tecg;
import org.ttestudio.engine.internal.tecg.Timing;
import org.ttestudio.engine.problem.Flow;
import org.ttestudio.engine.problem.Problem;
import org.ttestudio.engine.schedule.Rejection;

/** Words the rejections. */
public final class Explainer {
  private Explainer() {}

  public static Rejection explain(Tecg tecg, int index) {
    Problem problem = tecg.problem();
    Flow flow = tecg.flow(index);
    Corridor corridor = tecg.corridor(index);
    if (corridor.fewestHops() >= Timing.FOREVER) {
      return new Rejection(
          "no route leads from "
              + problem.nodeName(flow.source())
              + " to "
              + problem.nodeName(flow.destination()));
    }
    if (corridor.leastTransit() > flow.deadline()) {
      return new Rejection(
          "its deadline of "
              + problem.time(flow.deadline())
              + " is below the least transit time of "
              + problem.time(corridor.leastTransit()));
    }
    return new Rejection("no free schedule-path was found");
  }
}
