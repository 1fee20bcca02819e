package org.ttestudio.engine.reasons;

import java.util.List;
import org.ttestudio.engine.problem.AnyFlow;
import org.ttestudio.engine.problem.DeviceLimits;
import org.ttestudio.engine.problem.Flow;
import org.ttestudio.engine.problem.Node;
import org.ttestudio.engine.problem.Part;
import org.ttestudio.engine.problem.Periods;
import org.ttestudio.engine.problem.Problem;
import org.ttestudio.engine.problem.UnscheduledFlow;

/**
 * What each kind of reason says.
 *
 * @param advice what to do if no remedy is found. It has not been tried, so it is worded as an
 *     order
 */
record Clauses(Sentence detail, String advice) {
  private static final String FOR_DEVICES =
      "try higher limits for the device, another route, or a higher weight, so that other flows give way";

  static Clauses say(String advice, Object... detail) {
    return new Clauses(Sentence.of(detail), advice);
  }

  static Clauses of(Wording wording, int index, Reason reason) {
    AnyFlow flow = wording.problem().allFlows().get(index);
    if (reason instanceof TrafficReason traffic) {
      return new TrafficClauses(wording, (UnscheduledFlow) flow).of(traffic);
    }
    if (reason instanceof Reason.Alone alone) {
      return alone(wording, flow, alone);
    }
    if (reason instanceof Reason.OnDevice onDevice) {
      return onDevice(wording, flow, onDevice);
    }
    if (reason instanceof Reason.Untried untried) {
      return untried(untried);
    }
    if (reason instanceof Reason.Overload overload) {
      return overload(wording, overload);
    }
    Sentence links = wording.links(reason.links());
    if (reason instanceof Reason.PeriodClash clash) {
      return say(
          "try periods that divide each other",
          "both must cross ",
          links,
          ", where frames that repeat every "
              + clash.cycle()
              + " and every "
              + clash.otherCycle()
              + " slots always collide: they hold "
              + clash.hold()
              + " slots, and the greatest common divisor is "
              + Periods.gcd(clash.cycle(), clash.otherCycle()));
    }
    if (reason instanceof Reason.Bottleneck busy) {
      return say(
          busy.pastBound()
              ? "try a higher weight, so that other flows give way, or a link around the bottleneck"
              : "try a higher weight, a longer search, or a link around the bottleneck",
          "the bottleneck is ",
          links,
          ", " + Math.round(100 * busy.load()) + "% taken" + (busy.flows().isEmpty() ? "" : " by "),
          wording.flows(busy.flows()));
    }
    return say(
        "try a longer deadline, or fewer copies",
        "no " + flow.copies() + " separate routes were found that all meet its deadline");
  }

  private static Clauses alone(Wording wording, AnyFlow flow, Reason.Alone reason) {
    Problem problem = wording.problem();
    if (reason instanceof Reason.NoRoute cutOff) {
      return say(
          problem.failed().isPresent()
              ? "add a link around it"
              : "check the links' directions, and that only switches lie between",
          "no route leads from "
              + problem.nodeName(flow.source())
              + " to "
              + problem.nodeName(cutOff.destination()),
          problem
              .failed()
              .map(part -> Sentence.of(" without ", part(problem, part)))
              .orElse(Sentence.of()));
    }
    if (reason instanceof Reason.TooFewWays ways) {
      return say(
          "add a way around them, or ask for " + ways.cut().size() + " copies",
          "its "
              + flow.copies()
              + " copies need as many separate ways to "
              + problem.nodeName(ways.destination())
              + ", and every route takes one of ",
          ways.cut().stream()
              .map(part -> part(problem, part))
              .reduce((first, next) -> Sentence.of(first, " and ", next))
              .orElse(Sentence.of()));
    }
    if (reason instanceof Reason.TooLate late) {
      return say(
          "try a longer deadline, a shorter route, or faster links",
          "its deadline leaves "
              + problem.time(Math.max(0, ((Flow) flow).deadline()))
              + ", below the least transit time of "
              + (late.beyondCounting() ? "over " : "")
              + problem.time(late.transit()));
    }
    if (reason instanceof Reason.Reserved reserved) {
      String packet =
          reserved.cyclic()
              ? "a packet that repeats in every period"
              : reserved.release().isEmpty()
                  ? "at every release, a packet"
                  : "the packet released at " + problem.time(reserved.release().getAsInt());
      return say(
          "try a longer deadline, another offset, or fewer reserved slots",
          packet
              + " finds no timely path over slots that are not reserved"
              + (reserved.links().isEmpty() ? "" : " on "),
          wording.links(reserved.links()));
    }
    return say(
        "try a period of whole slots",
        "its period is not a whole number of slots, so its packets cannot repeat the same slots");
  }

  private static Sentence part(Problem problem, Part part) {
    return part.isSwitch()
        ? Sentence.of(part.name(problem))
        : Sentence.list(Sentence.Kind.LINK, List.of(part.name(problem)));
  }

  private static Clauses overload(Wording wording, Reason.Overload overload) {
    Problem problem = wording.problem();
    Reason.When when = overload.when();
    String time =
        !when.exact()
            ? "around " + problem.time(when.first())
            : when.end() - when.first() == problem.hypercycle()
                ? "in each hypercycle"
                : "between " + problem.time(when.first()) + " and " + problem.time(when.end());
    boolean alone = overload.flows().isEmpty();
    return say(
        alone
            ? "try a smaller size, a longer period, or fewer reserved slots"
            : "try a higher weight, so that the others give way, or another link for some of them",
        (alone ? "it needs " : "they need ")
            + overload.demand()
            + (overload.demand() == 1 ? " slot of " : " slots of "),
        wording.links(overload.links()),
        " "
            + time
            + ", where there "
            + (overload.supply() == 1 ? "is " : "are ")
            + overload.supply());
  }

