package org.ttestudio.core.explain;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ttestudio.devices.Format;
import org.ttestudio.engine.problem.AnyFlow;
import org.ttestudio.engine.problem.Flow;
import org.ttestudio.engine.problem.Link;
import org.ttestudio.engine.problem.Problem;
import org.ttestudio.engine.problem.TrafficClass;
import org.ttestudio.engine.schedule.FlowPlan;
import org.ttestudio.engine.schedule.Schedule;

/** The wording that the front ends share. */
public final class Phrases {
  private Phrases() {}

  public static String admission(Problem problem, Schedule schedule) {
    long total = problem.allFlows().stream().mapToLong(AnyFlow::weight).sum();
    return schedule.admitted()
        + " of "
        + count(schedule.size(), "flow")
        + " admitted"
        + (total == schedule.size() ? "" : ", weight " + schedule.weight() + " of " + total);
  }

  /** The admitted flows of each class that the spec has, such as "tt 2 of 2, rc 4 of 5". */
  public static String byClass(Problem problem, Schedule schedule) {
    Map<TrafficClass, List<Integer>> flows =
        IntStream.range(0, schedule.size())
            .boxed()
            .collect(
                Collectors.groupingBy(
                    flow -> problem.allFlows().get(flow).trafficClass(),
                    TreeMap::new,
                    Collectors.toList()));
    return flows.entrySet().stream()
        .map(
            each ->
                each.getKey().id()
                    + " "
                    + each.getValue().stream().filter(schedule::isAdmitted).count()
                    + " of "
                    + each.getValue().size())
        .collect(Collectors.joining(", "));
  }

  /** Whether slots, hypercycles and schemes are worth a word: not if all flows are unscheduled. */
  public static boolean speaksOfSlots(Problem problem) {
    return !problem.flows().isEmpty() || problem.unscheduled().isEmpty();
  }

  /** Such as " (optimal)"; nothing without a bound. */
  public static String verdict(Schedule schedule, String proviso) {
    if (schedule.isOptimal()) {
      return " (optimal" + proviso + ")";
    }
    long bound = schedule.bound().orElse(0);
    return bound == 0 ? "" : " (bound " + bound + proviso + ", gap " + gap(schedule) + ")";
  }

  /** How far the schedule is below its bound, which must be above 0, such as "2.5%". */
  public static String gap(Schedule schedule) {
    long bound = schedule.bound().orElseThrow();
    return String.format(Locale.ROOT, "%.1f%%", 100.0 * (bound - schedule.weight()) / bound);
  }

  /** Such as "tables, yang for 9 devices". */
  public static String configuration(Set<Format> formats, Problem problem) {
    return formats.stream().sorted().map(Format::id).collect(Collectors.joining(", "))
        + " for "
        + count(problem.nodes().size(), "device");
  }

  public static String pattern(FlowPlan plan) {
    return (plan.packets() == 1 ? "cyclic" : plan.packets() + " packets")
        + (plan.copies() > 1 ? ", " + plan.copies() + " copies" : "");
  }

  /** Names one of a frame's copies, which people count from 1. */
  public static String copy(int copy) {
    return "copy " + (copy + 1);
  }

  /** Such as "copy 2" or "copies 1, 2". */
  public static String copies(List<Integer> copies) {
    return copies.size() == 1
        ? copy(copies.get(0))
        : copies.stream()
            .map(copy -> String.valueOf(copy + 1))
            .collect(Collectors.joining(", ", "copies ", ""));
  }

  /** When the first packet is released, if the scheduler had the choice. */
  public static Optional<String> chosenRelease(Problem problem, Flow flow, FlowPlan plan) {
    return flow.hasFreeRelease() ? Optional.of(problem.time(plan.release(flow))) : Optional.empty();
  }

  /**
   * The nodes of a route, as {@code route} lists them. A tree's branches are parted by semicolons.
   */
  public static String route(Problem problem, List<Integer> links) {
    StringBuilder text = new StringBuilder();
    int at = -1;
    for (int index : links) {
      Link link = problem.links().get(index);
      if (link.from() != at) {
        text.append(at < 0 ? "" : "; ").append(problem.nodeName(link.from()));
      }
      at = link.to();
      text.append(", ").append(problem.nodeName(at));
    }
    return text.toString();
  }

  public static String count(long count, String noun) {
    return count + " " + noun + (count == 1 ? "" : "s");
  }

  public static String percent(double share) {
    return Math.round(100 * share) + "%";
  }

  /** Such as "Scheme hfs, solver auto, hypercycle 6 slots of 15 us". */
  public static String method(Problem problem, Schedule schedule) {
    return "Scheme "
        + schedule.scheme().id()
        + ", solver "
        + schedule.solver()
        + ", hypercycle "
        + count(problem.hypercycle(), "slot")
        + " of "
        + problem.time(1);
  }

  /** A frame's starts on the links of its route. */
  public static String slots(FlowPlan plan, int frame) {
    return IntStream.range(0, plan.hops(frame))
        .mapToObj(hop -> String.valueOf(plan.slot(frame, hop)))
        .collect(Collectors.joining(", "));
  }
}
