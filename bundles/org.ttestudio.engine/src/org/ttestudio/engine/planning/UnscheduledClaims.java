package org.ttestudio.engine.planning;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ttestudio.engine.internal.devices.Sharing;
import org.ttestudio.engine.internal.explain.Trials;
import org.ttestudio.engine.internal.traffic.Admission;
import org.ttestudio.engine.problem.Flow;
import org.ttestudio.engine.problem.Limits;
import org.ttestudio.engine.problem.Periods;
import org.ttestudio.engine.problem.Problem;
import org.ttestudio.engine.problem.UnscheduledFlow;
import org.ttestudio.engine.progress.Watch;
import org.ttestudio.engine.reasons.Reason;
import org.ttestudio.engine.reasons.Refusal;
import org.ttestudio.engine.reasons.Wording;
import org.ttestudio.engine.schedule.Rejection;
import org.ttestudio.engine.schedule.Remedy;
import org.ttestudio.engine.schedule.UnscheduledOutcome;

/** What {@link Claims} says of the unscheduled flows. */
record UnscheduledClaims(Draft draft, Watch watch) {
  /** For the trials of flows that are given slots. */
  private static final long MOST_SCHEDULING_STEPS = 4_000_000;

  /** Such a trial may have this many slots on all links, and this many frames. */
  private static final long MOST_LINK_SLOTS = 100_000_000;

  private static final long MOST_FRAMES = 200_000;

  private Problem problem() {
    return draft.task().problem();
  }

  private IntStream numbers() {
    return IntStream.range(problem().flows().size(), problem().allFlows().size());
  }

  long possibleWeight() {
    return draft
        .sharing()
        .map(Sharing::possibleWeight)
        .orElseGet(() -> problem().unscheduled().stream().mapToLong(UnscheduledFlow::weight).sum());
  }

  List<UnscheduledOutcome> outcomes(Map<Integer, Refusal> refusals) {
    Wording wording = new Wording(problem());
    return numbers()
        .<UnscheduledOutcome>mapToObj(
            flow ->
                draft.isAdmitted(flow)
                    ? Objects.requireNonNull(
                        draft.served().plans().get(flow - problem().flows().size()))
                    : wording.rejection(flow, Objects.requireNonNull(refusals.get(flow))))
        .toList();
  }

  Map<Integer, Refusal> refusals() {
    Task task = draft.task();
    Map<Integer, Refusal> refusals = new TreeMap<>();
    numbers()
        .filter(flow -> !draft.isAdmitted(flow))
        .forEach(
            flow -> {
              if (task.start() instanceof Task.AfterFailure
                  && !task.running().unscheduled().containsKey(flow)) {
                refusals.put(flow, new Refusal(Reason.Untried.REJECTED_BEFORE_FAILURE, List.of()));
              } else if (draft.sharing().isEmpty()) {
                refusals.put(flow, new Refusal(Reason.Untried.GATES_UNKNOWN, List.of()));
              }
            });
    int[] open =
        numbers().filter(flow -> !draft.isAdmitted(flow) && !refusals.containsKey(flow)).toArray();
    if (open.length > 0) {
      AtomicLong steps = new AtomicLong(Admission.STEPS_PER_FLOW * problem().allFlows().size());
      Trials trials = draft.fitting().orElseThrow().trials(watch);
      draft
          .sharing()
          .orElseThrow()
          .explain(open, watch)
          .forEach(
              (flow, refusal) ->
                  refusals.put(
                      flow,
                      maySchedule(refusal.reason())
                              && steps.get() < MOST_SCHEDULING_STEPS
                              && !watch.isCancelled()
                              && fitsScheduled(flow, trials, steps)
                          ? refusal.with(
                              Refusal.beforeLastResort(refusal.remedies()), new Remedy.Scheduled())
                          : refusal));
    }
    return refusals;
  }

  private boolean maySchedule(Reason reason) {
    return problem().failed().isEmpty()
        && reason.cause() != Rejection.Cause.IMPOSSIBLE_ALONE
        && !(reason instanceof Reason.Untried);
  }

  /** Whether the flow finds slots beside all admitted flows. */
  private boolean fitsScheduled(int number, Trials present, AtomicLong steps) {
    return scheduled((UnscheduledFlow) problem().allFlows().get(number))
        .filter(
            flow -> {
              long before = present.steps();
              Optional<Trials> trial =
                  present.on(
                      problem()
                          .withFlows(
                              Stream.concat(problem().flows().stream(), Stream.of(flow)).toList()));
              int index = problem().flows().size();
              boolean fits =
                  trial
                      .flatMap(
                          trials ->
                              trials.place(
                                  index,
                                  flow,
                                  trials.tecg().cycle(index, draft.run().scheme()),
                                  List.of()))
                      .isPresent();
              steps.addAndGet(present.steps() - before + trial.map(Trials::steps).orElse(0L));
              return fits;
            })
        .isPresent();
  }

  /** Empty unless its period is whole slots that leave the hypercycle small enough for a trial. */
  private Optional<Flow> scheduled(UnscheduledFlow flow) {
    long slot = 1000 * problem().slotNanos();
    long period = flow.periodPicos() / slot;
    if (!flow.trafficClass().isBounded()
        || flow.periodPicos() % slot != 0
        || period > Limits.HYPERCYCLE) {
      return Optional.empty();
    }
    long hypercycle = Periods.lcm(problem().hypercycle(), period);
    long frames =
        hypercycle
                / problem().hypercycle()
                * problem().flows().stream().mapToLong(problem()::frames).sum()
            + hypercycle / period * problem().fragments(flow) * flow.copies();
    return hypercycle > Limits.HYPERCYCLE
            || hypercycle * problem().links().size() > MOST_LINK_SLOTS
            || frames > MOST_FRAMES
        ? Optional.empty()
        : Optional.of(
            Flow.builder(flow.name())
                .from(flow.source())
                .to(flow.destinations())
                .period((int) period)
                .latestRelease((int) period - 1)
                .deadline((int) Math.min(flow.deadlinePicos() / slot, Limits.HYPERCYCLE))
                .size(flow.size())
                .weight(flow.weight())
                .route(flow.route())
                .copies(flow.copies())
                .build());
  }
}
