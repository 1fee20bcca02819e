package org.ttestudio.dsl.validation;

import java.util.Optional;
import org.ttestudio.dsl.diagnostics.Fix;
import org.ttestudio.dsl.diagnostics.Span;
import org.ttestudio.dsl.meaning.Attributes;
import org.ttestudio.dsl.meaning.Lines;
import org.ttestudio.model.spec.Network;
import org.ttestudio.model.spec.SlotLength;
import org.ttestudio.model.spec.SpecPackage;

/** Writes a slot into a spec, whether it has one or not. */
public final class SlotStatement {
  private SlotStatement() {}

  /** Where to report what concerns the whole network. */
  public static Span head(Network network) {
    return network.getName() == null
        ? Span.START
        : Span.of(network, SpecPackage.Literals.NETWORK__NAME);
  }

  /** Changes the slot's statement, or adds one after the head's line. */
  public static Fix set(Network network, String label, String time) {
    Optional<SlotLength> stated = Attributes.find(network.getStatements(), SlotLength.class);
    if (stated.isPresent()) {
      return new Fix(label, Span.ofValue(stated.get()), time);
    }
    Lines lines = Lines.around(network);
    int end = head(network).end();
    return new Fix(
        label, new Span(lines.endAfter(end).orElse(end), 0), lines.newline() + "slot " + time);
  }
}
