package org.ttestudio.engine.internal.devices;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.ttestudio.engine.devices.Dispatch;
import org.ttestudio.engine.devices.Needs;
import org.ttestudio.engine.devices.PortPlan;
import org.ttestudio.engine.devices.Running;
import org.ttestudio.engine.devices.Shortfall;
import org.ttestudio.engine.devices.Vlans;
import org.ttestudio.engine.internal.devices.Attempt.Slots;
import org.ttestudio.engine.internal.explain.Trials;
import org.ttestudio.engine.internal.greedy.FlowOrder;
import org.ttestudio.engine.internal.tecg.FlowPlans;
import org.ttestudio.engine.internal.tecg.FramePaths;
import org.ttestudio.engine.internal.tecg.PathFinder;
import org.ttestudio.engine.internal.tecg.Snapshot;
import org.ttestudio.engine.internal.tecg.Tecg;
import org.ttestudio.engine.internal.tecg.TimelessCosts;
import org.ttestudio.engine.problem.Flow;
import org.ttestudio.engine.problem.Problem;
import org.ttestudio.engine.progress.Watch;
import org.ttestudio.engine.schedule.FlowPlan;
import org.ttestudio.engine.schedule.Schedule;
import org.ttestudio.engine.schedule.Scheme;

/**
 * Fits a valid schedule to the devices: gives every frame a queue and every port a list, and moves
 * or leaves out the flows for which the limits have no room. The result is the same for the same
 * input. Once the watch is cancelled it stops searching, and leaves out what does not fit yet.
 */
public final class Fitting {
  /**
   * The effort of each of the two stages, and what each flow and each of its frames' hops add to
   * it.
   */
  private static final long STEPS = 15_000_000;

  private static final long STEPS_PER_FLOW = 15_000;
  private static final long STEPS_PER_TRANSMISSION = 100;

  /** A network has many fallbacks, so each gets one part in so many. */
  private static final int STEPS_PER_FALLBACK_STEP = 10;

  private final Setting setting;
  private final Snapshot schedule;
  private final GateLists lists;
  private final SplittableRandom random = new SplittableRandom(0);
  private final List<Map<Integer, Integer>> choices = new ArrayList<>();
  private final long budget;
  private @Nullable Attempt best;

  private long spent;

  /** The running flows must have their plans in the schedule. */
  public Fitting(
      Tecg tecg, Scheme scheme, Snapshot schedule, Running running, Needs needs, Watch watch) {
    this.schedule = schedule;
    setting = Setting.of(tecg, scheme, schedule, running, needs, watch);
    lists = new GateLists(setting);
    long added =
        Arrays.stream(schedule.flows())
            .filter(flow -> !setting.isKept(flow))
            .mapToLong(
                flow ->
                    STEPS_PER_FLOW + STEPS_PER_TRANSMISSION * schedule.paths(flow).transmissions())
            .sum();
    budget = (STEPS + added) / (tecg.problem().failed().isPresent() ? STEPS_PER_FALLBACK_STEP : 1);
  }

  /**
   * The flows on each of whose timely routes some device cannot serve them, even with nothing else
   * to do. For one thread.
   */
  public static IntPredicate barred(Tecg tecg) {
    Problem problem = tecg.problem();
    long leastBuffer =
        problem.nodes().stream().mapToLong(node -> node.limits().bufferBytes()).min().orElse(0);
    int lowestOnAll =
        problem.nodes().stream().mapToInt(node -> node.limits().lowestPriority()).max().orElse(0);
    PathFinder finder = new PathFinder(tecg.topology());
    return flow -> {
      Flow spec = tecg.flow(flow);
      return ((spec.priority() > 0 && spec.priority() < lowestOnAll)
              || leastBuffer < Trains.bytes(problem, spec))
          && finder.isHopeless(
              tecg.corridor(flow),
              new TimelessCosts(
                  link -> Placer.mayUse(problem, spec, link) ? 1 : PathFinder.NO_PATH, 1));
    };
  }

  /**
   * Finds queues for the schedule exactly as it is, in one pass, and tells whether that met all
   * limits.
   */
  public boolean fitAsItIs() {
    run(
        new Attempt(setting, lists, schedule, flow -> true),
        order(false),
        Slots.KEPT,
        Leave.CLOSING,
        0);
    return isComplete();
  }