  private static Clauses untried(Reason.Untried reason) {
    return switch (reason) {
      case HAS_ROOM ->
          say(
              "try that solver, or give it more time",
              "there is room for it, which solver auto finds if it has the time");
      case MULTICAST_UNKNOWN_TO_SOLVER ->
          say("choose another solver", "solver iras cannot route multicast");
      case COPIES_UNKNOWN_TO_SOLVER ->
          say("choose another solver", "solver iras cannot route copies");
      case REJECTED_BEFORE_FAILURE ->
          say(
              "get it admitted on the intact network first",
              "it was not admitted before the failure");
      case GATES_UNKNOWN ->
          say(
              "mend what keeps the scheduled flows from the devices first",
              "its bound depends on the gate lists, and none could be made");
    };
  }

  private static Clauses onDevice(Wording wording, AnyFlow flow, Reason.OnDevice reason) {
    Sentence link = wording.links(reason.links());
    if (reason instanceof Reason.QueuesInUse busy) {
      int queues = node(wording.problem(), busy).limits().queues() - 1;
      return say(
          FOR_DEVICES,
          "it finds no queue to itself on ",
          link,
          ", where "
              + busy.others()
              + " other flows share "
              + queues
              + " queues for scheduled frames"
              + (flow instanceof Flow fixed && fixed.priority() > 0
                  ? " and it must have priority " + fixed.priority()
                  : ""));
    }
    if (reason instanceof Reason.PortFull) {
      return say(
          FOR_DEVICES,
          "no way was found within the limits of the devices on its route, whose tightest port is that for ",
          link);
    }
    if (reason instanceof Reason.TooManyRoutes routes) {
      return say(
          flow instanceof Flow single && single.oneRoute()
              ? "try a longer deadline, or no 'vlan'"
              : "widen the range of 'vlans'",
          "it needs "
              + routes.routes()
              + " routes, and may have "
              + routes.most()
              + ", one for each VLAN id that it can use");
    }
    if (reason instanceof Reason.VlanLoop loop) {
      return say(
          loop.fixed().isEmpty() ? "widen the range of 'vlans'" : "give it another 'vlan'",
          "on ",
          link,
          " it closes a loop in "
              + (loop.fixed().isEmpty()
                  ? "every VLAN that is left for it"
                  : "VLAN " + loop.fixed().getAsInt())
              + ", where a stray frame would circle for ever");
    }
    if (reason instanceof Reason.Harms harms) {
      return say(
          "try a higher weight, so that they give way, or a link around that port",
          "with it on ",
          link,
          ", ",
          wording.flows(harms.flows()),
          " would no longer fit",
          harms.boundNanos().stream()
              .mapToObj(bound -> TrafficClauses.passed(wording, harms.flows().get(0), bound))
              .findFirst()
              .orElse(Sentence.of()));
    }
    if (reason instanceof Reason.GuardInReserve) {
      return say(
          "try another offset, a longer deadline, or less reserved time",
          "with it, ",
          limit(wording, reason));
    }
    return say(FOR_DEVICES, "with it, ", limit(wording, reason));
  }

  static Sentence limit(Wording wording, Reason.OnDevice reason) {
    Problem problem = wording.problem();
    Node node = node(problem, reason);
    if (reason instanceof Reason.TooFewQueues few) {
      return Sentence.of(
          node.name()
              + " needs "
              + (DeviceLimits.PRIORITIES + 1 - few.priority())
              + " queues"
              + (few.fixed() ? " to give priority " + few.priority() + " one of its own" : "")
              + ", and has "
              + node.limits().queues());
    }
    if (reason instanceof Reason.BufferFull full) {
      return Sentence.of(
          node.name()
              + " needs "
              + full.bytes()
              + " B of buffer, and has "
              + node.limits().bufferBytes()
              + " B");
    }
    String need;
    if (reason instanceof Reason.TooManyEntries list) {
      need =
          list.entries()
              + " gate entries, and "
              + list.format().map(format -> "the format " + format + " holds ").orElse("has ")
              + list.most();
    } else if (reason instanceof Reason.ShortInterval entry) {
      need =
          "a gate interval of "
              + problem.time(entry.slots())
              + ", and the format "
              + entry.format()
              + " allows none below the time of "
              + entry.leastBytes()
              + " B";
    } else if (reason instanceof Reason.LongCycle cycle) {
      need =
          "a gate cycle of "
              + problem.time(cycle.slots())
              + ", and the format "
              + cycle.format()
              + " holds "
              + problem.time(cycle.most());
    } else if (reason instanceof Reason.TooLittleOpen open) {
      need =
          "gates that leave other traffic "
              + TrafficClauses.percent(open.share())
              + " of its time, and 'other share' asks for "
              + TrafficClauses.percent(problem.otherTraffic().share());
    } else if (reason instanceof Reason.GuardInReserve) {
      need = "a guard band in time that is reserved for other traffic";
    } else {
      need =
          reason instanceof Reason.AcrossBaseTime
              ? "a window across the common base time"
              : "more than its device has";
    }
    return Sentence.of("the port for ", wording.links(reason.links()), " needs " + need);
  }

  private static Node node(Problem problem, Reason.OnDevice reason) {
    return problem.nodes().get(problem.links().get(reason.link()).from());
  }
}
