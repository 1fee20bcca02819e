package org.ttestudio.engine.internal.bounds;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import org.ttestudio.engine.devices.ClassQueue;
import org.ttestudio.engine.devices.GateList;
import org.ttestudio.engine.devices.Leg;
import org.ttestudio.engine.devices.SpanningTree;
import org.ttestudio.engine.problem.Link;
import org.ttestudio.engine.problem.Problem;
import org.ttestudio.engine.problem.TrafficClass;
import org.ttestudio.engine.problem.UnscheduledFlow;

/**
 * Some of a problem's unscheduled flows on their routes, under the ports' gates and shapers. It
 * tells which of them are <i>late</i>: have no bound within their deadline, or overfill a port or a
 * buffer. Bounds hold only while none is. Flows are indices into the problem's unscheduled ones.
 * For one thread.
 */
public final class Analysis {

  private final Problem problem;
  private final Journal journal = new Journal();
  private final Waits waits;
  private final Ways ways = new Ways();
  private final List<Outlet> outlets = new ArrayList<>();
  private final List<List<Outlet>> outletsByNode = new ArrayList<>();

  /** By flow: all its visits, and by destination those that end a copy's way there. */
  private record Tree(List<Visit> visits, List<List<Visit>> ends) {}

  private static final Tree ABSENT = new Tree(List.of(), List.of());

  private final List<Tree> trees;
  private final double[] strain;
  private final BitSet stale = new BitSet();
  private final BitSet late = new BitSet();

  /** Those of the late flows that would be so with any buffer. */
  private final BitSet tardy = new BitSet();

  private final BitSet unproved = new BitSet();

  /**
   * By node: the bytes of scheduled frames, and by what factor all frames overfill its buffer, if
   * they do.
   */
  private final double[] held;

  private final double[] overfill;
  private final BitSet staleNodes = new BitSet();
  private long steps;

  /**
   * It starts without flows and gates.
   *
   * @param blind whether shapers may gain credit while their gates are closed
   * @param exact whether its bounds are to be claimed. Otherwise it is faster, and may be a little
   *     hopeful
   */
  public Analysis(Problem problem, boolean blind, boolean exact) {
    this.problem = problem;
    waits = new Waits(journal, blind, exact, this::changed);
    SpanningTree tree = new SpanningTree(problem);
    problem.nodes().forEach(unused -> outletsByNode.add(new ArrayList<>()));
    for (Link link : problem.links()) {
      Outlet outlet = new Outlet(problem, outlets.size(), tree.has(link));
      outlets.add(outlet);
      outletsByNode.get(link.from()).add(outlet);
    }
    trees = new ArrayList<>(Collections.nCopies(problem.unscheduled().size(), ABSENT));
    strain = new double[trees.size()];
    held = new double[problem.nodes().size()];
    overfill = new double[held.length];
  }

  public Problem problem() {
    return problem;
  }

  public Outlet outlet(int link) {
    return outlets.get(link);
  }

  public long steps() {
    return steps + waits.steps() + ways.steps();
  }

  public void spend(long count) {
    steps += count;
  }

  /** For the changes of others that a trial has to take back too. */
  public Journal journal() {
    return journal;
  }

  /** Keeps what the trial changes only if it returns true. */
  public boolean attempt(BooleanSupplier trial) {
    late();
    return journal.attempt(
        () -> {
          boolean kept = trial.getAsBoolean();
          if (!kept) {
            waits.forget();
            stale.clear();
            staleNodes.clear();
          }
          return kept;
        });
  }

  /** Takes the priorities that serve scheduled frames there, as bits. */
  public void setGates(int link, GateList gates, int scheduled) {
    Outlet outlet = outlets.get(link);
    Openings openings = outlet.openings;
    int before = outlet.scheduled;
    journal.note(
        () -> {
          outlet.openings = openings;
          outlet.scheduled = before;
        });
    outlet.openings = outlet.openings(gates);
    outlet.scheduled = scheduled;
    steps += 20L * gates.entries().size();
    touch(outlet);
    outlet.lines.forEach(waits::touchNext);
  }

