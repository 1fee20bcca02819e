package org.ttestudio.replay.passes;

import org.ttestudio.engine.problem.Part;
import org.ttestudio.engine.problem.Problem;
import org.ttestudio.replay.run.Conditions;

/** The nominal conditions, but with a switch or a cable dead from the start. */
public record Failure(Problem problem, Part part) implements Conditions {
  @Override
  public String name() {
    return "with " + part.name(problem) + " dead";
  }

  @Override
  public boolean isBaseline() {
    return true;
  }

  @Override
  public boolean isDead(int link) {
    return part.carries(problem.links().get(link));
  }
}