  /** The same, but flows may move. It is for a quick answer. */
  public boolean fitOnce() {
    Attempt attempt = new Attempt(setting, lists, schedule, setting::isKept);
    attempt.fold(folds().get(0));
    run(attempt, order(false), Slots.KEPT, Leave.CLOSING, budget / 10);
    return isComplete();
  }

  /**
   * Tries the schedule as it is, then one way to fold the lists after another, and only then with
   * leave to take priority 7 and to share windows at a source.
   *
   * @param stored whether someone has asked for this very schedule, so that no flow moves unless it
   *     must
   */
  public void fit(boolean stored) {
    Slots slots = stored ? Slots.KEPT : Slots.PREFERRED;
    run(
        new Attempt(setting, lists, schedule, flow -> true),
        order(false),
        slots,
        Leave.CLOSING,
        budget / 2);
    if (isComplete() && (stored || isFlawless())) {
      return;
    }
    // What passes a limit only because its lists were not looked at is no result.
    best = shortfalls().isEmpty() ? best : null;
    if (best == null || setting.ports().stream().anyMatch(Port::isLimited)) {
      tryFolds(slots, Leave.CLOSING, budget / 3);
    }
    if (hasRefused()) {
      refill(schedule.flows(), schedule.weight(), Leave.CLOSING, budget / 6);
    }
    if (!isComplete()) {
      tryFolds(slots, Leave.UNFOLDED, budget / 3);
    }
  }

  private void tryFolds(Slots slots, Leave most, long steps) {
    long end = spent + steps;
    for (Map<Integer, Integer> folds : folds()) {
      for (Slots use : folds.isEmpty() ? List.of(slots) : List.of(slots, Slots.FORGOTTEN)) {
        if (best != null
            && ((isComplete() && (slots == Slots.KEPT || isFlawless()))
                || spent >= end
                || setting.watch().isCancelled())) {
          return;
        }
        Attempt attempt = new Attempt(setting, lists, schedule, setting::isKept);
        attempt.fold(folds);
        run(attempt, order(folds.isEmpty()), use, most, Math.max(steps / 2, end - spent));
      }
    }
  }

  /** The different ways to fold the lists: for each, the cycles by link. */
  private List<Map<Integer, Integer>> folds() {
    if (choices.isEmpty() && setting.ports().stream().noneMatch(Port::isLimited)) {
      choices.add(Map.of());
    } else if (choices.isEmpty()) {
      Board kept = new Attempt(setting, lists, schedule, setting::isKept).board();
      choices.addAll(Folds.choices(kept, schedule));
      spent += kept.steps();
    }
    return choices;
  }

  /**
   * Kept flows go first. A sender that cannot choose has the fewest ways out, and a frame that
   * comes often meets the most others.
   *
   * @param missingFirst whether the flows that the best board lacks go before their like
   */
  private int[] order(boolean missingFirst) {
    IntPredicate lacked =
        flow ->
            best != null
                && (board().isAdmitted(flow)
                    ? board().placed(flow).trains().isEmpty()
                    : missingFirst);
    return FlowOrder.sorted(
        FlowOrder.tightestFirst(setting.given(), schedule.flows()),
        Comparator.<Integer, Boolean>comparing(flow -> !setting.isKept(flow))
            .thenComparing(flow -> setting.given().flow(flow).priority() == 0)
            .thenComparingInt(flow -> -setting.weight(flow))
            .thenComparing(flow -> !lacked.test(flow)));
  }

  private void run(Attempt attempt, int[] order, Slots slots, Leave most, long steps) {
    Board board = attempt.board();
    long end = board.steps() + steps;
    attempt.place(
        order,
        slots,
        most,
        new Placer(board, random, () -> board.steps() >= end || setting.watch().isCancelled()));

    int fewer =
        best == null ? 1 : Integer.compare(shortfalls().size(), attempt.shortfalls().size());
    if (fewer > 0
        || (fewer == 0 && attempt.score().compareTo(Objects.requireNonNull(best).score()) > 0)) {
      best = attempt;
    }
    spent += board.steps();
  }

