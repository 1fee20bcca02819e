package org.ttestudio.core;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.ttestudio.dsl.diagnostics.Diagnostic;
import org.ttestudio.dsl.diagnostics.Severity;
import org.ttestudio.dsl.diagnostics.Span;
import org.ttestudio.engine.Monitor;
import org.ttestudio.engine.devices.Dispatch;
import org.ttestudio.engine.devices.Shortfall;
import org.ttestudio.engine.problem.Problem;
import org.ttestudio.engine.schedule.Schedule;
import org.ttestudio.io.config.Configuration;
import org.ttestudio.io.config.Format;

/**
 * A schedule on its way to the devices.
 *
 * @param errors the limits that could not be met, each on its device
 */
public record Generation(
    Optional<Configuration> configuration, int moved, List<Diagnostic> errors) {
  private static final long LONGEST_HYPERCYCLE_NANOS = 3_600_000_000_000L;

  /** A warning for each limit of the spec's devices that the schedule cannot be fitted to. */
  public static List<Diagnostic> unmetLimits(Spec spec, Solved solved, Monitor monitor) {
    Problem problem = spec.problem().orElseThrow();
    return problem.hasDeviceLimits() && Dispatch.isWithinLimit(problem, solved.schedule())
        ? onDevices(
            spec,
            Dispatch.of(problem, solved.schedule(), solved.kept(), monitor).shortfalls(),
            Severity.WARNING)
        : List.of();
  }

  private static List<Diagnostic> onDevices(
      Spec spec, List<Shortfall> shortfalls, Severity severity) {
    return shortfalls.stream()
        .map(
            shortfall ->
                new Diagnostic(
                    severity,
                    spec.nodeName(shortfall.node()),
                    "device "
                        + spec.problem().orElseThrow().nodeName(shortfall.node())
                        + ": "
                        + shortfall.message(),
                    List.of()))
        .toList();
  }

  /** The configuration is present only if there are no errors. */
  public static Generation of(
      Spec spec, Schedule schedule, Dispatch.Kept kept, Set<Format> formats, Monitor monitor) {
    Problem problem = spec.problem().orElseThrow();
    if (!Dispatch.isWithinLimit(problem, schedule)
        || problem.slotNanos() > LONGEST_HYPERCYCLE_NANOS / problem.hypercycle()) {
      return new Generation(
          Optional.empty(),
          0,
          List.of(
              Diagnostic.error(
                  Span.START,
                  String.format(
                      Locale.ROOT,
                      "device tables are limited to a hypercycle of an hour, with %,d frames on links; choose periods that divide each other",
                      Dispatch.MOST_TRANSMISSIONS))));
    }
    Dispatch dispatch = Dispatch.of(problem, schedule, kept, monitor);
    Configuration configuration =
        new Configuration(problem, spec.installation(), dispatch, formats);
    List<Diagnostic> errors = onDevices(spec, configuration.shortfalls(), Severity.ERROR);
    return new Generation(
        errors.isEmpty() ? Optional.of(configuration) : Optional.empty(), dispatch.moved(), errors);
  }
}
