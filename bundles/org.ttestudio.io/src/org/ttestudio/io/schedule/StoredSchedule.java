package org.ttestudio.io.schedule;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Function;
import org.ttestudio.engine.schedule.FlowPlan;
import org.ttestudio.engine.schedule.Scheme;

/** A schedule file as read, before its names are matched with a spec. */
public record StoredSchedule(
    Scheme scheme,
    String solver,
    BigDecimal slotNanos,
    long hypercycle,
    long weight,
    OptionalLong bound,
    List<StoredFlow> flows) {

  /** A directed link by the names of its nodes. */
  public record NamedLink(String from, String to) {}

  /**
   * One entry of the file's flows.
   *
   * @param plan for an admitted flow, its plan for the routes that these names stand for
   */
  public record StoredFlow(
      String name,
      List<List<NamedLink>> routes,
      Optional<Function<List<List<Integer>>, FlowPlan>> plan,
      String reason) {}
}
