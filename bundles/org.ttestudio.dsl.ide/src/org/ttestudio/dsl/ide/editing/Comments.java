package org.ttestudio.dsl.ide.editing;

import java.util.regex.Pattern;
import org.ttestudio.dsl.diagnostics.Edit;
import org.ttestudio.dsl.diagnostics.Fix;
import org.ttestudio.dsl.diagnostics.Span;

/** Comments lines out and in. */
public final class Comments {
  private static final Pattern LINE_START =
      Pattern.compile("(?m)^([ \t]*+)(// ?)?(?=\\S|(?<=//)|(?<=// ))");

  private Comments() {}

  /**
   * Uncomments the lines that the selection touches if all are comments, and else comments them
   * all.
   */
  public static Fix toggle(String text, Span selection) {
    int from =
        Math.max(
                text.lastIndexOf('\n', selection.offset() - 1),
                text.lastIndexOf('\r', selection.offset() - 1))
            + 1;
    // A selection that ends at the start of a line does not include that line.
    int lastStart = Math.max(selection.offset(), selection.end() - 1);
    var lines =
        LINE_START
            .matcher(text)
            .region(from, text.length())
            .results()
            .takeWhile(line -> line.start() <= lastStart)
            .toList();
    boolean allComments = lines.stream().allMatch(line -> line.group(2) != null);
    return new Fix(
        "Toggle comment",
        lines.stream()
            .map(
                line ->
                    allComments
                        ? new Edit(new Span(line.end(1), line.group(2).length()), "")
                        : new Edit(new Span(line.start(), 0), "// "))
            .toList());
  }
}