  /**
   * Fills the room that the refused flows have left, with any of the wanted ones.
   *
   * @param enough the weight at which to stop
   * @param mostMoves how many running flows may get other routes or slots, where that admits more
   *     weight
   */
  public void refill(int[] wanted, long enough, int mostMoves) {
    refill(wanted, enough, Leave.UNFOLDED, budget);
    if (mostMoves > 0) {
      long before = board().steps();
      new Refill(board(), schedule, random, budget)
          .moving(mostMoves)
          .admit(
              Arrays.stream(wanted).filter(flow -> !setting.isKept(flow)).toArray(),
              enough,
              Leave.UNFOLDED);
      spent += board().steps() - before;
    }
  }

  private void refill(int[] wanted, long enough, Leave most, long steps) {
    long before = board().steps();
    new Refill(board(), schedule, random, steps)
        .admit(Arrays.stream(wanted).filter(flow -> !setting.isKept(flow)).toArray(), enough, most);
    new Refill(board(), schedule, random, steps / 5).polish();
    Objects.requireNonNull(best).forgetScore();
    spent += board().steps() - before;
  }

  /** Whether the devices take less than the schedule, though they take all running flows. */
  public boolean hasRefused() {
    return shortfalls().isEmpty() && !isComplete();
  }

  private boolean isComplete() {
    return shortfalls().isEmpty() && board().allocation().weight() >= schedule.weight();
  }

  private boolean isFlawless() {
    return Objects.requireNonNull(best).score().flaws() == 0;
  }

  Board board() {
    return Objects.requireNonNull(best).board();
  }

  public long steps() {
    return spent;
  }

  /** The limits that the kept flows alone pass. If there are any, nothing else here counts. */
  public List<Shortfall> shortfalls() {
    return Objects.requireNonNull(best).shortfalls();
  }

  /**
   * What the devices take. The flows that have not moved have the very paths that they were given
   * with.
   */
  public Snapshot schedule() {
    Board board = board();
    return Snapshot.of(
        setting.given().flows(),
        board::isAdmitted,
        flow -> {
          FramePaths paths = board.allocation().paths(flow);
          return schedule.isAdmitted(flow) && FlowPlans.sameTimetable(paths, schedule.paths(flow))
              ? schedule.paths(flow)
              : paths.withCycle(Queuing.pattern(paths)).held();
        });
  }

  /** Trials beside what the devices take. */
  public Trials trials(Watch watch) {
    return new DeviceTrials(board(), watch);
  }

  /** A board's flows, as a later fitting has to keep them. */
  static Running running(Board board) {
    Map<Integer, FlowPlan> plans = new TreeMap<>();
    board.flows().forEach(flow -> plans.put(flow, FlowPlans.of(board.allocation().paths(flow))));
    return Running.of(plans)
        .on(priorities(board), board.vlans().byFlow(), board.setting().running().gates());
  }

  /** By flow that the devices take, those of its frames. */
  public Map<Integer, List<Integer>> priorities() {
    return priorities(board());
  }

  private static Map<Integer, List<Integer>> priorities(Board board) {
    Map<Integer, List<Integer>> priorities = new TreeMap<>();
    board
        .flows()
        .forEach(
            flow ->
                priorities.put(
                    flow, board.placed(flow).byFrame().stream().map(Train::priority).toList()));
    return priorities;
  }

  /** Takes the plans of {@link #schedule}. */
  public Dispatch dispatch(Schedule plans, int moved) {
    Board board = board();
    List<PortPlan> ports =
        board.links().stream()
            .map(
                link -> {
                  List<Stay> stays = board.staysOn(link);
                  return PortPlan.of(
                      lists.best(link, stays).list(),
                      stays.stream().map(Stay::priority).collect(Collectors.toUnmodifiableSet()),
                      stays.stream()
                          .anyMatch(stay -> Diagnosis.closesReserved(setting.port(link), stay)));
                })
            .toList();
    Vlans vlans =
        Vlans.assign(
            setting.problem(), setting.needs().vlans(), Vlans.routesOf(plans), board.keptIds());
    boolean limited =
        setting.needs().bind(setting.problem())
            || setting.needs().gateEntries() < Integer.MAX_VALUE
            || setting.problem().failed().isPresent();
    return new Dispatch(
        plans,
        moved,
        ports,
        priorities(board),
        vlans,
        Map.of(),
        limited,
        new BoardFrames(board, node -> 0));
  }
}
