package org.ttestudio.dsl;

import java.util.List;
import java.util.Optional;
import org.ttestudio.dsl.diagnostics.Diagnostic;
import org.ttestudio.dsl.diagnostics.LineIndex;
import org.ttestudio.dsl.formatting.SpecFormatter;
import org.ttestudio.model.spec.Network;

/**
 * A spec's text, its model, and what is wrong with it.
 *
 * @param network empty if the text has syntax errors
 */
public record ParsedSpec(
    String text, LineIndex lines, Optional<Network> network, List<Diagnostic> diagnostics) {
  public boolean hasErrors() {
    return diagnostics.stream().anyMatch(Diagnostic::isError);
  }

  /** The text in the standard layout; as it is if it has syntax errors. */
  public String formatted() {
    return network.map(SpecFormatter::format).orElse(text);
  }
}
