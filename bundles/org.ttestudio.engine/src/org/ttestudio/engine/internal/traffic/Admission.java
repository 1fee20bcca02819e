package org.ttestudio.engine.internal.traffic;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.function.BooleanSupplier;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ttestudio.engine.devices.Needs;
import org.ttestudio.engine.devices.PortPlan;
import org.ttestudio.engine.internal.bounds.Analysis;
import org.ttestudio.engine.internal.greedy.FlowOrder;
import org.ttestudio.engine.internal.tecg.Tecg;
import org.ttestudio.engine.problem.TrafficClass;
import org.ttestudio.engine.problem.UnscheduledFlow;
import org.ttestudio.engine.progress.Watch;
import org.ttestudio.engine.reasons.Reason;
import org.ttestudio.engine.reasons.Refusal;
import org.ttestudio.engine.schedule.Slope;
import org.ttestudio.engine.schedule.UnscheduledPlan;

/**
 * Admits as much weight of unscheduled flows as it can under the gates that it is told of. The same
 * calls give the same result. For one thread.
 */
public final class Admission {
  /** About what it takes to work out a flow's bounds afresh. */
  public static final long STEPS_PER_FLOW = 1000;

  private static final int FIRST_ROUNDS = 16;

  /**
   * A search ends after so many exchanges without a gain for each flow that is out, and some more.
   */
  private static final int STALE_PER_FLOW = 8;

  private static final int LEAST_STALE = 40;

  /** After an exchange, so many other flows try the room. */
  private static final int FOLLOWERS = 3;

  private static final double MOST_PORTS = 0.9;

  private final Tecg tecg;
  private final Watch watch;
  private final Roster roster;
  private final Entry entry;
  private final Obstacles obstacles;
  private final BitSet wanted = new BitSet();

  /** The bounded class whose flows start above the other's; empty if there is one class only. */
  private final Optional<TrafficClass> upper;

  private final Map<Integer, int[]> likely = new HashMap<>();
  private long copying;

  /**
   * It starts without flows and gates.
   *
   * @param careful whether flows will be kept, so that no step may be hopeful
   */
  public Admission(Tecg tecg, Needs needs, IntPredicate wanted, boolean careful, Watch watch) {
    this(tecg, new Roster(tecg.problem(), needs.blindShapers(), careful), wanted, watch);
  }

  private Admission(Tecg tecg, Roster roster, IntPredicate wanted, Watch watch) {
    this.tecg = tecg;
    this.watch = watch;
    this.roster = roster;
    entry = Entry.of(roster, tecg);
    obstacles = new Obstacles(tecg.problem(), entry.router(), tecg);
    IntStream.range(0, roster.size()).filter(wanted).forEach(this.wanted::set);
    Map<TrafficClass, Double> patience =
        tecg.problem().unscheduled().stream()
            .filter(flow -> flow.trafficClass().isBounded())
            .collect(
                Collectors.groupingBy(
                    UnscheduledFlow::trafficClass,
                    TreeMap::new,
                    Collectors.averagingDouble(flow -> Math.log1p((double) flow.deadlinePicos()))));
    upper =
        patience.size() < 2
            ? Optional.empty()
            : patience.entrySet().stream().min(Map.Entry.comparingByValue()).map(Map.Entry::getKey);
  }

  /** The same flows on a variant of the network. */
  public Admission on(Tecg other) {
    return new Admission(other, roster.copyOn(other.problem()), flow -> false, watch);
  }

  public long steps() {
    return roster.analysis().steps() + copying;
  }

  public long weight() {
    return roster.weight();
  }

  /** For a reader. */
  public Analysis analysis() {
    return roster.analysis();
  }

  public void setGates(int link, Gates gates) {
    roster.setGates(link, gates);
  }

  /** The most bytes of scheduled frames that the node holds. */
  public void setHeld(int node, long bytes) {
    roster.setHeld(node, bytes);
  }

  /** Keeps what the trial changes only if it returns true. */
  public boolean attempt(BooleanSupplier trial) {
    return roster.attempt(trial);
  }

  /** Keeps nothing but the answer. */
  public <T> T asking(Supplier<T> question) {
    return roster.asking(question);
  }

  /** The flows that are in, and are late. */
  public int[] late() {
    return roster.holds() ? new int[0] : roster.late();
  }

  /** The same as a reason against something on these links. There must be such flows. */
  public Reason.Harms harm(List<Integer> links) {
    return Findings.harm(roster, links);
  }

