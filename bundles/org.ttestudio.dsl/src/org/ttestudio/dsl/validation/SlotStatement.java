package org.ttestudio.dsl.validation;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.ttestudio.dsl.diagnostics.Fix;
import org.ttestudio.dsl.diagnostics.Span;
import org.ttestudio.dsl.meaning.Attributes;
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
    String text = NodeModelUtils.getNode(network).getRootNode().getText();
    int end = head(network).end();
    Matcher comment = Pattern.compile("[ \t]*//[^\r\n]*").matcher(text).region(end, text.length());
    return new Fix(
        label,
        new Span(comment.lookingAt() ? comment.end() : end, 0),
        (text.contains("\r\n") ? "\r\n" : "\n") + "slot " + time);
  }
}
