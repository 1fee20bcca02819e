package org.ttestudio.engine.planning;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.ttestudio.engine.Solver;
import org.ttestudio.engine.devices.Running;
import org.ttestudio.engine.internal.Result;
import org.ttestudio.engine.internal.Run;
import org.ttestudio.engine.internal.baselines.Iras;
import org.ttestudio.engine.internal.devices.Fitting;
import org.ttestudio.engine.internal.explain.Explainer;
import org.ttestudio.engine.internal.explain.Hopeless;
import org.ttestudio.engine.internal.explain.Trials;
import org.ttestudio.engine.internal.keep.Keeping;
import org.ttestudio.engine.internal.keep.KeptReasons;
import org.ttestudio.engine.internal.tecg.FlowPlans;
import org.ttestudio.engine.problem.Flow;
import org.ttestudio.engine.problem.Problem;
import org.ttestudio.engine.progress.Watch;
import org.ttestudio.engine.reasons.Reason;
import org.ttestudio.engine.reasons.Refusal;
import org.ttestudio.engine.reasons.Wording;
import org.ttestudio.engine.schedule.FlowPlan;
import org.ttestudio.engine.schedule.Outcome;
import org.ttestudio.engine.schedule.Rejection;
import org.ttestudio.engine.schedule.Remedy;
import org.ttestudio.engine.schedule.Schedule;
import org.ttestudio.engine.verify.UnscheduledRules;
import org.ttestudio.engine.verify.Verifier;

/**
 * The stage that explains: a draft's bound, reasons and remedies. They hold for one set of paths,
 * so they are worked out last, and each remedy is tried through the stages that could refuse it.
 *
 * @param redraft runs the deciding stages for a variant of the task
 */
record Claims(Draft draft, Function<Task, Draft> redraft, Watch watch) {
  /** For planning again with the moves that are to be advised. */
  private static final long MOST_MOVING_STEPS = 60_000_000;

  /** A verified schedule, with the values behind its words. */
  record Explained(Schedule schedule, Map<Integer, Refusal> refusals, long replannedWeight) {}

  /**
   * What the problem as a whole allows, whatever runs: a bound for the scheduled flows, and a
   * weight of all.
   */
  private record Reach(OptionalLong bound, long weight) {}

  Explained explain() {
    Reach reach = reach();
    Map<Integer, Refusal> refusals =
        new TreeMap<>(draft.schedule().rejected().length == 0 ? Map.of() : refusals(reach.bound()));
    UnscheduledClaims others = new UnscheduledClaims(draft, watch);
    refusals.putAll(others.refusals());
    Problem problem = draft.task().problem();
    Wording wording = new Wording(problem);
    List<Outcome> outcomes = new ArrayList<>();
    Set<Integer> staying = draft.staying();

    for (int flow = 0; flow < problem.flows().size(); flow++) {
      if (draft.schedule().isAdmitted(flow)) {
        Optional<Outcome> known = known(flow, staying);

        outcomes.add(
            known.isPresent()
                ? known.get()
                : FlowPlans.of(draft.schedule().paths(flow).releasedLate()));
      } else {
        outcomes.add(wording.rejection(flow, Objects.requireNonNull(refusals.get(flow))));
      }
    }
    Schedule schedule =
        new Schedule(
            draft.run().scheme(),
            solver(),
            draft.weight(),
            reach.bound().stream().map(bound -> bound + others.possibleWeight()).findFirst(),
            outcomes,
            others.outcomes(refusals),
            draft.served().slopes());
    verify(schedule, staying);
    return new Explained(schedule, refusals, reach.weight());
  }

  private void verify(Schedule schedule, Set<Integer> staying) {
    Problem problem = draft.task().problem();
    if (!(draft.task().start() instanceof Task.AfterFailure)) {
      watch.progress("verifying", 1);
      Verifier.require(problem, schedule);
      return;
    }
    // A plan that was valid still is, unless it relied on the part or a new one crosses its way.
    Map<Integer, FlowPlan> plans = new LinkedHashMap<>(Running.of(schedule).plans());
    BitSet links = new BitSet();
    plans.forEach(
        (flow, plan) -> {
          if (!staying.contains(flow)) {
            plan.routes().forEach(route -> route.forEach(links::set));
          }
        });
    plans
        .values()
        .removeIf(
            plan -> !Nearby.crosses(plan, links) && !Restoring.isTouched(problem, plan.routes()));
    Stream.concat(
            Verifier.verifyPlans(problem, schedule.scheme(), plans).stream(),
            UnscheduledRules.verify(problem, schedule).stream())
        .findFirst()
        .ifPresent(
            fault -> {
              throw new IllegalStateException("a fallback is invalid: " + fault.message());
            });
  }

