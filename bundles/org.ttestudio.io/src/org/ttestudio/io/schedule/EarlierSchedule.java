package org.ttestudio.io.schedule;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ttestudio.engine.devices.Running;
import org.ttestudio.engine.problem.DeviceLimits;
import org.ttestudio.engine.problem.Flow;
import org.ttestudio.engine.problem.Problem;
import org.ttestudio.engine.problem.UnscheduledFlow;
import org.ttestudio.engine.schedule.FlowPlan;
import org.ttestudio.engine.schedule.Scheme;
import org.ttestudio.engine.schedule.Slope;
import org.ttestudio.engine.schedule.UnscheduledPlan;
import org.ttestudio.engine.verify.UnscheduledRules;
import org.ttestudio.engine.verify.Verifier;
import org.ttestudio.io.files.FileProblem;
import org.ttestudio.io.schedule.StoredSchedule.NamedLink;
import org.ttestudio.io.schedule.StoredSchedule.StoredFlow;

/**
 * What an earlier schedule means for a spec that may have changed since.
 *
 * @param admitted the names of the flows that it admitted
 * @param kept the flows that are unchanged, and whose plans are still valid as far as that shows
 *     without gate lists
 */
public record EarlierSchedule(List<String> admitted, Running kept) {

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
    return new EarlierSchedule(
        Stream.concat(
                stored.flows().stream()
                    .filter(flow -> flow.plan().isPresent())
                    .map(StoredFlow::name),
                stored.unscheduled().stream()
                    .filter(StoredUnscheduled::admitted)
                    .map(StoredUnscheduled::name))
            .toList(),
        withUnscheduled(Running.of(stillValid(stored, problem, scheme)), stored, problem));
  }

  private static Running withUnscheduled(
      Running scheduled, StoredSchedule stored, Problem problem) {
    Map<String, StoredUnscheduled> byName =
        stored.unscheduled().stream()
            .collect(
                Collectors.toMap(StoredUnscheduled::name, flow -> flow, (first, second) -> first));
    Map<NamedLink, Integer> links = StoredSchedule.linksOf(problem);
    Map<Integer, UnscheduledPlan> kept = new TreeMap<>();
    for (int index = 0; index < problem.unscheduled().size(); index++) {
      UnscheduledFlow flow = problem.unscheduled().get(index);
      StoredUnscheduled old = byName.get(flow.name());
      if (old != null
          && old.admitted()
          && old.isAs(flow)
          && NamedLink.unknown(old.routes(), links).isEmpty()) {
        kept.put(problem.flows().size() + index, old.planOver(links, problem, flow));
      }
    }
    // A slope that the spec now rules out changes, and its flows stay if they can.
    List<Slope> slopes =
        stored.slopesOver(links).stream()
            .map(
                slope ->
                    new Slope(
                        slope.link(),
                        slope.priority(),
                        Math.max(
                            1,
                            Math.min(
                                problem.links().get(slope.link()).bitsPerSecond(),
                                problem
                                    .otherTraffic()
                                    .slopes()
                                    .getOrDefault(slope.priority(), slope.bitsPerSecond())))))
            .filter(slope -> slope.priority() > 0 && slope.priority() < DeviceLimits.PRIORITIES)
            .toList();
    UnscheduledRules.verify(problem, kept, slopes)
        .forEach(violation -> kept.remove(violation.flow()));
    return scheduled.beside(kept, slopes);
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
}
