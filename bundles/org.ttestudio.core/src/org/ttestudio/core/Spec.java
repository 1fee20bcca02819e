package org.ttestudio.core;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.ttestudio.core.lowering.Hypercycle;
import org.ttestudio.core.lowering.Installations;
import org.ttestudio.core.lowering.LimitRules;
import org.ttestudio.core.lowering.Lowering;
import org.ttestudio.core.lowering.SinglePoints;
import org.ttestudio.core.slots.SlotChoice;
import org.ttestudio.core.slots.UnsizedFlows;
import org.ttestudio.dsl.ParsedSpec;
import org.ttestudio.dsl.SpecParser;
import org.ttestudio.dsl.diagnostics.Diagnostic;
import org.ttestudio.dsl.diagnostics.Fix;
import org.ttestudio.dsl.diagnostics.Reporter;
import org.ttestudio.dsl.diagnostics.Span;
import org.ttestudio.dsl.meaning.Attributes;
import org.ttestudio.dsl.meaning.FlowClasses;
import org.ttestudio.dsl.meaning.Language;
import org.ttestudio.dsl.meaning.SlotClock;
import org.ttestudio.dsl.meaning.Times;
import org.ttestudio.dsl.validation.SlotRules;
import org.ttestudio.dsl.validation.SlotStatement;
import org.ttestudio.engine.devices.Needs;
import org.ttestudio.engine.problem.Problem;
import org.ttestudio.io.files.DecodedText;
import org.ttestudio.io.files.FileProblem;
import org.ttestudio.io.files.TextFiles;
import org.ttestudio.io.folder.Installation;
import org.ttestudio.model.spec.Flow;
import org.ttestudio.model.spec.Network;
import org.ttestudio.model.spec.SlotLength;
import org.ttestudio.model.spec.SpecPackage;

/** A spec, checked, and if it is free of errors the problem that it poses. */
public final class Spec {

  private final DecodedText source;
  private final ParsedSpec parsed;
  private final List<Flow> flows;

  /** Where the unscheduled flows start. Either part is in the order of the text. */
  private final int scheduled;

  private final Optional<Problem> problem;
  private final FixTrials trials;
  private final List<Diagnostic> diagnostics;

  private Spec(DecodedText source, ParsedSpec parsed) {
    this.source = source;
    this.parsed = parsed;
    flows = parsed.network().map(FlowClasses::all).orElse(List.of());
    scheduled = (int) flows.stream().filter(FlowClasses::isScheduled).count();
    Reporter reporter = new Reporter();
    source
        .guessedAt()
        .ifPresent(
            offset ->
                reporter.warning(
                    new Span(offset, 1),
                    "the file is not in UTF-8, so it was read as Windows-1252; save it in UTF-8 if that is wrong"));
    if (picksSlot() && hasUseForSlots()) {
      parsed.clock().ifPresent(clock -> announce(clock, reporter));
    }
    problem =
        parsed.hasErrors() ? Optional.empty() : lower(parsed.network().orElseThrow(), reporter);
    if (picksSlot() && problem.isPresent()) {
      UnsizedFlows.warn(parsed.network().orElseThrow(), problem.get(), this::flowName, reporter);
    }
    problem.ifPresent(valid -> SinglePoints.warn(valid, this::flowName, reporter));
    trials =
        new FixTrials(
            parsed.text(),
            merged(parsed.diagnostics(), reporter.diagnostics()),
            fixed -> of(fixed).diagnostics());
    diagnostics = trials.diagnostics();
  }

  /** Starts the parser, so that the first spec need not wait for it. */
  public static void warmUp() {
    SpecParser.start();
  }

  public static Spec read(Path file) throws FileProblem {
    return parse(TextFiles.read(file, SpecParser.SIZE_LIMIT));
  }

  public static Spec of(String text) {
    return parse(new DecodedText(text, OptionalInt.empty()));
  }

  private static Spec parse(DecodedText source) {
    ParsedSpec parsed = SpecParser.parse(source.text());
    boolean needsSlot = parsed.clock().isEmpty() && !parsed.hasErrors();
    return new Spec(
        source,
        needsSlot
            ? parsed.withClock(clock(SlotChoice.of(parsed.network().orElseThrow())))
            : parsed);
  }

  /** Whether the spec leaves the slot to the tool. */
  public boolean picksSlot() {
    return parsed
        .network()
        .filter(network -> Attributes.find(network.getStatements(), SlotLength.class).isEmpty())
        .isPresent();
  }

