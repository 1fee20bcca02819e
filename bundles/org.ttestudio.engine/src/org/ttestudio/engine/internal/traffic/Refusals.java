package org.ttestudio.engine.internal.traffic;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ttestudio.engine.devices.PortPlan;
import org.ttestudio.engine.internal.explain.FasterCables;
import org.ttestudio.engine.internal.tecg.Tecg;
import org.ttestudio.engine.problem.DeviceLimits;
import org.ttestudio.engine.problem.Node;
import org.ttestudio.engine.problem.Problem;
import org.ttestudio.engine.problem.TrafficClass;
import org.ttestudio.engine.problem.UnscheduledFlow;
import org.ttestudio.engine.progress.Watch;
import org.ttestudio.engine.reasons.Reason;
import org.ttestudio.engine.reasons.Refusal;
import org.ttestudio.engine.reasons.TrafficReason;
import org.ttestudio.engine.reasons.Wording;
import org.ttestudio.engine.schedule.Rejection;
import org.ttestudio.engine.schedule.Remedy;

/**
 * Explains the unscheduled flows that are out. Each remedy is tried beside the admitted flows, for
 * as long as the effort lasts.
 */
final class Refusals {
  private static final int DEADLINES_TRIED = 7;
  private static final int MOST_LEFT_OUT = 3;
  private static final long LONGEST_NANOS = 1_000_000_000_000L;
  private static final MathContext THREE_DIGITS_UP = new MathContext(3, RoundingMode.CEILING);

  private final Entry entry;
  private final Roster roster;
  private final Problem problem;
  private final Wording wording;
  private final Obstacles obstacles;
  private final Tecg tecg;
  private final Watch watch;
  private long copying;
  private long end;

  Refusals(Entry entry, Obstacles obstacles, Tecg tecg, Watch watch) {
    this.entry = entry;
    this.obstacles = obstacles;
    this.tecg = tecg;
    this.watch = watch;
    roster = entry.roster();
    problem = roster.problem();
    wording = new Wording(problem);
  }

  /** All get a reason by trial before any gets remedies. */
  Map<Integer, Refusal> explain(int[] flows, long steps) {
    end = steps() + steps;
    Findings findings = new Findings(entry);
    Map<Integer, Refusal> refusals = new TreeMap<>();
    for (int flow : flows) {
      watch.progress("explaining rejections", (double) refusals.size() / flows.length);
      boolean thorough = steps() < end - steps / 2 && !watch.isCancelled();
      refusals.put(
          flow,
          new Refusal(
              obstacles
                  .of(flow)
                  .orElseGet(() -> thorough ? findings.of(flow) : findings.withoutTrial(flow)),
              List.of()));
    }
    refusals.replaceAll(
        (flow, refusal) ->
            !isOver() ? new Refusal(refusal.reason(), remedies(flow, refusal.reason())) : refusal);
    return refusals;
  }

  private boolean isOver() {
    return steps() >= end || watch.isCancelled();
  }

  private long steps() {
    return roster.analysis().steps() + copying;
  }

  private List<Remedy> remedies(int flow, Reason reason) {
    if (reason instanceof Reason.Alone
        || reason instanceof Reason.Untried
        || reason instanceof TrafficReason.NoSeparateRoutes) {
      return List.of();
    }
    // Another design would have other failures.
    boolean intact = problem.failed().isEmpty();
    return Stream.of(
            deadline(flow, reason),
            priority(flow),
            intact ? devices(flow, reason) : Optional.<Remedy>empty(),
            intact ? rate(flow, reason) : Optional.<Remedy>empty(),
            leaveOut(flow))
        .flatMap(Optional::stream)
        .toList();
  }

  private boolean fits(int flow, UnscheduledFlow variant) {
    return !isOver()
        && roster.asking(
            () -> {
              roster.vary(flow, variant);
              return entry.admit(flow, 0, this::isOver);
            });
  }

  /**
   * From the bound that was found on. A longer one may also let the flow go lower, or ask for less
   * of a slope.
   */
  private Optional<Remedy> deadline(int flow, Reason reason) {
    UnscheduledFlow spec = roster.spec(flow);
    boolean mayHelp =
        reason instanceof TrafficReason.Late
            || reason instanceof TrafficReason.TooFar
            || ((reason instanceof Reason.Harms || reason instanceof Reason.BufferFull)
                && (spec.priority().isEmpty() || spec.trafficClass() == TrafficClass.CBS));
    if (!mayHelp || !spec.trafficClass().isBounded()) {
      return Optional.empty();
    }
    Reason found = reason instanceof TrafficReason.TooFar ? new Findings(entry).of(flow) : reason;
    long first =
        found instanceof TrafficReason.Late late
            ? late.boundNanos()
            : spec.deadlinePicos() / 500 + 1;
    return IntStream.range(0, DEADLINES_TRIED)
        .mapToLong(
            step ->
                BigDecimal.valueOf(first * Math.pow(1.1, step * step))
                    .round(THREE_DIGITS_UP)
                    .longValue())
        .filter(
            nanos ->
                nanos <= LONGEST_NANOS
                    && fits(flow, spec.toBuilder().deadlinePicos(1000 * nanos).build()))
        .<Remedy>mapToObj(nanos -> new Remedy.Deadline(0, problem.time(0, nanos)))
        .findFirst();
  }

