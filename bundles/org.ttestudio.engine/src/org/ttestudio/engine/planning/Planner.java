package org.ttestudio.engine.planning;

import java.time.Duration;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.LongConsumer;
import org.ttestudio.engine.Monitor;
import org.ttestudio.engine.Settings;
import org.ttestudio.engine.devices.Dispatch;
import org.ttestudio.engine.devices.Needs;
import org.ttestudio.engine.devices.Running;
import org.ttestudio.engine.internal.Run;
import org.ttestudio.engine.internal.Workers;
import org.ttestudio.engine.internal.devices.Fitting;
import org.ttestudio.engine.internal.devices.Sharing;
import org.ttestudio.engine.internal.tecg.Snapshot;
import org.ttestudio.engine.internal.tecg.Tecg;
import org.ttestudio.engine.problem.Problem;
import org.ttestudio.engine.progress.TimeShare;
import org.ttestudio.engine.progress.Watch;
import org.ttestudio.engine.schedule.Schedule;
import org.ttestudio.engine.schedule.Scheme;
import org.ttestudio.engine.schedule.UnscheduledPlan;

/**
 * Plans a network: for the command, the IDE, the library, a change and each fallback alike.
 *
 * <pre>choose the slot → solve → fit → refill → share → explain → analyse</pre>
 *
 * The first five decide what will be loaded. Only then is anything claimed about it.
 */
public final class Planner {
  /** A further run gets what is left of a time limit, and at least this part of it. */
  private static final int LIMIT_PER_FURTHER_RUN = 10;

  /** Frames on links in a hypercycle. Finding queues for these takes a tenth of a second. */
  private static final long MOST_IN_PASSING = 30_000;

  private final Settings settings;
  private final Workers workers;
  private final Monitor monitor;
  private final Watch watch;
  private final long startedNanos = System.nanoTime();

  private Planner(Settings settings, Workers workers, Monitor monitor) {
    this.settings = settings;
    this.workers = workers;
    this.monitor = monitor;
    watch = new Watch(monitor::isCancelled, monitor::progress);
  }

  /**
   * The result has passed a verifier that shares no logic with the stages. The problem must be
   * within the limits, and the running flows' plans valid together.
   */
  public static Plan plan(Task task, Monitor monitor) {
    try (Workers workers = new Workers(task.settings().threads())) {
      Planner planner = new Planner(task.settings(), workers, monitor);
      Draft draft = planner.chooseSlot(task);
      return analyse(draft, new Claims(draft, planner::redraft, planner.watch).explain());
    }
  }

  /**
   * The devices under a schedule that was made for the links alone, if it is small and fits them as
   * it stands.
   */
  public static Optional<Dispatch> preview(Problem problem, Schedule schedule, Needs needs) {
    long transmissions = Dispatch.transmissions(problem, schedule);
    if (transmissions > MOST_IN_PASSING || !Dispatch.isWithinLimits(problem, transmissions)) {
      return Optional.empty();
    }
    Tecg tecg = new Tecg(problem);
    Fitting fitting =
        new Fitting(
            tecg,
            schedule.scheme(),
            Snapshot.of(tecg, schedule),
            Running.NOTHING,
            needs,
            Watch.NONE);
    return fitting.fitAsItIs() ? Optional.of(fitting.dispatch(schedule, 0)) : Optional.empty();
  }

  /** A picked slot rests on an estimate, so a rejection earns a finer one a second run. */
  private Draft chooseSlot(Task task) {
    Draft first = withMovesThatPay(draft(task, settings.timeLimit(), monitor::found));
    if (first.admitsAll() || watch.isCancelled()) {
      return first;
    }
    List<Integer> rejected =
        Arrays.stream(first.solved().schedule().rejected())
            .filter(flow -> !first.schedule().isAdmitted(flow))
            .boxed()
            .toList();
    return task.slots()
        .finer(rejected, new SlotTrial(first, Optional.empty(), watch))
        .filter(finer -> !watch.isCancelled())
        .map(finer -> draft(task.on(finer), timeLeft(), monitor::found))
        .filter(second -> second.weight() > first.weight())
        .orElse(first);
  }

  /**
   * Running flows move before the devices have their say. Those may turn away the flow that room
   * was made for, or one that made it.
   */
  private Draft withMovesThatPay(Draft draft) {
    if (Draft.moved(draft.task(), draft.solved().staying()).isEmpty()
        || Arrays.stream(draft.solved().schedule().flows())
            .allMatch(draft.schedule()::isAdmitted)) {
      return draft;
    }
    Draft still = redraft(draft.task().keeping(draft.task().running(), 0));
    return draft.weight() > still.weight()
            && draft.moved().stream().allMatch(draft.schedule()::isAdmitted)
        ? draft
        : still;
  }

  /** For a variant of the task, of which the front end hears no weights. */
  private Draft redraft(Task task) {
    return withMovesThatPay(draft(task, timeLeft(), weight -> {}));
  }

  private Optional<Duration> timeLeft() {
    return settings
        .timeLimit()
        .map(
            limit ->
                Collections.max(
                    List.of(
                        limit.minusNanos(System.nanoTime() - startedNanos),
                        limit.dividedBy(LIMIT_PER_FURTHER_RUN))));
  }

