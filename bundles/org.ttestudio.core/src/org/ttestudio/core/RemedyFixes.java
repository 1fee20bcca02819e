package org.ttestudio.core;

import java.util.Optional;
import java.util.regex.Pattern;
import org.ttestudio.dsl.diagnostics.Edit;
import org.ttestudio.dsl.diagnostics.Fix;
import org.ttestudio.dsl.diagnostics.Span;
import org.ttestudio.dsl.meaning.Attributes;
import org.ttestudio.engine.schedule.Remedy;
import org.ttestudio.model.spec.Cyclic;
import org.ttestudio.model.spec.Deadline;
import org.ttestudio.model.spec.Flow;

/** Turns the engine's remedies into edits of the spec. */
final class RemedyFixes {
  private RemedyFixes() {}

  /** Empty for a remedy that takes another scheme, which the spec does not set. */
  static Optional<Fix> of(Spec spec, int index, Remedy remedy) {
    Flow flow = spec.flow(index);
    if (remedy instanceof Remedy.Deadline deadline) {
      String label = "Set the deadline of " + flow.getName() + " to " + deadline.time();
      return Optional.of(
          Attributes.find(flow.getAttributes(), Deadline.class)
              .map(old -> new Fix(label, Span.ofValue(old), deadline.time()))
              .orElseGet(
                  () ->
                      new Fix(
                          label,
                          new Span(Span.of(flow).end(), 0),
                          " deadline " + deadline.time())));
    }
    if (remedy instanceof Remedy.LeaveOut leaveOut) {
      return Optional.of(
          new Fix(
              "Comment out " + leaveOut.names(),
              leaveOut.flows().stream()
                  .map(other -> commentOut(spec.parsed().text(), Span.of(spec.flow(other))))
                  .toList()));
    }
    return ((Remedy.Flexibility) remedy).needsHfs()
        ? Optional.empty()
        : Attributes.find(flow.getAttributes(), Cyclic.class)
            .map(Span::of)
            .map(
                word -> {
                  int space = spec.parsed().text().charAt(word.offset() - 1) == ' ' ? 1 : 0;
                  return new Fix(
                      "Remove 'cyclic' from " + flow.getName(),
                      new Span(word.offset() - space, word.length() + space),
                      "");
                });
  }

  private static Edit commentOut(String text, Span statement) {
    String commented =
        "// "
            + text.substring(statement.offset(), statement.end()).replaceAll("\r\n|\r|\n", "$0// ");
    // What else is on its last line must not become a comment too.
    boolean endsLine =
        Pattern.compile("[ \t]*(//|\r|\n|\\z)")
            .matcher(text)
            .region(statement.end(), text.length())
            .lookingAt();
    return new Edit(statement, endsLine ? commented : commented + "\n");
  }
}
