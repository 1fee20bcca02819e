package org.ttestudio.io.schedule;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.ttestudio.engine.problem.Problem;
import org.ttestudio.engine.problem.UnscheduledFlow;
import org.ttestudio.engine.schedule.Outcome;
import org.ttestudio.engine.schedule.Rejection;
import org.ttestudio.engine.schedule.Schedule;
import org.ttestudio.engine.schedule.UnscheduledOutcome;
import org.ttestudio.engine.schedule.Violation;
import org.ttestudio.engine.verify.Verifier;
import org.ttestudio.io.schedule.StoredSchedule.NamedLink;
import org.ttestudio.io.schedule.StoredSchedule.StoredFlow;

/**
 * A stored schedule, matched with a problem and verified.
 *
 * @param schedule present only if there are no violations
 */
public record CheckedSchedule(Optional<Schedule> schedule, List<Violation> violations) {
  /** Takes the spec's problem. A fallback is held to the network after its failure. */
  public static CheckedSchedule of(Problem intact, StoredSchedule stored) {
    return stored
        .posedOn(intact)
        .map(problem -> check(problem, stored))
        .orElseGet(
            () ->
                new CheckedSchedule(
                    Optional.empty(),
                    List.of(
                        whole(
                            "it is a fallback for "
                                + String.join(" -- ", stored.failed())
                                + ", which is no switch or cable of the spec"))));
  }

  private static CheckedSchedule check(Problem problem, StoredSchedule stored) {
    List<Violation> violations = new ArrayList<>();
    stored.slotMismatch(problem).ifPresent(words -> violations.add(whole(words)));
    if (stored.hypercycle() != problem.hypercycle()) {
      violations.add(
          whole(
              "its hypercycle is "
                  + stored.hypercycle()
                  + " slots, the spec's "
                  + problem.hypercycle()));
    }
    Map<NamedLink, Integer> links = StoredSchedule.linksOf(problem);
    int scheduled = problem.flows().size();
    List<Outcome> outcomes =
        match(
            problem,
            IntStream.range(0, scheduled),
            stored.flows(),
            StoredFlow::name,
            scheduled(problem, links),
            violations);
    List<UnscheduledOutcome> others =
        match(
            problem,
            IntStream.range(scheduled, problem.allFlows().size()),
            stored.unscheduled(),
            StoredUnscheduled::name,
            unscheduled(problem, links),
            violations);
    stored.slopes().stream()
        .filter(slope -> !links.containsKey(slope.link()))
        .forEach(slope -> violations.add(whole("it has a slope, but " + slope.link().missing())));
    if (!violations.isEmpty()) {
      return new CheckedSchedule(Optional.empty(), violations);
    }
    Schedule schedule =
        new Schedule(
            stored.scheme(),
            stored.solver(),
            stored.weight(),
            stored.bound(),
            outcomes,
            others,
            stored.slopesOver(links));
    List<Violation> broken = Verifier.verify(problem, schedule);
    return new CheckedSchedule(broken.isEmpty() ? Optional.of(schedule) : Optional.empty(), broken);
  }

  /** The entry of each of these flows, as far as there is one, read in the given way. */
  private static <E, O> List<O> match(
      Problem problem,
      IntStream flows,
      List<E> entries,
      Function<E, String> nameOf,
      Reading<E, O> reading,
      List<Violation> violations) {
    Map<String, E> unmatched = new LinkedHashMap<>();
    for (E entry : entries) {
      if (unmatched.put(nameOf.apply(entry), entry) != null) {
        violations.add(whole("it lists flow " + nameOf.apply(entry) + " twice"));
      }
    }
    List<O> outcomes = new ArrayList<>();
    flows.forEach(
        index -> {
          String name = problem.allFlows().get(index).name();
          Consumer<String> fault =
              words -> violations.add(new Violation(index, "flow " + name + ": " + words));
          Optional.ofNullable(unmatched.remove(name))
              .ifPresentOrElse(
                  entry -> reading.of(entry, index, fault).ifPresent(outcomes::add),
                  () -> fault.accept("it is missing from the schedule"));
        });
    unmatched
        .keySet()
        .forEach(
            name ->
                violations.add(
                    whole(
                        "it lists flow "
                            + name
                            + ", which the spec does not have"
                            + (problem.allFlows().stream()
                                    .anyMatch(flow -> flow.name().equals(name))
                                ? " in that class"
                                : ""))));
    return outcomes;
  }

  /** Makes a flow's outcome of its entry, or else tells what is wrong. */
  @FunctionalInterface
  private interface Reading<E, O> {
    Optional<O> of(E entry, int flow, Consumer<String> fault);
  }

  private static Reading<StoredFlow, Outcome> scheduled(
      Problem problem, Map<NamedLink, Integer> links) {
    return (entry, flow, fault) -> {
      Optional<NamedLink> unknown = entry.unknownLink(links);
      unknown.map(NamedLink::missing).ifPresent(fault);
      return unknown.isPresent()
          ? Optional.empty()
          : Optional.of(
              entry
                  .planOver(links, problem.flows().get(flow))
                  .map(Outcome.class::cast)
                  .orElseGet(() -> new Rejection(entry.reason())));
    };
  }

  private static Reading<StoredUnscheduled, UnscheduledOutcome> unscheduled(
      Problem problem, Map<NamedLink, Integer> links) {
    return (entry, index, fault) -> {
      UnscheduledFlow flow = (UnscheduledFlow) problem.allFlows().get(index);
      Optional<String> wrong =
          NamedLink.unknown(entry.routes(), links)
              .map(NamedLink::missing)
              .or(
                  () ->
                      Optional.of("its class is " + flow.trafficClass().id())
                          .filter(
                              words ->
                                  entry.admitted()
                                      && !entry.trafficClass().equals(flow.trafficClass().id())));
      wrong.ifPresent(fault);
      return wrong.isPresent()
          ? Optional.empty()
          : Optional.of(
              entry.admitted()
                  ? entry.planOver(links, problem, flow)
                  : new Rejection(entry.reason()));
    };
  }

  private static Violation whole(String message) {
    return new Violation(Violation.WHOLE_SCHEDULE, message);
  }
}