  /** Puts running flows in, where the ports' priorities are theirs. They may be late. */
  public void keep(Map<Integer, UnscheduledPlan> plans, List<Slope> slopes) {
    plans.forEach(
        (flow, plan) -> {
          Choice choice = new Choice(plan.priority(), plan.routes());
          if (entry.barring(flow, choice).length == 0) {
            roster.put(flow, choice);
            roster.pin(flow, true);
          }
        });
    roster.shapers().adopt(slopes);
  }

  /** Tells whether all flows that are in are in time, if need be with other slopes. */
  public boolean steady() {
    return roster.attempt(() -> entry.repair().adjust(FIRST_ROUNDS / 4, () -> false));
  }

  /** Takes out the running flows that are late, the worst first. They count as new ones. */
  public void release() {
    while (!steady()) {
      int[] late =
          FlowOrder.sorted(late(), Comparator.comparingDouble(flow -> -analysis().strain(flow)));
      Arrays.stream(late).limit(1 + late.length / 8).forEach(roster::drop);
    }
  }

  /** Takes a flow out for good. */
  public void bar(int flow) {
    roster.drop(flow);
    wanted.clear(flow);
  }

  public boolean has(int flow) {
    return roster.has(flow);
  }

  public boolean isPinned(int flow) {
    return roster.isPinned(flow);
  }

  /**
   * The flows that are out, though nothing proves that they must be: the heaviest first, and then
   * those that take least.
   */
  public int[] missing() {
    return ordered(wanted.stream().filter(flow -> !roster.has(flow) && obstacle(flow).isEmpty()));
  }

  private int[] ordered(IntStream flows) {
    return FlowOrder.sorted(
        flows.toArray(),
        Comparator.<Integer>comparingInt(flow -> -roster.spec(flow).weight())
            .thenComparingDouble(
                flow -> (double) roster.spec(flow).size() / roster.spec(flow).periodPicos()));
  }

  /** What proves that the flow cannot be admitted, if anything does. */
  public Optional<Reason> obstacle(int flow) {
    return obstacles.of(flow);
  }

  /** The links that a flow would take if no port had gates, queues or other flows. */
  public int[] likelyLinks(int flow) {
    return likely.computeIfAbsent(
        flow, unused -> Choice.links(entry.router().likely(flow).orElse(List.of())).toArray());
  }

  /**
   * Puts all flows in at once, and then gets them in time. That is quick, and mostly all it takes.
   */
  public void admitAll(long steps) {
    BooleanSupplier stopped = spending(steps);
    long before = weight();
    int middle = middle();
    // A sender that cannot choose its priority must not find it taken by one that can.
    int[] order =
        FlowOrder.sorted(
            ordered(wanted.stream().filter(flow -> !roster.has(flow))),
            Comparator.comparing(flow -> roster.spec(flow).priority().isEmpty()));
    roster.attempt(
        () -> {
          for (int flow : order) {
            entry
                .router()
                .routes(flow, 0, false)
                .ifPresent(
                    routes -> roster.put(flow, new Choice(start(flow, routes, middle), routes)));
          }
          return entry.repair().settle(FIRST_ROUNDS, roster::isPinned, stopped)
              && weight() > before;
        });
  }

  /**
   * Where a priority starts: the lowest, or for the upper one of two classes, the middle one of
   * those that most ports have.
   */
  private int start(int flow, List<List<Integer>> routes, int middle) {
    int offered = entry.router().common(flow, routes, false);
    int preferred =
        offered
            & (upper.equals(Optional.of(roster.spec(flow).trafficClass())) ? -middle : ~middle)
            & ~(1 << PortPlan.CONTROL_PRIORITY);
    return Integer.numberOfTrailingZeros(preferred != 0 ? preferred : offered);
  }

  /** As a bit; none if there is one class only. */
  private int middle() {
    int[] links =
        Arrays.stream(wanted())
            .filter(flow -> roster.spec(flow).trafficClass().isBounded())
            .flatMap(flow -> Arrays.stream(likelyLinks(flow)))
            .distinct()
            .toArray();
    int[] common =
        IntStream.range(1, PortPlan.CONTROL_PRIORITY)
            .filter(
                priority ->
                    Arrays.stream(links)
                            .filter(
                                link ->
                                    (analysis().outlet(link).available(TrafficClass.RC) >> priority
                                            & 1)
                                        == 1)
                            .count()
                        >= MOST_PORTS * links.length)
            .toArray();
    return upper.isEmpty() || common.length == 0 ? 0 : 1 << common[common.length / 2];
  }

