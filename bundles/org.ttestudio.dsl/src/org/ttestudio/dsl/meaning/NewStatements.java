package org.ttestudio.dsl.meaning;

import java.util.List;
import java.util.OptionalInt;
import org.ttestudio.dsl.diagnostics.Edit;
import org.ttestudio.dsl.diagnostics.Span;
import org.ttestudio.model.spec.Network;
import org.ttestudio.model.spec.Statement;

/** Adds statements to a spec, each on a line of its own. */
public final class NewStatements {

  private NewStatements() {}

  /**
   * After the last statement of the first of these types that the spec has, or else before the
   * user.
   */
  public static Edit add(
      List<String> statements, List<Class<? extends Statement>> beside, Statement user) {
    Network network = (Network) user.eContainer();
    Lines lines = Lines.around(network);
    String newline = lines.newline();
    String added = String.join(newline, statements);
    for (Class<? extends Statement> type : beside) {
      List<? extends Statement> alike = Attributes.all(network.getStatements(), type);
      if (!alike.isEmpty()) {
        int end = Span.of(alike.get(alike.size() - 1)).end();
        OptionalInt lineEnd = lines.endAfter(end);
        return lineEnd.isPresent()
            ? new Edit(new Span(lineEnd.getAsInt(), 0), newline + added)
            : new Edit(
                new Span(end, lines.text().charAt(end) == ' ' ? 1 : 0), newline + added + newline);
      }
    }
    return new Edit(new Span(Span.of(user).offset(), 0), added + newline);
  }
}
