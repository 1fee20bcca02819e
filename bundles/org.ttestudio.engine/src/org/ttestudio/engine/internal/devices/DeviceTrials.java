package org.ttestudio.engine.internal.devices;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import org.ttestudio.engine.devices.Running;
import org.ttestudio.engine.internal.explain.LinkTrials;
import org.ttestudio.engine.internal.explain.Trials;
import org.ttestudio.engine.internal.tecg.Corridor;
import org.ttestudio.engine.internal.tecg.FramePaths;
import org.ttestudio.engine.internal.tecg.Routes;
import org.ttestudio.engine.internal.tecg.Snapshot;
import org.ttestudio.engine.internal.tecg.Tecg;
import org.ttestudio.engine.problem.DeviceLimits;
import org.ttestudio.engine.problem.Flow;
import org.ttestudio.engine.problem.Problem;
import org.ttestudio.engine.progress.Watch;
import org.ttestudio.engine.reasons.Reason;
import org.ttestudio.engine.reasons.Refusal;

/** Trials on the links and then on the devices. */
final class DeviceTrials implements Trials {
  /** One search for a place gives up after these. */
  private static final long STEPS_PER_TRIAL = 300_000;

  private static final int PLACES_TRIED = 4;

  private final Board board;
  private final Setting setting;
  private final Watch watch;
  private final LinkTrials links;
  private final Placer placer;
  private final Diagnosis diagnosis;
  private final Routes routes;
  private final IntPredicate barred;
  private final long stepsBefore;
  private long end;

  DeviceTrials(Board board, Watch watch) {
    this.watch = watch;
    this.board = board;
    setting = board.setting();
    links = new LinkTrials(board.allocation(), watch::isCancelled);
    placer =
        new Placer(
            board, new SplittableRandom(0), () -> board.steps() >= end || watch.isCancelled());
    diagnosis = new Diagnosis(board);
    routes = new Routes(setting.given());
    barred = Fitting.barred(setting.given());
    stepsBefore = board.steps();
  }

  @Override
  public Tecg tecg() {
    return setting.given();
  }

  @Override
  public Optional<FramePaths> place(int flow, Flow changed, int cycle, List<Integer> without) {
    Map<Integer, Placed> removed = new LinkedHashMap<>();
    without.forEach(other -> removed.put(other, board.remove(other)));
    Optional<FramePaths> paths =
        links
            .place(flow, changed, cycle, List.of())
            .filter(draft -> enter(flow, draft))
            .flatMap(
                unused -> {
                  boolean sound =
                      removed.values().stream().allMatch(other -> board.gatesFit(other.links()));
                  return Optional.of(board.remove(flow).paths()).filter(placed -> sound);
                });
    removed.forEach(board::restore);
    return paths;
  }

  @Override
  public Optional<FramePaths> placeSoonest(int flow, Flow changed, int cycle) {
    return links
        .placeSoonest(flow, changed, cycle)
        .filter(draft -> enter(flow, draft))
        .map(unused -> board.remove(flow).paths());
  }

  /** Puts the flow on the board, at or near paths that the links have room for. */
  private boolean enter(int flow, FramePaths draft) {
    Corridor corridor = tecg().corridor(draft.flow());
    end = board.steps() + STEPS_PER_TRIAL;
    return placer.carefully(Leave.UNFOLDED, () -> placer.placeNear(flow, corridor, draft))
        || placer.placeAnywhere(flow, corridor, Leave.UNFOLDED);
  }

  @Override
  public Optional<Trials> on(Problem changed) {
    Running running = Fitting.running(board);
    return links
        .moveTo(changed)
        .flatMap(
            moved -> {
              Fitting fitting =
                  new Fitting(
                      moved.tecg(),
                      setting.scheme(),
                      Snapshot.of(moved),
                      running,
                      setting.needs(),
                      watch);
              fitting.fit(true);
              board.spend(fitting.steps());
              return fitting.shortfalls().isEmpty()
                      && board.guests().stream().allMatch(guests -> guests.follow(fitting.board()))
                  ? Optional.of(fitting.trials(watch))
                  : Optional.empty();
            });
  }

  /** Waives one kind of limit at a time, and then all, until the flow finds a place. */
  @Override
  public Optional<Refusal> refusal(int flow, boolean thorough) {
    Flow spec = tecg().flow(flow);
    Optional<FramePaths> draft =
        thorough ? links.place(flow, spec, setting.cycle(flow), List.of()) : Optional.empty();
    Optional<Refusal> measured =
        draft.flatMap(
            paths ->
                Stream.concat(
                        Stream.of(Limit.values()).filter(this::mayBind).map(Set::of),
                        Stream.of(Set.of(Limit.values())))
                    .flatMap(waived -> measure(flow, paths, waived).stream())
                    .findFirst());
    if (measured.isPresent()) {
      return measured;
    }
    List<Integer> route = Arrays.stream(routes.shortest(flow)).boxed().toList();
    Optional<Reason.OnDevice> reason;
    if (barred.test(flow)) {
      reason = diagnosis.lacking(spec, route);
    } else if (draft.isPresent()) {
      reason = Optional.of(diagnosis.withoutQueue(draft.get()));
    } else {
      reason =
          thorough || route.isEmpty()
              ? Optional.empty()
              : Optional.of(new Reason.PortFull(diagnosis.tightest(route)));
    }
    return reason.map(each -> new Refusal(each, List.of()));
  }

  private boolean mayBind(Limit limit) {
    return setting.ports().stream()
        .anyMatch(
            port ->
                switch (limit) {
                  case QUEUES -> port.limits().queues() < DeviceLimits.PRIORITIES;
                  case BUFFER -> port.hasLimitedBuffer();
                  case GATES -> port.isLimited();
                  case RESERVE -> port.guardsReserved();
                  case VLANS -> true;
                  case BOUNDS -> board.guests().isPresent();
                });
  }

  /** Of a few places, the one that passes the limits least. */
  private Optional<Refusal> measure(int flow, FramePaths draft, Set<Limit> waived) {
    board.waive(waived);
    List<Refusal> found = new ArrayList<>();
    boolean placed = enter(flow, draft);
    for (int tried = 0; placed; tried++) {
      found.add(diagnosis.of(flow).orElse(new Refusal(Reason.Untried.HAS_ROOM, List.of())));
      board.remove(flow);
      placed =
          tried < PLACES_TRIED && placer.placeAnywhere(flow, tecg().corridor(flow), Leave.UNFOLDED);
    }
    // The folds are those that the search ended with, and may steer the flow to a dearer place.
    board.allow(Leave.UNFOLDED);
    if (!found.isEmpty() && placer.placeNear(flow, tecg().corridor(flow), draft)) {
      diagnosis.of(flow).ifPresent(found::add);
      board.remove(flow);
    }
    board.waive(Set.of());
    return found.stream()
        .min(
            Comparator.<Refusal, Boolean>comparing(
                    refusal -> refusal.reason() instanceof Reason.OnDevice)
                .thenComparing(refusal -> refusal.remedies().isEmpty())
                .thenComparingLong(refusal -> need(refusal.reason())));
  }

  private static long need(Reason reason) {
    if (reason instanceof Reason.TooLittleOpen open) {
      return (long) (-1e6 * open.share());
    }
    if (reason instanceof Reason.TooFewQueues few) {
      return -few.priority();
    }
    return reason instanceof Reason.TooManyEntries list
        ? list.entries()
        : reason instanceof Reason.BufferFull full ? full.bytes() : 0;
  }

  @Override
  public long steps() {
    return board.steps() - stepsBefore + links.steps();
  }
}