  /** The most bytes of scheduled frames that the node holds. */
  public void setHeld(int node, long bytes) {
    journal.set(held, node, (double) bytes);
    staleNodes.set(node);
  }

  public void setSlope(int link, int priority, long bitsPerSecond) {
    ClassLine line = outlets.get(link).lines.get(priority);
    long before = line.slope;
    if (before != bitsPerSecond) {
      journal.note(() -> line.slope = before);
      line.slope = bitsPerSecond;
      waits.touch(line);
      waits.touchNext(line);
    }
  }

  /**
   * Takes the problem's flow, or a variant of it. Every port of the routes must offer the priority.
   */
  public void add(int flow, UnscheduledFlow spec, int priority, List<List<Integer>> routes) {
    Tree tree =
        new Tree(
            new ArrayList<>(),
            spec.destinations().stream().<List<Visit>>map(unused -> new ArrayList<>(1)).toList());
    for (int copy = 0; copy < routes.size(); copy++) {
      Map<Integer, Visit> into = new HashMap<>();
      for (int link : routes.get(copy)) {
        Visit previous = into.get(problem.links().get(link).from());
        Visit visit =
            new Visit(problem, flow, spec, copy, outlets.get(link).lines.get(priority), previous);
        into.put(problem.links().get(link).to(), visit);
        if (previous != null) {
          previous.next.add(visit);
        }
        tree.visits.add(visit);
        visit.line.insert(visit.line.visits.size(), visit);
        journal.note(() -> visit.line.remove(visit));
        touch(visit.line.outlet);
      }
      for (int end = 0; end < spec.destinations().size(); end++) {
        Visit last = Objects.requireNonNull(into.get(spec.destinations().get(end)));
        if (problem.failed().stream()
            .noneMatch(
                part ->
                    last.way().stream()
                        .anyMatch(visit -> part.carries(problem.links().get(visit.link()))))) {
          tree.ends.get(end).add(last);
        }
      }
    }
    journal.set(trees, flow, tree);
    stale.set(flow);
  }

  public void remove(int flow) {
    for (Visit visit : visits(flow)) {
      int place = visit.line.remove(visit);
      journal.note(() -> visit.line.insert(place, visit));
      touch(visit.line.outlet);
    }
    journal.set(trees, flow, ABSENT);
    stale.set(flow);
  }

  /** None if the flow is absent. Their waits are those of the last call of {@link #late}. */
  public List<Visit> visits(int flow) {
    return trees.get(flow).visits;
  }

  /** Those by which a copy of the flow comes to a destination. */
  public List<Visit> ends(int flow) {
    return trees.get(flow).ends.stream().flatMap(List::stream).toList();
  }

  /** Of the flow's longest way. */
  public int hops(int flow) {
    int hops = 0;
    for (Visit visit : visits(flow)) {
      hops = Math.max(hops, visit.depth + 1);
    }
    return hops;
  }

  private void touch(Outlet outlet) {
    for (ClassLine line : outlet.lines) {
      waits.touch(line);
      if (line.serves(TrafficClass.BE)) {
        changed(line);
      }
    }
    staleNodes.set(outlet.node());
  }

  private void changed(ClassLine line) {
    line.visits.forEach(visit -> stale.set(visit.flow));
    staleNodes.set(line.outlet.node());
  }

  /** Brings all up to date. It may miss a flow that is in time only by the gates' phases. */
  public int[] late() {
    return late(true);
  }

  /** The same, and it misses none. */
  public int[] provedLate() {
    late();
    stale.or(unproved);
    return late(false);
  }

  private int[] late(boolean guessing) {
    waits.update();
    staleNodes.stream().forEach(this::measureBuffer);
    staleNodes.clear();
    Map<Outlet, Double> fills = new HashMap<>();
    stale.stream()
        .forEach(
            flow -> {
              double own = measure(flow, fills, guessing);
              journal.set(strain, flow, Math.max(own, buffers(flow)));
              journal.set(tardy, flow, own > 1);
              journal.set(late, flow, strain[flow] > 1);
              journal.set(unproved, flow, ways.hasGuessed());
            });
    stale.clear();
    return late.stream().toArray();
  }

