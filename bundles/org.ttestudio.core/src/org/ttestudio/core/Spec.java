package org.ttestudio.core;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.ttestudio.dsl.ParsedSpec;
import org.ttestudio.dsl.SpecParser;
import org.ttestudio.dsl.diagnostics.Diagnostic;
import org.ttestudio.dsl.diagnostics.Reporter;
import org.ttestudio.dsl.diagnostics.Severity;
import org.ttestudio.dsl.diagnostics.Span;
import org.ttestudio.dsl.meaning.Attributes;
import org.ttestudio.dsl.meaning.Dimension;
import org.ttestudio.dsl.meaning.SlotClock;
import org.ttestudio.engine.problem.Problem;
import org.ttestudio.engine.schedule.Rejection;
import org.ttestudio.engine.schedule.Schedule;
import org.ttestudio.io.files.DecodedText;
import org.ttestudio.io.files.FileProblem;
import org.ttestudio.io.files.TextFiles;
import org.ttestudio.model.spec.Flow;
import org.ttestudio.model.spec.Network;
import org.ttestudio.model.spec.SlotLength;
import org.ttestudio.model.spec.SpecPackage;

/** A spec, checked, and if it is free of errors the problem that it poses. */
public final class Spec {
  private final ParsedSpec parsed;
  private final List<Flow> flows;
  private final Optional<Problem> problem;
  private final List<Diagnostic> diagnostics;

  private Spec(DecodedText source) {
    parsed = SpecParser.parse(source.text());
    flows =
        parsed
            .network()
            .map(network -> Attributes.all(network.getStatements(), Flow.class))
            .orElse(List.of());
    Reporter reporter = new Reporter();
    source
        .guessedAt()
        .ifPresent(
            offset ->
                reporter.warning(
                    new Span(offset, 1),
                    "the file is not in UTF-8, so it was read as Windows-1252; save it in UTF-8 if that is wrong"));
    problem =
        parsed.hasErrors() ? Optional.empty() : lower(parsed.network().orElseThrow(), reporter);
    diagnostics = merged(parsed.diagnostics(), reporter.diagnostics());
  }

  public static Spec read(Path file) throws FileProblem {
    return new Spec(TextFiles.read(file, SpecParser.SIZE_LIMIT));
  }

  public static Spec of(String text) {
    return new Spec(new DecodedText(text, OptionalInt.empty()));
  }

  private Optional<Problem> lower(Network network, Reporter reporter) {
    for (Flow flow : flows) {
      if (flow.getDestinations().size() > 1) {
        reporter.error(
            Span.of(flow, SpecPackage.Literals.FLOW__DESTINATIONS, 1),
            "multicast is not supported yet; write one flow for each destination of "
                + flow.getName());
      }
    }
    SlotClock clock =
        new SlotClock(
            Dimension.inBaseUnit(
                Attributes.find(network.getStatements(), SlotLength.class).orElseThrow()));
    Hypercycle hypercycle = new Hypercycle(network, clock);
    LimitRules.checkLength(hypercycle, reporter);
    if (reporter.hasErrors()) {
      return Optional.empty();
    }
    Problem lowered = Lowering.lower(network, clock);
    LimitRules.checkSize(lowered, hypercycle, this::flowName, reporter);
    return reporter.hasErrors() ? Optional.empty() : Optional.of(lowered);
  }

  public ParsedSpec parsed() {
    return parsed;
  }

  /** Empty if a diagnostic is an error. */
  public Optional<Problem> problem() {
    return problem;
  }

  /** What can be said without scheduling, in the order of the text. */
  public List<Diagnostic> diagnostics() {
    return diagnostics;
  }

  /** A warning on each flow that a schedule of this spec rejects. */
  public List<Diagnostic> rejections(Schedule schedule) {
    List<Diagnostic> warnings = new ArrayList<>();
    for (int flow = 0; flow < flows.size(); flow++) {
      if (schedule.outcomes().get(flow) instanceof Rejection rejection) {
        warnings.add(
            new Diagnostic(
                Severity.WARNING,
                flowName(flow),
                "flow " + flows.get(flow).getName() + " is rejected: " + rejection.reason(),
                List.of()));
      }
    }
    return warnings;
  }

  /** The spec's own diagnostics and the schedule's rejections. */
  public List<Diagnostic> diagnostics(Schedule schedule) {
    return merged(diagnostics, rejections(schedule));
  }

  /** Where a flow of the problem is declared. */
  public Span flowName(int flow) {
    return Span.of(flows.get(flow), SpecPackage.Literals.FLOW__NAME);
  }

  private static List<Diagnostic> merged(List<Diagnostic> first, List<Diagnostic> second) {
    return Stream.concat(first.stream(), second.stream())
        .sorted(Comparator.comparingInt(diagnostic -> diagnostic.span().offset()))
        .toList();
  }
}
