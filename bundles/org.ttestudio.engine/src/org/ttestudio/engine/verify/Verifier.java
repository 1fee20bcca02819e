package org.ttestudio.engine.verify;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.ttestudio.engine.problem.Flow;
import org.ttestudio.engine.problem.Link;
import org.ttestudio.engine.problem.Problem;
import org.ttestudio.engine.problem.Reservation;
import org.ttestudio.engine.schedule.FlowPlan;
import org.ttestudio.engine.schedule.Outcome;
import org.ttestudio.engine.schedule.Rejection;
import org.ttestudio.engine.schedule.Schedule;
import org.ttestudio.engine.schedule.Scheme;
import org.ttestudio.engine.schedule.Violation;
import org.ttestudio.engine.verify.WireModel.Crossing;

/** Checks a schedule against its problem, slot by slot. It reports the first fault of each flow. */
public final class Verifier {
  private final Problem problem;
  private final Schedule schedule;
  private final WireModel wire;
  private final int hypercycle;
  private final Map<Integer, BitSet> taken = new HashMap<>();
  private final Map<Integer, List<Link>> exits = new HashMap<>();
  private final List<Violation> violations = new ArrayList<>();

  /** For each node of the frame at hand, the hop that brought it there. */
  private final int[] cameBy;

  /** The slots that the flow at hand has taken, by link. */
  private final Map<Integer, IntStream.Builder> marks = new HashMap<>();

  private Verifier(Problem problem, Schedule schedule) {
    this.problem = problem;
    this.schedule = schedule;
    wire = new WireModel(problem);
    hypercycle = problem.hypercycle();
    cameBy = new int[problem.nodes().size()];
  }

  /** The rules that the schedule breaks: none if it is valid. */
  public static List<Violation> verify(Problem problem, Schedule schedule) {
    Verifier verifier = new Verifier(problem, schedule);
    verifier.checkAll();
    return List.copyOf(verifier.violations);
  }

  /** The same for the plans of some flows, by index. A faulty plan makes no other look faulty. */
  public static List<Violation> verifyPlans(
      Problem problem, Scheme scheme, Map<Integer, FlowPlan> plans) {
    Rejection absent = new Rejection("");
    List<Outcome> outcomes =
        IntStream.range(0, problem.flows().size())
            .<Outcome>mapToObj(flow -> plans.containsKey(flow) ? plans.get(flow) : absent)
            .toList();
    return verify(
            problem,
            new Schedule(
                scheme,
                "",
                0,
                OptionalLong.empty(),
                outcomes,
                Collections.nCopies(problem.unscheduled().size(), absent),
                List.of()))
        .stream()
        .filter(violation -> violation.flow() != Violation.WHOLE_SCHEDULE)
        .toList();
  }

  /**
   * For a schedule of the engine's own making.
   *
   * @throws IllegalStateException if it is invalid
   */
  public static void require(Problem problem, Schedule schedule) {
    verify(problem, schedule).stream()
        .findFirst()
        .ifPresent(
            violation -> {
              throw new IllegalStateException(
                  "the solver's schedule failed verification: " + violation.message());
            });
  }

  private void checkAll() {
    if (schedule.outcomes().size() != problem.flows().size()
        || schedule.size() != problem.allFlows().size()) {
      report(
          "it has "
              + schedule.size()
              + " flows, the spec "
              + problem.allFlows().size()
              + (schedule.size() == problem.allFlows().size() ? ", but of other classes" : ""));
      return;
    }
    for (Reservation reservation : problem.reservations()) {
      BitSet row = row(reservation.link());
      for (int slot = reservation.slot(); slot < hypercycle; slot += reservation.cycle()) {
        row.set(slot);
      }
    }
    long weight = 0;
    for (int index = 0; index < problem.flows().size(); index++) {
      if (schedule.outcomes().get(index) instanceof FlowPlan plan) {
        Flow flow = problem.flows().get(index);
        weight += flow.weight();
        marks.clear();
        Optional<String> fault =
            shapeFault(flow, plan)
                .or(() -> routeFault(flow, plan))
                .or(() -> frameFault(flow, plan))
                .or(() -> copyFault(flow, plan));
        if (fault.isPresent()) {
          // A faulty flow must not make others look faulty.
          marks.forEach((link, slots) -> slots.build().forEach(row(link)::clear));
          violations.add(new Violation(index, "flow " + flow.name() + ": " + fault.get()));
        }
      }
    }
    violations.addAll(UnscheduledRules.verify(problem, schedule));
    weight +=
        IntStream.range(problem.flows().size(), schedule.size())
            .filter(schedule::isAdmitted)
            .mapToLong(flow -> problem.allFlows().get(flow).weight())
            .sum();
    if (weight != schedule.weight()) {
      report("it claims a weight of " + schedule.weight() + ", but admits " + weight);
    }
    if (schedule.bound().orElse(weight) < weight) {
      report(
          "its bound of "
              + schedule.bound().getAsLong()
              + " is below the admitted weight of "
              + weight);
    }
  }

  private void report(String message) {
    violations.add(new Violation(Violation.WHOLE_SCHEDULE, message));
  }

