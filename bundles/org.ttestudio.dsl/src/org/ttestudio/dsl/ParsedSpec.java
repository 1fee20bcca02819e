package org.ttestudio.dsl;

import java.util.List;
import java.util.Optional;
import org.ttestudio.dsl.diagnostics.Diagnostic;
import org.ttestudio.dsl.diagnostics.Fix;
import org.ttestudio.dsl.diagnostics.LineIndex;
import org.ttestudio.dsl.formatting.SpecFormatter;
import org.ttestudio.dsl.meaning.SlotClock;
import org.ttestudio.dsl.validation.SlotRules;
import org.ttestudio.model.spec.Network;

/**
 * A spec's text, its model, and what is wrong with it.
 *
 * @param network the statements that are free of syntax errors; may be empty if there are none
 * @param wellFormed whether the text is free of syntax errors, so that the model holds all of it
 * @param slotRules empty if there is no network
 * @param clock empty if it has no valid slot length, and was given none
 */
public record ParsedSpec(
    String text,
    LineIndex lines,
    Optional<Network> network,
    boolean wellFormed,
    Optional<SlotRules> slotRules,
    Optional<SlotClock> clock,
    List<Diagnostic> diagnostics) {
  /** The same model, checked for this slot instead of its own. */
  public ParsedSpec withClock(SlotClock other) {
    return slotRules
        .map(
            rules ->
                new ParsedSpec(
                    text,
                    lines,
                    network,
                    wellFormed,
                    slotRules,
                    Optional.of(other),
                    rules.check(other)))
        .orElse(this);
  }

  public boolean hasErrors() {
    return diagnostics.stream().anyMatch(Diagnostic::isError);
  }

  /** The edits that give the text the standard layout: none if it has syntax errors. */
  public Fix formatting() {
    return new Fix(
        "Format", network.filter(whole -> wellFormed).map(SpecFormatter::edits).orElse(List.of()));
  }

  public String formatted() {
    return formatting().applyTo(text);
  }
}