  /** The plan that an admitted flow came with, if it still has it. */
  private Optional<Outcome> known(int flow, Set<Integer> staying) {
    if (staying.contains(flow)) {
      return Optional.ofNullable(draft.task().running().plans().get(flow));
    }
    return draft.task().start() instanceof Task.Stored stored
            && draft.solved().schedule().paths(flow).equals(draft.schedule().paths(flow))
        ? Optional.of(stored.schedule().outcomes().get(flow))
        : Optional.empty();
  }

  private String solver() {
    Task.Start start = draft.task().start();
    return start instanceof Task.Stored stored
        ? stored.schedule().solver()
        : start instanceof Task.AfterFailure failure
            ? failure.solver()
            : draft.task().settings().solver().id();
  }

  /** Around running flows, a fresh run gives the bound, and shows what keeping them costs. */
  private Reach reach() {
    Task task = draft.task();
    if (task.running().isEmpty() || !(task.start() instanceof Task.Afresh)) {
      return new Reach(draft.solved().bound(), draft.weight());
    }
    if (draft.admitsAll()
        || (task.devices().isEmpty()
            && Keeping.allFitWithFewMoves(draft.run(), draft.schedule()))) {
      long all = task.problem().flows().stream().mapToLong(Flow::weight).sum();
      return new Reach(OptionalLong.of(all), all + draft.served().weight());
    }
    Draft fresh = redraft.apply(task.keeping(Running.NOTHING, 0));
    draft.run().spend(fresh.run().spent());
    // A running flow that the devices can no longer serve counts for no bound.
    return new Reach(
        fresh.solved().bound().stream()
            .filter(bound -> bound >= draft.schedule().weight())
            .findFirst(),
        fresh.weight());
  }

  private Map<Integer, Refusal> refusals(OptionalLong bound) {
    Run run = draft.run();
    Hopeless hopeless = draft.solved().hopeless().get();
    boolean afterFailure = draft.task().start() instanceof Task.AfterFailure;
    Map<Integer, Refusal> refusals = new TreeMap<>();
    for (int flow : draft.schedule().rejected()) {
      if (afterFailure && !draft.solved().wanted().test(flow)) {
        refusals.put(flow, new Refusal(Reason.Untried.REJECTED_BEFORE_FAILURE, List.of()));
      } else if (Explainer.isCutOffByFailure(run, flow)) {
        refusals.put(flow, new Refusal(hopeless.obstacle(flow).orElseThrow(), List.of()));
      }
    }
    int[] open =
        Arrays.stream(draft.schedule().rejected())
            .filter(flow -> !refusals.containsKey(flow))
            .toArray();
    if (open.length > 0) {
      Map<Integer, Refusal> found =
          new Explainer(run, hopeless, new Result(draft.schedule(), bound), trials())
              .explain(
                  open,
                  this::untried,
                  draft.task().barred(run.tecg()).or(draft.solved().schedule()::isAdmitted));
      KeptReasons.addProofs(run, draft.schedule(), draft.staying(), found);
      AtomicLong steps = new AtomicLong();
      draft
          .solved()
          .moves()
          .ifPresent(
              moves ->
                  KeptReasons.addMoves(
                      run,
                      draft.schedule(),
                      moves,
                      (flow, others) -> movesWork(flow, others, steps),
                      found));
      addSlots(found);
      refusals.putAll(found);
    }
    return refusals;
  }

