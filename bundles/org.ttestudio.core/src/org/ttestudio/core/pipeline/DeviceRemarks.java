package org.ttestudio.core.pipeline;

import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ttestudio.core.Spec;
import org.ttestudio.core.explain.Room;
import org.ttestudio.core.lowering.Hypercycle;
import org.ttestudio.devices.Configuration;
import org.ttestudio.dsl.diagnostics.Diagnostic;
import org.ttestudio.dsl.diagnostics.Listing;
import org.ttestudio.dsl.diagnostics.Reporter;
import org.ttestudio.dsl.diagnostics.Severity;
import org.ttestudio.engine.devices.Dispatch;
import org.ttestudio.engine.devices.Running;
import org.ttestudio.engine.devices.Shortfall;
import org.ttestudio.engine.planning.Plan;
import org.ttestudio.engine.problem.Flow;
import org.ttestudio.engine.problem.Problem;
import org.ttestudio.engine.schedule.FlowPlan;

/**
 * The diagnostics on the devices of a plan that was made for them.
 *
 * @param generating whether a configuration is wanted, so that a limit which is not met is an error
 */
record DeviceRemarks(Spec spec, Plan plan, boolean generating) {
  /** What holds for more than so many is said once. */
  private static final int MOST_REPEATED = 2;

  private static final int MOST_NAMED = 6;

  List<Diagnostic> of(Optional<Configuration> configuration) {
    Severity unmet = generating ? Severity.ERROR : Severity.WARNING;
    List<Shortfall> shortfalls =
        configuration.map(Configuration::shortfalls).orElse(plan.shortfalls());
    if (!shortfalls.isEmpty()) {
      return shortfalls.stream().map(each -> remark(unmet, each, "")).toList();
    }
    if (plan.dispatch().isEmpty()) {
      return List.of(tooLarge(unmet));
    }
    Map<String, List<Shortfall>> byTopic =
        Stream.of(
                configuration.map(Configuration::warnings).orElse(List.of()),
                new Room(plan.problem(), plan.dispatch().get().ports())
                    .warnings(spec::installation))
            .flatMap(List::stream)
            .collect(
                Collectors.groupingBy(Shortfall::topic, LinkedHashMap::new, Collectors.toList()));
    return byTopic.values().stream()
        .flatMap(
            alike ->
                alike.size() <= MOST_REPEATED
                    ? alike.stream().map(each -> remark(Severity.WARNING, each, ""))
                    : Stream.of(once(alike)))
        .toList();
  }

  private Diagnostic once(List<Shortfall> alike) {
    List<String> devices =
        alike.stream()
            .skip(1)
            .map(each -> plan.problem().nodeName(each.node()))
            .distinct()
            .toList();
    return remark(
        Severity.WARNING,
        alike.get(0),
        " (and "
            + (alike.size() - 1)
            + " more like it, on "
            + Listing.some(devices.stream(), devices.size(), MOST_NAMED)
            + ")");
  }

  private Diagnostic remark(Severity severity, Shortfall shortfall, String more) {
    return new Diagnostic(
        severity,
        spec.nodeName(shortfall.node()),
        "device " + plan.problem().nodeName(shortfall.node()) + ": " + shortfall.message() + more,
        List.of());
  }

  /** It stands at the flow that is most to blame. */
  private Diagnostic tooLarge(Severity severity) {
    Problem problem = plan.problem();
    Hypercycle hypercycle =
        new Hypercycle(spec.parsed().network().orElseThrow(), spec.parsed().clock().orElseThrow());
    long all = Dispatch.transmissions(problem, plan.schedule());
    Reporter reporter = new Reporter();
    String start = "the hypercycle of " + problem.time(problem.hypercycle());
    if (all <= Dispatch.MOST_TRANSMISSIONS) {
      hypercycle.blame(
          start + " is longer than the hour that device tables may span", false, reporter);
    } else {
      Map<Integer, FlowPlan> plans = Running.of(plan.schedule()).plans();
      ToLongFunction<Map.Entry<Integer, FlowPlan>> own =
          flow -> Dispatch.transmissions(problem, flow.getKey(), flow.getValue());
      Map.Entry<Integer, FlowPlan> most =
          Collections.max(plans.entrySet(), Comparator.comparingLong(own));
      Flow flow = problem.flows().get(most.getKey());
      String words =
          String.format(
              Locale.ROOT,
              "%s has %,d frames on links, above the limit of %,d for device tables; %,d are those of %s",
              start,
              all,
              Dispatch.MOST_TRANSMISSIONS,
              own.applyAsLong(most),
              flow.name());
      if (problem.fragments(flow) >= flow.packetsIn(problem.hypercycle())) {
        reporter.error(
            spec.flowName(most.getKey()),
            words
                + String.format(
                    Locale.ROOT,
                    ", whose packets are cut into %,d each; lower its size, or raise the mtu",
                    problem.fragments(flow)));
      } else {
        hypercycle.blame(words, false, reporter);
      }
    }
    Diagnostic error = reporter.diagnostics().get(0);
    return new Diagnostic(severity, error.span(), error.message(), error.fixes());
  }
}