  private Draft draft(Task task, Optional<Duration> limit, LongConsumer found) {
    TimeShare time = TimeShare.startingNow(limit);
    Scheme scheme =
        task.start() instanceof Task.Stored stored ? stored.schedule().scheme() : settings.scheme();
    Run run =
        new Run(
            task.problem(),
            scheme,
            new Run.Terms(
                task.devices().isPresent() ? time.forSolving() : limit,
                settings.seed(),
                workers,
                watch),
            found);
    Solved solved = solve(task, run);
    Optional<Nearby> nearby =
        task.start() instanceof Task.AfterFailure
                && task.devices().isPresent()
                && task.problem().unscheduled().isEmpty()
            ? Nearby.fit(task, run, solved, watch)
            : Optional.empty();
    if (nearby.isPresent()) {
      return new Draft(
          task,
          run,
          solved,
          Optional.empty(),
          Optional.empty(),
          nearby.get().schedule(),
          nearby.get().priorities());
    }
    Optional<Fitting> fitting = fit(task, run, solved, time.forFitting(watch));
    fitting.ifPresent(each -> refill(each, task, solved));
    Optional<Sharing> sharing =
        fitting
            .filter(each -> each.shortfalls().isEmpty() && !task.problem().unscheduled().isEmpty())
            .map(each -> share(each, task, limit.isPresent()));
    return new Draft(
        task,
        run,
        solved,
        fitting,
        sharing,
        fitting
            .filter(each -> each.shortfalls().isEmpty())
            .map(Fitting::schedule)
            .orElse(solved.schedule()),
        Map.of());
  }

  /** Finds routes and slots on the links. */
  private static Solved solve(Task task, Run run) {
    return task.start() instanceof Task.AfterFailure
        ? new Restoring(task, run).solve()
        : new Solving(task, run).solve();
  }

  /**
   * Gives the frames queues and the ports their lists, and moves or leaves out flows where the
   * devices need that.
   */
  private static Optional<Fitting> fit(Task task, Run run, Solved solved, Watch watch) {
    Snapshot schedule = solved.schedule();
    long transmissions =
        Arrays.stream(schedule.flows())
            .mapToLong(
                flow ->
                    schedule.paths(flow).transmissions()
                        * (task.problem().hypercycle() / schedule.paths(flow).cycle()))
            .sum();

    if (task.devices().isEmpty() || !Dispatch.isWithinLimits(task.problem(), transmissions)) {
      return Optional.empty();
    }
    boolean stored = task.start() instanceof Task.Stored;
    Fitting fitting =
        new Fitting(
            run.tecg(),
            run.scheme(),
            schedule,
            task.running()
                .only(
                    flow ->
                        flow >= run.tecg().flows()
                            ? stays(task, run.tecg(), flow)
                            : stored || solved.staying().contains(flow)),
            task.devices().get(),
            watch);
    fitting.fit(stored);
    return Optional.of(fitting);
  }

  /**
   * Whether a running unscheduled flow is left a way to each destination. Copies share only what no
   * route avoids.
   */
  private static boolean stays(Task task, Tecg tecg, int flow) {
    UnscheduledPlan plan = task.running().unscheduled().get(flow);
    return plan == null
        || task.problem().failed().isEmpty()
        || !Restoring.isTouched(task.problem(), plan.routes())
        || (plan.routes().size() > 1 && tecg.cutOff(task.problem().allFlows().get(flow)).isEmpty());
  }

  /** Gives the room that refused flows have left to any others, so that those turn no flow out. */
  private static void refill(Fitting fitting, Task task, Solved solved) {
    if (fitting.hasRefused()) {
      fitting.refill(
          Arrays.stream(solved.hopeless().get().candidates()).filter(solved.wanted()).toArray(),
          solved.bound().orElse(Long.MAX_VALUE),
          task.start() instanceof Task.Stored
              ? 0
              : task.mostMoves() - Draft.moved(task, solved.staying()).size());
    }
  }

  /** Admits unscheduled flows. Of a stored schedule or after a failure, only those that it had. */
  private static Sharing share(Fitting fitting, Task task, boolean timed) {
    Sharing sharing =
        new Sharing(
            fitting,
            flow ->
                task.start() instanceof Task.Afresh
                    || task.running().unscheduled().containsKey(flow));
    sharing.share(task.start() instanceof Task.Stored, timed);
    return sharing;
  }

  /** Works out each port's plan, and the VLANs. */
  private static Plan analyse(Draft draft, Claims.Explained explained) {
    Snapshot given = draft.solved().schedule();
    int moved =
        (int)
            Arrays.stream(draft.schedule().flows())
                .filter(
                    flow ->
                        given.isAdmitted(flow)
                            && !given.paths(flow).equals(draft.schedule().paths(flow)))
                .count();
    Optional<Dispatch> dispatch =
        draft
            .loadable()
            .map(fitting -> fitting.dispatch(explained.schedule(), moved))
            .map(
                scheduled ->
                    draft
                        .sharing()
                        .map(sharing -> sharing.completing(scheduled))
                        .orElse(scheduled));
    Map<Integer, List<Integer>> priorities =
        new HashMap<>(
            dispatch
                .map(Dispatch::priorities)
                .orElseGet(
                    () -> draft.task().running().unmovedIn(explained.schedule()).priorities()));
    priorities.putAll(draft.nearby());
    return new Plan(
        draft.task().problem(),
        explained.schedule(),
        explained.refusals(),
        dispatch,
        priorities,
        draft.fitting().map(Fitting::shortfalls).orElse(List.of()),
        explained.replannedWeight(),
        draft.steps());
  }
}