  private Optional<Trials> trials() {
    if (draft.fitting().isPresent() || !(draft.task().start() instanceof Task.AfterFailure)) {
      return draft.loadable().map(fitting -> fitting.trials(watch));
    }
    // A fallback may have been fitted only in part.
    return draft
        .task()
        .devices()
        .flatMap(
            needs -> {
              Fitting fitting =
                  new Fitting(
                      draft.run().tecg(),
                      draft.run().scheme(),
                      draft.schedule(),
                      running(),
                      needs,
                      watch);
              fitting.fit(true);
              draft.run().spend(fitting.steps());
              return fitting.shortfalls().isEmpty()
                  ? Optional.of(fitting.trials(watch))
                  : Optional.empty();
            });
  }

  /** All admitted flows of a fallback, with their priorities. */
  private Running running() {
    Running staying = draft.task().running().only(draft.staying()::contains);
    Map<Integer, FlowPlan> plans = new TreeMap<>(staying.plans());
    Arrays.stream(draft.schedule().flows())
        .forEach(
            flow ->
                plans.computeIfAbsent(flow, unused -> FlowPlans.of(draft.schedule().paths(flow))));
    Map<Integer, List<Integer>> priorities = new TreeMap<>(staying.priorities());
    priorities.putAll(draft.nearby());
    return Running.of(plans).on(priorities, staying.vlans(), staying.gates());
  }

  private Optional<Reason> untried(int flow) {
    return draft.task().start() instanceof Task.Afresh
            && draft.task().settings().solver() == Solver.IRAS
        ? Iras.refusal(draft.run().tecg().flow(flow))
        : Optional.empty();
  }

  /** Moves are found on the links, so on devices the advice is followed first. */
  private boolean movesWork(int flow, List<Integer> others, AtomicLong steps) {
    if (draft.fitting().isEmpty()) {
      return true;
    }
    if (steps.get() >= MOST_MOVING_STEPS) {
      return false;
    }
    Draft advised =
        redraft.apply(
            draft.task().keeping(draft.task().running(), draft.moved().size() + others.size()));
    steps.addAndGet(advised.steps());
    return advised.schedule().isAdmitted(flow);
  }

  /**
   * Tells where the slot is at fault, or might be. The trials of other slots know the intact
   * network only.
   */
  private void addSlots(Map<Integer, Refusal> refusals) {
    Slots slots = draft.task().slots();
    Problem problem = draft.task().problem();
    if (problem.failed().isEmpty() && !watch.isCancelled()) {
      // A flow that the solver did not try is not kept out by anything.
      slots
          .remedies(
              flows(refusals, reason -> !(reason instanceof Reason.Untried)),
              new SlotTrial(
                  draft, draft.fitting().flatMap(unused -> draft.task().devices()), watch))
          .forEach(
              (flow, remedy) ->
                  refusals.computeIfPresent(flow, (unused, old) -> withSlot(old, remedy)));
      slots
          .madeLate(
              problem,
              flows(refusals, reason -> reason.cause() == Rejection.Cause.IMPOSSIBLE_ALONE))
          .forEach(
              flow ->
                  refusals.computeIfPresent(
                      flow, (unused, old) -> old.with(Refusal.Note.ROUNDING)));
    }
    if (slots.isPicked()) {
      refusals.replaceAll(
          (flow, old) -> restsOnSlot(old.reason()) ? old.with(Refusal.Note.PICKED_SLOT) : old);
    }
  }

  /** Where a device's limit binds, that stays the first thing to say. */
  private static Refusal withSlot(Refusal refusal, Remedy.Slot remedy) {
    return refusal.reason() instanceof Reason.OnDevice
        ? refusal.with(Refusal.beforeLastResort(refusal.remedies()), remedy)
        : refusal.with(0, remedy).with(Refusal.Note.ROUNDING);
  }

  private static List<Integer> flows(Map<Integer, Refusal> refusals, Predicate<Reason> wanted) {
    return refusals.entrySet().stream()
        .filter(flow -> wanted.test(flow.getValue().reason()))
        .map(Map.Entry::getKey)
        .toList();
  }

  /** Whether something is proved that another slot might undo. */
  private static boolean restsOnSlot(Reason reason) {
    return reason.cause() != Rejection.Cause.NOT_PLACED
        && reason.cause() != Rejection.Cause.DEVICE_LIMIT
        && !(reason instanceof Reason.NoRoute)
        && !(reason instanceof Reason.TooFewWays);
  }
}
