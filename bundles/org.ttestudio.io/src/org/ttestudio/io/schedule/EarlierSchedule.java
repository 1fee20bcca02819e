package org.ttestudio.io.schedule;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.ttestudio.engine.problem.Flow;
import org.ttestudio.engine.problem.Problem;
import org.ttestudio.engine.schedule.FlowPlan;
import org.ttestudio.engine.schedule.Schedule;
import org.ttestudio.engine.schedule.Scheme;
import org.ttestudio.engine.verify.Verifier;
import org.ttestudio.io.files.FileProblem;
import org.ttestudio.io.schedule.StoredSchedule.NamedLink;
import org.ttestudio.io.schedule.StoredSchedule.StoredFlow;

/**
 * What an earlier schedule means for a spec that may have changed since.
 *
 * @param admitted the names of the flows that it admitted
 * @param kept by index in the problem, the plans of the flows that are unchanged and still valid
 */
public record EarlierSchedule(List<String> admitted, Map<Integer, FlowPlan> kept) {

  public static EarlierSchedule of(ScheduleFile source, Problem problem, Scheme scheme)
      throws FileProblem {
    Path file = source.path();
    StoredSchedule stored = source.content();
    String remedy = "; name the right file, or schedule afresh";
    if (!stored.network().isEmpty() && !stored.network().equals(problem.name())) {
      throw new FileProblem(
          file,
          "it is a schedule of the network '"
              + stored.network()
              + "', not of "
              + problem.name()
              + remedy);
    }
    Optional<String> mismatch = stored.slotMismatch(problem);
    if (mismatch.isPresent()) {
      throw new FileProblem(file, mismatch.get() + ", so no flow can keep its slots" + remedy);
    }
    Map<Integer, FlowPlan> kept = stillValid(stored, problem, scheme);
    return new EarlierSchedule(
        stored.flows().stream()
            .filter(flow -> flow.plan().isPresent())
            .map(StoredFlow::name)
            .toList(),
        kept);
  }

  private static Map<Integer, FlowPlan> stillValid(
      StoredSchedule stored, Problem problem, Scheme scheme) {
    Map<String, StoredFlow> byName =
        stored.flows().stream()
            .collect(Collectors.toMap(StoredFlow::name, flow -> flow, (first, second) -> first));
    Map<NamedLink, Integer> links = StoredSchedule.linksOf(problem);
    Map<Integer, FlowPlan> kept = new TreeMap<>();
    for (int index = 0; index < problem.flows().size(); index++) {
      Flow flow = problem.flows().get(index);
      StoredFlow old = byName.get(flow.name());
      if (old != null
          && old.plan().isPresent()
          && old.isTimedAs(flow)
          && old.unknownLink(links).isEmpty()) {
        kept.put(index, old.planOver(links, flow).orElseThrow());
      }
    }
    Verifier.verifyPlans(problem, scheme, kept).forEach(violation -> kept.remove(violation.flow()));
    return kept;
  }

  /** The flows to which the schedule gives the same plans. */
  public Set<Integer> unmovedIn(Schedule schedule) {
    return kept.keySet().stream()
        .filter(
            flow ->
                schedule.outcomes().get(flow) instanceof FlowPlan plan
                    && plan.equals(kept.get(flow)))
        .collect(Collectors.toSet());
  }
}