  /** The nearest to the one that it is given. */
  private Optional<Remedy> priority(int flow) {
    UnscheduledFlow spec = roster.spec(flow);
    return spec.priority().stream()
        .boxed()
        .flatMap(
            given ->
                IntStream.range(spec.trafficClass().isBounded() ? 1 : 0, DeviceLimits.PRIORITIES)
                    .filter(other -> other != given)
                    .boxed()
                    .sorted(
                        Comparator.<Integer, Boolean>comparing(
                                other -> other == PortPlan.CONTROL_PRIORITY)
                            .thenComparingInt(other -> Math.abs(other - given))))
        .filter(other -> fits(flow, spec.toBuilder().priority(other).build()))
        .<Remedy>map(Remedy.Priority::new)
        .findFirst();
  }

  private boolean fitsOn(int flow, Problem variant) {
    if (steps() + Admission.STEPS_PER_FLOW * roster.size() >= end) {
      return false;
    }
    Roster copy = roster.copyOn(variant);
    boolean fits = Entry.of(copy, tecg).admit(flow, 0, this::isOver);
    copying += copy.analysis().steps();
    return fits;
  }

  /** A larger buffer, or more queues all along its way. */
  private Optional<Remedy> devices(int flow, Reason reason) {
    Stream<Map<Integer, DeviceLimits>> needs = Stream.empty();
    if (reason instanceof Reason.BufferFull full) {
      int node = problem.links().get(full.link()).from();
      DeviceLimits now = problem.nodes().get(node).limits();
      needs =
          Stream.of(
              Map.of(
                  node,
                  new DeviceLimits(
                      now.queues(),
                      now.gateEntries(),
                      BigDecimal.valueOf(full.bytes()).round(THREE_DIGITS_UP).longValue())));
    } else if (reason instanceof Reason.TooFewQueues
        || reason instanceof TrafficReason.NoPriority) {
      needs =
          IntStream.rangeClosed(3, DeviceLimits.PRIORITIES)
              .mapToObj(queues -> withQueues(flow, queues))
              .filter(more -> !more.isEmpty());
    }
    return needs
        .filter(
            more -> {
              List<Node> nodes = new ArrayList<>(problem.nodes());
              more.forEach(
                  (node, limits) ->
                      nodes.set(node, nodes.get(node).toBuilder().limits(limits).build()));
              return fitsOn(flow, problem.toBuilder().nodes(nodes).build());
            })
        .<Remedy>map(more -> new Remedy.Devices(more, wording.devices(more)))
        .findFirst();
  }

  private Map<Integer, DeviceLimits> withQueues(int flow, int queues) {
    Map<Integer, DeviceLimits> more = new TreeMap<>();
    Choice.links(entry.router().likely(flow).orElse(List.of()))
        .map(link -> problem.links().get(link).from())
        .forEach(
            node -> {
              DeviceLimits now = problem.nodes().get(node).limits();
              if (now.queues() < queues) {
                more.put(node, new DeviceLimits(queues, now.gateEntries(), now.bufferBytes()));
              }
            });
    return more;
  }

  /**
   * The windows stay as they are. That is sound for scheduled frames unless they rely on cutting
   * through, which takes equal rates.
   */
  private Optional<Remedy> rate(int flow, Reason reason) {
    IntPredicate cutsThrough =
        node -> !problem.flows().isEmpty() && problem.nodes().get(node).cutThroughBytes() > 0;
    return reason.cause() == Rejection.Cause.DEVICE_LIMIT
        ? Optional.empty()
        : reason.links().stream()
            .min(Comparator.comparingLong(link -> problem.links().get(link).bitsPerSecond()))
            .filter(
                link ->
                    !cutsThrough.test(problem.links().get(link).from())
                        && !cutsThrough.test(problem.links().get(link).to()))
            .stream()
            .flatMap(link -> FasterCables.at(problem, link))
            .filter(faster -> fitsOn(flow, FasterCables.with(problem, faster)))
            .map(Remedy.class::cast)
            .findFirst();
  }

  private Optional<Remedy> leaveOut(int flow) {
    int[] before = roster.admitted();
    return roster
        .asking(
            () ->
                !isOver() && entry.force(flow, 0, this::isOver)
                    ? Optional.of(
                        Arrays.stream(before)
                            .filter(other -> !roster.has(other))
                            .mapToObj(roster::number)
                            .toList())
                    : Optional.<List<Integer>>empty())
        .filter(others -> !others.isEmpty() && others.size() <= MOST_LEFT_OUT)
        .map(others -> new Remedy.LeaveOut(others, wording.flows(others).text()));
  }
}
