package org.ttestudio.dsl.meaning;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.ttestudio.dsl.diagnostics.Edit;
import org.ttestudio.dsl.diagnostics.Span;
import org.ttestudio.model.spec.Network;
import org.ttestudio.model.spec.Statement;

/** Adds statements to a spec, each on a line of its own. */
public final class NewStatements {
  private static final Pattern REST_OF_LINE = Pattern.compile("[ \t]*(//[^\r\n]*)?(?=[\r\n]|\\z)");

  private NewStatements() {}

  /**
   * After the last statement of the first of these types that the spec has, or else before the
   * user.
   */
  public static Edit add(
      List<String> statements, List<Class<? extends Statement>> beside, Statement user) {
    Network network = (Network) user.eContainer();
    String text = NodeModelUtils.getNode(network).getRootNode().getText();
    String newline = text.contains("\r\n") ? "\r\n" : "\n";
    String added = String.join(newline, statements);
    for (Class<? extends Statement> type : beside) {
      List<? extends Statement> alike = Attributes.all(network.getStatements(), type);
      if (!alike.isEmpty()) {
        int end = Span.of(alike.get(alike.size() - 1)).end();
        Matcher rest = REST_OF_LINE.matcher(text).region(end, text.length());
        return rest.lookingAt()
            ? new Edit(new Span(rest.end(), 0), newline + added)
            : new Edit(new Span(end, text.charAt(end) == ' ' ? 1 : 0), newline + added + newline);
      }
    }
    return new Edit(new Span(Span.of(user).offset(), 0), added + newline);
  }
}
