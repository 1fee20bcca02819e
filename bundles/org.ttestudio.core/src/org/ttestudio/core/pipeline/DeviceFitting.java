package org.ttestudio.core.pipeline;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.ttestudio.core.Spec;
import org.ttestudio.devices.Configuration;
import org.ttestudio.devices.Format;
import org.ttestudio.dsl.diagnostics.Diagnostic;
import org.ttestudio.dsl.diagnostics.Severity;
import org.ttestudio.dsl.diagnostics.Span;
import org.ttestudio.engine.devices.Kept;
import org.ttestudio.engine.devices.Shortfall;
import org.ttestudio.engine.dispatch.Dispatch;
import org.ttestudio.engine.problem.Problem;
import org.ttestudio.engine.progress.Watch;
import org.ttestudio.engine.schedule.Schedule;
import org.ttestudio.io.folder.Installation;

/**
 * The pipeline's second half: from a solved schedule to its dispatch, its configuration and the
 * remarks on devices.
 *
 * @param formats none if no configuration is wanted
 */
record DeviceFitting(
    Spec spec, Problem problem, Set<Format> formats, EarlierVlans earlierVlans, Kept kept) {
  /** What came of it. The schedule is that of the dispatch, if there is one. */
  record Result(
      Schedule schedule,
      List<Diagnostic> remarks,
      Supplier<Map<Integer, List<Integer>>> vlans,
      Optional<Dispatch> dispatch,
      Optional<Configuration> configuration) {}

  static boolean isNeeded(Problem problem, Set<Format> formats) {
    return !formats.isEmpty() || problem.hasDeviceLimits();
  }

  Result of(Schedule solved, Watch watch) {
    if (!isNeeded(problem, formats)) {
      return withoutConfiguration(solved, List.of(), Optional.empty());
    }
    if (!LoopFreeDispatch.isWithinLimits(problem, solved)) {
      String tooLong =
          String.format(
              Locale.ROOT,
              "device tables are limited to a hypercycle of an hour, with %,d frames on links; choose periods that divide each other",
              Dispatch.MOST_TRANSMISSIONS);
      return withoutConfiguration(
          solved,
          List.of(new Diagnostic(ofShortfall(), Span.START, tooLong, List.of())),
          Optional.empty());
    }
    Installation installation = spec.installation();
    LoopFreeDispatch.Result fitted =
        new LoopFreeDispatch(
                problem, installation, kept, schedule -> earlierVlans.kept(schedule, kept), watch)
            .of(solved, formats);
    Dispatch dispatch = fitted.dispatch();
    if (formats.isEmpty() || fitted.vlans().isEmpty()) {
      return withoutConfiguration(
          dispatch.schedule(),
          remarks(dispatch.shortfalls(), ofShortfall()),
          Optional.of(dispatch));
    }
    Configuration configuration =
        new Configuration(problem, installation, dispatch, fitted.vlans().get(), formats);
    boolean sound = configuration.shortfalls().isEmpty();
    Map<Integer, List<Integer>> vlans = configuration.vlans();
    return new Result(
        dispatch.schedule(),
        sound
            ? remarks(configuration.warnings(), Severity.WARNING)
            : remarks(configuration.shortfalls(), ofShortfall()),
        () -> vlans,
        Optional.of(dispatch),
        sound ? Optional.of(configuration) : Optional.empty());
  }

  private Result withoutConfiguration(
      Schedule schedule, List<Diagnostic> remarks, Optional<Dispatch> dispatch) {
    return new Result(
        schedule, remarks, () -> earlierVlans.foreseen(schedule, kept), dispatch, Optional.empty());
  }

  /** A limit that is not met is an error only where it keeps a configuration from being written. */
  private Severity ofShortfall() {
    return formats.isEmpty() ? Severity.WARNING : Severity.ERROR;
  }

  private List<Diagnostic> remarks(List<Shortfall> shortfalls, Severity severity) {
    return shortfalls.stream()
        .map(
            each ->
                new Diagnostic(
                    severity,
                    spec.nodeName(each.node()),
                    "device " + problem.nodeName(each.node()) + ": " + each.message(),
                    List.of()))
        .toList();
  }
}
