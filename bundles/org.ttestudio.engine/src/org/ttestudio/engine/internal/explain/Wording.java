package org.ttestudio.engine.internal.explain;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import org.ttestudio.engine.problem.Flow;
import org.ttestudio.engine.problem.Problem;

/** Lists of flows and links, kept short. */
public record Wording(Problem problem) {
  private static final int MOST_NAMED = 4;

  public String flows(List<Integer> flows) {
    return list(flows, flow -> problem.flows().get(flow).name());
  }

  String links(List<Integer> links) {
    return list(links, problem::linkName);
  }

  /**
   * A deadline in slots after the release, as the spec would have to write it. Where the period is
   * not whole slots, a packet may lose up to a slot to rounding.
   */
  public String deadline(Flow flow, int slots) {
    return flow.packetsPerPeriod() > 1
        ? problem.time(slots + 1L)
        : problem.time(slots, flow.releaseDelayNanos());
  }

  static String slots(long count) {
    return count + (count == 1 ? " slot" : " slots");
  }

  private static String list(List<Integer> items, IntFunction<String> name) {
    int named = items.size() <= MOST_NAMED + 1 ? items.size() - 1 : MOST_NAMED;
    String last =
        named == items.size() - 1 ? name.apply(items.get(named)) : items.size() - named + " more";
    return named == 0
        ? last
        : items.subList(0, named).stream().map(name::apply).collect(Collectors.joining(", "))
            + " and "
            + last;
  }
}
