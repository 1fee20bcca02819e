package org.ttestudio.core.pipeline;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ttestudio.core.Spec;
import org.ttestudio.core.explain.Delays;
import org.ttestudio.core.explain.FlowFacts;
import org.ttestudio.core.explain.Loads;
import org.ttestudio.core.explain.Phrases;
import org.ttestudio.core.explain.Room;
import org.ttestudio.core.fixes.RemedyFixes;
import org.ttestudio.dsl.diagnostics.Diagnostic;
import org.ttestudio.dsl.diagnostics.Fix;
import org.ttestudio.dsl.diagnostics.Severity;
import org.ttestudio.engine.Measures;
import org.ttestudio.engine.devices.Dispatch;
import org.ttestudio.engine.problem.Problem;
import org.ttestudio.engine.reasons.Explanation;
import org.ttestudio.engine.reasons.Refusal;
import org.ttestudio.engine.reasons.Wording;
import org.ttestudio.engine.schedule.FlowPlan;
import org.ttestudio.engine.schedule.Remedy;
import org.ttestudio.engine.schedule.Schedule;
import org.ttestudio.io.schedule.ScheduleWriter;

/** A spec that is free of errors, with a schedule for it. */
public final class ScheduledSpec {
  private final Spec spec;
  private final Problem problem;
  private final Schedule schedule;
  private final Measures measures;
  private final Loads loads;

  private final Map<Integer, Refusal> refusals;
  private final Devices devices;
  private final List<Optional<Dispatch>> dispatch = new ArrayList<>(1);

  /**
   * What is known of the devices.
   *
   * @param remarks the limits that are not met, and the warnings
   * @param priorities by flow, those that the schedule's file has to carry
   * @param dispatch where the schedule was made for the links alone, finding it takes a moment
   * @param vlans by flow, the ids of its routes, where they are certain
   */
  public record Devices(
      List<Diagnostic> remarks,
      Map<Integer, List<Integer>> priorities,
      Supplier<Optional<Dispatch>> dispatch,
      Supplier<Map<Integer, List<Integer>>> vlans) {}

  /** The problem is the spec's, or that after a failure. */
  public ScheduledSpec(
      Spec spec,
      Problem problem,
      Schedule schedule,
      Map<Integer, Refusal> refusals,
      Devices devices) {
    this.refusals = refusals;
    this.devices = devices;
    this.spec = spec;
    this.schedule = schedule;
    this.problem = problem;
    measures = new Measures(problem);
    loads = new Loads(problem, schedule, measures);
  }

  public Spec spec() {
    return spec;
  }

  public Problem problem() {
    return problem;
  }

  public Schedule schedule() {
    return schedule;
  }

  /** Such as "Plant: 9 of 10 flows admitted (optimal)". */
  public String headline() {
    return problem.name()
        + ": "
        + Phrases.admission(problem, schedule)
        + Phrases.verdict(schedule, proviso());
  }

  /** The headline, and then the counts by class if some flow is unscheduled. */
  public List<String> headlines() {
    return hasUnscheduled()
        ? List.of(headline(), "By class: " + Phrases.byClass(problem, schedule))
        : List.of(headline());
  }

  public boolean hasUnscheduled() {
    return !problem.unscheduled().isEmpty();
  }

  /** As {@link Phrases#speaksOfSlots}. */
  public boolean speaksOfSlots() {
    return Phrases.speaksOfSlots(problem);
  }

  /** What a bound rests on that no user has agreed to, such as " under the picked slot of 1 us". */
  public String proviso() {
    return spec.picksSlot() && speaksOfSlots() && !schedule.admitsAll()
        ? " under the picked slot of " + problem.time(1)
        : "";
  }

  /** As a schedule file. */
  public void write(Writer out) throws IOException {
    ScheduleWriter.write(problem, schedule, devices.priorities(), out);
  }

  /**
   * The devices under this very schedule. Empty if it is too large for that, or does not fit them
   * as it stands.
   */
  public synchronized Optional<Dispatch> dispatch() {
    if (dispatch.isEmpty()) {
      dispatch.add(devices.dispatch().get());
    }
    return dispatch.get(0);
  }

  /** The same for what the ports leave to other traffic. */
  public Optional<Room> room() {
    return dispatch().map(known -> new Room(problem, known.ports()));
  }

  public FlowFacts facts(int flow) {
    return new FlowFacts(problem, schedule, flow);
  }

  /** Empty unless the flow is unscheduled and admitted. */
  public Optional<Delays> delays(int flow) {
    return schedule
        .unscheduledPlan(flow)
        .map(
            plan ->
                new Delays(
                    facts(flow),
                    dispatch().map(known -> known.legs().get(flow)).orElse(List.of())));
  }

  /** The plan of an admitted scheduled flow. */
  public FlowPlan plan(int flow) {
    return (FlowPlan) schedule.outcomes().get(flow);
  }