  /**
   * As of the last call of {@link #late}: above 1 if the flow is late. It is near the bound's share
   * of the deadline, or to that of what it overfills.
   */
  public double strain(int flow) {
    return strain[flow];
  }

  private double measure(int flow, Map<Outlet, Double> fills, boolean guessing) {
    double most = 0;
    for (Visit visit : visits(flow)) {
      Outlet outlet = visit.line.outlet;
      steps += 5;
      if (visit.line.isBounded()
          ? visit.line.service.isEmpty()
          : outlet.isScheduled(visit.line.priority)) {
        return Double.POSITIVE_INFINITY;
      }
      most =
          Math.max(
              most, visit.line.isBounded() ? 0 : fills.computeIfAbsent(outlet, Analysis::fill));
    }
    for (List<Visit> ends : trees.get(flow).ends) {
      for (Visit end : ends) {
        most =
            Math.max(
                most,
                end.line.isBounded() ? ways.estimate(end, guessing) / Ways.deadline(end.spec) : 0);
      }
    }
    return most;
  }

  private double buffers(int flow) {
    double most = 0;
    for (Visit visit : visits(flow)) {
      most = Math.max(most, visit.line.isBounded() ? overfill[visit.line.outlet.node()] : 0);
    }
    return most;
  }

  /** Whether the flow is late only in that it overfills a buffer. */
  public boolean lacksOnlyBuffer(int flow) {
    return late.get(flow) && !tardy.get(flow);
  }

  /** A load that uses the port up exactly still fits. */
  private static double fill(Outlet outlet) {
    return outlet.load() / outlet.capacity() - 1e-12;
  }

  /**
   * By destination, in nanoseconds; none if a port of the flow proves no bound. Flows that are
   * asked about first may get tighter ones.
   */
  public List<Long> bounds(int flow) {
    if (visits(flow).stream()
        .anyMatch(visit -> !visit.line.isBounded() || visit.line.service.isEmpty())) {
      return List.of();
    }
    return trees.get(flow).ends.stream()
        .map(ends -> Ways.nanos(ends.stream().mapToDouble(ways::bound).max().orElseThrow()))
        .toList();
  }

  /** Of a flow that has bounds. */
  public List<Leg> legs(int flow) {
    return visits(flow).stream()
        .map(
            visit ->
                new Leg(
                    visit.copy,
                    visit.link(),
                    Ways.nanos(visit.jitter),
                    Ways.nanos(visit.wait),
                    Ways.nanos(visit.transit()),
                    Ways.nanos(visit.jitterAfter())))
        .toList();
  }

  /** Those of the port that serve a flow. No flow may be late. */
  public List<ClassQueue> queues(int link) {
    return outlets.get(link).lines.stream()
        .filter(line -> !line.visits.isEmpty())
        .map(line -> line.describe(problem))
        .toList();
  }

  /**
   * The most bytes of bounded flows that a switch holds. An end system's own packets wait in its
   * applications.
   */
  public long backlogBytes(int node) {
    long bytes = 0;
    for (Outlet outlet :
        problem.nodes().get(node).forwards() ? outletsByNode.get(node) : List.<Outlet>of()) {
      for (ClassLine line : outlet.lines) {
        steps += 8L * line.visits.size();
        bytes += Backlogs.bytes(problem, line);
      }
    }
    return bytes;
  }

  /** The same with the scheduled frames. */
  public long bufferBytes(int node) {
    return (long) held[node] + backlogBytes(node);
  }

  private void measureBuffer(int node) {
    long limit = problem.nodes().get(node).limits().bufferBytes();
    long bytes = limit == Long.MAX_VALUE ? 0 : bufferBytes(node);
    double factor = bytes > limit ? (bytes + 1.0) / (limit + 1.0) : 0;
    if (factor != overfill[node]) {
      journal.set(overfill, node, factor);
      outletsByNode
          .get(node)
          .forEach(
              outlet ->
                  outlet.lines.forEach(
                      line -> line.visits.forEach(visit -> stale.set(visit.flow))));
    }
  }

  /** Whether the link leaves a node whose buffer is too small. */
  public boolean overfills(int link) {
    return overfill[outlet(link).node()] > 1;
  }
}
