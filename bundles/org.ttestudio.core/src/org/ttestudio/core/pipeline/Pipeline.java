package org.ttestudio.core.pipeline;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.ttestudio.core.Spec;
import org.ttestudio.devices.Configuration;
import org.ttestudio.devices.Format;
import org.ttestudio.dsl.diagnostics.Diagnostic;
import org.ttestudio.engine.Monitor;
import org.ttestudio.engine.devices.Dispatch;
import org.ttestudio.engine.devices.Needs;
import org.ttestudio.engine.devices.Running;
import org.ttestudio.engine.devices.Vlans;
import org.ttestudio.engine.planning.Plan;
import org.ttestudio.engine.planning.Planner;
import org.ttestudio.engine.planning.Reproof;
import org.ttestudio.engine.planning.Task;
import org.ttestudio.engine.problem.Problem;
import org.ttestudio.engine.schedule.Schedule;
import org.ttestudio.engine.schedule.Violation;
import org.ttestudio.io.files.FileProblem;
import org.ttestudio.io.schedule.CheckedSchedule;
import org.ttestudio.io.schedule.EarlierSchedule;
import org.ttestudio.io.schedule.ScheduleFile;

/**
 * Turns a request into the {@link Planner}'s task, and its plan into diagnostics. Every front end
 * takes this way.
 */
public final class Pipeline {
  private final Request request;
  private final Spec spec;
  private final Problem problem;
  private final Optional<GivenFiles> stored;
  private final Optional<GivenFiles> earlier;
  private final Optional<Set<Format>> folderFormats;
  private final Needs needs;
  private final boolean onDevices;

  private Pipeline(Request request) throws FileProblem {
    this.request = request;
    Optional<ScheduleFile> file = request.stored().or(request::earlier);
    spec =
        file.isEmpty()
            ? request.spec()
            : FileSlot.applyTo(request.spec(), file.get().path(), file.get().content());
    Problem intact = spec.problem().orElseThrow();
    problem =
        request.stored().isEmpty()
            ? intact
            : request.stored().get().content().posedOn(intact).orElse(intact);
    stored = request.stored().map(GivenFiles::of);
    earlier = request.earlier().map(GivenFiles::of);
    folderFormats =
        stored.flatMap(GivenFiles::formats).or(() -> earlier.flatMap(GivenFiles::formats));
    needs =
        Format.needs(
            spec.needs(),
            request.formats().isEmpty()
                ? folderFormats.orElse(Format.defaults())
                : request.formats());
    onDevices =
        request.onDevices()
            || !request.formats().isEmpty()
            || folderFormats.isPresent()
            || needs.bind(problem);
  }

  /** Fails if a file of the request cannot be read, or does not suit the spec. */
  public static Answer run(Request request, Monitor monitor) throws FileProblem {
    return new Pipeline(request).run(monitor);
  }

  /**
   * What is wrong with a valid schedule's claims about unscheduled traffic. The request must use
   * its file.
   */
  public static List<Violation> reprove(Request request, Schedule claimed, Monitor monitor)
      throws FileProblem {
    if (!Reproof.isNeeded(request.spec().problem().orElseThrow())) {
      return List.of();
    }
    ScheduledSpec proved = run(request, monitor).scheduled();
    return Reproof.violations(proved.problem(), claimed, proved.schedule());
  }

  private Answer run(Monitor monitor) throws FileProblem {
    Optional<Schedule> given =
        stored.isEmpty() ? Optional.empty() : Optional.of(check(stored.get().file()));
    Optional<EarlierSchedule> before =
        earlier.isEmpty()
            ? Optional.empty()
            : Optional.of(
                EarlierSchedule.of(
                    earlier.get().file(),
                    problem,
                    given.map(Schedule::scheme).orElse(request.settings().scheme())));
    Running kept =
        before.isEmpty()
            ? Running.NOTHING
            : earlier.orElseThrow().running(spec, problem, before.get().kept(), needs);

    SpecSlots slots =
        new SpecSlots(
            spec, stored.isEmpty() && earlier.isEmpty(), request.settings().solver(), monitor);
    Task task =
        Task.of(problem, request.settings())
            .needing(Optional.of(needs).filter(unused -> onDevices))
            .choosing(slots);
    Plan plan =
        Planner.plan(
            given.isEmpty()
                ? task.keeping(kept, request.mostMoves())
                : task.from(new Task.Stored(given.get())).keeping(running(given.get(), kept), 0),
            monitor);
    Spec used = slots.specOf(plan.problem());
    Optional<Configuration> configuration =
        plan.dispatch()
            .filter(unused -> !request.formats().isEmpty())
            .map(
                dispatch ->
                    new Configuration(
                        plan.problem(), used.installation(), dispatch, request.formats()));
    List<Diagnostic> remarks =
        onDevices
            ? new DeviceRemarks(used, plan, !request.formats().isEmpty()).of(configuration)
            : List.of();
    List<String> changes =
        before
            .filter(unused -> given.isEmpty())
            .map(
                old ->
                    Changes.of(
                            problem,
                            old,
                            plan.schedule(),
                            Math.max(0, plan.replannedWeight() - plan.schedule().weight()))
                        .lines())
            .orElse(List.of());
    return new Answer(
        new ScheduledSpec(
            used, plan.problem(), plan.schedule(), plan.refusals(), devices(plan, kept, remarks)),
        changes,
        needs,
        plan.dispatch(),
        configuration.filter(each -> each.shortfalls().isEmpty()));
  }

  private ScheduledSpec.Devices devices(Plan plan, Running kept, List<Diagnostic> remarks) {
    return new ScheduledSpec.Devices(
        remarks,
        plan.dispatch().map(Dispatch::essentialPriorities).orElse(Map.of()),
        () -> onDevices ? plan.dispatch() : Planner.preview(plan.problem(), plan.schedule(), needs),
        () ->
            plan.dispatch()
                .map(dispatch -> dispatch.vlans().byFlow())
                .orElseGet(
                    () ->
                        Vlans.foreseen(
                            plan.problem(),
                            needs.vlans(),
                            plan.schedule(),
                            kept.unmovedIn(plan.schedule()).vlans())));
  }

  private Schedule check(ScheduleFile file) throws FileProblem {
    CheckedSchedule checked = CheckedSchedule.of(spec.problem().orElseThrow(), file.content());
    return checked
        .schedule()
        .orElseThrow(
            () ->
                new FileProblem(
                    file.path(),
                    "it is no valid schedule for this spec: "
                        + checked.violations().get(0).message()
                        + "; run 'tte schedule' again"));
  }

  /**
   * A folder that is only looked at stays as it runs. Where a configuration is made from a stored
   * schedule, all but the kept flows may move if they must, and what its files say is tried first.
   */
  private Running running(Schedule given, Running earlierOnes) throws FileProblem {
    Running own = stored.orElseThrow().running(spec, problem, Running.of(given), needs);
    if (stored.get().manifest().isPresent() && request.formats().isEmpty()) {
      return own;
    }
    Running kept = earlierOnes.unmovedIn(given);
    return kept.beside(own.unscheduled(), own.slopes())
        .on(
            overlay(own.priorities(), kept.priorities()),
            overlay(own.vlans(), kept.vlans()),
            overlay(own.gates(), kept.gates()));
  }

  private static <V> Map<Integer, V> overlay(Map<Integer, V> below, Map<Integer, V> above) {
    Map<Integer, V> both = new TreeMap<>(below);
    both.putAll(above);
    return both;
  }
}