  private Optional<String> shapeFault(Flow flow, FlowPlan plan) {
    if (plan.postponement() < 0 || plan.postponement() > flow.latestRelease() - flow.release()) {
      return Optional.of(
          "it is released in slot "
              + plan.release(flow)
              + ", not in "
              + flow.release()
              + (flow.hasFreeRelease() ? " to " + flow.latestRelease() : ""));
    }
    if (plan.fragments() != wire.fragments(flow)) {
      return Optional.of(
          "a packet has " + wire.fragments(flow) + " fragments, not " + plan.fragments());
    }
    if (plan.copies() != flow.copies()) {
      return Optional.of("it has " + flow.copies() + " copies, not " + plan.copies());
    }
    if (plan.frames() == 0 || plan.frames() % (plan.fragments() * plan.copies()) != 0) {
      return Optional.of("its " + plan.frames() + " frames are not whole packets");
    }
    if (plan.packets() % flow.packetsPerPeriod() != 0
        || hypercycle % ((long) plan.packets() / flow.packetsPerPeriod() * flow.period()) != 0) {
      return Optional.of(
          "its pattern of " + plan.packets() + " packets does not divide the hypercycle");
    }
    if (plan.packets() > 1 && (flow.cyclic() || schedule.scheme() == Scheme.FCS)) {
      return Optional.of("it must be cyclic, but has a pattern of " + plan.packets() + " packets");
    }
    if (plan.delivery() > flow.deadline()) {
      return Optional.of(
          "delivery after " + plan.delivery() + " slots misses the deadline of " + flow.deadline());
    }
    return Optional.empty();
  }

  private Optional<String> routeFault(Flow flow, FlowPlan plan) {
    for (int index = 0; index < plan.routes().size(); index++) {
      Optional<String> fault = RouteRules.fault(problem, flow, plan.routes().get(index));
      if (fault.isPresent()) {
        return Optional.of("route " + index + " " + fault.get());
      }
    }
    return Optional.empty();
  }

  private Optional<String> copyFault(Flow flow, FlowPlan plan) {
    if (flow.copies() == 1 && problem.failed().isEmpty()) {
      return Optional.empty();
    }
    if (exits.isEmpty()) {
      exits.putAll(problem.links().stream().collect(Collectors.groupingBy(Link::from)));
    }
    CopyRules rules = new CopyRules(problem, flow, exits);
    return IntStream.iterate(0, first -> first < plan.frames(), first -> first + flow.copies())
        .mapToObj(
            first ->
                IntStream.range(first, first + flow.copies()).map(plan::route).boxed().toList())
        .distinct()
        .flatMap(group -> rules.fault(group.stream().map(plan.routes()::get).toList()).stream())
        .findFirst();
  }

  private record Hop(int link, Crossing crossing, BitSet row, IntStream.Builder marks) {}

  private Optional<String> frameFault(Flow flow, FlowPlan plan) {
    List<List<Hop>> routes =
        plan.routes().stream()
            .map(
                route ->
                    route.stream()
                        .map(
                            link ->
                                new Hop(
                                    link,
                                    wire.crossing(flow, problem.links().get(link)),
                                    row(link),
                                    marks.computeIfAbsent(link, unused -> IntStream.builder())))
                        .toList())
            .toList();
    for (int frame = 0; frame < plan.frames(); frame++) {
      int route = plan.route(frame);
      String fault =
          route < 0 || route >= routes.size()
              ? "names route " + route + ", which the flow does not have"
              : travel(flow, plan, frame, routes.get(route));
      if (fault != null) {
        return Optional.of("frame " + frame + " " + fault);
      }
    }
    return Optional.empty();
  }

  /** Takes the slots of a frame in every repetition of the pattern; returns the first fault. */
  private @Nullable String travel(Flow flow, FlowPlan plan, int frame, List<Hop> route) {
    if (plan.hops(frame) != route.size()) {
      return "has " + plan.hops(frame) + " slots for " + route.size() + " links";
    }
    long sinceFirst = (long) plan.packet(frame) * flow.period() - flow.releaseLead();
    long release =
        plan.release(flow) + (sinceFirst + flow.packetsPerPeriod() - 1) / flow.packetsPerPeriod();
    int repetition = plan.packets() / flow.packetsPerPeriod() * flow.period();
    for (int index = 0; index < route.size(); index++) {
      Hop hop = route.get(index);
      Link link = problem.links().get(hop.link());
      int before = cameBy[link.from()];
      long ready =
          link.from() == flow.source()
              ? 0
              : plan.slot(frame, before) + turn(route.get(before), link);
      long start = plan.slot(frame, index);
      if (start < ready) {
        return "starts on "
            + problem.linkName(hop.link())
            + " in slot "
            + start
            + ", but is not there before slot "
            + ready;
      }
      cameBy[link.to()] = index;
      if (start + hop.crossing().transit() > plan.delivery()) {
        return "is still under way at its delivery time, "
            + plan.delivery()
            + " slots after its release";
      }
      for (long held = 0; held < hop.crossing().hold(); held++) {
        for (int slot = (int) ((release + start + held) % repetition);
            slot < hypercycle;
            slot += repetition) {
          if (hop.row().get(slot)) {
            return "takes slot "
                + slot
                + " of "
                + problem.linkName(hop.link())
                + ", which is reserved or held by another frame";
          }
          hop.row().set(slot);
          hop.marks().add(slot);
        }
      }
    }
    return null;
  }

  private long turn(Hop before, Link next) {
    return problem.links().get(before.link()).bitsPerSecond() == next.bitsPerSecond()
        ? before.crossing().cutThrough()
        : before.crossing().transit();
  }

  private BitSet row(int link) {
    return taken.computeIfAbsent(link, unused -> new BitSet(hypercycle));
  }
}
