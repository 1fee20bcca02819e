package org.ttestudio.engine.internal.devices;

import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ttestudio.engine.devices.Dispatch;
import org.ttestudio.engine.devices.Leg;
import org.ttestudio.engine.devices.Running;
import org.ttestudio.engine.devices.VlanIds;
import org.ttestudio.engine.devices.Vlans;
import org.ttestudio.engine.internal.traffic.Admission;
import org.ttestudio.engine.internal.traffic.Served;
import org.ttestudio.engine.problem.Problem;
import org.ttestudio.engine.progress.Watch;
import org.ttestudio.engine.reasons.Reason;
import org.ttestudio.engine.reasons.Refusal;
import org.ttestudio.engine.schedule.UnscheduledPlan;

/**
 * The stage that shares the ports out: it admits unscheduled flows beside a fitted schedule, and
 * moves or leaves out scheduled ones where that admits more weight. Running flows of either kind
 * stay. Afterwards, no trial on the fitting harms an admitted flow.
 */
public final class Sharing {
  /** The effort of the search, and what each unscheduled flow adds to it. */
  private static final long STEPS = 22_000_000;

  private static final long STEPS_PER_FLOW = 4_500;
  private static final long EXPLAINING_STEPS = 5_000_000;

  /** A network has many fallbacks, so each gets one part in so many. */
  private static final int STEPS_PER_FALLBACK_STEP = 10;

  /**
   * Each bounded class has so many priorities cleared for it from the start, if that costs no
   * scheduled flow.
   */
  private static final int FIRST_QUEUES = 2;

  /** A trade works all bounds out several times, and cannot stop halfway. */
  private static final int PASSES_PER_TRADE = 5;

  private static final int STALE_ROUNDS = 5;

  private final Board board;
  private final Problem problem;
  private final Admission admission;
  private final Guests guests;
  private final SplittableRandom random = new SplittableRandom(0);
  private final Joint both;
  private final int scale;
  private final Map<Integer, Refusal> looping = new TreeMap<>();
  private Served served = Served.NOTHING;

  /**
   * The fitting must have no shortfalls.
   *
   * @param wanted the flows that may be admitted at all, by their indices among all
   */
  public Sharing(Fitting fitting, IntPredicate wanted) {
    board = fitting.board();
    Setting setting = board.setting();
    problem = setting.problem();

    scale = problem.failed().isPresent() ? STEPS_PER_FALLBACK_STEP : 1;
    admission =
        new Admission(
            setting.given(),
            setting.needs(),
            flow -> wanted.test(number(flow)),
            !setting.running().unscheduled().isEmpty(),
            setting.watch());
    guests = new Guests(board, admission);
    both = new Joint(board, guests, admission, random);
  }

  private int number(int flow) {
    return problem.flows().size() + flow;
  }

  public long steps() {
    return both.steps();
  }

  /**
   * Admits the flows, and works their bounds out.
   *
   * @param stored whether someone has asked for this very schedule, so that no scheduled flow moves
   * @param timed whether the fitting's watch ends the search, so that it may go on after its steps
   */
  public void share(boolean stored, boolean timed) {
    long steps = (STEPS + STEPS_PER_FLOW * problem.unscheduled().size()) / scale;
    Vacating vacating = new Vacating(board, guests, admission, both, random);
    Trades trades = new Trades(board, guests, admission, both, random);
    keepRunning(stored);
    if (!stored) {
      vacating.spareQueues(FIRST_QUEUES * admission.boundedClasses(), steps / 8);
    }
    admission.admitAll(steps / 2);
    admission.fill(steps / 25);
    if (!stored
        && steps() < steps / 3
        && !board.flows().isEmpty()
        && (admission.missing().length > 0 || admission.inControlPriority() > 0)) {
      trades.restart(vacating, steps / 2);
    }
    admission.fill((steps - steps()) / 5);
    if (!stored
        && steps - steps()
            > PASSES_PER_TRADE * Admission.STEPS_PER_FLOW * problem.unscheduled().size()) {
      vacating.freeQueues((steps - steps()) / 5);
      trades.arrange((steps - steps()) / 2);
      trades.trade((steps - steps()) / 3);
    }
    admission.exchange(Math.min(STEPS / 2, steps - steps()));
    if (timed && !stored) {
      searchOn(trades, steps);
    }
    // The claims are about the gates as they are now, whatever was tried last.
    guests.update();
    admission.settle(0);
    do {
      served = admission.serve();
    } while (breaksVlanLoops());
    guests.protect(Map.of(), true);
  }

  /** Until the time is up, or some rounds in a row gain nothing. */
  private void searchOn(Trades trades, long steps) {
    for (int stale = 0;
        stale < STALE_ROUNDS
            && admission.missing().length > 0
            && !board.setting().watch().isCancelled();
        stale++) {
      long before = both.weight();
      admission.fill(steps);
      trades.arrange(steps / 2);
      trades.trade(steps / 4);
      admission.exchange(steps);
      stale = both.weight() > before ? -1 : stale;
    }
  }

