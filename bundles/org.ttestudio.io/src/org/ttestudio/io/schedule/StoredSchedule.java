package org.ttestudio.io.schedule;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.ttestudio.engine.problem.Flow;
import org.ttestudio.engine.problem.Link;
import org.ttestudio.engine.problem.Problem;
import org.ttestudio.engine.schedule.FlowPlan;
import org.ttestudio.engine.schedule.Scheme;
import org.ttestudio.engine.schedule.Slope;

/**
 * A schedule file as read, before its names are matched with a spec.
 *
 * @param failed in a fallback, the dead switch or the ends of the dead cable
 */
public record StoredSchedule(
    String network,
    Scheme scheme,
    String solver,
    BigDecimal slotNanos,
    long hypercycle,
    long weight,
    OptionalLong bound,
    List<StoredFlow> flows,
    List<StoredUnscheduled> unscheduled,
    List<StoredSlope> slopes,
    List<String> failed) {

  /**
   * The problem that the file answers: for a fallback, the spec's after the failure. Empty if the
   * spec has no such part.
   */
  public Optional<Problem> posedOn(Problem intact) {
    return failed.isEmpty()
        ? Optional.of(intact)
        : intact.parts().stream()
            .filter(
                part ->
                    part.isSwitch() == (failed.size() == 1)
                        && Set.copyOf(ScheduleWriter.names(intact, part))
                            .equals(Set.copyOf(failed)))
            .findFirst()
            .map(intact::afterFailure);
  }

  /** In words, if the problem has another slot length. */
  Optional<String> slotMismatch(Problem problem) {
    return slotNanos.compareTo(BigDecimal.valueOf(problem.slotNanos())) == 0
        ? Optional.empty()
        : Optional.of(
            "its slot is " + slotNanos + " ns, the spec's " + problem.slotNanos() + " ns");
  }

  static Map<NamedLink, Integer> linksOf(Problem problem) {
    Map<NamedLink, Integer> links = new HashMap<>();
    for (Link link : problem.links()) {
      links.put(
          new NamedLink(problem.nodeName(link.from()), problem.nodeName(link.to())), links.size());
    }
    return links;
  }

  /** A directed link by the names of its nodes. */
  public record NamedLink(String from, String to) {
    static Optional<NamedLink> unknown(
        List<List<NamedLink>> routes, Map<NamedLink, Integer> links) {
      return routes.stream()
          .flatMap(List::stream)
          .filter(link -> !links.containsKey(link))
          .findFirst();
    }

    /** None may be unknown. */
    static List<List<Integer>> indices(
        List<List<NamedLink>> routes, Map<NamedLink, Integer> links) {
      return routes.stream().map(route -> route.stream().map(links::get).toList()).toList();
    }

    String missing() {
      return "there is no link " + from + " -> " + to;
    }
  }

  /** One entry of the file's slopes. */
  public record StoredSlope(NamedLink link, int priority, long bitsPerSecond) {}

  /** Those on the links that the problem has. */
  List<Slope> slopesOver(Map<NamedLink, Integer> links) {
    return slopes.stream()
        .flatMap(
            slope ->
                Stream.ofNullable(links.get(slope.link))
                    .map(link -> new Slope(link, slope.priority, slope.bitsPerSecond)))
        .toList();
  }

  /**
   * One entry of the file's flows.
   *
   * @param plan for an admitted flow, its plan for the routes that these names stand for, and a
   *     postponement
   * @param priorities of its frames, or one for all, or none
   */
  public record StoredFlow(
      String name,
      List<List<NamedLink>> routes,
      Optional<BiFunction<List<List<Integer>>, Integer, FlowPlan>> plan,
      String reason,
      Map<String, Integer> timing,
      List<Integer> priorities) {
    /** A file need not give the timing. */
    boolean isTimedAs(Flow flow) {
      return ScheduleWriter.timing(flow, postponement(flow))
              .entrySet()
              .containsAll(timing.entrySet())
          && (!timing.containsKey("period")
              || timing.containsKey("packetsPerPeriod") == (flow.packetsPerPeriod() > 1));
    }

    /**
     * Only where the spec leaves the choice does the file's release count; a missing one is the
     * earliest.
     */
    private int postponement(Flow flow) {
      return flow.hasFreeRelease()
          ? Math.max(-1, timing.getOrDefault("release", flow.release())) - flow.release()
          : 0;
    }

    Optional<NamedLink> unknownLink(Map<NamedLink, Integer> links) {
      return NamedLink.unknown(routes, links);
    }

    /** Takes the index of every link of the routes. */
    Optional<FlowPlan> planOver(Map<NamedLink, Integer> links, Flow flow) {
      return plan.map(build -> build.apply(NamedLink.indices(routes, links), postponement(flow)));
    }
  }
}