  /**
   * Whether some time is given in slots, or some slot by its number, so that another slot would
   * change what the spec asks for.
   */
  public boolean countsInSlots() {
    return parsed.slotRules().filter(SlotRules::countsInSlots).isPresent();
  }

  /**
   * The same spec, checked and lowered for another slot. The text is not parsed again.
   *
   * @throws IllegalArgumentException if the slot is not from 1 ns to 1000 s
   */
  public Spec withSlot(long nanos) {
    if (nanos < 1 || nanos > Language.LONGEST_NANOS) {
      throw new IllegalArgumentException(
          "the slot is " + nanos + " ns, and must be from 1 ns to 1000 s");
    }
    return new Spec(source, parsed.withClock(clock(nanos)));
  }

  private static SlotClock clock(long nanos) {
    return new SlotClock(BigDecimal.valueOf(nanos));
  }

  /** Unscheduled flows alone have none. */
  private boolean hasUseForSlots() {
    return scheduled > 0
        || flows.isEmpty()
        || !Times.periods(parsed.network().orElseThrow()).isEmpty();
  }

  private void announce(SlotClock clock, Reporter reporter) {
    Network network = parsed.network().orElseThrow();
    String slot = clock.time(1);
    reporter.info(
        SlotStatement.head(network),
        "the spec states no slot, so a slot of " + slot + " is picked",
        SlotStatement.set(network, "Add slot " + slot, slot));
  }

  private Optional<Problem> lower(Network network, Reporter reporter) {
    SlotClock clock = parsed.clock().orElseThrow();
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

  /**
   * What can be said without scheduling, in the order of the text. Their fixes bring no new error.
   * In a large spec only the first have any, and {@link #fixes} gives those of the others.
   */
  public List<Diagnostic> diagnostics() {
    return diagnostics;
  }

  /**
   * The fixes of one of the {@link #diagnostics}. Finding them takes a check of the whole spec for
   * each.
   */
  public List<Fix> fixes(Diagnostic diagnostic) {
    return trials.fixes(diagnostic.span(), diagnostic.message());
  }

  /**
   * In the order of {@link Problem#allFlows}; known even if the spec has errors, as far as its
   * statements are whole.
   */
  public List<String> flowNames() {
    return flows.stream().map(Flow::getName).toList();
  }

  /** Port names, addresses and VLAN ids. The spec must be free of errors. */
  public Installation installation() {
    return Installations.of(parsed.network().orElseThrow(), problem.orElseThrow(), parsed.text());
  }

  /** What the spec asks of a configuration in any format. It must be free of errors. */
  public Needs needs() {
    return Installations.needs(parsed.network().orElseThrow());
  }

  /** Where a node of the problem is declared. */
  public Span nodeName(int node) {
    return Span.of(Attributes.nodes(parsed.network().orElseThrow()).get(node));
  }

  /** A flow of the problem as it is written. */
  public Flow flow(int flow) {
    return flows.get(flow);
  }

  /** The index of the flow whose statement holds the offset. */
  public OptionalInt flowAt(int offset) {
    OptionalInt found = flowAt(offset, 0, scheduled);
    return found.isPresent() ? found : flowAt(offset, scheduled, flows.size());
  }

  private OptionalInt flowAt(int offset, int first, int end) {
    int low = first;
    int high = end - 1;
    while (low <= high) {
      int middle = (low + high) >>> 1;
      Span span = Span.of(flows.get(middle));
      if (span.touches(offset)) {
        return OptionalInt.of(middle);
      }
      if (offset < span.offset()) {
        high = middle - 1;
      } else {
        low = middle + 1;
      }
    }
    return OptionalInt.empty();
  }

  /** The same by name, which outlasts changes of the text. */
  public Optional<String> flowNameAt(int offset) {
    return flowAt(offset).stream().mapToObj(flow -> flows.get(flow).getName()).findFirst();
  }

  /** Where a flow of the problem is declared. */
  public Span flowName(int flow) {
    return Span.of(flows.get(flow), SpecPackage.Literals.FLOW__NAME);
  }

  /** The same by name, if the spec has such a flow. */
  public Optional<Span> declarationOfFlow(String name) {
    return Optional.of(flowNames().indexOf(name)).filter(flow -> flow >= 0).map(this::flowName);
  }

  public static List<Diagnostic> merged(List<Diagnostic> first, List<Diagnostic> second) {
    return Stream.concat(first.stream(), second.stream())
        .sorted(Comparator.comparingInt(diagnostic -> diagnostic.span().offset()))
        .toList();
  }

  /** The number of the line that holds an offset of the text. */
  public int lineOf(int offset) {
    return parsed().lines().line(offset);
  }
}