  /**
   * New scheduled flows give way to them. One that is late even without those has changed, or its
   * network has.
   */
  private void keepRunning(boolean stored) {
    Running running = board.setting().running();
    Map<Integer, UnscheduledPlan> plans = new TreeMap<>();
    running.unscheduled().forEach((flow, plan) -> plans.put(flow - problem.flows().size(), plan));
    admission.keep(plans, running.slopes());
    if (admission.late().length == 0) {
      return;
    }
    Map<Integer, Placed> lifted = new LinkedHashMap<>();
    board.flows().stream()
        .filter(flow -> !stored && !board.setting().isKept(flow))
        .forEach(flow -> lifted.put(flow, board.remove(flow)));
    guests.update();
    admission.release();
    guests.protect(Map.of(), true);
    both.putBack(lifted, Leave.UNFOLDED, board.setting().watch()::isCancelled);
    // A window that goes may part a gate entry in two, and no flow is worth a list that does not
    // fit.
    if (!board.gatesFit(board.links())) {
      lifted.keySet().stream().filter(board::isAdmitted).forEach(board::remove);
      lifted.forEach(board::restore);
      guests.update();
      admission.release();
    }
    guests.protect(Map.of(), false);
  }

  /**
   * Ids are given to all flows together, so loops show only now. Tells whether a flow had to go.
   */
  private boolean breaksVlanLoops() {
    Setting setting = board.setting();
    VlanIds ids = setting.needs().vlans();
    Map<Integer, List<List<Integer>>> routes = board.routes();
    Map<Integer, Refusal> found = new TreeMap<>();
    served
        .plans()
        .forEach(
            (flow, plan) -> {
              if (plan.routes().size() > ids.count()) {
                found.put(
                    flow,
                    new Refusal(
                        new Reason.TooManyRoutes(
                            plan.routes().get(0).get(0), plan.routes().size(), ids.count()),
                        List.of()));
              } else {
                routes.put(number(flow), plan.routes());
              }
            });
    if (!ids.areAmple(routes.values().stream().mapToLong(List::size).sum())) {
      Vlans.assign(problem, ids, routes, board.keptIds())
          .looping()
          .forEach(
              (flow, link) ->
                  blamed(flow)
                      .ifPresent(
                          other ->
                              found.putIfAbsent(
                                  other,
                                  new Refusal(
                                      new Reason.VlanLoop(
                                          problem.links().indexOf(link),
                                          Stream.ofNullable(ids.fixed().get(number(other)))
                                              .mapToInt(Integer::intValue)
                                              .findFirst()),
                                      List.of()))));
    }
    looping.putAll(found);
    found.keySet().forEach(admission::bar);
    return !found.isEmpty() && admission.settle(0);
  }

  /** Scheduled flows choose their ids first, so only a fixed id can make one of them loop. */
  private Optional<Integer> blamed(int looping) {
    Set<Integer> fixed = board.setting().needs().vlans().fixed().keySet();
    return (looping >= problem.flows().size()
            ? Stream.of(looping - problem.flows().size())
            : served.plans().keySet().stream()
                .filter(flow -> !board.isPinned(looping) && fixed.contains(number(flow))))
        .filter(flow -> !admission.isPinned(flow))
        .min(Comparator.comparingInt(flow -> problem.unscheduled().get(flow).weight()));
  }

  public Served served() {
    return served;
  }

  /** The admitted flows, as a later fitting has to keep them. */
  public Running running() {
    Map<Integer, UnscheduledPlan> plans = new TreeMap<>();
    served.plans().forEach((flow, plan) -> plans.put(number(flow), plan));
    return Running.NOTHING.beside(plans, served.slopes());
  }

  /** Whether they are in time beside another fitting, of a variant of the problem. */
  public boolean holdsBeside(Fitting other) {
    return guests.follow(other.board());
  }

  /** The weight of the unscheduled flows that are not proved impossible. */
  public long possibleWeight() {
    return IntStream.range(0, problem.unscheduled().size())
        .filter(flow -> served.plans().containsKey(flow) || admission.obstacle(flow).isEmpty())
        .mapToLong(flow -> problem.unscheduled().get(flow).weight())
        .sum();
  }

  /** Of these flows that are out, by their indices among all. */
  public Map<Integer, Refusal> explain(int[] flows, Watch watch) {
    Map<Integer, Refusal> found = new TreeMap<>(looping);
    found.putAll(
        admission.explain(
            Arrays.stream(flows)
                .map(flow -> flow - problem.flows().size())
                .filter(flow -> !looping.containsKey(flow))
                .toArray(),
            EXPLAINING_STEPS / scale,
            watch));
    Map<Integer, Refusal> refusals = new TreeMap<>();
    found.forEach((flow, refusal) -> refusals.put(number(flow), refusal));
    return refusals;
  }

  /** The scheduled flows' dispatch, with the others. */
  public Dispatch completing(Dispatch scheduled) {
    Map<Integer, List<Leg>> legs = new TreeMap<>();
    served.legs().forEach((flow, own) -> legs.put(number(flow), own));
    return new Dispatch(
        scheduled.schedule(),
        scheduled.moved(),
        board.links().stream()
            .map(link -> scheduled.ports().get(link).serving(served.queues().get(link)))
            .toList(),
        scheduled.priorities(),
        scheduled.vlans(),
        legs,
        scheduled.limited(),
        new BoardFrames(board, served.backlogBytes()::get));
  }
}