  /** All that may be admitted. */
  public int[] wanted() {
    return wanted.stream().toArray();
  }

  /** Among the problem's flows. */
  public int boundedClasses() {
    return upper.isPresent() ? 2 : 1;
  }

  /**
   * How many flows have been given priority 7, which clock synchronisation should have to itself.
   */
  public long inControlPriority() {
    return Arrays.stream(roster.admitted())
        .filter(
            flow ->
                roster.spec(flow).priority().isEmpty()
                    && !roster.isPinned(flow)
                    && roster.choice(flow).priority() == PortPlan.CONTROL_PRIORITY)
        .count();
  }

  /** Takes out all but the running flows. */
  public void clear() {
    Arrays.stream(roster.admitted()).filter(flow -> !roster.isPinned(flow)).forEach(roster::drop);
  }

  /**
   * After a change of the gates: gets the flows that are in in time again. Tells whether the
   * running ones are.
   */
  public boolean settle(long steps) {
    return entry.repair().settle(FIRST_ROUNDS / 4, roster::isPinned, spending(steps));
  }

  /** Lets one flow in, if none has to go for it. */
  public boolean admit(int flow) {
    return entry.admit(flow, 0, watch::isCancelled);
  }

  /** Tries each flow that is out, once. */
  public void fill(long steps) {
    BooleanSupplier stopped = spending(steps);
    for (int flow : missing()) {
      if (!stopped.getAsBoolean()) {
        entry.admit(flow, 0, stopped);
      }
    }
  }

  /** Lets flows that are out turn others out, as long as that loses no weight. */
  public void exchange(long steps) {
    BooleanSupplier stopped = spending(steps);
    long start = steps();
    SplittableRandom random = entry.random();
    int[] missing = missing();
    for (int stale = 0;
        missing.length > 0
            && stale < LEAST_STALE + STALE_PER_FLOW * missing.length
            && !stopped.getAsBoolean();
        stale++) {
      watch.progress("admitting unscheduled flows", (double) (steps() - start) / steps);
      int flow = missing[Math.min(random.nextInt(missing.length), random.nextInt(missing.length))];
      long before = weight();
      int[] were = missing;
      if (roster.attempt(
          () -> entry.force(flow, random.nextInt(3), stopped) && follow(were, before, stopped))) {
        stale = weight() > before ? 0 : stale;
        missing = missing();
      }
    }
  }

  /** Those that were turned out go first. */
  private boolean follow(int[] were, long before, BooleanSupplier stopped) {
    BitSet old = new BitSet();
    Arrays.stream(were).forEach(old::set);
    int[] out = missing();
    int[] turnedOut = Arrays.stream(out).filter(flow -> !old.get(flow)).toArray();
    if (turnedOut.length > 0 && (turnedOut.length <= 2 * FOLLOWERS || weight() >= before)) {
      IntStream.concat(
              Arrays.stream(turnedOut).limit(FOLLOWERS),
              Arrays.stream(FlowOrder.sample(out, FOLLOWERS, entry.random())))
          .filter(flow -> !roster.has(flow) && !stopped.getAsBoolean())
          .forEach(flow -> entry.admit(flow, 1, stopped));
    }
    return weight() >= before;
  }

  private BooleanSupplier spending(long steps) {
    long end = steps() + steps;
    return () -> steps() >= end || watch.isCancelled();
  }

  /**
   * Works everything out afresh, so that the claims follow from the routes, priorities, slopes and
   * gates alone. A flow that is late only then goes.
   */
  public Served serve() {
    while (true) {
      Roster fresh = roster.copyOn(roster.problem());
      if (fresh.holds()) {
        Served served = Served.of(fresh);
        copying += fresh.analysis().steps();
        return served;
      }
      int[] victims = Shedding.victims(fresh, fresh.late(), roster::isPinned);
      Arrays.stream(victims.length > 0 ? victims : fresh.late()).forEach(roster::drop);
      settle(0);
    }
  }

  /** Why these flows are out, and what would let them in. */
  public Map<Integer, Refusal> explain(int[] flows, long steps, Watch patience) {
    return new Refusals(entry, obstacles, tecg, patience).explain(flows, steps);
  }
}
