package org.ttestudio.dsl.meaning;

import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.ttestudio.dsl.diagnostics.Edit;
import org.ttestudio.dsl.diagnostics.Span;

/** What an edit must know of a spec's lines to leave their layout as it is. */
public record Lines(String text) {
  private static final Pattern REST_OF_LINE = Pattern.compile("[ \t]*(//[^\r\n]*)?(?=[\r\n]|\\z)");

  /** Of the whole text that the element was parsed from. */
  public static Lines around(EObject element) {
    return new Lines(NodeModelUtils.getNode(element).getRootNode().getText());
  }

  public String newline() {
    return text.contains("\r\n") ? "\r\n" : "\n";
  }

  /** Where the offset's line ends, if only space and a line comment come before that. */
  public OptionalInt endAfter(int offset) {
    Matcher rest = REST_OF_LINE.matcher(text).region(offset, text.length());
    return rest.lookingAt() ? OptionalInt.of(rest.end()) : OptionalInt.empty();
  }

  /** Removes a span with the space that it leaves over, or with its line if it has that alone. */
  public Edit removal(Span span) {
    int start = span.offset();
    while (start > 0 && (text.charAt(start - 1) == ' ' || text.charAt(start - 1) == '\t')) {
      start--;
    }
    int end = span.end();
    if (start > 0 && text.charAt(start - 1) == '\n') {
      if (!text.startsWith(newline(), end)) {
        return new Edit(
            new Span(span.offset(), span.length() + (text.startsWith(" ", end) ? 1 : 0)), "");
      }
      end += newline().length();
    }
    return new Edit(new Span(start, end - start), "");
  }
}
