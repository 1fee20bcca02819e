package org.ttestudio.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.ttestudio.engine.devices.Needs;
import org.ttestudio.engine.devices.Running;
import org.ttestudio.engine.planning.Plan;
import org.ttestudio.engine.planning.Planner;
import org.ttestudio.engine.planning.Task;
import org.ttestudio.engine.problem.Flow;
import org.ttestudio.engine.problem.Link;
import org.ttestudio.engine.problem.Node;
import org.ttestudio.engine.problem.Problem;
import org.ttestudio.engine.problem.Reservation;
import org.ttestudio.engine.schedule.Schedule;
import org.ttestudio.engine.schedule.Scheme;

/** Builds small problems by hand. Nodes whose names start with a capital are switches. */
public final class Problems {
  public static final long GIGABIT = 1_000_000_000;

  private final List<Node> nodes = new ArrayList<>();
  private final List<Link> links = new ArrayList<>();
  private final List<Reservation> reservations = new ArrayList<>();
  private final List<Flow> flows = new ArrayList<>();

  /** Directed gigabit links, written like {@code "s>A A>d"}; slots last 1 us. */
  public static Problems over(String links) {
    Problems problems = new Problems();
    for (String link : links.split(" ")) {
      String[] ends = link.split(">");
      problems.link(ends[0], ends[1], GIGABIT, 0);
    }
    return problems;
  }

  public Problems link(String from, String to, long rate, long latencyNanos) {
    links.add(new Link(node(from), node(to), rate, 1000 * latencyNanos));
    return this;
  }

  public Problems reserve(int link, int cycle, int... slots) {
    for (int slot : slots) {
      reservations.add(new Reservation(link, cycle, slot));
    }
    return this;
  }

  public Problems flow(String from, String to, int period) {
    return flow(from, to, period, 0, period, 0);
  }

  public Problems flow(String from, String to, int period, int release, int deadline, int size) {
    flows.add(
        new Flow(
            "f" + flows.size(),
            node(from),
            node(to),
            period,
            release,
            deadline,
            size,
            1,
            false,
            List.of()));
    return this;
  }

  /** Changes the last flow. */
  public Problems with(int weight, boolean cyclic, Integer... route) {
    Flow last = flows.remove(flows.size() - 1);
    flows.add(
        new Flow(
            last.name(),
            last.source(),
            last.destinations(),
            last.period(),
            last.release(),
            0,
            last.deadline(),
            last.size(),
            weight,
            cyclic,
            List.of(route)));
    return this;
  }

  public Problem build() {
    return new Problem("Test", 1000, 1522, nodes, links, reservations, flows);
  }

  public Schedule solve(Scheme scheme, Solver solver) {
    return solve(build(), scheme, solver);
  }

  public static Schedule solve(Problem problem, Scheme scheme, Solver solver) {
    return Scheduler.schedule(problem, Settings.of(scheme, solver), Monitor.SILENT);
  }

  /** Fits a schedule to the devices, as {@code generate --schedule} does. */
  static Plan fit(
      Problem problem, Schedule schedule, Running running, Needs needs, Monitor monitor) {
    return Planner.plan(
        Task.of(problem, Settings.builder().build())
            .needing(Optional.of(needs))
            .from(new Task.Stored(schedule))
            .keeping(running, 0),
        monitor);
  }

  private int node(String name) {
    Node node = new Node(name, Character.isUpperCase(name.charAt(0)));
    if (!nodes.contains(node)) {
      nodes.add(node);
    }
    return nodes.indexOf(node);
  }
}
