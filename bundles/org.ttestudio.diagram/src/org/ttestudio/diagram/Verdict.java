package org.ttestudio.diagram;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.ttestudio.core.explain.Phrases;
import org.ttestudio.core.pipeline.ScheduledSpec;
import org.ttestudio.engine.problem.AnyFlow;
import org.ttestudio.engine.problem.Node;
import org.ttestudio.engine.problem.Problem;
import org.ttestudio.engine.problem.TrafficClass;
import org.ttestudio.engine.schedule.Schedule;
import org.ttestudio.engine.schedule.Scheme;

/** The top of the overview: what came out, what its terms mean, and what it was made from. */
final class Verdict {
  private final ScheduledSpec scheduled;
  private final Problem problem;
  private final Schedule schedule;

  Verdict(ScheduledSpec scheduled) {
    this.scheduled = scheduled;
    problem = scheduled.problem();
    schedule = scheduled.schedule();
  }

  Html banner() {
    int rejected = problem.allFlows().size() - schedule.admitted();
    String fallback =
        problem.failed().map(part -> "After a failure of " + part.name(problem) + ": ").orElse("");
    long warnings = Overview.warnings(scheduled).size();
    Html warned =
        warnings == 0
            ? Html.EMPTY
            : Html.join(
                Html.text(" See also "),
                Html.tag("a href=\"#warnings\"", Phrases.count(warnings, "warning")),
                Html.text("."));
    if (rejected == 0) {
      return Html.tag(
          "p id=\"verdict\" class=\"good\"",
          Html.text(
              fallback
                  + (problem.allFlows().isEmpty()
                      ? "The spec has no flows."
                      : "Every flow is admitted, and meets its deadline" + unlessBestEffort())),
          warned);
    }
    return Html.tag(
        "p id=\"verdict\" class=\"bad\"",
        Html.text(fallback),
        Html.tag(
            "a href=\"#rejections\"",
            Phrases.count(rejected, "flow") + (rejected == 1 ? " is" : " are") + " rejected"),
        Html.text(
            schedule.admitted() == 0
                ? ", and none is admitted."
                : ". Every admitted flow meets its deadline" + unlessBestEffort()),
        warned);
  }

  private String unlessBestEffort() {
    return problem.unscheduled().stream().anyMatch(flow -> flow.trafficClass() == TrafficClass.BE)
        ? " if it has one."
        : ".";
  }

  Html result() {
    List<Html> terms = new ArrayList<>();
    if (scheduled.hasUnscheduled()) {
      terms.add(
          term(
              "Classes",
              Phrases.byClass(problem, schedule),
              "The admitted flows: tt is time-triggered, rc rate-constrained, cbs shaped by credit, and be best effort."));
    }
    boolean weighted = problem.allFlows().stream().anyMatch(flow -> flow.weight() != 1);
    String amount = weighted ? "weight" : "flows";
    if (weighted) {
      long total = problem.allFlows().stream().mapToLong(AnyFlow::weight).sum();
      terms.add(
          term(
              "Weight",
              schedule.weight() + " of " + total,
              "The solver admits as much of the flows' weight as it can."));
    }
    long bound = schedule.bound().orElse(0);
    if (schedule.isOptimal()) {
      terms.add(
          term(
              "Optimal",
              "Yes",
              schedule.admitsAll()
                  ? "Nothing is left to admit."
                  : "It is proved that no schedule admits more "
                      + amount
                      + scheduled.proviso()
                      + "."));
    } else if (bound == 0) {
      terms.add(
          term(
              "Optimal",
              "Not known",
              "No bound is proved, so another schedule may admit more " + amount + "."));
    } else {
      terms.add(
          term(
              "Bound",
              String.valueOf(bound),
              "It is proved that no schedule admits more "
                  + amount
                  + " than this"
                  + scheduled.proviso()
                  + ". The best one may admit less."));
      terms.add(
          term(
              "Gap",
              Phrases.gap(schedule),
              "How far this schedule is below the bound: a better one could gain at most "
                  + (weighted
                      ? "a weight of " + (bound - schedule.weight())
                      : Phrases.count(bound - schedule.weight(), "flow"))
                  + "."));
    }
    if (scheduled.speaksOfSlots()) {
      terms.add(flexibility());
      terms.add(hypercycle());
    }
    return Html.tag("dl", Html.join("\n", terms));
  }

  private Html hypercycle() {
    return term(
        "Hypercycle",
        problem.time(problem.hypercycle()),
        "The schedule repeats after these "
            + Phrases.count(problem.hypercycle(), "slot")
            + " of "
            + problem.time(1)
            + ".");
  }

  private Html flexibility() {
    return schedule.scheme() == Scheme.HFS
        ? term(
            "Flexibility",
            schedule.flexible() == 0
                ? "Not used"
                : "Used by " + Phrases.count(schedule.flexible(), "flow"),
            "The packets of a flexible flow differ in route or slots. Those of a cyclic flow all go alike. Both are delivered without jitter.")
        : term(
            "Flexibility",
            "None",
            "Under FCS all packets of a flow take the same route and slots. HFS lets them differ, and may admit more.");
  }

  Html origin(Optional<String> specName) {
    long switches = problem.nodes().stream().filter(Node::forwards).count();
    String network =
        "Network "
            + problem.name()
            + ": "
            + switches
            + (switches == 1 ? " switch, " : " switches, ")
            + Phrases.count(problem.nodes().size() - switches, "end system")
            + ", "
            + Phrases.count(problem.allFlows().size(), "flow")
            + ".";
    return Html.tag(
        "dl",
        term("Spec", specName.orElse(problem.name()), network),
        Html.tag("dt", "SHA-256"),
        Html.tag(
            "dd",
            Html.tag("code", scheduled.spec().installation().specHash()),
            Html.tag(
                "small",
                "Of its text in UTF-8 with LF line ends, as in a configuration's manifest.")),
        term(
            "Tool",
            "TTE Studio " + ToolVersion.current(),
            scheduled.speaksOfSlots()
                ? "Scheme " + schedule.scheme().id() + ", solver " + schedule.solver() + "."
                : ""),
        term(
            "Verified",
            "Yes",
            checks() + "Device files are checked apart from this, by 'tte simulate'."));
  }

  private String checks() {
    String frames = "every frame's route, slots and deadline, and that no two meet on a link. ";
    String flows =
        "each one's routes and priority, and that its bounds meet its deadline; it does not work the bounds out again. ";
    String start = "A verifier that shares no logic with the solvers has checked ";
    if (!scheduled.hasUnscheduled()) {
      return start + frames;
    }
    return start
        + (scheduled.speaksOfSlots()
            ? frames + "Of unscheduled flows, it has checked "
            : "the flows: ")
        + flows;
  }

  private static Html term(String name, String value, String meaning) {
    return Html.join(
        Html.tag("dt", name), Html.tag("dd", Html.tag("b", value), Html.tag("small", meaning)));
  }
}
