package org.ttestudio.engine.internal.bounds;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.ttestudio.engine.devices.SpanningTree;
import org.ttestudio.engine.internal.bounds.Shaping.Frame;
import org.ttestudio.engine.problem.Link;
import org.ttestudio.engine.problem.Problem;
import org.ttestudio.engine.problem.UnscheduledFlow;

/**
 * Runs a scenario frame by frame under one set of {@link Dice}, and holds every frame to the
 * claims. Times are in picoseconds.
 */
final class Simulation {
  static final int PACKETS = 5;

  /**
   * What the claims leave to chance.
   *
   * @param starts by flow, and then by link for its undeclared frames
   * @param shares numbers from 0 to 1, for all else
   */
  record Dice(double[] starts, double[] shares) {
    double share(int kind, int index) {
      return shares[(31 * kind + index) % shares.length];
    }
  }

  private record Event(double time, int order, int link, int priority, Frame frame) {}

  private final Scenario scenario;
  private final Problem problem;
  private final Claimed claimed;
  private final Dice dice;
  private final Shaping[] ports;
  private final double[] wakes;
  private final double[] lastArrival;
  private final PriorityQueue<Event> events =
      new PriorityQueue<>(Comparator.comparingDouble(Event::time).thenComparingInt(Event::order));
  private int count;

  /** By flow, packet and link: when its last frame came to that port. */
  final double[][][] arrivals;

  /** By flow, its longest delay over the bound. */
  final double[] strain;

  /** By flow, the packet that had it. */
  final int[] worstPacket;

  /** The first claim that a frame has broken. */
  Optional<String> fault = Optional.empty();

  Simulation(Scenario scenario, Claimed claimed, Dice dice) {
    this.scenario = scenario;
    this.claimed = claimed;
    this.dice = dice;
    problem = scenario.problem();
    int flows = problem.unscheduled().size();
    ports = new Shaping[problem.links().size()];
    wakes = new double[ports.length];
    lastArrival = new double[ports.length];
    arrivals = new double[flows][PACKETS][ports.length];
    strain = new double[flows];
    worstPacket = new int[flows];
    Arrays.fill(wakes, Double.NaN);
    Arrays.fill(lastArrival, Double.NEGATIVE_INFINITY);
    Arrays.setAll(
        ports,
        link ->
            new Shaping(
                scenario,
                link,
                claimed.queues().get(link),
                problem.precisionPicos() * dice.share(0, problem.links().get(link).from()),
                problem.marginPicos() * dice.share(1, link)));
    IntStream.range(0, flows).forEach(this::release);
    SpanningTree tree = new SpanningTree(problem);
    for (int link = 0; link < ports.length && problem.otherTraffic().undeclared(); link++) {
      double start = dice.starts[flows + link];
      if (tree.has(problem.links().get(link))) {
        add(start, link, 0, new Frame(-1, 0, problem.mtu(), start, start));
      }
      add(start + 1, link, 7, new Frame(-1, 0, 512, start, start));
    }
    while (!events.isEmpty()) {
      run(events.remove());
    }
  }

  Shaping port(int link) {
    return ports[link];
  }

  private void release(int flow) {
    UnscheduledFlow spec = problem.unscheduled().get(flow);
    double last = Double.NEGATIVE_INFINITY;
    for (int packet = 0; packet < PACKETS; packet++) {
      double time =
          Math.max(
              last,
              dice.starts[flow]
                  + (double) packet * spec.periodPicos()
                  + spec.jitterPicos() * dice.share(2 + flow, packet));
      int bytes =
          dice.share(2 + flow, PACKETS + packet) < 0.1 ? 64 : Math.max(64, problem.frameSize(spec));
      for (int fragment = 0; fragment < problem.fragments(spec); fragment++) {
        forward(spec.source(), new Frame(flow, packet, bytes, time, time), link -> time);
      }
      last = time;
    }
  }

  private void forward(int node, Frame frame, IntToDoubleFunction when) {
    for (int link : problem.unscheduled().get(frame.flow()).route()) {
      if (problem.links().get(link).from() == node) {
        add(when.applyAsDouble(link), link, scenario.priorities().get(frame.flow()), frame);
        arrivals[frame.flow()][frame.packet()][link] = when.applyAsDouble(link);
      }
    }
  }

  private void add(double time, int link, int priority, Frame frame) {
    events.add(new Event(time, count++, link, priority, frame));
  }

  private void run(Event event) {
    Shaping port = ports[event.link];
    port.advance(event.time);
    if (event.frame != null) {
      port.enqueue(event.priority, event.frame);
      claimed.queues().get(event.link).stream()
          .filter(queue -> queue.priority() == event.priority && queue.serves().isBounded())
          .forEach(queue -> check("a backlog", port.bytes(event.priority), queue.backlogBytes()));
    }
    Frame frame = port.select();
    if (frame != null && frame.flow() >= 0) {
      send(event.link, frame, event.time);
    }
    double wake = port.wake();
    if (wake < Double.POSITIVE_INFINITY && wake != wakes[event.link]) {
      wakes[event.link] = wake;
      add(wake, event.link, 0, null);
    }
  }

  private void send(int link, Frame frame, double start) {
    Link cable = problem.links().get(link);
    UnscheduledFlow spec = problem.unscheduled().get(frame.flow());
    double wire = ports[link].wire(frame.bytes());
    // A hop may add up to the margin, but keeps the frames in order.
    double head =
        Math.max(
            lastArrival[link] - wire,
            start
                + cable.latencyPicos()
                + problem.marginPicos() * dice.share(12 + frame.flow(), link + frame.packet()));
    double whole = head + wire;
    lastArrival[link] = whole;
    int end = spec.destinations().indexOf(cable.to());
    if (end >= 0 && spec.trafficClass().isBounded()) {
      double bound = 1e3 * claimed.boundsNanos().get(frame.flow()).get(end);
      if ((whole - frame.release()) / bound > strain[frame.flow()]) {
        strain[frame.flow()] = (whole - frame.release()) / bound;
        worstPacket[frame.flow()] = frame.packet();
      }
      check(spec.name(), whole - frame.release(), bound);
    }
    boolean cuts =
        problem.nodes().get(cable.to()).cutThroughBytes() > 0 && dice.share(22, link) > 0.2;
    forward(
        cable.to(),
        frame,
        next ->
            cuts && problem.links().get(next).bitsPerSecond() == cable.bitsPerSecond()
                ? head + ports[link].wire(4)
                : whole);
  }

  private void check(String what, double found, double claim) {
    if (found > claim + 0.5 && fault.isEmpty()) {
      fault = Optional.of(what + " is " + found + ", above " + claim);
    }
  }
}
