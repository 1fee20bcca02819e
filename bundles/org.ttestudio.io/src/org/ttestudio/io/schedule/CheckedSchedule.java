package org.ttestudio.io.schedule;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.ttestudio.engine.problem.Problem;
import org.ttestudio.engine.schedule.Outcome;
import org.ttestudio.engine.schedule.Rejection;
import org.ttestudio.engine.schedule.Schedule;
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
    List<Outcome> outcomes = match(problem, stored, violations);
    if (!violations.isEmpty()) {
      return new CheckedSchedule(Optional.empty(), violations);
    }
    Schedule schedule =
        new Schedule(stored.scheme(), stored.solver(), stored.weight(), stored.bound(), outcomes);
    List<Violation> broken = Verifier.verify(problem, schedule);
    return new CheckedSchedule(broken.isEmpty() ? Optional.of(schedule) : Optional.empty(), broken);
  }

  private static List<Outcome> match(
      Problem problem, StoredSchedule stored, List<Violation> violations) {
    Map<String, StoredFlow> unmatched = new LinkedHashMap<>();
    for (StoredFlow flow : stored.flows()) {
      if (unmatched.put(flow.name(), flow) != null) {
        violations.add(whole("it lists flow " + flow.name() + " twice"));
      }
    }
    Map<NamedLink, Integer> links = StoredSchedule.linksOf(problem);
    List<Outcome> outcomes = new ArrayList<>();
    for (int index = 0; index < problem.flows().size(); index++) {
      String name = problem.flows().get(index).name();
      StoredFlow flow = unmatched.remove(name);
      if (flow == null) {
        violations.add(new Violation(index, "flow " + name + ": it is missing from the schedule"));
        continue;
      }
      Optional<NamedLink> unknown = flow.unknownLink(links);
      if (unknown.isPresent()) {
        violations.add(
            new Violation(
                index,
                "flow "
                    + name
                    + ": there is no link "
                    + unknown.get().from()
                    + " -> "
                    + unknown.get().to()));
      } else {
        outcomes.add(
            flow.planOver(links, problem.flows().get(index))
                .map(Outcome.class::cast)
                .orElseGet(() -> new Rejection(flow.reason())));
      }
    }
    unmatched
        .keySet()
        .forEach(
            name ->
                violations.add(whole("it lists flow " + name + ", which the spec does not have")));
    return outcomes;
  }

  private static Violation whole(String message) {
    return new Violation(Violation.WHOLE_SCHEDULE, message);
  }
}