  /**
   * By flow, the VLAN ids of its routes, where they are certain. Only pictures need them, so each
   * call works them out.
   */
  public Map<Integer, List<Integer>> vlans() {
    return devices.vlans().get();
  }

  /** Whether the flow is admitted, and some frame of it takes the link. */
  public boolean crosses(int flow, int link) {
    return schedule.routes(flow).stream().anyMatch(route -> route.contains(link));
  }

  /** The links that an admitted flow's frames take, each once. */
  public List<Integer> linksOf(int flow) {
    return schedule.routes(flow).stream().flatMap(List::stream).distinct().toList();
  }

  /** Of all classes. */
  public IntStream rejectedFlows() {
    return IntStream.range(0, schedule.size()).filter(flow -> !schedule.isAdmitted(flow));
  }

  /** The admitted scheduled flows, the nearest to its deadline first. */
  public List<FlowFacts> scheduledByDeadlineUsed() {
    return byDeadlineUsed(0, problem.flows().size());
  }

  /** The same for the others. Best effort comes last. */
  public List<FlowFacts> unscheduledByDeadlineUsed() {
    return byDeadlineUsed(problem.flows().size(), schedule.size());
  }

  private List<FlowFacts> byDeadlineUsed(int from, int to) {
    double[] used =
        IntStream.range(from, to).mapToDouble(flow -> facts(flow).deadlineUsed()).toArray();
    return IntStream.range(from, to)
        .filter(schedule::isAdmitted)
        .boxed()
        .sorted(Comparator.comparingDouble(flow -> -used[flow - from]))
        .map(this::facts)
        .toList();
  }

  /** The most slots for which a frame holds the link; 1 if none does. */
  public int longestHold(int link) {
    return IntStream.range(0, problem.flows().size())
        .filter(flow -> crosses(flow, link))
        .map(flow -> measures.hold(flow, link))
        .max()
        .orElse(1);
  }

  public Measures measures() {
    return measures;
  }

  /** The slots of a hypercycle in which the link is held or reserved. */
  public int takenSlots(int link) {
    return loads.takenSlots(link);
  }

  /** Those slots as a share of the hypercycle, with what the unscheduled flows take beside them. */
  public double load(int link) {
    return loads.total(link);
  }

  /** The share of the link's time that the unscheduled flows take in the long run. */
  public double unscheduledLoad(int link) {
    return loads.unscheduled(link);
  }

  /** Such as "40%", or "40% (15% unscheduled)" beside scheduled flows. */
  public String loadText(int link) {
    return Phrases.percent(load(link))
        + (speaksOfSlots() && unscheduledLoad(link) > 0
            ? " (" + Phrases.percent(unscheduledLoad(link)) + " unscheduled)"
            : "");
  }

  /** By node, the load of its busiest port. */
  public double[] busiestPorts() {
    double[] busiest = new double[problem.nodes().size()];
    for (int link = 0; link < problem.links().size(); link++) {
      int node = problem.links().get(link).from();
      busiest[node] = Math.max(busiest[node], load(link));
    }
    return busiest;
  }

  /** The links, busiest first. */
  public int[] linksByLoad() {
    return IntStream.range(0, problem.links().size())
        .boxed()
        .sorted(Comparator.comparingDouble(link -> -load(link)))
        .mapToInt(Integer::intValue)
        .toArray();
  }

  /** Why the flow is rejected and what to do, if it is. */
  public Optional<Explanation> explanation(int flow) {
    return Optional.ofNullable(refusals.get(flow))
        .map(refusal -> new Wording(problem).explanation(flow, refusal));
  }

  /** The edit that applies a remedy of the flow, if it is one of the spec. */
  public Optional<Fix> fix(int flow, Remedy remedy) {
    return RemedyFixes.of(spec, flow, remedy);
  }

  /** A warning on the flow, if it is rejected. */
  public Optional<Diagnostic> rejection(int flow) {
    return schedule
        .rejection(flow)
        .map(
            rejection ->
                new Diagnostic(
                    Severity.WARNING,
                    spec.flowName(flow),
                    explanation(flow).orElseThrow().text(),
                    rejection.remedies().stream()
                        .flatMap(remedy -> fix(flow, remedy).stream())
                        .toList()));
  }

  /**
   * The limits that are not met, which are errors where a configuration was asked for, and the
   * warnings on that.
   */
  public List<Diagnostic> onDevices() {
    return devices.remarks();
  }

  /** The spec's own diagnostics, the rejections and those on devices, in the order of the text. */
  public List<Diagnostic> diagnostics() {
    return Spec.merged(
        spec.diagnostics(),
        Stream.concat(
                rejectedFlows().mapToObj(this::rejection).flatMap(Optional::stream),
                onDevices().stream())
            .toList());
  }
}
